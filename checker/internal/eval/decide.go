package eval

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// Status is how a check came out. Over several load cases the highest governs.
type Status uint8

// The statuses. Blocked is a check that needs a row of a table whose own finding fails.
const (
	NotApplicable Status = iota
	Pass
	Deferred
	Blocked
	Incomplete
	Fail
	Broken
)

// Outcome is a check's status under the load case that governs.
type Outcome struct {
	Check  *rulebook.Check
	Status Status
	Frame  *formula.Frame
	// Cause is the unknown, unlisted or broken value that kept the check from a plain yes or no.
	Cause formula.Value
	// Ratio is set for a strength check that passes or fails on its numbers.
	Ratio formula.Value
	// Failing names the load cases that fail.
	Failing []string
	// Audit is set for a claim that passes or fails.
	Audit *Audit
	// Account is set where the outcome is on something stated that no check decides.
	Account *Account
	// Others holds the answers to doubts under which a check that passes as stated does not,
	// or else the one certain answer that this outcome is for.
	Others []Other
}

// Miss is the lookup that found no row, if that is the cause.
func (o Outcome) Miss() *rulebook.Miss {
	miss, _ := o.Cause.Ref.(*rulebook.Miss)
	return miss
}

// Decide settles every check that the project's code calls for, in the report's order. The result lasts until the next call.
func (e *Evaluation) Decide() []Outcome {
	var outcomes []Outcome
	if e.precedent != nil {
		outcomes = e.follow(e.precedent)
	} else {
		outcomes = e.decideChecks()
	}
	outcomes = e.appendClaims(outcomes)
	// A missing row must fail somewhere: if no listing fails for it, the check that needs it does.
	for i := range outcomes {
		o := &outcomes[i]
		if o.Status == Blocked && !slices.ContainsFunc(outcomes, func(listing Outcome) bool {
			return listing.Status == Fail && listing.Check.Table == o.Miss().Table
		}) {
			o.Status = Fail
		}
	}
	e.outcomes = e.appendRemarks(e.appendLedger(e.weighDoubts(outcomes)))
	return e.outcomes
}

func (e *Evaluation) decideChecks() []Outcome {
	e.listChecks()
	outcomes := slices.Grow(e.outcomes[:0], len(e.listed))
	for at, check := range e.listed {
		outcomes = append(outcomes, Outcome{Check: e.Report.Checks[check]})
		e.govern(&outcomes[at], e.decide)
	}
	return outcomes
}

func (e *Evaluation) listChecks() {
	supplement := e.Code().Supplement
	e.listed = e.listed[:0]
	for i, check := range e.Report.Checks {
		if appliesUnder(check, supplement) {
			e.listed = append(e.listed, i)
		}
	}
}

func appliesUnder(check *rulebook.Check, supplement *rulebook.Supplement) bool {
	return check.Cites[0].Section.Supplement == nil || supplement != nil &&
		slices.ContainsFunc(check.Cites, func(c rulebook.Citation) bool { return c.Section != nil && c.Section.Supplement == supplement })
}

// govern fills in an outcome that names just its check, by the load case that comes out worst.
// decide does the same for an outcome that names its frame too.
func (e *Evaluation) govern(worst *Outcome, decide func(*Outcome)) {
	var failing []string
	for i, frame := range e.Frames(worst.Check.Scope) {
		o := worst
		if i > 0 {
			e.rival = Outcome{Check: worst.Check}
			o = &e.rival
		}
		o.Frame = frame
		decide(o)
		if o.Status == Fail && frame.Name != "" {
			failing = append(failing, frame.Name)
		}
		switch {
		case i == 0:
		case o.worseThan(worst):
			*worst = *o
		case o.Status == Incomplete && worst.Status == Incomplete:
			worst.Cause = formula.Merge(worst.Cause, o.Cause)
		}
	}
	worst.Failing = failing
}

// DecideIn settles a check for one load case, or for the anchorage if it does not depend on the loads.
func (e *Evaluation) DecideIn(check *rulebook.Check, frame *formula.Frame) Outcome {
	o := Outcome{Check: check, Frame: frame}
	e.decide(&o)
	return o
}

func (e *Evaluation) decide(o *Outcome) {
	check, frame := o.Check, o.Frame
	applies := formula.Truth(true)
	if check.When != nil {
		applies = check.When.Eval(frame)
	}
	switch {
	case applies.False():
		return
	case check.Kind == rulebook.OnSite && !e.HasRecord && check.Unfiled() && !applies.True() && !isAnnounced(check, frame):
		// It waits for what a record may volunteer, so it is no item of the checklist.
		return
	case check.Kind == rulebook.OnSite && !e.HasRecord && (applies.True() || applies.Kind == formula.Unknown):
		o.Status = Deferred
		return
	}
	met := check.Require.Eval(frame)
	switch {
	case applies.Kind == formula.Unknown && met.True():
		// Whether or not it applies, it is met.
		o.Status = Pass
	case !applies.True():
		o.undecided(applies)
	case met.True():
		o.Status = Pass
	case met.False() && check.Silent:
		o.Status = Incomplete
	case met.False():
		o.Status = Fail
	default:
		o.undecided(met)
	}
	if check.Ratio != nil && o.Cause.Kind < formula.Unknown {
		o.Ratio = check.Ratio.In(frame)
	}
	if check.Table != nil && o.Status == Fail {
		o.Cause = check.Table.Def.In(frame)
	}
}

func isAnnounced(check *rulebook.Check, frame *formula.Frame) bool {
	return check.Expected != nil && check.Expected.Eval(frame).True() || check.Announced != nil && check.Announced.Eval(frame).True()
}

func (o *Outcome) undecided(cause formula.Value) {
	switch o.Cause = cause; cause.Kind {
	case formula.Unknown:
		o.Status = Incomplete
	case formula.Unlisted:
		o.Status = Blocked
	case formula.Broken:
		o.Status = Broken
	default:
		o.Status, o.Cause = Broken, formula.Errorf("a condition came out as `none`")
	}
}

// Raised is a notice and the first load case, if any, for which it holds.
type Raised struct {
	Notice *rulebook.Notice
	Frame  *formula.Frame
	// When is yes, or else broken.
	When formula.Value
}

// Notices lists those that bear on this anchorage.
func (e *Evaluation) Notices() []Raised {
	var raised []Raised
	notices := e.Report.Notices
	if e.precedent != nil {
		notices = e.precedent.notices
	}
	for _, notice := range notices {
		for _, frame := range e.Frames(notice.When.Scope) {
			when := notice.When.Eval(frame)
			if raises(when) {
				raised = append(raised, Raised{notice, frame, when})
				break
			}
		}
	}
	return raised
}

func raises(when formula.Value) bool { return when.True() || when.Kind == formula.Broken }
