package facts

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// decoder reads one fact block and collects its mistakes.
type decoder struct {
	fact     *Fact
	problems []source.Problem
}

// Decode reads a `fact "path" {}` block. The fact is nil only if the block has no path.
func Decode(block *syntax.Block) (*Fact, []source.Problem) {
	var d decoder
	if len(block.Labels) != 1 {
		d.fail(block.KindPlace(), `a fact needs one name, as in fact "concrete.fc"`)
		return nil, d.problems
	}
	d.fact = &Fact{Path: block.Labels[0], Place: block.Place}
	for _, inner := range block.Blocks {
		d.fail(inner.KindPlace(), "a fact holds no blocks")
	}
	for _, attribute := range block.Attributes {
		d.attribute(attribute)
	}
	d.checkWhole(block)
	return d.fact, d.problems
}

func (d *decoder) fail(at source.Place, format string, args ...any) {
	d.problems = append(d.problems, at.Problemf(format, args...))
}

func (d *decoder) attribute(a syntax.Attribute) {
	switch f := d.fact; a.Name {
	case "title":
		f.Title = d.text(a.Value)
	case "question":
		f.Question = d.text(a.Value)
	case "symbol":
		f.Symbol = d.text(a.Value)
	case "assumption":
		f.Assumption = d.text(a.Value)
	case "example":
		f.Example = d.text(a.Value)
	case "carries":
		f.Carries = d.text(a.Value)
		if f.Carries != "day" && f.Carries != "lot" && f.Carries != "never" {
			d.fail(a.Place, `a value carries over for the "day", for the "lot", or "never"`)
		}
	case "kind":
		f.Kind = d.kind(a.Value)
	case "unit":
		f.Unit = d.text(a.Value)
		if !quantity.KnownUnit(f.Unit) {
			d.fail(a.Place, "unknown unit %q; a fact is kept in %s", f.Unit, quantity.BaseUnits)
		}
	case "also":
		f.Also = d.texts(a.Value)
	case "senses":
		f.Senses = d.words(a.Value)
	case "words":
		f.Words = d.words(a.Value)
	case "words_of":
		f.WordsOf = d.text(a.Value)
	case "min":
		f.Min = d.number(a.Value)
	case "above":
		f.Above = d.number(a.Value)
	case "max":
		f.Max = d.number(a.Value)
	case "allow_none":
		f.AllowNone = d.flag(a.Value)
	case "default":
		f.Default = d.expression(a.Value)
	case "default_when":
		f.DefaultWhen = d.expression(a.Value)
	default:
		names := strings.Fields("title question symbol assumption example kind unit also senses words words_of min above max allow_none default default_when")
		d.fail(a.NamePlace, "a fact has no attribute %q%s", a.Name, source.DidYouMean(a.Name, names))
	}
}

// checkWhole finds the mistakes that lie between attributes.
func (d *decoder) checkWhole(block *syntax.Block) {
	f, at := d.fact, block.Place
	has := func(name string) bool { return block.Attribute(name).Form != syntax.Absent }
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
	for _, a := range block.Attributes {
		fits := true
		switch a.Name {
		case "words":
			fits = takesWords || f.Kind == YesNo
		case "unit":
			fits = numeric || f.Kind == Size || f.Kind == Points
		case "min", "above", "max", "allow_none":
			fits = numeric
		}
		if !fits && f.Kind != "" {
			d.fail(a.NamePlace, "a fact of kind %q takes no %s", f.Kind, a.Name)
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

func (d *decoder) text(v syntax.Value) string {
	if !v.IsText() {
		d.fail(v.Place, "expected a text in quotes")
		return ""
	}
	return syntax.OneLine(v.Text)
}

func (d *decoder) number(v syntax.Value) *float64 {
	number, ok := v.Number()
	if !ok {
		d.fail(v.Place, "expected a number")
	}
	return &number
}

func (d *decoder) flag(v syntax.Value) bool {
	flag, ok := v.Flag()
	if !ok {
		d.fail(v.Place, "expected true or false")
	}
	return flag
}

var kinds = []Kind{Number, Count, YesNo, Choice, Text, Date, Month, Size, Points, Code, Report, Product}

func (d *decoder) kind(v syntax.Value) Kind {
	kind := Kind(d.text(v))
	if !slices.Contains(kinds, kind) {
		d.fail(v.Place, "unknown kind %q; the kinds are %q", kind, kinds)
		return ""
	}
	return kind
}

func (d *decoder) expression(v syntax.Value) Expression {
	return Expression{Text: d.text(v), Place: v.TextPlace()}
}

func (d *decoder) texts(v syntax.Value) []string {
	if v.Form != syntax.List {
		d.fail(v.Place, `expected a list of texts, as in ["a", "b"]`)
	}
	texts := make([]string, len(v.Items))
	for i, item := range v.Items {
		texts[i] = d.text(item.Value)
	}
	return texts
}

// words keeps the order in which they are written, for lists that people choose from.
func (d *decoder) words(v syntax.Value) []Word {
	if v.Form != syntax.Object {
		d.fail(v.Place, `expected words with their synonyms, as in { "dry" = [], "wet" = ["damp"] }`)
		return nil
	}
	var words []Word
	count := len(v.Items)
	for i := range v.Items {
		count += len(v.Items[i].Items)
	}
	meaning := make(map[string]string, count)
	for _, item := range v.Items {
		word := Word{Name: item.Name, Also: d.texts(item.Value)}
		for _, spelling := range word.spellings() {
			key := Fold(spelling)
			other, taken := meaning[key]
			if taken && other != word.Name {
				d.fail(item.NamePlace, "%q already stands for %q", spelling, other)
			}
			meaning[key] = word.Name
		}
		words = append(words, word)
	}
	return words
}

func (w Word) spellings() []string { return append([]string{w.Name}, w.Also...) }
