package input

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

const delimiters = ",;\t|"

// readDelimited reads CSV and TSV, whatever the extension says of the delimiter.
func (f *file) readDelimited(text []byte) {
	g := &grid{source: &source.File{Name: f.name, Grid: true}, delimiter: f.delimiterOf(text)}
	g.unterminated = !bytes.HasSuffix(text, []byte("\n"))
	if !f.splitRows(g, text) {
		return
	}
	if h, found := findHeader(f.reader, g.rows); found && !f.isOtherKind(g, h) {
		f.addTables(f.newTable(g, h))
	} else {
		f.failNoHeader(g, h)
	}
}

// delimiterOf picks the delimiter under which the most headings are recognised.
func (f *file) delimiterOf(text []byte) rune {
	start := text[:min(len(text), maxRowSize)]
	best, most := ',', 0
	for _, delimiter := range delimiters {
		if !bytes.ContainsRune(start, delimiter) {
			continue
		}
		var rows []row
		records := newRecords(bytes.NewReader(start), delimiter)
		for len(rows) < headerSearchRows {
			cells, err := records.Read()
			if err != nil {
				break
			}
			rows = append(rows, row{packed: strings.Join(cells[:min(len(cells), maxColumns)], cellEnd)})
		}
		h, found := findHeader(f.reader, rows)
		if found {
			return delimiter
		}
		if h.known > most {
			best, most = delimiter, h.known
		}
	}
	return best
}

func newRecords(text io.Reader, delimiter rune) *csv.Reader {
	r := csv.NewReader(text)
	r.Comma, r.FieldsPerRecord, r.ReuseRecord = delimiter, -1, true
	// An inch mark is a quote in the middle of a cell.
	r.LazyQuotes = true
	r.TrimLeadingSpace = delimiter != '\t'
	return r
}

// splitRows numbers the rows as a spreadsheet does: a line break inside a cell starts no new row.
func (f *file) splitRows(g *grid, text []byte) bool {
	held := &leash{Reader: bytes.NewReader(bytes.TrimRight(text, "\r\n"))}
	records := newRecords(held, g.delimiter)
	breaks, widest, number := 0, 0, 0
	for {
		cells, err := records.Read()
		if errors.Is(err, io.EOF) {
			return true
		}
		if err != nil {
			f.fail(g.at(row{number: int32(number + 1)}, -1), "the row is past the limit of %d MB, or has a quote that is never closed", maxRowSize/megabyte)
			return false
		}
		held.slacken()
		line, _ := records.FieldPos(0)
		number = line - breaks
		for i, text := range cells {
			inner := strings.Count(text, "\n")
			breaks += inner
			if inner > 0 && widest > 1 && strings.Count(text, string(g.delimiter)) >= widest-1 {
				f.fail(g.at(row{number: int32(number)}, i), "a quote opens here and is not closed, so the rows below run into this cell")
				return false
			}
		}
		if widest = max(widest, len(cells)); !f.addRow(g, number, cells) {
			return false
		}
	}
}
