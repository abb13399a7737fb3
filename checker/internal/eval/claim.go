package eval

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// Audit is a claimed strength beside the computed one, and the most that may be claimed.
type Audit struct {
	Claimed, Computed, Limit float64
	// Mistake is the title of the one that best explains a claim that is too high, if any does.
	Mistake string
	// Choice words the permitted choices that explain a claim that differs, if any do.
	Choice string
}

// appendClaims adds an outcome for each strength that some load case claims. Claims are a matter for plan review.
func (e *Evaluation) appendClaims(outcomes []Outcome) []Outcome {
	for _, claim := range e.Report.Audit.Claims {
		if !e.HasRecord && slices.ContainsFunc(e.Loads, func(load *formula.Frame) bool { return claim.Claimed.Stated.In(load).Known() }) {
			outcomes = append(outcomes, Outcome{Check: &claim.Check})
			e.govern(&outcomes[len(outcomes)-1], func(o *Outcome) { *o = e.DecideClaim(claim, o.Frame) })
		}
	}
	return outcomes
}

// DecideClaim is NotApplicable where nothing is claimed, or the mode cannot occur.
func (e *Evaluation) DecideClaim(claim *rulebook.Claim, load *formula.Frame) Outcome {
	o := Outcome{Check: &claim.Check, Frame: load}
	claimed := claim.Claimed.Stated.In(load)
	if !claimed.Known() || e.HasRecord {
		return o
	}
	audit := &e.Report.Audit
	basis := load.Suppose("", audit.Basis)
	defer basis.Discard()
	computed, allowance := claim.Computed.Eval(basis), audit.Allowance.Eval(load)
	switch {
	case computed.Kind == formula.None:
		return o
	case computed.Kind != formula.Number || allowance.Kind != formula.Number:
		o.undecided(formula.Merge(computed, allowance))
		return o
	}
	o.Status, o.Ratio = Pass, formula.Num(claimed.Num/computed.Num)
	o.Audit = &Audit{Claimed: claimed.Num, Computed: computed.Num, Limit: computed.Num * (1 + allowance.Num)}
	nearest := audit.Match.Eval(load).Num
	if math.Abs(o.Ratio.Num-1) > nearest {
		o.Audit.Choice = explain(claim, basis, claimed.Num, nearest)
	}
	if o.Audit.Choice != "" || formula.Compare(claimed, formula.Num(o.Audit.Limit)) <= 0 {
		return o
	}
	o.Status = Fail
	// Of two that fit alike, the first stands.
	const tie = 1e-9
	for _, mistake := range audit.Mistakes {
		supposed := basis.Suppose("", mistake.Changes)
		mistaken := claim.Computed.Eval(supposed)
		supposed.Discard()
		off := math.Abs(mistaken.Num/claimed.Num - 1)
		if mistaken.Kind == formula.Number && off < nearest-tie {
			nearest, o.Audit.Mistake = off, mistake.Title
		}
	}
	return o
}
