package checker

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// A review writes one evaluation up as a result.
type review struct {
	*eval.Evaluation
	Options
}

func (r review) anchorage() Anchorage {
	if problems := r.Refusals(); len(problems) > 0 {
		return unchecked(r.Anchorage.ID, r.Report.Number, problems)
	}
	outcomes, notices := r.Decide(), r.Notices()
	if problems := r.Faults(outcomes, notices); len(problems) > 0 {
		return unchecked(r.Anchorage.ID, r.Report.Number, problems)
	}
	a := Anchorage{ID: r.Anchorage.ID, Report: r.Report.Number, Verdict: Verdict(eval.Verdict(outcomes).String()), Findings: []Finding{}, Notices: []Notice{}}
	// Wording reads defaults too, so they are taken down first.
	defaults := r.Defaults()
	a.Assumptions = make([]Assumption, len(defaults))
	for i, fact := range defaults {
		a.Assumptions[i] = Assumption{Fact: fact.Name(), Message: fact.Assumption}
	}
	if r.Detail > DetailSummary {
		a.Findings = slices.Grow(a.Findings, len(outcomes))
	}
	for _, outcome := range outcomes {
		if r.keeps(outcome, outcomes) {
			a.Findings = append(a.Findings, r.finding(outcome))
		}
	}
	for _, raised := range notices {
		a.Notices = append(a.Notices, r.notice(raised))
	}
	a.Description = r.phrase(r.Report.Summary.Description, r.Root)
	a.Inspection = r.phrase(r.Report.Summary.Inspection, r.Root)
	a.Loads, a.Governing = r.loads(outcomes)
	if r.Detail == DetailCalculation {
		r.addSteps(a.Findings, outcomes)
		a.Inputs, a.Geometry = r.inputs(), r.geometry()
	}
	a.applyStrict(r.Strict)
	return a
}

func (a *Anchorage) applyStrict(strict bool) {
	if strict && len(a.Notices) > 0 {
		a.Verdict = a.Verdict.Worse(VerdictIncomplete)
	}
}

// keeps says whether an outcome is written up as a finding.
func (r review) keeps(o eval.Outcome, all []eval.Outcome) bool {
	adverse := o.Status >= eval.Incomplete
	switch {
	case r.Detail == DetailSummary && !adverse:
		return false
	case !r.HasRecord:
		return o.Check.Kind != rulebook.OnSite || o.Status != eval.NotApplicable
	}
	// An inspection's finding stands for the one that it repeats, unless that would hide something worse.
	return !slices.ContainsFunc(all, func(site eval.Outcome) bool {
		return site.Check.Repeats == o.Check.ID && (!adverse || site.Status == eval.Fail)
	})
}

func (r review) notice(raised eval.Raised) Notice {
	notice := raised.Notice
	message, _ := notice.Message.Render(raised.Frame, r.Units == UnitsSI)
	if notice.Problem != "" {
		message = sentences("Erratum:", notice.Problem, notice.Reading, message)
	}
	return Notice{ID: notice.ID, Message: message, Cites: r.cites(notice.Cites, raised.Frame)}
}

// phrase is empty if the template is absent or a value in it is not known.
func (r review) phrase(template *rulebook.Template, frame *formula.Frame) string {
	if text, complete := template.Render(frame, r.Units == UnitsSI); complete {
		return text
	}
	return ""
}

// cites words the citations that hold for this load case, code and edition.
func (r review) cites(citations []rulebook.Citation, frame *formula.Frame) []Cite {
	code := r.Code()
	cites := make([]Cite, 0, len(citations))
	for _, c := range citations {
		switch {
		case c.Section == nil:
			if clause := c.Clause[code.Edition]; clause != "" && !slices.Contains(cites, Cite{code.Edition, clause}) {
				cites = append(cites, Cite{code.Edition, clause})
			}
		case bearsOn(c.Section, code, frame):
			cites = append(cites, r.cite(c.Section))
		}
	}
	return cites
}

func bearsOn(section *rulebook.Section, code rulebook.Code, frame *formula.Frame) bool {
	if section.Supplement != nil && section.Supplement != code.Supplement {
		return false
	}
	return section.When == nil || !frame.Scope.Within(section.When.Scope) || !section.When.Eval(frame).False()
}

func (r review) cite(section *rulebook.Section) Cite {
	if section.Supplement != nil {
		return Cite{section.Supplement.Source, section.Number}
	}
	return Cite{r.Report.Number, section.Number}
}
