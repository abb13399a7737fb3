package eval

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
)

// mostAnsweredLoads bounds the other answers times the load cases, since doubts that arise together multiply.
const mostAnsweredLoads = 100_000

// Other is how a check comes out under another answer.
type Other struct {
	Answer *Answer
	// Load is the index of the load case, or -1 for a check of the anchorage as a whole.
	Load int
	// Outcome is the check under the answer, and Stated the same check and load case as stated.
	Outcome, Stated Outcome
}

// Doubted reports whether the check passes as stated and not under some other answer.
func (o *Outcome) Doubted() bool { return len(o.Others) > 0 && !o.Others[0].Answer.Certain }

// A weighing tries every set of doubts that arise together against the outcomes as stated.
type weighing struct {
	*Evaluation
	outcomes []Outcome
	// spent counts the load cases of the answers so far.
	spent int
}

// weighDoubts makes incomplete each check that passes only on an assumption.
func (e *Evaluation) weighDoubts(outcomes []Outcome) []Outcome {
	for _, doubt := range e.Report.Doubts {
		for _, slot := range doubt.SettledBy {
			e.Read[slot.Fact.Index] = true
		}
	}
	if e.UntilFailure && slices.ContainsFunc(outcomes, func(o Outcome) bool { return o.Status >= Fail }) {
		return outcomes
	}
	w := weighing{Evaluation: e, outcomes: outcomes}
	w.explore(e.asStated(), 0)
	if w.spent <= mostAnsweredLoads {
		return w.outcomes
	}
	outcomes = e.withSettled(w.outcomes)
	if len(outcomes) > 0 {
		outcomes[0].undecided(formula.Errorf(
			"its load cases times their other answers are past the limit of %d; give units, and say which cases reverse", mostAnsweredLoads))
	}
	return outcomes
}

// explore adds each doubt from the first on to an answer. Going backwards, it meets every set of doubts before any that includes it.
func (w *weighing) explore(from *Answer, first int) {
	for i := len(w.Report.Doubts) - 1; i >= first; i-- {
		if w.precedent != nil && w.precedent.dormant[i] && !from.mayRaise(i) {
			continue
		}
		doubt := w.Report.Doubts[i]
		if doubt.Certain != nil {
			w.try(from.otherwise(doubt, true), i+1)
		}
		w.try(from.otherwise(doubt, false), i+1)
	}
}

func (w *weighing) try(answer *Answer, later int) {
	if answer == nil {
		return
	}
	w.spent += len(answer.Loads)
	// Once an answer stops the anchorage, what further doubts would add can wait until that one is settled.
	if w.spent <= mostAnsweredLoads && !w.stops(answer) {
		w.explore(answer, later)
	}
	if answer.kept {
		w.answers = append(w.answers, answer)
	} else {
		answer.release()
	}
}

// stops decides again each check that the answer may alter, and reports whether one that passed no longer does.
func (w *weighing) stops(answer *Answer) bool {
	// What a check reads under any answer is accounted for.
	answer.Read = w.Read
	defer func() { answer.Read = w.readByDoubts }()
	if answer.beyondFigures {
		w.outcomes = w.withSettled(w.outcomes)
	}
	stopped := false
	for at, check := range w.listed {
		o := &w.outcomes[at]
		open := o.Status <= Deferred || o.Doubted() || answer.Certain && o.Status == Incomplete
		if !open || !answer.mayAlter(check) {
			continue
		}
		other := Other{Answer: answer, Load: -1, Outcome: Outcome{Check: o.Check, Frame: answer.Root}}
		w.decideWorst(&other)
		adverse := other.Outcome.Status > Deferred
		stopped = stopped || adverse
		switch {
		case answer.Certain:
			w.stand(o, other)
		case adverse:
			w.doubt(o, other)
		}
	}
	return stopped
}

func (w *weighing) decideWorst(worst *Other) {
	answer, check := worst.Answer, worst.Outcome.Check
	if check.Scope == w.Root.Scope {
		w.decide(&worst.Outcome)
		return
	}
	var failing []string
	for i, load := range answer.arisesIn {
		o := Outcome{Check: check, Frame: answer.Loads[load]}
		w.decide(&o)
		if o.Status == Fail {
			failing = append(failing, o.Frame.Name)
		}
		if i == 0 || o.worseThan(&worst.Outcome) {
			worst.Load, worst.Outcome = load, o
		}
	}
	worst.Outcome.Failing = failing
}

func (o *Outcome) worseThan(other *Outcome) bool {
	return o.Status > other.Status || o.Status == other.Status && o.Ratio.Num > other.Ratio.Num
}

// stand lets an answer that is certain take the place of the outcome, if it is worse.
func (w *weighing) stand(o *Outcome, other Other) {
	if other.Outcome.Status == Blocked {
		other.Outcome.Status = Fail
	}
	if other.Outcome.worseThan(o) {
		*o = other.Outcome
		o.Others = []Other{w.keep(other)}
	}
}

// doubt notes an answer under which a check does not pass, unless fewer of its doubts already show that.
func (w *weighing) doubt(o *Outcome, other Other) {
	if !o.Doubted() {
		*o = Outcome{Check: o.Check, Status: Incomplete, Cause: formula.Nothing}
	} else if slices.ContainsFunc(o.Others, func(known Other) bool { return other.Answer.includes(known.Answer) }) {
		return
	}
	o.Others = append(o.Others, w.keep(other))
	o.Frame, o.Cause = o.Others[0].Stated.Frame, formula.Merge(o.Cause, other.Answer.settledBy(other.Load))
}

// keep holds an answer's values until the evaluation is released, so that its finding can be worded.
func (w *weighing) keep(other Other) Other {
	for _, step := range other.Answer.Steps() {
		step.kept = true
	}
	other.Answer.Root.Name = other.Answer.Phrase()
	other.Stated = w.DecideIn(other.Outcome.Check, w.Frames(other.Outcome.Check.Scope)[max(other.Load, 0)])
	return other
}
