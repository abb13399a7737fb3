package eval

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// String is the status as a result words it.
func (s Status) String() string {
	switch s {
	case Pass:
		return "pass"
	case Fail:
		return "fail"
	case Deferred:
		return "deferred"
	case NotApplicable:
		return "not_applicable"
	default:
		return "incomplete"
	}
}

// Verdict is Pass, Fail or Incomplete. It stands only where there are no Faults.
func Verdict(outcomes []Outcome) Status {
	verdict := Pass
	for i := range outcomes {
		switch outcomes[i].Status {
		case Fail:
			return Fail
		case Incomplete, Blocked:
			verdict = Incomplete
		}
	}
	return verdict
}

// Faults gives the arithmetic errors, which no verdict can stand on.
func (e *Evaluation) Faults(outcomes []Outcome, notices []Raised) []source.Problem {
	var problems []source.Problem
	add := func(problem source.Problem) {
		if !slices.Contains(problems, problem) {
			problems = append(problems, problem)
		}
	}
	decided := e.omitsSettled
	for i := range outcomes {
		o := &outcomes[i]
		if o.Status == Broken {
			add(e.Fault(o.Cause, o.Check.Place))
		}
		decided = decided || decides(o.Check, o.Status)
	}
	for _, raised := range notices {
		if raised.When.Kind == formula.Broken {
			add(e.Fault(raised.When, raised.Notice.Place))
		}
	}
	if !decided {
		add(e.Anchorage.Place.Problemf("no rule of %s applies, so nothing was checked", e.Report.Number))
	}
	return problems
}

func decides(check *rulebook.Check, status Status) bool {
	return status != NotApplicable && status != Deferred && !check.Common
}
