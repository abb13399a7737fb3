package schedule

import (
	"slices"
	"sync/atomic"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// usualCells reads what most cells of a long table's column are: a plain number, or a text that has been read before.
// It is safe for concurrent use.
type usualCells struct {
	part    part
	numbers *facts.Numbers
	// readings is replaced and never changed, and holds at most room of them.
	readings atomic.Pointer[[]cellReading]
	room     int
}

// cellReading has no reading if the cell is a mistake.
type cellReading struct {
	cell    read.Cell
	reading *facts.Reading
}

// expectUsualCells prepares the columns of a long table whose cells are read as they stand.
func (t *table) expectUsualCells() {
	const fewestRows, rowsForEach, mostKept = 100, 16, 64
	if len(t.body) < fewestRows {
		return
	}
	for i := range t.columns {
		c := &t.columns[i]
		if c.Fact == nil {
			continue
		}
		t.sizes[partOf(c.Fact)]++
		if c.Fact.Path == facts.IDName || len(c.With)+len(c.Says) > 0 || c.Negated || boundIsAdverse(c.Heading) {
			continue
		}
		c.usual = &usualCells{part: partOf(c.Fact), numbers: c.Numbers(t.styleOf("")), room: min(mostKept, len(t.body)/rowsForEach)}
		c.usual.readings.Store(new([]cellReading))
	}
}

func (t *table) styleOf(cell read.Cell) quantity.Style {
	return quantity.Style{DecimalComma: t.decimalComma && !cell.Exact(), Footnoted: t.footnoted}
}

// stateUsual reports false if it leaves the cell to be read in full.
func (t *table) stateUsual(d *draft, c *column, cell read.Cell, place source.Place) bool {
	if c.usual == nil || d.typed != nil || d.surveyDate != nil {
		return false
	}
	var number facts.Stated
	if c.usual.numbers != nil && c.usual.numbers.Read(cell.Text(), &number) {
		d.addAt(c.usual.part, &number, place)
		return true
	}
	reading := t.readingOf(c, cell)
	if reading == nil {
		return false
	}
	d.addAt(c.usual.part, &reading.Stated, place)
	for i := range reading.Others {
		d.addAt(partOf(reading.Others[i].Fact), &reading.Others[i], place)
	}
	for _, unread := range reading.Unread {
		unread.Place = place
		d.unread = append(d.unread, unread)
	}
	return true
}

// readingOf is nil if there is no room, or the cell has no value. By now the order of the file's dates is settled.
func (t *table) readingOf(c *column, cell read.Cell) *facts.Reading {
	known := *c.usual.readings.Load()
	for i := range known {
		if known[i].cell == cell {
			return known[i].reading
		}
	}
	text := shownAs(c.Fact, cell)
	if len(known) >= c.usual.room || len(text) > maxValueSize || facts.Blank(text) {
		return nil
	}
	style := t.styleOf(cell)
	style.Dates = t.order
	var learnt *facts.Reading
	reading, err := c.Read(text, style, source.Place{})
	if err == nil {
		learnt = &reading
	}
	// What another goroutine has just learnt may be lost, and is then learnt again.
	c.usual.readings.Store(new(append(slices.Clip(known), cellReading{cell, learnt})))
	return learnt
}
