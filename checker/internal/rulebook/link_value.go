package rulebook

import (
	"errors"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

func (l *linker) linkValue(b *rulefile.Block) *formula.Def {
	def := formula.Def{Name: b.Name, Title: l.Text(b, "title"), Symbol: l.Text(b, "symbol"), Unit: l.Text(b, "unit")}
	if !quantity.KnownUnit(def.Unit) {
		l.Fail(b.Get("unit").Place, "unknown unit %q", def.Unit)
	}
	if !b.Has("expr") {
		l.Fail(l.blocks["report"][0].Place, "%s must supply %s (%s), which %s needs", l.out.Number, b.Name, def.Title, b.Place)
		return nil
	}
	wanted := formula.Type(l.Text(b, "type"))
	if !slices.Contains([]formula.Type{anyType, formula.TypeNumber, formula.TypeBool, formula.TypeText}, wanted) {
		l.Fail(b.Get("type").Place, "type is %q, %q or %q", formula.TypeNumber, formula.TypeBool, formula.TypeText)
		return nil
	}
	text := l.Quoted(b.Get("expr"))
	l.inLieuOf = b.Replaced
	node := l.compile(text, wanted)
	if node == nil {
		return nil
	}
	def.Type, def.Expr = node.Type, node
	if wanted != anyType {
		def.Type = wanted
	}
	if def.Title == "" && def.Unit == "" {
		def.Unit = node.Unit
	}
	same := node.Def()
	if same != nil {
		def.Words, def.Inner = same.Words, same.Inner
	} else if def.Type == formula.TypeItem {
		l.Fail(text.Place, "a value cannot choose between governing items; choose between their values")
		return nil
	}
	defined := l.define(b.Place, def, l.out.Env.Root, node)
	l.out.Values[defined] = &Value{
		Def: defined, Cites: l.cites(b, b.Name), Place: b.Place,
		Text: syntax.OneLine(text.Text), Input: b.Kind == "input", Common: l.Flag(b, "common"),
	}
	return defined
}

// linkReplaced gives an override the definition that it stands in lieu of.
func (l *linker) linkReplaced() (*formula.Def, error) {
	original := l.inLieuOf
	if original == nil || !original.Has("expr") {
		return nil, errors.New("`replaced` can only be used in a value that replaces another")
	}
	def := l.linkValue(original)
	l.inLieuOf = original
	if def == nil {
		return nil, errReported
	}
	// With no title it is written out in place.
	def.Title = ""
	return def, nil
}

// linkSubject defines something that values are repeated over, such as a group of anchors.
func (l *linker) linkSubject(b *rulefile.Block) *formula.Def {
	parent := l.out.Env.Loads
	switch l.Text(b, "within") {
	case "loads":
	case "anchorage":
		parent = l.out.Env.Root
	default:
		outer := l.subject(b.Get("within"))
		if outer == nil {
			return nil
		}
		parent = outer.Scope
	}
	itemType := formula.Type(l.Text(b, "is"))
	if itemType != formula.TypeAnchors && itemType != formula.TypeRow {
		l.Fail(b.Get("is").Place, "a subject is %q or %q", formula.TypeAnchors, formula.TypeRow)
		return nil
	}
	def := formula.Def{Name: b.Name, Type: itemType, Compute: func(f *formula.Frame) formula.Value { return f.Item }}
	return l.define(b.Place, def, &formula.Scope{Name: b.Name, Parent: parent})
}

func (l *linker) subject(a syntax.Attribute) *formula.Def {
	b := l.definitions[l.Quoted(a).Text]
	if b == nil || b.Kind != "subject" {
		l.Fail(a.Place, "%s must name a subject", a.Name)
		return nil
	}
	node := l.expression(a, anyType)
	if node != nil {
		return node.Def()
	}
	return nil
}

// linkGoverning defines the item of a list for which `by` is highest.
func (l *linker) linkGoverning(b *rulefile.Block) *formula.Def {
	subject := l.subject(b.Get("each"))
	if subject == nil {
		return nil
	}
	listType := formula.TypeGroups
	if subject.Type == formula.TypeRow {
		listType = formula.TypeRows
	}
	list, by := l.expression(b.Get("in"), listType), l.expression(b.Get("by"), formula.TypeNumber)
	if list == nil || by == nil {
		return nil
	}
	if !subject.Scope.Parent.Within(list.Scope) || !subject.Scope.Within(by.Scope) {
		l.Fail(b.Place, "%s uses values that are not known for each %s", b.Name, subject.Name)
		return nil
	}
	def := l.define(b.Place, formula.Def{
		Name: b.Name, Title: l.Text(b, "title"), Type: formula.TypeItem, Inner: subject.Scope, OnSite: by.OnSite,
		Compute: formula.Governing(subject, list, by),
	}, subject.Scope.Parent, list)
	def.Uses = append(def.Uses, by)
	l.out.Values[def] = &Value{
		Def: def, Cites: l.cites(b, b.Name), Place: b.Place, Among: list,
		Text: strings.Join([]string{"the", subject.Name, "of", l.Text(b, "in"), "with the highest", l.Text(b, "by")}, " "),
	}
	return def
}
