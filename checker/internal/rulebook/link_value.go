package rulebook

import (
	"errors"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

func (l *linker) linkValue(b *block) *formula.Def {
	def := formula.Def{Name: b.name, Title: l.text(b, "title"), Symbol: l.text(b, "symbol"), Unit: l.text(b, "unit")}
	if !quantity.KnownUnit(def.Unit) {
		l.report(b.get("unit").Place, "unknown unit %q", def.Unit)
	}
	if !b.has("expr") {
		l.report(l.blocks["report"][0].place, "%s must supply %s (%s), which %s needs", l.out.Number, b.name, def.Title, b.place)
		return nil
	}
	wanted := formula.Type(l.text(b, "type"))
	if !slices.Contains([]formula.Type{anyType, formula.TypeNumber, formula.TypeBool, formula.TypeText}, wanted) {
		l.report(b.get("type").Place, "type is %q, %q or %q", formula.TypeNumber, formula.TypeBool, formula.TypeText)
		return nil
	}
	text := l.quoted(b.get("expr"))
	l.inLieuOf = b.replaced
	node := l.compile(text, wanted)
	if node == nil {
		return nil
	}
	def.Type, def.Expr, def.Compute = node.Type, node, node.Eval
	if wanted != anyType {
		def.Type = wanted
	}
	if def.Title == "" && def.Unit == "" {
		def.Unit = node.Unit
	}
	if same := node.Def(); same != nil {
		def.Words, def.Inner = same.Words, same.Inner
	} else if def.Type == formula.TypeItem {
		l.report(text.Place, "a value cannot choose between governing items; choose between their values")
		return nil
	}
	defined := l.define(b.place, def, l.out.Env.Root, node)
	l.out.Values[defined] = &Value{Def: defined, Cites: l.cites(b, b.name), Place: b.place, Text: syntax.OneLine(text.Text), Input: b.kind == "input"}
	return defined
}

// linkReplaced gives an override the definition that it stands in lieu of.
func (l *linker) linkReplaced() (*formula.Def, error) {
	original := l.inLieuOf
	if original == nil || !original.has("expr") {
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
func (l *linker) linkSubject(b *block) *formula.Def {
	parent := l.out.Env.Loads
	switch l.text(b, "within") {
	case "loads":
	case "anchorage":
		parent = l.out.Env.Root
	default:
		outer := l.subject(b.get("within"))
		if outer == nil {
			return nil
		}
		parent = outer.Scope
	}
	itemType := formula.Type(l.text(b, "is"))
	if itemType != formula.TypeAnchors && itemType != formula.TypeRow {
		l.report(b.get("is").Place, "a subject is %q or %q", formula.TypeAnchors, formula.TypeRow)
		return nil
	}
	def := formula.Def{Name: b.name, Type: itemType, Compute: func(f *formula.Frame) formula.Value { return f.Item }}
	return l.define(b.place, def, &formula.Scope{Name: b.name, Parent: parent})
}

func (l *linker) subject(a attribute) *formula.Def {
	if b := l.definitions[l.quoted(a).Text]; b == nil || b.kind != "subject" {
		l.report(a.Place, "%s must name a subject", a.Name)
		return nil
	}
	if node := l.expression(a, anyType); node != nil {
		return node.Def()
	}
	return nil
}

// linkGoverning defines the item of a list for which `by` is highest.
func (l *linker) linkGoverning(b *block) *formula.Def {
	subject := l.subject(b.get("each"))
	if subject == nil {
		return nil
	}
	listType := formula.TypeGroups
	if subject.Type == formula.TypeRow {
		listType = formula.TypeRows
	}
	list, by := l.expression(b.get("in"), listType), l.expression(b.get("by"), formula.TypeNumber)
	if list == nil || by == nil {
		return nil
	}
	if !subject.Scope.Parent.Within(list.Scope) || !subject.Scope.Within(by.Scope) {
		l.report(b.place, "%s uses values that are not known for each %s", b.name, subject.Name)
		return nil
	}
	def := l.define(b.place, formula.Def{
		Name: b.name, Title: l.text(b, "title"), Type: formula.TypeItem, Inner: subject.Scope, OnSite: by.OnSite,
		Compute: func(f *formula.Frame) formula.Value { return governing(f, subject.Scope, list, by) },
	}, subject.Scope.Parent, list)
	def.Uses = append(def.Uses, by)
	l.out.Values[def] = &Value{
		Def: def, Cites: l.cites(b, b.name), Place: b.place, Among: list,
		Text: strings.Join([]string{"the", subject.Name, "of", l.text(b, "in"), "with the highest", l.text(b, "by")}, " "),
	}
	return def
}

// governing is unknown if any item is, since that one might be the worst.
func governing(f *formula.Frame, scope *formula.Scope, list, by *formula.Node) formula.Value {
	items := list.Eval(f)
	groups, ok := items.Ref.([]*geometry.Group)
	if !ok {
		return items
	}
	var worst *formula.Frame
	highest, trouble := formula.Nothing, formula.Nothing
	for _, group := range groups {
		frame := f.Run.NewFrame(scope, f)
		frame.Item = formula.Wrap(group)
		switch v := by.Eval(frame); {
		case !v.Known():
			trouble = formula.Merge(trouble, v)
		case v.Kind == formula.Number && (worst == nil || formula.Compare(v, highest) > 0):
			worst, frame, highest = frame, worst, v
		}
		if frame != nil {
			frame.Discard()
		}
	}
	if worst == nil || !trouble.Known() {
		return trouble
	}
	return f.Keep(worst)
}
