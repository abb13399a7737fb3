package schedule

import (
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// The facts that a quantity is held against.
const countPath, columnsPath, rowsPath, pointsPath = "layout.count", "layout.columns", "layout.rows", "layout.points"

// stateUnder states a value with all that its heading says of it.
func (d *draft) stateUnder(heading facts.Heading, text string, style quantity.Style, place source.Place) {
	if len(heading.With) > 0 && !facts.Blank(text) {
		d.stateParts(heading, text, style, place)
		return
	}
	if len(heading.Says) == 0 && heading.Bound == "" && !heading.Negated || facts.Blank(text) {
		d.state(heading, text, style, place)
		return
	}
	for _, implied := range heading.Says {
		d.state(facts.Heading{Fact: implied.Fact}, implied.Text, quantity.Style{}, place)
	}
	if boundIsAdverse(heading) {
		text += " " + heading.Bound
	}
	switch plain := quantity.Plain(text); {
	case !heading.Negated:
	case !startsWithDigit(strings.TrimPrefix(plain, ".")):
		d.fail(place, heading.Fact.Name(), "the heading has a minus sign, so %s leaves the direction in doubt; give a plain number, or take the sign out of the heading", quantity.Quote(text))
		return
	default:
		text = "-" + plain
	}
	d.state(heading, text, style, place)
}

// boundIsAdverse is false of a least size or a greatest load, which is the one to check. Any other bound is judged as it would be in the cell.
func boundIsAdverse(heading facts.Heading) bool {
	return heading.Bound != "" && (heading.Bound == "min") == (heading.Fact.IsForce() || heading.Fact.Unit == "°F")
}

// stateParts states each of the facts in one cell.
func (d *draft) stateParts(heading facts.Heading, text string, style quantity.Style, place source.Place) {
	headings, texts, err := heading.Split(text)
	if err != nil && d.surveyDate == nil {
		d.fail(place, heading.Fact.Name(), "%v", err)
	}
	typed := d.typed
	d.typed = nil // a place keeps one typing, so these are written from their values
	for i, part := range texts {
		d.stateUnder(headings[i], part, style, place)
	}
	d.typed = typed
}

// stateQuantity keeps a quantity until the layout is known.
func (f *file) stateQuantity(d *draft, heading, text string, place source.Place) {
	count := f.names.Fact(countPath)
	if count == nil || facts.Blank(text) || d.surveyDate != nil {
		d.remark(heading, text, place)
		return
	}
	number, err := strconv.Atoi(strings.Trim(text, "()"))
	if err != nil || number < 1 {
		d.state(facts.Heading{Fact: count}, text, quantity.Style{}, place)
		return
	}
	if d.quantity == nil || d.quantity.Value.Num == 1 {
		d.quantity = &facts.Stated{Fact: count, Value: formula.Num(float64(number)), Place: place}
	}
}

// settleQuantity takes a quantity for the number of anchors, unless the layout gives
// that number and the quantity can well be one of places: one, or more than the anchors.
func (d *draft) settleQuantity() {
	if d.quantity == nil || d.states(d.quantity.Fact) {
		return
	}
	anchors, laidOut := 1.0, false
	for _, stated := range d.facts {
		points, _ := stated.Value.Ref.([][2]float64)
		switch stated.Fact.Path {
		case columnsPath, rowsPath:
			anchors, laidOut = anchors*stated.Value.Num, true
		case pointsPath:
			anchors, laidOut = anchors*float64(len(points)), true
		}
	}
	number := d.quantity.Value.Num
	if !laidOut || 1 < number && number < anchors {
		d.state(facts.Heading{Fact: d.quantity.Fact}, strconv.FormatFloat(number, 'f', -1, 64), quantity.Style{}, d.quantity.Place)
	}
}
