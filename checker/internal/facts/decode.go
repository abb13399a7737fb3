package facts

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
	"github.com/zclconf/go-cty/cty"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// decoder reads one fact block and collects its mistakes.
type decoder struct {
	file     *source.File
	fact     *Fact
	problems []source.Problem
}

// Decode reads a `fact "path" {}` block. The fact is nil only if the block has no path.
func Decode(file *source.File, block *hclsyntax.Block) (*Fact, []source.Problem) {
	d := decoder{file: file}
	if len(block.Labels) != 1 {
		d.fail(block.TypeRange, `a fact needs one name, as in fact "concrete.fc"`)
		return nil, d.problems
	}
	d.fact = &Fact{Path: block.Labels[0], Place: file.At(block.LabelRanges[0])}
	for _, inner := range block.Body.Blocks {
		d.fail(inner.TypeRange, "a fact holds no blocks")
	}
	for _, attribute := range block.Body.Attributes {
		d.attribute(attribute)
	}
	d.checkWhole(block)
	slices.SortStableFunc(d.problems, func(a, b source.Problem) int { return cmp.Compare(a.Place.Line, b.Place.Line) })
	return d.fact, d.problems
}

func (d *decoder) fail(at hcl.Range, format string, args ...any) {
	d.problems = append(d.problems, d.file.At(at).Problemf(format, args...))
}

func (d *decoder) attribute(a *hclsyntax.Attribute) {
	switch f := d.fact; a.Name {
	case "title":
		f.Title = d.text(a.Expr)
	case "question":
		f.Question = d.text(a.Expr)
	case "symbol":
		f.Symbol = d.text(a.Expr)
	case "assumption":
		f.Assumption = d.text(a.Expr)
	case "example":
		f.Example = d.text(a.Expr)
	case "kind":
		f.Kind = d.kind(a.Expr)
	case "unit":
		if f.Unit = d.text(a.Expr); !quantity.KnownUnit(f.Unit) {
			d.fail(a.Expr.Range(), "unknown unit %q; a fact is kept in %s", f.Unit, quantity.BaseUnits)
		}
	case "also":
		f.Also = d.texts(a.Expr)
	case "senses":
		f.Senses = d.words(a.Expr)
	case "words":
		f.Words = d.words(a.Expr)
	case "words_of":
		f.WordsOf = d.text(a.Expr)
	case "min":
		f.Min = d.number(a.Expr)
	case "above":
		f.Above = d.number(a.Expr)
	case "max":
		f.Max = d.number(a.Expr)
	case "allow_none":
		f.AllowNone = d.constant(a.Expr, cty.False, "true or false").True()
	case "default":
		f.Default = d.expression(a.Expr)
	case "default_when":
		f.DefaultWhen = d.expression(a.Expr)
	default:
		names := strings.Fields("title question symbol assumption example kind unit also senses words words_of min above max allow_none default default_when")
		d.fail(a.NameRange, "a fact has no attribute %q%s", a.Name, source.DidYouMean(a.Name, names))
	}
}

// checkWhole finds the mistakes that lie between attributes.
func (d *decoder) checkWhole(block *hclsyntax.Block) {
	f, at := d.fact, block.LabelRanges[0]
	has := func(name string) bool { return block.Body.Attributes[name] != nil }
	object, name, _ := strings.Cut(f.Path, ".")
	if !isName(object) || !isName(name) {
		d.fail(at, `a fact's name is an object and a name in lower case, as in "concrete.fc"`)
	}
	if !has("kind") {
		d.fail(at, "the fact needs a kind")
	}
	takesWords := f.Kind == Choice || f.Kind == Code
	if takesWords && len(f.Words) == 0 && f.WordsOf == "" {
		d.fail(at, "a fact of kind %q needs words", f.Kind)
	}
	if f.Kind == YesNo && slices.ContainsFunc(f.Words, func(w Word) bool { return w.Name != "yes" && w.Name != "no" }) {
		d.fail(at, `the words of a yes/no fact are "yes" and "no"`)
	}
	if has("words_of") && (has("words") || f.Kind != Choice) {
		d.fail(at, "words_of is for a choice that has no words of its own")
	}
	numeric := f.Kind == Number || f.Kind == Count
	fits := map[string]bool{"words": takesWords || f.Kind == YesNo, "unit": numeric || f.Kind == Size || f.Kind == Points, "min": numeric, "above": numeric, "max": numeric, "allow_none": numeric}
	for _, name := range slices.Sorted(maps.Keys(fits)) {
		if has(name) && !fits[name] && f.Kind != "" {
			d.fail(block.Body.Attributes[name].NameRange, "a fact of kind %q takes no %s", f.Kind, name)
		}
	}
	if has("default_when") && !has("default") {
		d.fail(at, "default_when needs a default")
	}
	f.Title = cmp.Or(f.Title, f.Path)
}

func isName(text string) bool {
	return text != "" && !digitAt(text, 0) && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz0123456789_") == ""
}

// constant evaluates an expression of the fallback's type, or reports it and gives the fallback.
func (d *decoder) constant(expr hclsyntax.Expression, fallback cty.Value, wanted string) cty.Value {
	if isLiteral(expr) {
		if value, diagnostics := expr.Value(nil); !diagnostics.HasErrors() && value.Type() == fallback.Type() && !value.IsNull() {
			return value
		}
	}
	d.fail(expr.Range(), "expected %s", wanted)
	return fallback
}

// isLiteral keeps out arithmetic, by which 2-1/2 would be 1.5.
func isLiteral(expr hclsyntax.Expression) bool {
	switch e := expr.(type) {
	case *hclsyntax.LiteralValueExpr:
		return true
	case *hclsyntax.TemplateExpr:
		return !slices.ContainsFunc(e.Parts, func(part hclsyntax.Expression) bool { return !isLiteral(part) })
	case *hclsyntax.UnaryOpExpr:
		return isLiteral(e.Val)
	}
	return false
}

func (d *decoder) text(expr hclsyntax.Expression) string {
	if template, ok := expr.(*hclsyntax.TemplateExpr); ok && template.IsStringLiteral() {
		expr = template.Parts[0] // far quicker than evaluating the template
	}
	return d.constant(expr, cty.StringVal(""), "a text in quotes").AsString()
}

func (d *decoder) number(expr hclsyntax.Expression) *float64 {
	number, _ := d.constant(expr, cty.Zero, "a number").AsBigFloat().Float64()
	return &number
}

func (d *decoder) kind(expr hclsyntax.Expression) Kind {
	kinds := []Kind{Number, Count, YesNo, Choice, Text, Date, Month, Size, Points, Code, Report, Product}
	kind := Kind(d.text(expr))
	if !slices.Contains(kinds, kind) {
		d.fail(expr.Range(), "unknown kind %q; the kinds are %q", kind, kinds)
		return ""
	}
	return kind
}

func (d *decoder) expression(expr hclsyntax.Expression) Expression {
	place := d.file.At(expr.Range())
	place.Column++
	place.Width = max(place.Width-2, 0)
	return Expression{Text: d.text(expr), Place: place}
}

func (d *decoder) texts(expr hclsyntax.Expression) []string {
	list, ok := expr.(*hclsyntax.TupleConsExpr)
	if !ok {
		d.fail(expr.Range(), `expected a list of texts, as in ["a", "b"]`)
		return nil
	}
	texts := make([]string, len(list.Exprs))
	for i, item := range list.Exprs {
		texts[i] = d.text(item)
	}
	return texts
}

// words keeps the order in which they are written, for lists that people choose from.
func (d *decoder) words(expr hclsyntax.Expression) []Word {
	object, ok := expr.(*hclsyntax.ObjectConsExpr)
	if !ok {
		d.fail(expr.Range(), `expected words with their synonyms, as in { "dry" = [], "wet" = ["damp"] }`)
		return nil
	}
	var words []Word
	meaning := map[string]string{}
	for _, item := range object.Items {
		word := Word{Name: hcl.ExprAsKeyword(item.KeyExpr), Also: d.texts(item.ValueExpr)}
		if key, ok := item.KeyExpr.(*hclsyntax.ObjectConsKeyExpr); ok && word.Name == "" {
			word.Name = d.text(key.Wrapped)
		}
		for _, spelling := range word.spellings() {
			key := Fold(spelling)
			if other, taken := meaning[key]; taken && other != word.Name {
				d.fail(item.KeyExpr.Range(), "%q already stands for %q", spelling, other)
			}
			meaning[key] = word.Name
		}
		words = append(words, word)
	}
	return words
}

func (w Word) spellings() []string { return append([]string{w.Name}, w.Also...) }
