package rulebook

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// Doubt is an assumption that stands only if the anchorage also passes without it.
type Doubt struct {
	ID string
	// Other words the other answer, as in "in cracked concrete". Asks says how to settle the doubt.
	Other, Asks string
	Cites       []Citation
	// When says in which load cases it arises. Where Certain holds, the other answer is no doubt but must pass too.
	When, Certain *formula.Node
	Given         []Revision
	// SettledBy is empty if the facts that were changed are the ones to ask for.
	SettledBy []*FactSlot

	step float64
}

// Revision is a fact's value in the other answer.
type Revision struct {
	Slot *FactSlot
	Expr *formula.Node
	*Effects
}

// Effects are those of giving a fact that was not stated, and of restating one. Each is worked out when it is first needed.
type Effects struct{ OfGiving, OfRestating func() *Effect }

// Effect is what a change of one fact may alter.
type Effect struct {
	*formula.Fallout
	// Checks and Doubts have an entry for each of the report's.
	Checks, Doubts []bool
}

func (l *linker) linkDoubts() {
	effects := map[*FactSlot]*Effects{}
	for _, b := range l.blocks["doubt"] {
		doubt := &Doubt{
			ID: b.Name, Other: l.Text(b, "other"), Asks: l.Text(b, "asks"), Cites: l.cites(b, b.Name), step: l.Number(b, "step"),
			When: l.ofLoadCase(b.Get("when"), formula.TypeBool), Certain: l.ofLoadCase(b.Get("certain"), formula.TypeBool),
		}
		for _, pair := range l.Pairs(b.Get("given")) {
			revision := l.revision(pair)
			if revision.Expr == nil {
				continue
			}
			if effects[revision.Slot] == nil {
				report := l.out
				effects[revision.Slot] = &Effects{
					OfGiving:    sync.OnceValue(func() *Effect { return report.effectOf(revision.Slot, false) }),
					OfRestating: sync.OnceValue(func() *Effect { return report.effectOf(revision.Slot, true) }),
				}
			}
			revision.Effects = effects[revision.Slot]
			doubt.Given = append(doubt.Given, revision)
		}
		for _, path := range l.List(b.Get("settled_by")) {
			doubt.SettledBy = append(doubt.SettledBy, l.fact(path))
		}
		l.out.Doubts = append(l.out.Doubts, doubt)
	}
	slices.SortFunc(l.out.Doubts, func(a, b *Doubt) int { return cmp.Or(cmp.Compare(a.step, b.step), cmp.Compare(a.ID, b.ID)) })
}

// ofLoadCase compiles an expression that is asked of each load case at plan review.
func (l *linker) ofLoadCase(a syntax.Attribute, wanted formula.Type) *formula.Node {
	node := l.expression(a, wanted)
	if node != nil && (node.OnSite || !l.out.Env.Loads.Within(node.Scope)) {
		l.Fail(a.Place, "this must be a value of the design: of the anchorage or of a load case")
		return nil
	}
	return node
}

func (l *linker) revision(pair syntax.Attribute) Revision {
	slot := l.fact(facts.Expression{Text: pair.Name, Place: pair.NamePlace})
	switch {
	case slot == nil || l.ref(pair.Name) == nil:
		return Revision{}
	case strings.HasPrefix(pair.Name, facts.LoadPrefix):
		return Revision{Slot: slot, Expr: l.ofLoadCase(pair, slot.Stated.Type)}
	}
	return Revision{Slot: slot, Expr: l.wholeAnchorage(pair, slot.Stated.Type)}
}

func (r *Report) effectOf(slot *FactSlot, restated bool) *Effect {
	effect := &Effect{Fallout: r.Env.FalloutOf(restated, slot.Stated), Checks: make([]bool, len(r.Checks))}
	for i, check := range r.Checks {
		effect.Checks[i] = (effect.Reaches(check.When) || effect.Reaches(check.Require)) && !check.OfPrintout
	}
	for _, doubt := range r.Doubts {
		effect.Doubts = append(effect.Doubts, effect.Reaches(doubt.When))
	}
	return effect
}

// nodes lists the doubt's expressions, and the facts that settle it.
func (d *Doubt) nodes() []*formula.Node {
	nodes := []*formula.Node{d.When, d.Certain}
	for _, revision := range d.Given {
		nodes = append(nodes, revision.Expr)
	}
	for _, slot := range d.SettledBy {
		nodes = append(nodes, formula.Ref(slot.Stated))
	}
	return nodes
}

// usedBeyondDoubt is Used without what only a doubt reads, since a doubt judges no fact but those that settle it.
func (r *Report) usedBeyondDoubt() Reached {
	reached := r.usedWith(nil)
	for _, doubt := range r.Doubts {
		for _, slot := range doubt.SettledBy {
			reached[slot.Stated] = true
		}
	}
	return reached
}
