package rulebook

import (
	"math"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
)

// termShapes are the places where a symbol, SYMBOL, is a term of a combination: after a factor, a sign,
// a bracket or a factored term and a minus; before a plus; or as the whole name. Folding the case of every letter would be slow to compile.
const termShapes = `(?:(?:^|(?-i:[^\pL\d.]))[0-2]?\.\d+\s*[*×x]?\s*\(?|[+±]\s*[\d.]*\s*[*×]?\s*\(?|\)\s*\*?|\.\d+\s*(?-i:[\pL]+)\s*-)\s*SYMBOL\d?(?:(?-i:[^\pL\d])|$)` +
	`|(?:^|(?-i:[^\pL\d]))SYMBOL\s*[+±]` +
	`|^[-(\s]*SYMBOL[)\s]*(?:\(.*\))?$`

// mostNamesKept bounds the answers that a naming remembers. A schedule repeats a few names.
const mostNamesKept = 1024

// A naming tells whether a name says something.
type naming struct {
	says, except func() *regexp.Regexp
	// saysInASCII is says for a name with no other character. Without every letter there is, it compiles much faster.
	saysInASCII func() *regexp.Regexp
	answers     sync.Map
	kept        atomic.Int32
}

// linkNaming defines a condition on a text. It is no where the text is not stated.
func (l *linker) linkNaming(b *rulefile.Block) *formula.Def {
	text := l.expression(b.Get("of"), formula.TypeText)
	n := l.naming(b)
	return l.define(b.Place, formula.Def{
		Name: b.Name, Type: formula.TypeBool,
		Compute: func(f *formula.Frame) formula.Value {
			name := text.Eval(f).Text()
			return formula.Truth(name != "" && n().holds(name))
		},
	}, l.out.Env.Root, text)
}

func (l *linker) naming(b *rulefile.Block) func() *naming {
	return deferred(l, blockPart{block: b}, func(r *rulefile.Reader) *naming { return readNaming(r, b) })
}

func readNaming(r *rulefile.Reader, b *rulefile.Block) *naming {
	shapes := append(readPatterns(r, b, "patterns"), wordShapes(r.List(b.Get("words")))...)
	var terms []string
	for _, term := range r.List(b.Get("terms")) {
		terms = append(terms, regexp.QuoteMeta(term.Text))
	}
	if len(shapes)+len(terms) == 0 {
		r.Fail(b.Place, "a naming needs words, terms or patterns")
	}
	among := func(letters string) func() *regexp.Regexp {
		if len(terms) == 0 {
			return anyOf(shapes)
		}
		asTerms := strings.ReplaceAll(strings.ReplaceAll(termShapes, `\pL`, letters), "SYMBOL", "(?:"+strings.Join(terms, "|")+")")
		return anyOf(append(slices.Clip(shapes), asTerms))
	}
	return &naming{says: among(`\pL`), saysInASCII: among("A-Za-z"), except: anyOf(readPatterns(r, b, "except"))}
}

// readPatterns reads regular expressions, one to a line.
func readPatterns(r *rulefile.Reader, b *rulefile.Block, name string) []string {
	var patterns []string
	for line := range strings.Lines(r.Quoted(b.Get(name)).Text) {
		line = strings.TrimSpace(line)
		if _, err := syntax.Parse(line, syntax.Perl); err != nil {
			r.Fail(b.Get(name).Place, "%v", err)
		} else if line != "" {
			patterns = append(patterns, line)
		}
	}
	return patterns
}

// wordShapes matches the words whole, however they are joined.
func wordShapes(words []facts.Expression) []string {
	var shapes, lettered []string
	for _, word := range words {
		shape := strings.ReplaceAll(regexp.QuoteMeta(word.Text), " ", `[\s_-]*`)
		first, _ := utf8.DecodeRuneInString(word.Text)
		if unicode.IsLetter(first) {
			lettered = append(lettered, shape)
		} else {
			shapes = append(shapes, shape)
		}
	}
	if len(lettered) > 0 {
		shapes = append(shapes, `(?:^|[^a-z])(?:`+strings.Join(lettered, "|")+`)(?:[^a-z]|$)`)
	}
	return shapes
}

// anyOf compiles its patterns when they are first needed, since that is slow beside one check. It gives nil for none.
func anyOf(patterns []string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp {
		if len(patterns) == 0 {
			return nil
		}
		return regexp.MustCompile("(?i:" + strings.Join(patterns, ")|(?i:") + ")")
	})
}

func (n *naming) holds(name string) bool {
	answer, known := n.answers.Load(name)
	if known {
		return answer == true
	}
	says := n.saysInASCII
	if utf8.RuneCountInString(name) < len(name) {
		says = n.says
	}
	holds := says().MatchString(name)
	if holds && n.except() != nil {
		holds = says().MatchString(n.except().ReplaceAllLiteralString(name, " "))
	}
	if n.kept.Load() < mostNamesKept {
		n.kept.Add(1)
		n.answers.Store(strings.Clone(name), holds)
	}
	return holds
}

// linkNamesakes defines the value of greatest size that a fact has in the load cases with this one's name, or 0.
func (l *linker) linkNamesakes(slot *FactSlot) *formula.Def {
	env, named := l.out.Env, l.fact(facts.Expression{Text: facts.LoadPrefix + "name", Place: slot.Fact.Place})
	if named == nil {
		return nil
	}
	key := func(load *formula.Frame) string {
		return strings.ToLower(strings.ReplaceAll(named.Stated.In(load).Text(), " ", ""))
	}
	byName, _ := formula.Define(formula.Def{Type: formula.TypeEntry, Compute: func(f *formula.Frame) formula.Value {
		largest := map[string]float64{}
		for _, load := range f.Run.Loads {
			name, size := key(load), slot.Stated.In(load).Num
			if name != "" && math.Abs(size) > math.Abs(largest[name]) {
				largest[name] = size
			}
		}
		return formula.Wrap(largest)
	}}, env.Root)
	// It reads these in every load case, yet belongs to the anchorage.
	byName.Uses = []*formula.Node{formula.Ref(slot.Stated), formula.Ref(named.Stated)}
	return l.define(slot.Fact.Place, formula.Def{
		Name: "namesakes(" + slot.Fact.Path + ")", Type: formula.TypeNumber, Unit: slot.Fact.Unit,
		Compute: func(f *formula.Frame) formula.Value {
			largest, _ := byName.In(f).Ref.(map[string]float64)
			return formula.Num(largest[key(f)])
		},
	}, env.Loads, formula.Ref(byName))
}
