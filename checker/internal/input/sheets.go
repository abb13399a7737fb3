package input

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// readSheets sorts a workbook's sheets into tables, the project's, and those that hold neither.
func (f *file) readSheets(grids []*grid) {
	var tables []*table
	var passedOver []*grid
	for _, g := range grids {
		h, found := findHeader(f.reader, g.rows)
		switch {
		case f.isOtherKind(g, h):
			passedOver = append(passedOver, g)
		case found:
			tables = append(tables, f.newTable(g, h))
		case isProjectSheet(g.source.Sheet):
			f.readProjectSheet(g, h)
		case h.known > 2:
			f.failNoHeader(g, h)
		case len(g.rows) > 0:
			passedOver = append(passedOver, g)
		}
	}
	if len(tables) == 0 && len(passedOver) > 0 && len(f.shared.problems) == 0 {
		h, _ := findHeader(f.reader, passedOver[0].rows)
		f.failNoHeader(passedOver[0], h)
	}
	f.addTables(tables...)
}

// isOtherKind reports whether a table is a log where a schedule is wanted, or the reverse.
func (f *file) isOtherKind(g *grid, h header) bool {
	if h.keyed && h.known == g.rows[h.index].filled() {
		return false
	}
	other, found := findHeader(newReader(f.schema, f.other(), f.options), g.rows)
	return found && other.known > h.known+1
}

func isProjectSheet(name string) bool {
	key := facts.Fold(name)
	return strings.HasPrefix(key, projectObject) || strings.HasPrefix(key, "job") || key == "general"
}

// readProjectSheet reads names with their values beside them, or else below them.
func (f *file) readProjectSheet(g *grid, h header) {
	if f.log {
		return
	}
	if h.index == len(g.rows)-2 && f.namesOnly(g.rows[h.index]) {
		names, values := g.rows[h.index], g.rows[h.index+1]
		for i, name := range names.all {
			f.readProjectFact(g, name.text(), "", values, i)
		}
		return
	}
	for _, r := range g.rows {
		texts := r.texts()
		if i := slices.IndexFunc(texts, func(text string) bool { return text != "" }); i >= 0 && r.cell(i+1) != r.cell(i) {
			f.readProjectFact(g, texts[i], r.cell(i+2).text(), r, i+1)
		}
	}
}

func (f *file) namesOnly(r row) bool {
	return r.filled() > 1 && !slices.ContainsFunc(r.texts(), func(text string) bool {
		_, err := f.findShared(text)
		return text != "" && err != nil && !isRemark(text)
	})
}

// readProjectFact passes over titles, the sheet's own headings, and remarks such as the client's name.
func (f *file) readProjectFact(g *grid, name, beside string, r row, column int) {
	value := r.cell(column)
	_, err := f.findShared(name)
	if value == "" || f.ignores(name) || err != nil && isRemark(name) || slices.Contains([]string{"value", "answer"}, facts.Fold(value.text())) {
		return
	}
	if cause, faulty := value.fault(); faulty {
		f.fail(g.at(r, column), "%s", cause)
		return
	}
	var style quantity.Style
	if quantity.IsUnit(beside) {
		style.Unit = beside
	}
	f.stateShared(f.shared, name, value.text(), style, g.at(r, column))
}
