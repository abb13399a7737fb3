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
	// figures holds, for each sheet, those that the rules read. isFigure has their names.
	figures  [][]figure
	isFigure map[*formula.Def]bool

	// listed holds every check that applies, and open those that a figure may alter. settled has an entry for each of listed.
	listed, open []listing
	settled      []settled
	// notices and refusals leave out those that never hold. dormant marks the doubts that never arise as stated.
	notices  []*rulebook.Notice
	refusals []*rulebook.Refusal
	dormant  []bool
}

type figure struct {
	position int
	slot     *rulebook.FactSlot
}

// settled is how a check comes out, unless it is open.
type settled struct {
	check  *rulebook.Check
	status Status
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
	p := &precedent{run: e.Run, listed: e.appendListed(nil), figures: make([][]figure, 2+len(e.Anchorage.Loads)), isFigure: map[*formula.Def]bool{}}
	for i := range p.figures {
		sheet, _ := e.sheet(i)
		for position := range sheet {
			slot := e.Report.Facts[sheet[position].Fact.Index]
			if slot != nil && isFigure(&sheet[position]) {
				p.figures[i] = append(p.figures[i], figure{position, slot})
				p.isFigure[slot.Stated], p.isFigure[slot.Bare], p.isFigure[slot.Metric] = true, true, true
			}
		}
	}
	e.settleChecks(p, e.Survey(p.isFigure))
	survey := e.Survey(p.isFigure)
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
func (e *Evaluation) settleChecks(p *precedent, survey *formula.Survey) {
	surveyed := &Evaluation{Report: e.Report, Run: survey.Run, root: [1]*formula.Frame{survey.Root}}
	for _, at := range p.listed {
		check := e.Report.Checks[at.check]
		tried, o := &Outcome{Check: check}, &Outcome{Check: check}
		trace := survey.Of(func() { surveyed.govern(tried, surveyed.decide) })
		if trace&formula.Varies == 0 && tried.Status <= Deferred && !tried.Ratio.Known() {
			e.govern(o, e.decide)
		} else {
			p.open = append(p.open, at)
		}
		p.settled = append(p.settled, settled{check, o.Status, int32(slices.Index(e.Loads, o.Frame))})
	}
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
	outcomes := slices.Grow(e.outcomes[:0], len(p.settled))[:len(p.settled)]
	clear(outcomes)
	for i, s := range p.settled {
		o := &outcomes[i]
		o.Check, o.Status, o.Frame = s.check, s.status, e.Root
		if s.load >= 0 {
			o.Frame = e.Loads[s.load]
		}
	}
	for _, at := range p.open {
		e.govern(&outcomes[at.outcome], e.decide)
	}
	return outcomes
}

// hasOnlyFigures reports whether an answer leaves the anchorage of the same kind, so that the settled checks stand.
func (p *precedent) hasOnlyFigures(answer *Answer) bool {
	return !answer.gives && !slices.ContainsFunc(answer.Changes, func(c Change) bool { return !p.isFigure[c.Slot.Stated] })
}
