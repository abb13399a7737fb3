package eval

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// A precedent is what holds for every anchorage of a kind.
type precedent struct {
	// run has decided the settled checks, and holds every other value that reads no more than they do.
	run *formula.Run
	// figures holds, for each sheet, those that the rules read.
	figures [][]figure
	// checks has an entry for each of listed, and open lists those of them that are not settled.
	listed, open []int
	checks       []precedentCheck
	// brief is that of Precedents. decides is true if a settled check shows that the report applies.
	brief, decides bool
	// notices and refusals leave out those that never hold. dormant marks the doubts that never arise as stated.
	notices  []*rulebook.Notice
	refusals []*rulebook.Refusal
	dormant  []bool
}

type figure struct {
	position int
	slot     *rulebook.FactSlot
}

type precedentCheck struct {
	*rulebook.Check
	settled bool
	status  Status
	// load is the index of the load case that governs, or -1.
	load int32
}

// sheet gives the project's facts, the anchorage's, and then each load case's, with the frame that they belong in.
func (e *Evaluation) sheet(index int) (facts.Sheet, *formula.Frame) {
	switch index {
	case 0:
		return e.Anchorage.Project, e.Root
	case 1:
		return e.Anchorage.Facts, e.Root
	}
	return e.Anchorage.Loads[index-2], e.Loads[index-2]
}

// asPrecedent uses up an evaluation that has decided nothing yet. It is nil if each row must ask its own question.
func (e *Evaluation) asPrecedent(brief bool) *precedent {
	if e.leftOpen {
		return nil
	}
	e.listChecks()
	p := &precedent{run: e.Run, brief: brief, listed: e.listed, figures: make([][]figure, 2+len(e.Anchorage.Loads))}
	names := map[*formula.Def]bool{}
	for i := range p.figures {
		sheet, _ := e.sheet(i)
		for position := range sheet {
			slot := e.Report.Facts[sheet[position].Fact.Index]
			if slot != nil && isFigure(&sheet[position]) {
				p.figures[i] = append(p.figures[i], figure{position, slot})
				names[slot.Stated], names[slot.Bare] = true, true
			}
		}
	}
	p.checks = e.settleChecks(e.Survey(names))
	for i, c := range p.checks {
		if !c.settled {
			p.open = append(p.open, p.listed[i])
		}
		p.decides = p.decides || c.settled && decides(c.Check, c.status)
	}
	survey := e.Survey(names)
	survey.AnyDefault = brief
	survey.Fill()
	never := func(when *formula.Node, holds func(formula.Value) bool, unless formula.Trace) bool {
		mayHold := false
		trace := survey.Of(func() {
			mayHold = slices.ContainsFunc(survey.Loads, func(load *formula.Frame) bool { return holds(when.Eval(load)) })
		})
		return trace&unless == 0 && !mayHold
	}
	const noted = formula.Varies | formula.Unnoted
	p.notices = slices.DeleteFunc(slices.Clone(e.Report.Notices), func(n *rulebook.Notice) bool { return never(n.When, raises, noted) })
	p.refusals = slices.DeleteFunc(slices.Clone(e.Report.Refusals), func(r *rulebook.Refusal) bool { return never(r.When, raises, noted) })
	for _, doubt := range e.Report.Doubts {
		p.dormant = append(p.dormant, never(doubt.When, func(v formula.Value) bool { return !v.False() }, formula.Varies))
	}
	return p
}

// settleChecks decides the checks that raise nothing whatever the figures are.
func (e *Evaluation) settleChecks(survey *formula.Survey) []precedentCheck {
	var checks []precedentCheck
	surveyed := &Evaluation{Report: e.Report, Run: survey.Run, root: [1]*formula.Frame{survey.Root}}
	for _, i := range e.listed {
		c := precedentCheck{Check: e.Report.Checks[i]}
		o := &Outcome{Check: c.Check}
		trace := survey.Of(func() { surveyed.govern(o, surveyed.decide) })
		c.settled = trace&formula.Varies == 0 && o.Status <= Deferred && !o.Ratio.Known()
		if c.settled {
			*o = Outcome{Check: c.Check}
			e.govern(o, e.decide)
			c.status, c.load = o.Status, int32(slices.Index(e.Loads, o.Frame))
		}
		checks = append(checks, c)
	}
	return checks
}

// beginLike states only the figures, since the precedent holds the rest.
func (e *Evaluation) beginLike(p *precedent) {
	read := append(e.Read, p.run.Read...) //nolint:gocritic // Copy would share the precedent's
	e.Copy(p.run)
	e.Read = read
	for i, figures := range p.figures {
		sheet, frame := e.sheet(i)
		for _, f := range figures {
			setValue(f.slot, frame, &sheet[f.position])
		}
	}
}

// follow decides the checks that the precedent leaves open.
func (e *Evaluation) follow(p *precedent) []Outcome {
	e.listed = append(e.listed[:0], p.open...)
	outcomes := slices.Grow(e.outcomes[:0], len(p.checks))
	for at, check := range e.listed {
		outcomes = append(outcomes, Outcome{Check: e.Report.Checks[check]})
		e.govern(&outcomes[at], e.decide)
	}
	e.omitsSettled = true
	if p.brief && p.decides {
		return outcomes
	}
	return e.withSettled(outcomes)
}

// withSettled puts the precedent's outcomes in their places among the open ones. Any further outcomes stay last.
func (e *Evaluation) withSettled(outcomes []Outcome) []Outcome {
	if !e.omitsSettled {
		return outcomes
	}
	p := e.precedent
	open := len(p.open)
	further := len(outcomes) - open
	outcomes = slices.Grow(outcomes, len(p.checks)-open)[:len(p.checks)+further]
	copy(outcomes[len(p.checks):], outcomes[open:open+further])
	for i, c := range slices.Backward(p.checks) {
		if !c.settled {
			open--
			outcomes[i] = outcomes[open]
			continue
		}
		outcomes[i] = Outcome{Check: c.Check, Status: c.status, Frame: e.Root}
		if c.load >= 0 {
			outcomes[i].Frame = e.Loads[c.load]
		}
	}
	e.listed, e.omitsSettled = append(e.listed[:0], p.listed...), false
	return outcomes
}
