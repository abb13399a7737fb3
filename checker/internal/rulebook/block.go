package rulebook

import (
	"bytes"
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
	"github.com/zclconf/go-cty/cty"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// A grammar lists what a kind of block may hold, as words; a starred attribute is required.
type grammar struct {
	unnamed    bool
	attributes string
	nested     string
}

const (
	anyAttributes = "..."
	cited         = " section see"
	strength      = "title* when demand* capacity* otherwise asks group replaces" + cited
	requirement   = "title* when require* required* submitted otherwise asks group replaces" + cited
)

func grammars() map[string]grammar {
	return map[string]grammar{
		"report":      {attributes: "title* holder* issuer* issued* revised renewal uses codes*"},
		"supplement":  {attributes: "title* codes*", nested: "section"},
		"product":     {attributes: "also"},
		"section":     {attributes: "title* rules also when informative"},
		"standard":    {attributes: "rows*"},
		"subject":     {attributes: "within* is*"},
		"input":       {attributes: "title symbol unit type* expr" + cited},
		"supply":      {attributes: anyAttributes, unnamed: true},
		"value":       {attributes: "title symbol unit expr* replaces" + cited},
		"governing":   {attributes: "title* each* in* by* replaces" + cited},
		"suppose":     {attributes: "title* given* replaces"},
		"table":       {attributes: "title* match round_down round_up when otherwise finding parts_of" + cited, nested: "part"},
		"part":        {attributes: "rows columns"},
		"check":       {attributes: requirement + " declared beyond_scope"},
		"inspect":     {attributes: requirement + " repeats"},
		"mode":        {attributes: strength + " area"},
		"interaction": {attributes: strength},
		"notice":      {attributes: "when* message* replaces" + cited},
		"erratum":     {attributes: "when* problem* reading* message" + cited},
		"refuse":      {attributes: "fact* when* message* replaces"},
		"measured":    {attributes: "expr* deviates replaces"},
		"example":     {attributes: "section like given expect cases within erratum"},
		"audit":       {attributes: "allowance* match* given", unnamed: true},
		"claim":       {attributes: "title* claimed* computed* cites_like" + cited},
		"mistake":     {attributes: "given*"},
		"remedy":      {attributes: "title* way* facts* step reach replaces"},
		"trial":       {attributes: "expr* replaces"},
		"summary":     {attributes: "description inspection " + strings.Join(slices.Sorted(maps.Keys(drawnTypes())), " "), unnamed: true},
	}
}

// A block is a parsed HCL block. Reports share them, so they are not changed.
type block struct {
	kind, name string
	place      source.Place
	attributes map[string]attribute
	nested     []*block
	// replaced is the definition that this one stands in lieu of.
	replaced *block
}

type attribute struct {
	name  string
	place source.Place
	expr  hclsyntax.Expression
}

// mistakes collects problems, so that all are reported at once.
type mistakes struct{ problems []source.Problem }

func (m *mistakes) report(place source.Place, format string, args ...any) {
	m.problems = append(m.problems, place.Problemf(format, args...))
}

func (m *mistakes) readBlock(file *source.File, syntax *hclsyntax.Block, all map[string]grammar, allowed []string) *block {
	b := &block{kind: syntax.Type, place: file.At(syntax.DefRange()), attributes: make(map[string]attribute, len(syntax.Body.Attributes))}
	if !slices.Contains(allowed, b.kind) {
		m.report(file.At(syntax.TypeRange), "a %q block does not belong here%s", b.kind, source.DidYouMean(b.kind, allowed))
		return nil
	}
	rules := all[b.kind]
	switch {
	case rules.unnamed && len(syntax.Labels) > 0:
		m.report(b.place, "a %s block has no name", b.kind)
	case !rules.unnamed && len(syntax.Labels) != 1:
		m.report(b.place, "a %s block has one name in quotes", b.kind)
	case !rules.unnamed:
		b.name = syntax.Labels[0]
	}
	known := strings.Fields(strings.ReplaceAll(rules.attributes, "*", ""))
	for name, a := range syntax.Body.Attributes {
		b.attributes[name] = attribute{name, file.At(a.Expr.Range()), a.Expr}
		if rules.attributes != anyAttributes && !slices.Contains(known, name) {
			m.report(file.At(a.NameRange), "a %s block has no attribute %q%s", b.kind, name, source.DidYouMean(name, known))
		}
	}
	for word := range strings.FieldsSeq(rules.attributes) {
		if name, required := strings.CutSuffix(word, "*"); required && !b.has(name) && !b.has("replaces") {
			m.report(b.place, "this %s needs %q", b.kind, name)
		}
	}
	for _, inner := range syntax.Body.Blocks {
		if nested := m.readBlock(file, inner, all, strings.Fields(rules.nested)); nested != nil {
			b.nested = append(b.nested, nested)
		}
	}
	return b
}

func (b *block) has(name string) bool {
	_, ok := b.attributes[name]
	return ok
}

// inOrder lists the attributes as they are written.
func (b *block) inOrder() []attribute {
	return slices.SortedFunc(maps.Values(b.attributes), func(x, y attribute) int { return cmp.Compare(x.place.Line, y.place.Line) })
}

// quoted reads a string or a heredoc just as it is written, so that an offset in it is an offset in the file.
func (m *mistakes) quoted(a attribute) facts.Expression {
	if a.expr == nil {
		return facts.Expression{}
	}
	raw := a.expr.Range().SliceBytes(a.place.File.Text)
	place := a.place
	place.Width = 0
	switch _, isText := a.expr.(*hclsyntax.TemplateExpr); {
	case isText && bytes.HasPrefix(raw, []byte("<<")):
		place.Line, place.Column = place.Line+1, 1
		raw = bytes.TrimRight(raw, "\r\n")
		return facts.Expression{Text: string(raw[bytes.IndexByte(raw, '\n')+1 : bytes.LastIndexByte(raw, '\n')+1]), Place: place}
	case isText:
		place.Column++
		return facts.Expression{Text: strings.ReplaceAll(string(raw[1:len(raw)-1]), `\"`, `"`), Place: place}
	}
	m.report(a.place, "%s must be in quotes", a.name)
	return facts.Expression{}
}

// text reads prose, joining the lines of a heredoc.
func (m *mistakes) text(b *block, name string) string {
	return oneLine(m.quoted(b.attributes[name]).Text)
}

func oneLine(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	return strings.Join(strings.Fields(text), " ")
}

func (m *mistakes) flag(b *block, name string) bool {
	a, ok := b.attributes[name]
	if !ok {
		return false
	}
	literal, ok := a.expr.(*hclsyntax.LiteralValueExpr)
	if !ok || literal.Val.Type() != cty.Bool {
		m.report(a.place, "%s must be true or false", name)
		return false
	}
	return literal.Val.True()
}

// number reads an amount above zero, and is 0 if it is absent.
func (m *mistakes) number(b *block, name string) float64 {
	a, ok := b.attributes[name]
	if !ok {
		return 0
	}
	if literal, ok := a.expr.(*hclsyntax.LiteralValueExpr); ok && literal.Val.Type() == cty.Number {
		if number, _ := literal.Val.AsBigFloat().Float64(); number > 0 && number < math.MaxInt32 {
			return number
		}
	}
	m.report(a.place, "%s must be a number above zero", name)
	return 0
}

// list reads a list of strings, or a single one.
func (m *mistakes) list(a attribute) []facts.Expression {
	if a.expr == nil {
		return nil
	}
	items := []hclsyntax.Expression{a.expr}
	if tuple, ok := a.expr.(*hclsyntax.TupleConsExpr); ok {
		items = tuple.Exprs
	}
	texts := make([]facts.Expression, len(items))
	for i, item := range items {
		place := a.place.File.At(item.Range())
		texts[i] = facts.Expression{Text: m.quoted(attribute{a.name, place, item}).Text, Place: place}
	}
	return texts
}

// pairs reads { key = value, ... } in the order written.
func (m *mistakes) pairs(a attribute) []attribute {
	if a.expr == nil {
		return nil
	}
	object, ok := a.expr.(*hclsyntax.ObjectConsExpr)
	if !ok {
		m.report(a.place, "%s must be written as { name = value }", a.name)
		return nil
	}
	var pairs []attribute
	for _, item := range object.Items {
		key, diagnostics := item.KeyExpr.Value(&hcl.EvalContext{})
		if diagnostics.HasErrors() || key.Type() != cty.String || key.IsNull() {
			m.report(a.place.File.At(item.KeyExpr.Range()), "this name must be in quotes")
			continue
		}
		if slices.ContainsFunc(pairs, func(p attribute) bool { return p.name == key.AsString() }) {
			m.report(a.place.File.At(item.KeyExpr.Range()), "%q is given twice", key.AsString())
		}
		pairs = append(pairs, attribute{key.AsString(), a.place.File.At(item.ValueExpr.Range()), item.ValueExpr})
	}
	return pairs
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
