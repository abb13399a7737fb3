package rulebook

import (
	"strings"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// Template is a phrase with {expressions} in it. {x as in} names the unit where it cannot be told.
// Words in [brackets] around one expression are left out where it is none.
type Template struct {
	// Text is the phrase as written.
	Text  string
	parts []templatePart
}

type templatePart struct {
	before, text, unit string
	node               *formula.Node
	// lead and trail are the bracketed words on either side of an optional expression.
	lead, trail string
	optional    bool
}

// template is nil if the attribute is absent. Its expressions must be known in scope.
func (l *linker) template(b *rulefile.Block, name string, scope *formula.Scope) *Template {
	if !b.Has(name) {
		return nil
	}
	text := l.Quoted(b.Get(name))
	t := &Template{Text: syntax.OneLine(text.Text)}
	rest := text.Text
	for {
		before, after, opened := strings.Cut(rest, "{")
		if !opened {
			t.parts = append(t.parts, templatePart{before: before})
			return t
		}
		offset := utf8.RuneCountInString(text.Text[:len(text.Text)-len(after)])
		inside, tail, closed := strings.Cut(after, "}")
		if !closed {
			l.Fail(rulefile.Within(text, offset-1, 1), "this { is not closed")
			return nil
		}
		part := l.placeholder(facts.Expression{Text: inside, Place: rulefile.Within(text, offset, 0)}, scope)
		part.before, part.lead, part.optional = strings.Cut(before, "[")
		if part.optional {
			part.trail, tail, closed = strings.Cut(tail, "]")
			if !closed || strings.Contains(part.trail, "{") {
				l.Fail(rulefile.Within(text, offset-1, 1), "the [ before this needs its ], with one expression between them")
				return nil
			}
		}
		t.parts, rest = append(t.parts, part), tail
	}
}

func (l *linker) placeholder(text facts.Expression, scope *formula.Scope) templatePart {
	var part templatePart
	i := strings.LastIndex(text.Text, " as ")
	if i >= 0 && quantity.KnownUnit(text.Text[i+len(" as "):]) {
		text.Text, part.unit = text.Text[:i], text.Text[i+len(" as "):]
	}
	part.text, part.node = text.Text, l.compile(text, anyType)
	if part.node == nil {
		return part
	}
	if !scope.Within(part.node.Scope) {
		l.Fail(text.Place, "this is a value of each %s, but the rule is about the %s", part.node.Scope.Name, scope.Name)
	}
	if part.unit == "" {
		part.unit = part.node.Unit
	}
	return part
}

// Reach adds every name that the phrase may print.
func (t *Template) Reach(reached map[*formula.Def]bool) {
	if t != nil {
		for _, part := range t.parts {
			part.node.Reach(reached)
		}
	}
}

// Outline gives the phrase for no anchorage in particular, with each expression put into words by say.
func (t *Template) Outline(say func(node *formula.Node, text, unit string) string) string {
	if t == nil {
		return ""
	}
	var text strings.Builder
	for _, part := range t.parts {
		text.WriteString(part.before)
		if part.node != nil {
			text.WriteString(part.lead + say(part.node, part.text, part.unit) + part.trail)
		}
	}
	return syntax.OneLine(text.String())
}
