package input

import (
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// A row keeps its cells in one string. These bytes cannot occur in UTF-8.
const (
	cellEnd = "\xff"
	// exactMark starts a workbook's number cell, which has a decimal point in any locale.
	exactMark = "\xfe"
	// faultMark starts a cell that has no value, and is followed by the cause.
	faultMark = "\xfd"
)

// grid is a delimited file, or a sheet of a workbook.
type grid struct {
	source *source.File
	// rows leaves out the blank ones.
	rows []row
	// delimiter is 0 in a workbook.
	delimiter rune
	// unterminated is set if no line break ends the file.
	unterminated bool
}

type row struct {
	number int32
	// width counts the cells as they were written, blank ones at the end included.
	width  int32
	packed string
}

type cell string

func (c cell) text() string {
	if c.exact() {
		return string(c[1:])
	}
	if _, faulty := c.fault(); faulty {
		return ""
	}
	return string(c)
}

func (c cell) exact() bool           { return strings.HasPrefix(string(c), exactMark) }
func (c cell) fault() (string, bool) { return strings.CutPrefix(string(c), faultMark) }

// all yields the cells with their column's index, up to the last that is filled.
func (r row) all(yield func(int, cell) bool) {
	rest, more := r.packed, true
	for i := 0; more; i++ {
		var text string
		text, rest, more = strings.Cut(rest, cellEnd)
		if !yield(i, cell(text)) {
			return
		}
	}
}

func (r row) cell(column int) cell {
	for i, c := range r.all {
		if i == column {
			return c
		}
	}
	return ""
}

func (r row) texts() []string {
	var texts []string
	for _, c := range r.all {
		texts = append(texts, c.text())
	}
	return texts
}

// filled counts the cells that are not empty.
func (r row) filled() (count int) {
	for _, c := range r.all {
		if c != "" {
			count++
		}
	}
	return count
}

// at is a cell's place; column -1 stands for the whole row.
func (g *grid) at(r row, column int) source.Place {
	return source.Place{File: g.source, Line: r.number, Column: int32(column + 1)}
}

// addRow trims the cells and keeps them, unless all are blank. It reports whether the row was within the limits.
func (f *file) addRow(g *grid, number int, cells []string) bool {
	r, used := row{number: int32(number), width: int32(len(cells))}, 0
	for i := range cells {
		if cells[i] = strings.TrimSpace(cells[i]); cells[i] != "" {
			used = i + 1
		}
	}
	switch {
	case used > maxColumns:
		f.refusal.TooLarge = true
		f.fail(g.at(r, -1), "the row is past the limit of %d columns", maxColumns)
		return false
	case used > 0 && len(g.rows) == maxEntries:
		f.failTooLarge(g.at(r, -1), "the table is past the limit of %d rows", maxEntries)
		return false
	case used > 0:
		r.packed = strings.Join(cells[:used], cellEnd)
		g.rows = append(g.rows, r)
	}
	return true
}
