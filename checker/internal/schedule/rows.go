package schedule

import (
	"cmp"
	"slices"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
)

// tableRow is a row of one of a file's tables.
type tableRow struct {
	table *table
	row   *read.Row
}

// addTables makes an entry of each row of a log, and of the rows of a schedule that share an id.
func (f *file) addTables(tables []*table) {
	if len(f.shared.problems) > 0 {
		return // with a column misread, the rows' mistakes would mislead
	}
	count := 0
	for _, t := range tables {
		t.takeTypes()
		count += len(t.body)
	}
	f.entries = slices.Grow(f.entries, min(count, maxEntries))
	// Entries are counted from 1 here, so that 0 is none. Most have one row, and these are allocated together.
	byID, firstRows := make(map[string]int, count), make([]tableRow, count)
	for _, t := range tables {
		above, sections := 0, t.sections
		for i := range t.body {
			r := tableRow{t, &t.body[i]}
			for ; len(sections) > 0 && sections[0].from <= r.row.Number; sections = sections[1:] {
				above = 0
			}
			id := t.idOf(*r.row)
			key := IDKey(id)
			if t.ofType[key] != nil {
				above = 0
				continue
			}
			number := byID[key]
			if id == "" && t.onlyLoads(*r.row) {
				number = above
			}
			if number == 0 {
				if !f.add(id, t.at(*r.row, -1), nil) {
					return
				}
				number = len(f.entries)
				f.entries[number-1].rows, firstRows = firstRows[:0:1], firstRows[1:]
			}
			e := &f.entries[number-1]
			e.rows, above = append(e.rows, r), number
			if id != "" && !f.log {
				byID[key] = number
			}
		}
	}
}

func (t *table) idOf(r read.Row) string {
	id := facts.Tidy(r.Cell(t.id).Text())
	switch {
	case t.fixedID != nil && !t.log:
		return facts.Tidy(t.fixedID.text)
	case facts.Blank(id):
		return ""
	}
	return id
}

// onlyLoads is true of a further load case, as merged cells leave it when saved as CSV.
func (t *table) onlyLoads(r read.Row) bool {
	for i, c := range r.All {
		fact := t.column(i).Fact
		if fact != nil && !isLoad(fact) && !facts.Blank(string(c)) {
			return false
		}
	}
	return !t.log
}

func readRows(d *draft, rows []tableRow) {
	for _, r := range rows {
		if !r.table.readRow(d, *r.row) || d.full() {
			return
		}
	}
	var previous *scope
	for _, r := range rows {
		s := r.table.scopeOf(r.row.Number)
		if s != previous {
			r.table.statePairs(d, s, false)
			d.within(s)
		}
		previous = s
	}
	for _, r := range rows {
		r.table.stateType(d, *r.row)
	}
	d.settleQuantity()
}

// readRow reports whether there is room for more load cases.
func (t *table) readRow(d *draft, r read.Row) bool {
	d.sizes = t.sizes
	if r.Number == t.widths.cutRow {
		d.fail(t.at(r, -1), "", "the file ends in the middle of this row, and may have been cut off; if the row is whole, end it with a line break")
	}
	if t.sheet.Delimiter == ',' && d.surveyDate == nil {
		t.refuseSplitNumber(d, r)
	}
	if t.fixedID != nil {
		d.state(facts.Heading{Fact: t.names.Fact(t.reader.key)}, t.fixedID.text, quantity.Style{}, t.fixedID.place)
	}
	t.readCells(d, r, "")
	for _, remark := range t.remarks[r.Number] {
		d.remark(remark.Heading, remark.Text, remark.Place)
		t.watchComment(d, r, remark)
	}
	if r.Hidden {
		d.remark("", "A hidden row was read as part of this.", t.at(r, -1))
	}
	common, before := d.load, len(d.loads)
	for _, loadCase := range t.loadCases {
		d.load = slices.Clone(common)
		t.readCells(d, r, loadCase)
		if len(d.load) > len(common) && !t.endLoad(d, r, loadCase) {
			return false
		}
		d.load = nil
	}
	if len(d.loads) == before {
		d.load = common
	}
	return !d.loadBegun() || t.endLoad(d, r, "")
}

func (t *table) endLoad(d *draft, r read.Row, loadCase string) bool {
	if loadCase != "" && !d.states(t.names.Fact(loadNamePath)) {
		d.state(facts.Heading{Fact: t.names.Fact(loadNamePath)}, loadCase, quantity.Style{}, t.at(r, -1))
	}
	t.statePairs(d, t.scopeOf(r.Number), true)
	return d.endLoad(t.at(r, -1))
}

const loadNamePath = facts.LoadPrefix + "name"

// readCells gives every cell of a row its fate: a fact, a remark, a column that the ledger lists, or a mistake.
func (t *table) readCells(d *draft, r read.Row, loadCase string) {
	for i, cell := range r.All {
		if cell == "" {
			continue
		}
		c, place := t.column(i), t.at(r, i)
		if c.loadCase != loadCase || t.stateUsual(d, c, cell, place) {
			continue
		}
		text := cell.Text()
		struck, isStruck := cell.Struck()
		cause, faulty := cell.Fault()
		switch {
		case isStruck && c.Fact == nil:
		case c.Fact != nil && isStruck:
			d.fail(place, c.Fact.Name(), "%s is struck out, and nothing stands in its place; type the new value, or empty the cell", quantity.Quote(struck))
		case c.Fact != nil && faulty:
			d.fail(place, c.Fact.Name(), "%s", cause)
		case c.Fact != nil:
			d.stateUnder(c.Heading, shownAs(c.Fact, cell), t.styleOf(cell), place)
		case c.role == facts.QuantityRole:
			t.stateQuantity(d, c.title, text, place)
		case c.role == facts.RemarksRole && t.isBareKips(text):
			d.unread = watch{figureless: true}.appendAmiss(d.unread, c.title, text, place)
			d.keepText(c.name, c.title, text, place)
		case c.isAside():
			d.keepText(c.name, c.title, text, place)
		case !faulty && (facts.Blank(text) || t.isNoteBeside(r, i, text)):
		default:
			d.fail(place, "", "%s stands in a column that has no heading", quantity.Quote(cmp.Or(text, cause)))
		}
	}
}

// shownAs does not trust the year of an expiry that is shown without one: typed 11/23, it became 23 November of this year.
func shownAs(fact *facts.Fact, cell read.Cell) string {
	if fact.Kind != facts.Month || !cell.Yearless() {
		return cell.Text()
	}
	day, _ := time.Parse(time.DateOnly, cell.Text()) // package read wrote it
	return day.Format("2-Jan")
}
