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
	// body holds the rows that state something.
	body         []row
	decimalComma bool
	// usualWidth is how many cells a row is written with.
	usualWidth int32
}

// tableRow is a row of one of a file's tables.
type tableRow struct {
	table *table
	row   *row
}

func (f *file) newTable(g *grid, h header) *table {
	t := &table{file: f, grid: g, headings: g.rows[h.index]}
	t.readHeadings(h)
	below := g.rows[h.index+1:]
	if len(below) > 0 && t.readUnits(below[0]) {
		below = below[1:]
	}
	for _, title := range g.rows[:h.index] {
		t.refuseUnitsInRemark(title)
	}
	t.body = slices.DeleteFunc(below, t.statesNothing)
	t.decimalComma = t.usesDecimalComma()
	// Some programs end every row but the first with a delimiter.
	t.usualWidth = t.headings.width
	if len(t.body) > 1 && !slices.ContainsFunc(t.body, func(r row) bool { return r.width != t.usualWidth+1 }) {
		t.usualWidth++
	}
	return t
}

// statesNothing is true of repeated headings, remarks, footnotes, rules of dashes and merged banners.
func (t *table) statesNothing(r row) bool {
	if r.packed == t.headings.packed {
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

// addTables makes an entry of each row of a log, and of the rows of a schedule that share an id.
func (f *file) addTables(tables ...*table) {
	if len(f.shared.problems) > 0 {
		return // with a column misread, the rows' mistakes would mislead
	}
	byID := map[string]*[]tableRow{}
	for _, t := range tables {
		idColumn := slices.IndexFunc(t.columns, func(c column) bool { return c.Fact != nil && c.Fact.Path == facts.IDName })
		var above *[]tableRow
		for i := range t.body {
			r := tableRow{t, &t.body[i]}
			id := facts.Tidy(r.row.cell(idColumn).text())
			if facts.Blank(id) {
				id = ""
			}
			key := IDKey(id)
			rows := byID[key]
			if id == "" && t.onlyLoads(*r.row) {
				rows = above
			}
			if rows == nil {
				rows = new([]tableRow)
				if !f.add(id, t.at(*r.row, -1), func(d *draft) { readRows(d, *rows) }) {
					return
				}
			}
			if *rows, above = append(*rows, r), rows; id != "" && !f.log {
				byID[key] = rows
			}
		}
	}
}

// onlyLoads is true of a further load case, as merged cells leave it when saved as CSV.
func (t *table) onlyLoads(r row) bool {
	for i, c := range r.all {
		if c != "" && i < len(t.columns) && t.columns[i].Fact != nil && !isLoad(t.columns[i].Fact) && !facts.Blank(string(c)) {
			return false
		}
	}
	return !t.log
}

func readRows(d *draft, rows []tableRow) {
	for _, r := range rows {
		r.table.readRow(d, *r.row)
		if len(d.load) > 0 && !d.endLoad(r.table.at(*r.row, -1)) || d.full() {
			return
		}
	}
}

func (t *table) readRow(d *draft, r row) {
	if r.width > t.usualWidth && t.delimiter == ',' {
		t.refuseSplitNumber(d, r)
	}
	for i, c := range r.all {
		switch {
		case c == "":
		case i >= len(t.columns) || t.columns[i].title == "":
			d.fail(t.at(r, i), "", "%s stands in a column that has no heading", quantity.Quote(c.text()))
		case t.columns[i].Fact != nil:
			t.readCell(d, t.columns[i].Heading, c, r, i)
		}
	}
}

func (t *table) readCell(d *draft, heading facts.Heading, c cell, r row, i int) {
	if cause, faulty := c.fault(); faulty {
		d.fail(t.at(r, i), heading.Fact.Name(), "%s", cause)
		return
	}
	d.state(heading, c.text(), quantity.Style{DecimalComma: t.decimalComma && !c.exact()}, t.at(r, i))
}

// refuseSplitNumber looks, in a row with too many cells, for 1,500 typed without quotes.
func (t *table) refuseSplitNumber(d *draft, r row) {
	texts := r.texts()
	for i := 1; i < len(texts); i++ {
		joined := texts[i-1] + "," + texts[i]
		if _, err := quantity.ParseNumber(joined); err == nil && texts[i-1] != "" && quantity.DecimalMark(joined) != ',' {
			d.fail(t.at(r, i-1), "", "the row has more cells than there are headings, and %s may be one number; leave its comma out or put it in quotes", joined)
			return
		}
	}
}
