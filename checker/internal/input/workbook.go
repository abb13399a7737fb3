package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// workbook turns the sheets of an XLSX file into grids. Hidden rows, columns and sheets are read like any other.
type workbook struct {
	*file
	archive  *archive
	book     *excelize.File
	from1904 bool
	formats  map[cellType]numberFormat
	// room is how many more bytes of cells may be kept. Shared texts and merges can multiply what the file holds.
	room int
}

func (f *file) readWorkbook(data []byte) {
	w := &workbook{file: f, formats: map[cellType]numberFormat{}, room: MaxFileSize}
	grids, err := w.grids(data)
	var tooLarge tooLargeError
	switch {
	case errors.As(err, &tooLarge):
		f.failTooLarge(f.whole(), "%v", err)
	case err != nil:
		f.fail(f.whole(), "this is not a readable .xlsx workbook: %v", err)
	case len(f.shared.problems) == 0:
		f.readSheets(grids)
	}
}

func (w *workbook) grids(data []byte) (grids []*grid, err error) {
	// excelize trusts the indexes in a file.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("it is damaged (%v)", cause)
		}
	}()
	if err := w.open(data); err != nil {
		return nil, err
	}
	defer w.book.Close()
	properties, err := w.book.GetWorkbookProps()
	if err != nil {
		return nil, err
	}
	w.from1904 = properties.Date1904 != nil && *properties.Date1904
	for _, name := range w.book.GetSheetList() {
		if w.archive.sheets[name] == nil || slices.Contains([]string{"help", "lists", "checklist"}, facts.Fold(name)) {
			continue
		}
		g, err := w.grid(name)
		if err != nil {
			return nil, fmt.Errorf("sheet %q: %w", name, err)
		}
		grids = append(grids, g)
	}
	return grids, nil
}

func (w *workbook) open(data []byte) (err error) {
	limit := min(cmp.Or(max(w.options.MaxUnpackedSize, 0), MaxUnpackedSize), MaxUnpackedSize)
	if w.archive, err = openArchive(data, limit); err != nil {
		return err
	}
	vetted, err := w.archive.repack()
	if err != nil {
		return err
	}
	if w.book, err = excelize.OpenReader(vetted); err != nil && w.book != nil {
		_ = w.book.Close() // only to remove its temporary files
	}
	return err
}

func (w *workbook) grid(name string) (*grid, error) {
	survey, err := w.archive.survey(w.archive.sheets[name])
	if err != nil {
		return nil, err
	}
	rows, err := w.book.Rows(name)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	g := &grid{source: &source.File{Name: w.name, Sheet: name, Grid: true}}
	merged, number := spread{merges: survey.merges}, 0
	for _, surveyed := range survey.rows {
		var values []string
		for ; number < surveyed.number && err == nil; number++ {
			if !rows.Next() {
				return nil, fmt.Errorf("row %d cannot be read", surveyed.number)
			}
			values, err = rows.Columns(excelize.Options{RawCellValue: true})
		}
		if err != nil {
			return nil, err
		}
		cells := merged.fill(number, w.cells(values, surveyed.types))
		for _, text := range cells {
			w.room -= len(text) + len(cellEnd)
		}
		if w.room < 0 {
			return nil, tooLargeError(fmt.Sprintf("the cells are past the limit of %d MB", MaxFileSize/megabyte))
		}
		if !w.addRow(g, number, cells) {
			break
		}
	}
	return g, nil
}

func (w *workbook) cells(values []string, types []cellType) []string {
	cells := make([]string, len(types))
	copy(cells, values)
	for i, value := range cells {
		switch kind := types[i]; kind {
		case textCell:
			cells[i] = strings.ToValidUTF8(value, "\ufffd")
		case truthCell:
			if truth, err := strconv.ParseBool(value); err == nil {
				cells[i] = strconv.FormatBool(truth)
			}
		case errorCell:
			cells[i] = faultMark + "the cell holds the error " + facts.Tidy(value)
		case uncalculatedCell:
			cells[i] = faultMark + "the cell's formula has never been calculated; open the workbook in a spreadsheet program and save it"
		default:
			cells[i] = w.format(kind).text(value, w.from1904)
		}
	}
	return cells
}

func (w *workbook) format(kind cellType) numberFormat {
	format, known := w.formats[kind]
	if !known {
		// A workbook may have no styles at all.
		if style, err := w.book.GetStyle(int(kind - numberCell)); err == nil {
			format = formatOfStyle(style)
		}
		w.formats[kind] = format
	}
	return format
}
