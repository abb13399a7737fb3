package read

import (
	"math"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Sheet is a delimited file, or a sheet of a workbook. Hidden sheets, rows and columns are read like any other.
type Sheet struct {
	// File holds the names of the file and the sheet.
	File *source.File
	// Rows leaves out the blank ones.
	Rows []Row
	// Merges are the merged ranges. Each cell of one holds the text that the range shows.
	Merges []Range
	// Notes is whatever the sheet holds outside its cells' live text.
	Notes []Note
	// Delimiter is 0 in a workbook.
	Delimiter rune
	// Unterminated is set if no line break ends a delimited file.
	Unterminated bool
}

// Range holds rows by their numbers, and columns counted from 0. Both ends belong to it.
type Range struct{ Top, Left, Bottom, Right int }

// Note is text that stands with a cell or, where its place has no row, with the whole sheet.
type Note struct {
	Kind  NoteKind
	Text  string
	Place source.Place
}

// NoteKind is where a Note came from.
type NoteKind uint8

// The kinds of note.
const (
	// Comment is a cell's comment, a text box, or the header or footer of the printed page.
	Comment NoteKind = iota
	// StruckPart is text that is struck out in a cell that has live text too.
	StruckPart
	// Covered is a value that a merged range hides.
	Covered
	// Picture has no text.
	Picture
)

// At is a cell's place; column -1 stands for the whole row.
func (s *Sheet) At(r Row, column int) source.Place {
	return source.Place{File: s.File, Line: r.Number, Column: int32(column + 1)}
}

// Row keeps its cells in one string, so that a long schedule stays small.
type Row struct {
	// Number counts from 1, as a spreadsheet does.
	Number int32
	// Width counts the cells as they were written, blank ones at the end included.
	Width  int16
	Hidden bool
	packed string
}

// NewRow trims the cells, in place.
func NewRow[Text ~string](number int, cells []Text) Row {
	used, size := 0, 0
	for i := range cells {
		cells[i] = Text(strings.TrimSpace(string(cells[i])))
		if cells[i] != "" {
			used, size = i+1, size+len(cells[i])
		}
	}
	var packed strings.Builder
	packed.Grow(size + used)
	for i, c := range cells[:used] {
		if i > 0 {
			packed.WriteByte(cellEnd)
		}
		packed.WriteString(string(c))
	}
	return Row{Number: int32(number), Width: int16(min(len(cells), math.MaxInt16)), packed: packed.String()}
}

// With is the same row with other cells.
func (r Row) With(cells []Cell) Row {
	r.packed = NewRow(0, cells).packed
	return r
}

// All yields the cells with their column's index, up to the last that is filled.
func (r Row) All(yield func(int, Cell) bool) {
	// Cells are too short for strings.IndexByte to pay.
	column, start := 0, 0
	for end := range len(r.packed) {
		if r.packed[end] != cellEnd {
			continue
		}
		if !yield(column, Cell(r.packed[start:end])) {
			return
		}
		column, start = column+1, end+1
	}
	if start < len(r.packed) {
		yield(column, Cell(r.packed[start:]))
	}
}

// Cell is empty outside the row.
func (r Row) Cell(column int) Cell {
	for i, c := range r.All {
		if i == column {
			return c
		}
	}
	return ""
}

// Len counts the cells up to the last that is filled.
func (r Row) Len() int {
	if r.packed == "" {
		return 0
	}
	return strings.Count(r.packed, string([]byte{cellEnd})) + 1
}

// Cells lists what All yields.
func (r Row) Cells() []Cell {
	cells := make([]Cell, 0, r.Len())
	for _, c := range r.All {
		cells = append(cells, c)
	}
	return cells
}

// Texts lists each cell's Text.
func (r Row) Texts() []string {
	texts := make([]string, 0, r.Len())
	for _, c := range r.All {
		texts = append(texts, c.Text())
	}
	return texts
}

// Same reports whether two rows hold the same cells.
func (r Row) Same(other Row) bool { return r.packed == other.packed }
