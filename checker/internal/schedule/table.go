package schedule

import (
	"cmp"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// table is a region of a sheet whose headings are understood.
type table struct {
	// sizes counts, in a long table, the columns of each part.
	sizes [parts]int
	*file
	sheet *read.Sheet
	// at gives a cell's place in the sheet, whichever way the table runs.
	at       func(r read.Row, column int) source.Place
	sideways bool
	// headings are the rows that name the columns, of which the one at main named the most. top is the number of the first.
	headings []read.Row
	main     int
	top      int32
	columns  []column
	// key is the column that names a row's anchorage, and id the one that names its entry. Either may be -1.
	key, id int
	// fixedID names every row of a schedule that has no such column.
	fixedID *piece
	// marksAbove is set in a log with no such column, whose marks stand alone above their records.
	marksAbove bool
	// types is the table of anchor types that the column typeColumn refers to, if there is one. ofType holds its rows by their ids.
	types      *table
	typeColumn int
	ofType     map[string][]*read.Row
	// loadCases names the groups of columns that each hold a load case, if there are several.
	loadCases []string
	body      []read.Row
	// unbroken is the sheet's rows from the body's first, while the body is a run of them.
	unbroken []read.Row
	sections []section
	// summed is the number of the latest row of totals, and lastRow that of the sheet's last row.
	summed, lastRow int32
	// scope holds the table's own text, and nearby, the scope inside it, text that may be another table's or a section's.
	scope, nearby *scope
	// remarks holds those for one row, by its number, that are not in its cells.
	remarks map[int32][]facts.Remark

	decimalComma, footnoted bool
	widths                  widths
}

// section is the rows from one row number on, after a line of text or a row that was passed over.
type section struct {
	from  int32
	scope *scope
}

func (l *layout) newTable(headings []read.Row, main int, at func(read.Row, int) source.Place) *table {
	t := &table{file: l.file, sheet: l.sheet, at: at, headings: headings, main: main, top: headings[0].Number, scope: &scope{}}
	t.nearby = &scope{parent: t.scope}
	t.lastRow = int32(len(l.settled) - 1)
	t.readColumns()
	if l.formID == nil && !l.linesNameKey() {
		t.findStandIn()
	}
	t.key, t.id = t.columnOf(l.key), t.columnOf(facts.IDName)
	return t
}

// column is empty outside the headings.
func (t *table) column(i int) *column {
	if i < 0 || i >= len(t.columns) {
		return &column{}
	}
	return &t.columns[i]
}

func (t *table) columnOf(path string) int {
	return slices.IndexFunc(t.columns, func(c column) bool { return c.is(path) })
}

// findStandIn takes a column such as Item for the ids, if the table has no other and states enough to need them.
func (t *table) findStandIn() {
	stated, best, bestRank := 0, -1, 0
	for i := 0; i < len(t.columns) && t.columnOf(t.reader.key) < 0; i++ {
		c := &t.columns[i]
		if c.Fact != nil && !isTitleFact(c.Fact) || c.Fact != nil && isLoad(c.Fact) {
			stated++
		}
		rank := t.names.List("stand_in_id").Rank(t.names.Words(c.title))
		if c.Fact == nil && !c.ignored && rank >= 0 && (best < 0 || rank < bestRank) {
			best, bestRank = i, rank
		}
	}
	if best >= 0 && stated >= 2 {
		t.columns[best].name = t.lookUp("", t.reader.key)
	}
}

// bottom is the number of the table's last row so far.
func (t *table) bottom() int32 {
	if len(t.body) > 0 {
		return t.body[len(t.body)-1].Number
	}
	return t.headings[len(t.headings)-1].Number
}

// repeats is true of the table's own headings again, as on a further page, even if they leave out its groups or units.
func (t *table) repeats(block []read.Row) bool {
	return t.fixedID == nil && slices.ContainsFunc(block, t.headings[t.main].Same) &&
		!slices.ContainsFunc(block, func(r read.Row) bool { return !slices.ContainsFunc(t.headings, r.Same) })
}

func (t *table) scopeOf(number int32) *scope {
	i, found := slices.BinarySearchFunc(t.sections, number, func(s section, number int32) int { return cmp.Compare(s.from, number) })
	if !found {
		i--
	}
	if i < 0 {
		return t.nearby
	}
	return t.sections[i].scope
}

// cut keeps the rows after a number from continuing the anchorage before it.
func (t *table) cut(number int32) {
	t.sections = append(t.sections, section{number, t.scopeOf(number)})
}

func (t *table) remark(number int32, remarks ...facts.Remark) {
	if t.remarks == nil {
		t.remarks = map[int32][]facts.Remark{}
	}
	t.remarks[number] = append(t.remarks[number], remarks...)
}

// finishTables settles what needs a whole sheet, or a whole file, to be known.
func (l *layout) finishTables() {
	l.partNeighbours()
	for _, t := range l.tables {
		t.footnoted = l.footnoted
		t.settleByCells()
		t.scan()
		t.foldTicks()
		t.foldUnits()
		t.foldEdges()
		t.foldReadings()
		t.settleColumns()
	}
	l.routeFootnotes()
	for i, t := range l.tables {
		own, others := slices.Concat(t.scope.notes, l.scope.notes), t.nearby.notes
		if t.scope.parent != l.head {
			own = slices.Concat(own, t.scope.parent.notes)
		}
		// With several tables, a title or a footnote may be about the nearest alone.
		if t.scope.parent == l.head {
			own = slices.Concat(own, l.head.notes)
		}
		if t.top == l.tables[len(l.tables)-1].top && (t.top > 0 || i == len(l.tables)-1) {
			own = slices.Concat(own, l.foot.notes)
		}
		for _, s := range t.sections {
			for _, n := range s.scope.notes {
				if len(n.units)+len(n.says) > 0 && s.scope != t.nearby && len(others) < maxNotes {
					others = append(slices.Clip(others), n)
				}
			}
		}
		t.applyNotes(own, others)
		t.expectUsualCells()
	}
}
