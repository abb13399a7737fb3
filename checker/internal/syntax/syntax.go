// Package syntax reads a rule file into blocks, attributes and values. Nothing in them is evaluated.
// It is the first stage for rules, before rulefile.
package syntax

import (
	"math"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Block is `kind "label" { ... }`. Place covers its kind and labels.
type Block struct {
	Kind       string
	Labels     []string
	Place      source.Place
	Attributes []Attribute
	Blocks     []*Block
}

// Attribute is a named value, or an item of a list, which has no name.
type Attribute struct {
	Name      string
	NamePlace source.Place
	Value
}

// Form is the shape of a value.
type Form uint8

// The forms. Bare is anything else, as typed: a number, true, null.
const (
	Absent Form = iota
	Quoted
	Heredoc
	List
	Object
	Bare
)

// Value is what stands after an equals sign.
type Value struct {
	Form Form
	// Text keeps a heredoc's indentation, so that an offset in it is an offset in the file.
	Text  string
	Place source.Place
	Items []Attribute
}

// KindPlace covers the block's kind alone.
func (b *Block) KindPlace() source.Place {
	place := b.Place
	place.Width = int32(len(b.Kind))
	return place
}

// Attribute is Absent if the block has none with this name.
func (b *Block) Attribute(name string) Attribute { return Find(b.Attributes, name) }

// Find gives the first attribute with this name, or one that is Absent.
func Find(attributes []Attribute, name string) Attribute {
	for i := range attributes {
		if attributes[i].Name == name {
			return attributes[i]
		}
	}
	return Attribute{}
}

// IsText reports whether the value is in quotes or a heredoc.
func (v Value) IsText() bool { return v.Form == Quoted || v.Form == Heredoc }

// TextPlace is that of the first character of a text.
func (v Value) TextPlace() source.Place {
	if v.Form == Heredoc {
		return source.Place{File: v.Place.File, Line: v.Place.Line + 1, Column: 1}
	}
	return source.Place{File: v.Place.File, Line: v.Place.Line, Column: v.Place.Column + 1}
}

// Number reads a plain number. Arithmetic is refused, since by it 2-1/2 would be 1.5.
func (v Value) Number() (float64, bool) {
	number, err := strconv.ParseFloat(v.Text, 64)
	return number, v.Form == Bare && err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

// Flag reads true or false.
func (v Value) Flag() (flag, ok bool) {
	return v.Text == "true", v.Form == Bare && (v.Text == "true" || v.Text == "false")
}

// OneLine joins the lines of a heredoc.
func OneLine(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	var line strings.Builder
	line.Grow(len(text))
	for word := range strings.FieldsSeq(text) {
		if line.Len() > 0 {
			line.WriteByte(' ')
		}
		line.WriteString(word)
	}
	return line.String()
}

// unquoted takes the quotes off a string, and reads its escapes.
func unquoted(raw string) string {
	if strings.Contains(raw, `\`) {
		if text, err := strconv.Unquote(raw); err == nil {
			return text
		}
	}
	return raw[1 : len(raw)-1]
}
