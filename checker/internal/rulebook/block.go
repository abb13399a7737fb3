package rulebook

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// A block has been held to its grammar. Reports share them, so they are not changed.
type block struct {
	kind, name string
	place      source.Place
	attributes []attribute
	nested     []*block
	// replaced is the definition that this one stands in lieu of.
	replaced *block
}

type attribute = syntax.Attribute

// mistakes collects problems, so that all are reported at once.
type mistakes struct{ problems []source.Problem }

func (m *mistakes) report(place source.Place, format string, args ...any) {
	m.problems = append(m.problems, place.Problemf(format, args...))
}

// get is Absent if the block has no such attribute.
func (b *block) get(name string) attribute {
	return (&syntax.Block{Attributes: b.attributes}).Attribute(name)
}

func (b *block) has(name string) bool { return b.get(name).Form != syntax.Absent }

// quoted reads a string or a heredoc, with the place of its first character.
func (m *mistakes) quoted(a attribute) facts.Expression {
	if a.IsText() {
		return facts.Expression{Text: a.Text, Place: a.TextPlace()}
	}
	if a.Form != syntax.Absent {
		m.report(a.Place, "%s must be in quotes", a.Name)
	}
	return facts.Expression{}
}

// text reads prose, joining the lines of a heredoc.
func (m *mistakes) text(b *block, name string) string {
	return syntax.OneLine(m.quoted(b.get(name)).Text)
}

func (m *mistakes) flag(b *block, name string) bool {
	flag, ok := b.get(name).Flag()
	if !ok && b.has(name) {
		m.report(b.get(name).Place, "%s must be true or false", name)
	}
	return flag && ok
}

// number reads an amount above zero, and is 0 if it is absent.
func (m *mistakes) number(b *block, name string) float64 {
	if number, ok := b.get(name).Number(); ok && number > 0 && number < math.MaxInt32 {
		return number
	}
	if b.has(name) {
		m.report(b.get(name).Place, "%s must be a number above zero", name)
	}
	return 0
}

// list reads a list of strings, or a single one.
func (m *mistakes) list(a attribute) []facts.Expression {
	items := a.Items
	if a.Form != syntax.List && a.Form != syntax.Absent {
		items = []attribute{a}
	}
	texts := make([]facts.Expression, len(items))
	for i, item := range items {
		item.Name = a.Name
		texts[i] = facts.Expression{Text: m.quoted(item).Text, Place: item.Place}
	}
	return texts
}

// pairs reads { key = value, ... } in the order written.
func (m *mistakes) pairs(a attribute) []attribute {
	if a.Form != syntax.Object && a.Form != syntax.Absent {
		m.report(a.Place, "%s must be written as { name = value }", a.Name)
		return nil
	}
	for i, pair := range a.Items {
		if slices.ContainsFunc(a.Items[:i], func(earlier attribute) bool { return earlier.Name == pair.Name }) {
			m.report(pair.NamePlace, "%q is given twice", pair.Name)
		}
	}
	return a.Items
}

// within is the place of some characters of a quoted text.
func within(text facts.Expression, offset, width int) source.Place {
	place := text.Place
	for _, r := range text.Text {
		if offset == 0 {
			break
		}
		offset--
		if place.Column++; r == '\n' {
			place.Line, place.Column = place.Line+1, 1
		}
	}
	place.Width = int32(width)
	return place
}
