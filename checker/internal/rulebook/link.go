package rulebook

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// A linker compiles one report's blocks. Names are linked on demand, so file order never decides.
type linker struct {
	rulefile.Reader
	out    *Report
	schema *facts.Schema
	blocks map[string][]*rulefile.Block

	// definitions holds what expressions can name, after overrides.
	definitions map[string]*rulefile.Block
	// linked is nil for a name whose mistake has been reported.
	linked map[string]*formula.Def
	// linking is the chain of names now being compiled, for finding cycles.
	linking []string
	// inLieuOf is what `replaced` means in the expression being compiled.
	inLieuOf *rulefile.Block

	tables   map[string]*Table
	sections map[string]*Section
	// rest, if set, takes every check that is filed under no other section.
	rest     *Section
	mentions map[string][]*mention
	clauses  map[string]map[string]string
	editions []string
	// provisions gives, for each provision of the building codes, its place under each code that has it.
	provisions map[string]map[string]result.Cite
	// declarations holds the facts whose defaults are not the schema's.
	declarations map[string]*facts.Fact
	// proven is nil unless the rules are known to have no mistake.
	proven *provenParts
}

// errReported stops one mistake from being reported again by everything that depends on it.
var errReported = errors.New("already reported")

func (c *Catalog) link(rules rulefile.Rules, proven *provenParts) (*Report, []source.Problem) {
	schema, trees := c.Schema, c.trees
	if proven != nil {
		trees = &proven.trees
	}
	root := &formula.Scope{Name: "anchorage"}
	// A report has about as many names as blocks and facts.
	blocks := len(slices.Concat(rules.Layers...))
	names := blocks + len(schema.Facts)
	l := &linker{
		out:    &Report{Key: rules.Key, Values: make(map[*formula.Def]*Value, blocks), Facts: make([]*FactSlot, len(schema.Facts)), schema: schema},
		schema: schema, definitions: make(map[string]*rulefile.Block, blocks), linked: make(map[string]*formula.Def, names), tables: map[string]*Table{},
		sections: map[string]*Section{}, mentions: map[string][]*mention{}, clauses: map[string]map[string]string{},
		provisions: map[string]map[string]result.Cite{}, declarations: rules.Declarations, proven: proven,
	}
	l.out.Env = formula.Env{Root: root, Loads: &formula.Scope{Name: "load case", Parent: root}, Resolve: l.resolve, Trees: trees, Leaves: formula.NewLeaves(names)}
	l.applyOverrides(rules.Layers)
	if proven != nil {
		go l.readAhead(rules)
	}
	l.readStandards()
	l.readProvisions()
	l.readIdentity()
	if len(l.Problems) > 0 {
		return l.out, l.Problems
	}
	l.defineBuiltIns()
	for _, name := range slices.Sorted(maps.Keys(l.definitions)) {
		b := l.definitions[name]
		if b.Kind != "table" {
			// Its mistakes are reported where they stand.
			_, _ = l.resolve(name)
		}
	}
	l.linkTables()
	l.defineLeftOut()
	l.linkChecks()
	l.linkNotices()
	l.linkRefusals()
	l.linkPitfalls()
	l.linkDoubts()
	l.linkMeasures()
	l.linkSummary()
	l.linkSampling()
	l.linkAudit()
	l.linkRemedies()
	l.linkRemarks()
	l.linkLedger()
	l.linkClosing()
	l.finishSections()
	l.out.Env.Resolve, l.out.Env.Trees, l.out.Env.Leaves = l.resolveLinked, nil, nil
	return l.out, l.Problems
}

// resolveLinked serves a finished report, which must not change.
func (l *linker) resolveLinked(name string) (*formula.Def, error) {
	def := l.linked[name]
	if def != nil {
		return def, nil
	}
	return nil, unknownName{name, l}
}

func (l *linker) resolve(name string) (*formula.Def, error) {
	if name == "replaced" {
		return l.linkReplaced()
	}
	def, done := l.linked[name]
	if !done {
		i := slices.Index(l.linking, name)
		if i >= 0 {
			return nil, fmt.Errorf("these depend on each other in a cycle: %s → %s", strings.Join(l.linking[i:], " → "), name)
		}
		if len(l.linking) > formula.MaxDepth {
			return nil, formula.ErrTooDeep
		}
		outer := l.inLieuOf
		l.linking, l.inLieuOf = append(l.linking, name), nil
		var err error
		def, err = l.linkName(name)
		l.linking, l.inLieuOf = l.linking[:len(l.linking)-1], outer
		if err != nil {
			return nil, err
		}
		l.linked[name] = def
	}
	if def == nil {
		return nil, errReported
	}
	return def, nil
}

// linkName returns an error for a mistake in the use of a name, and nil for one in its definition.
func (l *linker) linkName(name string) (*formula.Def, error) {
	question, subject, asked := strings.Cut(strings.TrimSuffix(name, ")"), "(")
	if asked {
		return l.linkQuestion(question, subject)
	}
	fact := l.schema.Fact(name)
	if fact != nil {
		return l.linkFact(fact), nil
	}
	head, part, _ := strings.Cut(name, ".")
	b := l.definitions[head]
	switch {
	case b == nil:
	case b.Kind == "table":
		return l.linkTablePart(b, part)
	case b.Kind == "mode" || b.Kind == "interaction":
		return l.linkStrength(b, part)
	case part != "":
	case b.Kind == "subject":
		return l.linkSubject(b), nil
	case b.Kind == "governing":
		return l.linkGoverning(b), nil
	case b.Kind == "suppose":
		return l.linkSupposition(b), nil
	case b.Kind == "naming":
		return l.linkNaming(b), nil
	default:
		return l.linkValue(b), nil
	}
	return nil, unknownName{name, l}
}

// unknownName looks for the nearest name only if it is printed.
type unknownName struct {
	name string
	l    *linker
}

func (u unknownName) Unwrap() error { return formula.ErrNoSuchName }

func (u unknownName) Error() string {
	names := slices.Concat(slices.Collect(maps.Keys(u.l.definitions)), slices.Collect(maps.Keys(u.l.linked)))
	for _, fact := range u.l.schema.Facts {
		names = append(names, fact.Path)
	}
	return fmt.Sprintf("unknown name %s%s", u.name, source.DidYouMean(u.name, names))
}

func (l *linker) ruleNames() []string {
	names := slices.Collect(maps.Keys(l.definitions))
	for _, check := range l.out.Checks {
		names = append(names, check.ID)
	}
	return names
}

func (l *linker) reportUnlessKnown(place source.Place, err error) {
	if !errors.Is(err, errReported) {
		l.Fail(place, "%v", err)
	}
}

// anyType accepts an expression of any type.
const anyType formula.Type = ""

// expression is nil if the attribute is absent or has a mistake.
func (l *linker) expression(a syntax.Attribute, wanted formula.Type) *formula.Node {
	if a.Form == syntax.Absent {
		return nil
	}
	return l.compile(l.Quoted(a), wanted)
}

func (l *linker) compile(text facts.Expression, wanted formula.Type) *formula.Node {
	if text.Place.File == nil {
		return nil
	}
	node, err := l.out.Env.Compile(text.Text)
	var mistake *formula.Error
	switch {
	case errors.Is(err, errReported):
	case errors.As(err, &mistake):
		l.Fail(rulefile.Within(text, mistake.Offset, mistake.Width), "%v", err)
	case wanted != anyType && node.Type != formula.TypeNone && !node.Type.Fits(wanted):
		l.Fail(text.Place, "wrong type: this must be a %s, but it is a %s", wanted, node.Type)
	default:
		return node
	}
	return nil
}

// define makes a name from expressions, or nil if any of them had a mistake.
func (l *linker) define(place source.Place, def formula.Def, scope *formula.Scope, uses ...*formula.Node) *formula.Def {
	if slices.Contains(uses, nil) {
		return nil
	}
	defined, ok := formula.Define(def, scope, uses...)
	if !ok {
		l.Fail(place, "%s mixes values that are repeated over different things", def.Name)
	}
	return defined
}
