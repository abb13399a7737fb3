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
	// checks has an entry for each of listed.
	listed []int
	checks []precedentCheck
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
func (e *Evaluation) asPrecedent() *precedent {
	if e.leftOpen {
		return nil
	}
	e.listChecks()
	p := &precedent{run: e.Run, listed: e.listed, figures: make([][]figure, 2+len(e.Anchorage.Loads))}
	names := map[*formula.Def]bool{}
	for i := range p.figures {
		sheet, _ := e.sheet(i)
		for position := range sheet {
			slot := e.Report.Facts[sheet[position].Fact.Index]
			if slot != nil && isFigure(&sheet[position]) {
				p.figures[i] = append(p.figures[i], figure{position, slot})
				names[slot.Stated], names[slot.Bare], names[slot.Metric] = true, true, true
			}
		}
	}
	p.checks = e.settleChecks(e.Survey(names))
	survey := e.Survey(names)
	survey.Fill()
	never := func(when *formula.Node, unless formula.Trace) bool {
		holds := func(load *formula.Frame) bool { return !when.Eval(load).False() }
		mayHold := false
		return survey.Of(func() { mayHold = slices.ContainsFunc(survey.Loads, holds) })&unless == 0 && !mayHold
	}
	p.notices = slices.DeleteFunc(slices.Clone(e.Report.Notices), func(n *rulebook.Notice) bool { return never(n.When, formula.Varies|formula.Unnoted) })
	p.refusals = slices.DeleteFunc(slices.Clone(e.Report.Refusals), func(r *rulebook.Refusal) bool { return never(r.When, formula.Varies|formula.Unnoted) })
	for _, doubt := range e.Report.Doubts {
		p.dormant = append(p.dormant, never(doubt.When, formula.Varies))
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
	e.listed = append(e.listed[:0], p.listed...)
	outcomes := slices.Grow(e.outcomes[:0], len(p.checks))[:len(p.checks)]
	clear(outcomes)
	for i, c := range p.checks {
		o := &outcomes[i]
		o.Check = c.Check
		switch {
		case !c.settled:
			e.govern(o, e.decide)
		case c.load < 0:
			o.Status, o.Frame = c.status, e.Root
		default:
			o.Status, o.Frame = c.status, e.Loads[c.load]
		}
	}
	return outcomes
}
