package rulefile

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// Block has been held to its grammar. Reports share them, so they are not changed.
type Block struct {
	Kind, Name string
	Place      source.Place
	Attributes []syntax.Attribute
	Nested     []*Block
	// Replaced is the definition that this one stands in lieu of.
	Replaced *Block
}

// Reader reads the attributes of blocks. It collects the problems, so that all are reported at once.
type Reader struct{ Problems []source.Problem }

// Fail adds a problem.
func (r *Reader) Fail(place source.Place, format string, args ...any) {
	r.Problems = append(r.Problems, place.Problemf(format, args...))
}

// Get is Absent if the block has no such attribute.
func (b *Block) Get(name string) syntax.Attribute { return syntax.Find(b.Attributes, name) }

// Has reports whether the block gives the attribute.
func (b *Block) Has(name string) bool {
	for i := range b.Attributes {
		if b.Attributes[i].Name == name {
			return b.Attributes[i].Form != syntax.Absent
		}
	}
	return false
}

// Quoted reads a string or a heredoc, with the place of its first character.
func (r *Reader) Quoted(a syntax.Attribute) facts.Expression {
	if a.IsText() {
		return facts.Expression{Text: a.Text, Place: a.TextPlace()}
	}
	if a.Form != syntax.Absent {
		r.Fail(a.Place, "%s must be in quotes", a.Name)
	}
	return facts.Expression{}
}

// Text reads prose, joining the lines of a heredoc.
func (r *Reader) Text(b *Block, name string) string {
	if !b.Has(name) {
		return ""
	}
	return syntax.OneLine(r.Quoted(b.Get(name)).Text)
}

// Flag is false if it is absent.
func (r *Reader) Flag(b *Block, name string) bool {
	if !b.Has(name) {
		return false
	}
	flag, ok := b.Get(name).Flag()
	if !ok {
		r.Fail(b.Get(name).Place, "%s must be true or false", name)
	}
	return flag && ok
}

// Number reads an amount above zero, and is 0 if it is absent.
func (r *Reader) Number(b *Block, name string) float64 {
	number, ok := b.Get(name).Number()
	if ok && number > 0 && number < math.MaxInt32 {
		return number
	}
	if b.Has(name) {
		r.Fail(b.Get(name).Place, "%s must be a number above zero", name)
	}
	return 0
}

// List reads a list of strings, or a single one.
func (r *Reader) List(a syntax.Attribute) []facts.Expression {
	items := a.Items
	if a.Form != syntax.List && a.Form != syntax.Absent {
		items = []syntax.Attribute{a}
	}
	texts := make([]facts.Expression, len(items))
	for i, item := range items {
		item.Name = a.Name
		texts[i] = facts.Expression{Text: r.Quoted(item).Text, Place: item.Place}
	}
	return texts
}

// Pairs reads { key = value, ... } in the order written.
func (r *Reader) Pairs(a syntax.Attribute) []syntax.Attribute {
	if a.Form != syntax.Object && a.Form != syntax.Absent {
		r.Fail(a.Place, "%s must be written as { name = value }", a.Name)
		return nil
	}
	for i, pair := range a.Items {
		if slices.ContainsFunc(a.Items[:i], func(earlier syntax.Attribute) bool { return earlier.Name == pair.Name }) {
			r.Fail(pair.NamePlace, "%q is given twice", pair.Name)
		}
	}
	return a.Items
}

// Within is the place of some characters of a quoted text.
func Within(text facts.Expression, offset, width int) source.Place {
	place := text.Place
	for _, r := range text.Text {
		if offset == 0 {
			break
		}
		offset--
		place.Column++
		if r == '\n' {
			place.Line, place.Column = place.Line+1, 1
		}
	}
	place.Width = int32(width)
	return place
}
