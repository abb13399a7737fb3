package eval

import (
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// Answer is the anchorage with one doubt answered the other way, on top of those of the answer that it came from.
// It starts as a copy of that one, and computes again only what depends on the facts that changed.
type Answer struct {
	*formula.Run
	// Doubt and From are nil for the anchorage as stated.
	Doubt *rulebook.Doubt
	From  *Answer
	// Certain is true if the submittal itself says that every one of its doubts goes this way.
	Certain bool
	Changes []Change

	// arisesIn holds the load cases in which all of its doubts arise. Only those are judged.
	arisesIn []int
	// effects holds that of each of Changes once.
	effects []*rulebook.Effect
	kept    bool
	// beyondFigures is true unless each of Changes only replaces a stated figure.
	beyondFigures bool
}

// Change is a fact's value in an answer. Load is the index of its load case, or -1.
type Change struct {
	*rulebook.Revision
	Load  int
	Value formula.Value
}

var releasedAnswers = sync.Pool{New: func() any { return &Answer{Run: new(formula.Run)} }}

// asStated is the answer that every other starts from. It is a copy, so that asking whether a doubt
// arises does not count as a check's reading of a fact, or as its use of a default.
func (e *Evaluation) asStated() *Answer {
	a, _ := releasedAnswers.Get().(*Answer)
	a.Copy(e.Run)
	e.readByDoubts = append(e.readByDoubts[:0], e.Read...)
	a.Read, a.Certain = e.readByDoubts, true
	for i := range e.Loads {
		a.arisesIn = append(a.arisesIn, i)
	}
	e.answers = append(e.answers, a)
	return a
}

// otherwise answers one more doubt, in the load cases where it is certain or in those where it is not.
// It is nil if that would change no fact. A doubt that cannot be ruled out arises.
func (a *Answer) otherwise(doubt *rulebook.Doubt, certain bool) *Answer {
	var next *Answer
	for _, i := range a.arisesIn {
		load := a.Loads[i]
		if doubt.When.Eval(load).False() || certain != (doubt.Certain != nil && doubt.Certain.Eval(load).True()) {
			continue
		}
		for j := range doubt.Given {
			revision := &doubt.Given[j]
			v := revision.Expr.Eval(load)
			if !v.Known() || same(v, revision.Slot.Def.In(load)) {
				continue
			}
			if next == nil {
				next, _ = releasedAnswers.Get().(*Answer)
			}
			next.note(Change{revision, i, v}, load)
		}
	}
	if next != nil {
		next.Doubt, next.From, next.Certain = doubt, a, a.Certain && certain
		next.start()
	}
	return next
}

// note takes a change that was found in this load case of the answer before.
func (a *Answer) note(change Change, load *formula.Frame) {
	if len(a.arisesIn) == 0 || a.arisesIn[len(a.arisesIn)-1] != change.Load {
		a.arisesIn = append(a.arisesIn, change.Load)
	}
	if change.Slot.Stated.Scope != load.Scope {
		change.Load = -1
		if slices.ContainsFunc(a.Changes, func(c Change) bool { return c.Revision == change.Revision }) {
			return
		}
	}
	a.Changes = append(a.Changes, change)
	effect := change.OfRestating
	if !change.Slot.Stated.In(load).Known() {
		effect, a.beyondFigures = change.OfGiving, true
	}
	a.beyondFigures = a.beyondFigures || !holdsFigure(change.Slot.Fact)
	if !slices.Contains(a.effects, effect()) {
		a.effects = append(a.effects, effect())
	}
}

func (a *Answer) start() {
	a.Copy(a.From.Run)
	for _, effect := range a.effects {
		a.Forget(effect.Fallout)
	}
	for _, change := range a.Changes {
		// A fact that the answer gives is no longer an assumption.
		a.Assumed = slices.DeleteFunc(a.Assumed, func(def *formula.Def) bool { return def == change.Slot.Def })
		change.Slot.Stated.Set(a.Loads[max(change.Load, 0)], change.Value)
	}
}

// mayAlter reports whether the last doubt's changes can reach one of Report.Checks.
func (a *Answer) mayAlter(check int) bool {
	return slices.ContainsFunc(a.effects, func(effect *rulebook.Effect) bool { return effect.Checks[check] })
}

// mayRaise reports whether any change of the answer can reach the condition of one of Report.Doubts.
func (a *Answer) mayRaise(doubt int) bool {
	reaches := func(effect *rulebook.Effect) bool { return effect.Doubts[doubt] }
	return a.From != nil && (slices.ContainsFunc(a.effects, reaches) || a.From.mayRaise(doubt))
}

// Steps lists the answers that lead from the anchorage as stated to this one, a doubt each.
func (a *Answer) Steps() []*Answer {
	if a.From == nil {
		return nil
	}
	return append(a.From.Steps(), a)
}

// Phrase words the answer, as in "in cracked concrete and with the shears reversed".
func (a *Answer) Phrase() string {
	var phrases []string
	for _, step := range a.Steps() {
		phrases = append(phrases, step.Doubt.Other)
	}
	return strings.Join(phrases, " and ")
}

// includes reports whether this answer has every doubt of another.
func (a *Answer) includes(other *Answer) bool {
	mine := a.Steps()
	return !slices.ContainsFunc(other.Steps(), func(theirs *Answer) bool {
		return !slices.ContainsFunc(mine, func(step *Answer) bool { return step.Doubt == theirs.Doubt })
	})
}

// settledBy lists the facts that would settle the answer's doubts in one load case, or with -1 in all.
func (a *Answer) settledBy(load int) formula.Value {
	asked := formula.Nothing
	for _, step := range a.Steps() {
		for _, slot := range step.Doubt.SettledBy {
			if step.Doubt.Certain == nil || !step.Doubt.Certain.Eval(step.From.Loads[step.arisesIn[0]]).True() {
				asked = formula.Merge(asked, formula.Lacking(slot.Fact.Path))
			}
		}
		for _, change := range step.Changes {
			if len(step.Doubt.SettledBy) == 0 && change.In(load) {
				asked = formula.Merge(asked, formula.Lacking(change.Slot.Fact.Path))
			}
		}
	}
	return asked
}

// In reports whether the change bears on a load case, or with -1 on the anchorage as a whole.
func (c Change) In(load int) bool { return load < 0 || c.Load < 0 || c.Load == load }

func (a *Answer) release() {
	// What it noted of the facts read belongs to the evaluation.
	a.Read = nil
	a.Reset()
	*a = Answer{Run: a.Run, Changes: a.Changes[:0], arisesIn: a.arisesIn[:0], effects: a.effects[:0]}
	releasedAnswers.Put(a)
}

// Otherwise gives the anchorage with just one doubt answered the other way, or nil if it does not arise.
func (e *Evaluation) Otherwise(doubt *rulebook.Doubt) *Answer {
	for _, certain := range []bool{false, true} {
		answer := e.asStated().otherwise(doubt, certain)
		if answer != nil {
			e.answers = append(e.answers, answer)
			return answer
		}
	}
	return nil
}
