package input

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// cellType is one of the constants below, or numberCell plus the index of a number's style.
type cellType uint32

const (
	textCell cellType = iota
	truthCell
	errorCell
	uncalculatedCell
	numberCell
)

// survey is what excelize's row reader does not tell of a sheet: the cells'
// types and styles, and the merges. Its other readers hold the whole sheet in memory.
type survey struct {
	archive *archive
	rows    []surveyRow
	// merges holds the merged ranges by their top row.
	merges map[int][]merge

	row, column int
	cell        surveyCell
	inValue     bool
}

type surveyRow struct {
	number int
	types  []cellType
}

type merge struct{ left, right, bottom int }

// surveyCell is the cell being read.
type surveyCell struct {
	kind, style, value    string
	formula, valued, text bool
}

func (a *archive) survey(sheet *zip.File) (*survey, error) {
	s := &survey{archive: a, merges: map[int][]merge{}}
	return s, walkXML(sheet, s.visit)
}

func (s *survey) visit(token xml.Token) error {
	switch t := token.(type) {
	case xml.StartElement:
		return s.start(t)
	case xml.CharData:
		if s.inValue {
			s.cell.value += string(t)
		}
	case xml.EndElement:
		if s.inValue = false; t.Name.Local == "c" {
			return s.endCell()
		}
	}
	return nil
}

func (s *survey) start(element xml.StartElement) (err error) {
	switch element.Name.Local {
	case "row":
		number, _ := strconv.Atoi(attribute(element, "r"))
		if number = cmp.Or(number, s.row+1); number <= s.row || number > excelize.TotalRows {
			return errors.New("its rows are out of order")
		}
		s.row, s.column = number, 0
	case "c":
		s.cell = surveyCell{kind: attribute(element, "t"), style: attribute(element, "s")}
		column := s.column + 1
		if name := attribute(element, "r"); name != "" {
			column, _, err = excelize.CellNameToCoordinates(name)
		}
		if err == nil && (column <= s.column || s.row == 0) {
			err = errors.New("its cells are out of order")
		}
		s.column = column
	case "f":
		s.cell.formula = true
	case "is":
		s.cell.text = true
	case "v":
		s.cell.valued, s.inValue = true, true
	case "mergeCell":
		return s.addMerge(attribute(element, "ref"))
	}
	return err
}

func (s *survey) endCell() error {
	if !s.cell.formula && !s.cell.text && s.cell.value == "" {
		return nil
	}
	if s.column > maxColumns {
		return tooLargeError(fmt.Sprintf("row %d is past the limit of %d columns", s.row, maxColumns))
	}
	if len(s.rows) == 0 || s.rows[len(s.rows)-1].number != s.row {
		if s.archive.rows++; s.archive.rows > maxEntries {
			return tooLargeError(fmt.Sprintf("the workbook is past the limit of %d rows", maxEntries))
		}
		s.rows = append(s.rows, surveyRow{number: s.row})
	}
	kind, err := s.typeOf(s.cell)
	r := &s.rows[len(s.rows)-1]
	gap := max(0, s.column-1-len(r.types))
	r.types = append(append(r.types, make([]cellType, gap)...), kind)
	return cmp.Or(err, s.count(gap+1))
}

func (s *survey) count(cells int) error {
	if s.archive.cells += cells; s.archive.cells > maxCells {
		return tooLargeError(fmt.Sprintf("the workbook is past the limit of %d cells", maxCells))
	}
	return nil
}

func (s *survey) typeOf(c surveyCell) (cellType, error) {
	style, err := strconv.ParseUint(cmp.Or(c.style, "0"), 10, 16)
	// A formula that gives an empty text has an empty value; one that was never calculated has none, or 0.
	calculated := c.text || c.valued && (c.value != "" || c.kind == "str") && (c.value != "0" || !s.archive.stale)
	switch {
	case err != nil:
		return 0, errors.New("a cell has no valid style")
	case c.formula && !calculated:
		return uncalculatedCell, nil
	case c.kind == "s":
		if index, err := strconv.Atoi(strings.TrimSpace(c.value)); err != nil || index < 0 || index >= s.archive.sharedTexts {
			return 0, errors.New("a cell's text is missing")
		}
	case c.kind == "b":
		return truthCell, nil
	case c.kind == "e":
		return errorCell, nil
	case c.kind == "" || c.kind == "n":
		return numberCell + cellType(style), nil
	}
	return textCell, nil
}

func (s *survey) addMerge(reference string) error {
	first, last, _ := strings.Cut(reference, ":")
	left, top, err := excelize.CellNameToCoordinates(first)
	right, bottom, lastErr := excelize.CellNameToCoordinates(cmp.Or(last, first))
	if err = cmp.Or(err, lastErr); err == nil && left <= maxColumns && len(s.merges[top]) < maxColumns {
		s.merges[top] = append(s.merges[top], merge{left - 1, min(right, maxColumns) - 1, bottom})
	}
	const cellsPerMerge = 8 // by the memory that each takes
	return cmp.Or(err, s.count(cellsPerMerge))
}

// spread copies the value of each merged range into the cells that it covers, row by row.
type spread struct {
	merges map[int][]merge
	// covering holds, for each column, the value of its latest range and that range's last row.
	covering [maxColumns]struct {
		value  string
		bottom int
	}
	width int
}

func (s *spread) fill(number int, cells []string) []string {
	for _, m := range s.merges[number] {
		for i := m.left; i <= m.right && m.left < len(cells); i++ {
			s.covering[i].value, s.covering[i].bottom = cells[m.left], m.bottom
			s.width = max(s.width, i+1)
		}
	}
	for i, cover := range s.covering[:s.width] {
		if cover.bottom >= number {
			cells = append(cells, make([]string, max(0, i+1-len(cells)))...)
			cells[i] = cmp.Or(cells[i], cover.value)
		}
	}
	return cells
}
