package input

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// table is a grid whose headings are understood.
type table struct {
	*file
	*grid
	headings row
	columns  []column
	// idColumn is -1 in a log without ids.
	idColumn int
	// body holds the rows that state something.
	body         []row
	decimalComma bool
	// usualWidth is how many cells a row is written with.
	usualWidth int32
	// cutRow is the number of the last row, if the file seems to have been cut off in it.
	cutRow int32
}

func (f *file) newTable(g *grid, h header) *table {
	t := &table{file: f, grid: g, headings: g.rows[h.index]}
	t.readHeadings(h)
	t.idColumn = slices.IndexFunc(t.columns, func(c column) bool { return c.Fact != nil && c.Fact.Path == facts.IDName })
	below := g.rows[h.index+1:]
	if len(below) > 0 && t.readUnits(below[0]) {
		below = below[1:]
	}
	for _, title := range g.rows[:h.index] {
		t.refuseUnitsInRemark(title)
	}
	t.body = slices.DeleteFunc(below, t.statesNothing)
	t.decimalComma = t.usesDecimalComma()
	t.compareWidths()
	return t
}

func (t *table) compareWidths() {
	t.usualWidth = t.headings.width
	all := func(rows []row, width int32) bool {
		return !slices.ContainsFunc(rows, func(r row) bool { return r.width != width })
	}
	switch last := len(t.body) - 1; {
	case last < 1:
	case all(t.body, t.usualWidth+1):
		t.usualWidth++ // some programs end every row but the first with a delimiter
	case t.unterminated && t.body[last].width < t.usualWidth && all(t.body[:last], t.usualWidth):
		t.cutRow = t.body[last].number
	}
}

// statesNothing is true of repeated headings, totals, remarks, footnotes, rules of dashes and merged banners.
func (t *table) statesNothing(r row) bool {
	if r.packed == t.headings.packed || isTotal(r.cell(t.idColumn).text()) {
		return true
	}
	const narrowestBanner = 5
	var first cell
	filled, alike := 0, true
	for i, c := range r.all {
		if c == "" || i < len(t.columns) && t.columns[i].Fact == nil && t.columns[i].title != "" || facts.Blank(string(c)) {
			continue
		}
		if filled++; filled == 1 {
			first = c
		}
		if alike = alike && c == first; !alike {
			return false
		}
	}
	_, faulty := first.fault()
	banner := filled >= narrowestBanner && t.delimiter == 0 && !faulty && !first.exact() && r.cell(0) == first
	if filled > 0 && !banner && !isFootnote(first.text()) {
		return false
	}
	t.refuseUnitsInRemark(r)
	return true
}

func isTotal(id string) bool {
	return slices.Contains([]string{"total", "totals", "subtotal", "grandtotal"}, facts.Fold(id))
}

// isFootnote tells a sentence from an id that stands alone in its row.
func isFootnote(text string) bool {
	label, _, _ := strings.Cut(text, ":")
	return isRemark(label) && strings.Contains(strings.ToLower(label), "note") || strings.Count(text, " ") >= 4 || strings.HasPrefix(text, "# ")
}

// usesDecimalComma goes by the numbers that can be read only one way. Where none can, semicolons suggest it.
func (t *table) usesDecimalComma() bool {
	commas, points := false, false
	for _, r := range t.body {
		for i, c := range r.all {
			if i < len(t.columns) && t.columns[i].Fact != nil && t.columns[i].Fact.Numeric() && !c.exact() {
				mark := quantity.DecimalMark(c.text())
				commas, points = commas || mark == ',', points || mark == '.'
			}
		}
	}
	return commas || t.delimiter == ';' && !points
}
