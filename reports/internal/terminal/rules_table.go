package terminal

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker"
)

// printedTable puts the headings down the left, as reports do, and continues below what does not fit.
func (p *page) printedTable(table checker.TableInfo) {
	p.line("")
	p.paragraph(margin, bold.span(table.Title))
	// A line with one value throughout is written once, and takes no part in the widths.
	var varying []int
	for i, heading := range table.Headings {
		if slices.ContainsFunc(table.Rows, func(row []string) bool { return row[i] != table.Rows[0][i] }) {
			varying = append(varying, i)
		} else {
			p.entry(faint.span(heading), margin+roomFor(table.Headings), plain.span(table.Rows[0][i]))
		}
	}
	if len(varying) == 0 {
		return
	}
	lines, column := make([]string, len(varying)), 0
	flush := func() {
		p.line("")
		for i, at := range varying {
			p.line(spaces(margin) + p.padded(faint, table.Headings[at], roomFor(table.Headings)) + lines[i])
		}
		clear(lines)
		column = 0
	}
	for _, row := range table.Rows {
		cells := make([]string, len(varying))
		for i, at := range varying {
			cells[i] = row[at]
		}
		room := roomFor(cells)
		if column > 0 && margin+roomFor(table.Headings)+column+room > p.Width {
			flush()
		}
		for i, cell := range cells {
			lines[i] += p.padded(plain, cell, room)
		}
		column += room
	}
	flush()
}

func roomFor(cells []string) int {
	return columnGap + widthOf(slices.MaxFunc(cells, func(a, b string) int { return widthOf(a) - widthOf(b) }))
}

func (p *page) padded(s style, text string, room int) string {
	return p.paint(s, text) + spaces(room-widthOf(text))
}
