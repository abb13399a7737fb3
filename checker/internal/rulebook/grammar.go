package rulebook

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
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

var grammars = sync.OnceValue(func() map[string]grammar {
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
})

// topLevel lists the kinds of block that stand outside any other.
var topLevel = sync.OnceValue(func() []string {
	return slices.DeleteFunc(slices.Collect(maps.Keys(grammars())), func(kind string) bool { return kind == "part" })
})

// readBlock holds a block to its grammar. It is nil if its kind is not allowed here.
func (m *mistakes) readBlock(parsed *syntax.Block, allowed []string) *block {
	b := &block{kind: parsed.Kind, place: parsed.Place, attributes: parsed.Attributes}
	if !slices.Contains(allowed, b.kind) {
		m.report(parsed.KindPlace(), "a %q block does not belong here%s", b.kind, source.DidYouMean(b.kind, allowed))
		return nil
	}
	rules := grammars()[b.kind]
	switch {
	case rules.unnamed && len(parsed.Labels) > 0:
		m.report(b.place, "a %s block has no name", b.kind)
	case !rules.unnamed && len(parsed.Labels) != 1:
		m.report(b.place, "a %s block has one name in quotes", b.kind)
	case !rules.unnamed:
		b.name = parsed.Labels[0]
	}
	m.checkAttributes(b, rules.attributes)
	for _, inner := range parsed.Blocks {
		if nested := m.readBlock(inner, strings.Fields(rules.nested)); nested != nil {
			b.nested = append(b.nested, nested)
		}
	}
	return b
}

func (m *mistakes) checkAttributes(b *block, words string) {
	recognised := 0
	for word := range strings.FieldsSeq(words) {
		if name, required := strings.CutSuffix(word, "*"); b.has(name) {
			recognised++
		} else if required && !b.has("replaces") {
			m.report(b.place, "this %s needs %q", b.kind, name)
		}
	}
	if words == anyAttributes || recognised == len(b.attributes) {
		return
	}
	known := strings.Fields(strings.ReplaceAll(words, "*", ""))
	for _, a := range b.attributes {
		if !slices.Contains(known, a.Name) {
			m.report(a.NamePlace, "a %s block has no attribute %q%s", b.kind, a.Name, source.DidYouMean(a.Name, known))
		}
	}
}
