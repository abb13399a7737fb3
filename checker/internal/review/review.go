// Package review writes an evaluation up as findings. It stands between eval, which decides each
// check, and the result; inspection and suggest have their anchorages reviewed here too.
package review

import (
	"slices"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// Options is the part of checker.Options that bears on one anchorage.
type Options struct {
	Units  result.Units
	Detail result.Detail
	Strict bool
	// AllowNotices holds the ids of the notices that do not count under Strict.
	AllowNotices []string
	Today        time.Time
	// IdleFacts, if set, is told of the stated facts that did not bear on a result.
	IdleFacts *IdleFacts
	// Precedents, if set, speeds up Check.
	Precedents *eval.Precedents
}

// Writer words one evaluation.
type Writer struct {
	*eval.Evaluation
	*Options
}

// WriteUp decides every check, and gives the findings.
func (r Writer) WriteUp() result.Anchorage {
	problems := r.Refusals()
	if len(problems) > 0 {
		return Unchecked(r.Anchorage.ID, r.Report.Number, problems)
	}
	outcomes, notices := r.Decide(), r.Notices()
	problems = r.Faults(outcomes, notices)
	if len(problems) > 0 {
		return Unchecked(r.Anchorage.ID, r.Report.Number, problems)
	}
	a := result.Anchorage{ID: r.Anchorage.ID, Report: r.Report.Number, Verdict: result.Verdict(eval.Verdict(outcomes).String()), Findings: []result.Finding{}, Notices: []result.Notice{}}
	// Wording reads defaults too, so they are taken down first.
	a.Assumptions = r.assumptions()
	if r.Detail > result.DetailSummary {
		a.Findings = slices.Grow(a.Findings, len(outcomes))
	}
	for i := range outcomes {
		if r.keeps(&outcomes[i], outcomes) {
			a.Findings = append(a.Findings, r.finding(outcomes[i], outcomes))
		}
	}
	for _, raised := range notices {
		a.Notices = append(a.Notices, r.notice(raised))
	}
	r.comparePrintout(&a)
	r.noteEdition(&a)
	r.noteIdle()
	a.Remarks, a.Provenance = r.remarks(), EditionOf(r.Report).Provenance
	a.Description = r.phrase(r.Report.Summary.Description, r.Root)
	a.Inspection = r.phrase(r.Report.Summary.Inspection, r.Root)
	a.Loads, a.Governing = r.loads(outcomes)
	if r.Detail == result.DetailCalculation {
		r.addSteps(a.Findings, outcomes)
		a.Inputs, a.Geometry = r.inputs(), r.geometry()
	}
	r.ApplyStrict(&a)
	if a.Governing != nil {
		a.Governing.Provisional = a.RatioIsProvisional()
	}
	return a
}

func (r Writer) assumptions() []result.Assumption {
	if r.Detail == result.DetailVerdict {
		return nil
	}
	defaults := r.Defaults()
	assumptions := make([]result.Assumption, len(defaults))
	for i, fact := range defaults {
		assumptions[i] = result.Assumption{Fact: fact.Name(), Message: fact.Assumption}
	}
	return assumptions
}

// ApplyStrict lets notices keep an anchorage from passing, if that is asked for.
func (o *Options) ApplyStrict(a *result.Anchorage) {
	counts := func(notice result.Notice) bool { return !slices.Contains(o.AllowNotices, notice.ID) }
	if o.Strict && slices.ContainsFunc(a.Notices, counts) {
		a.Verdict = a.Verdict.Worse(result.VerdictIncomplete)
	}
}

// keeps says whether an outcome is written up as a finding.
func (r Writer) keeps(o *eval.Outcome, all []eval.Outcome) bool {
	adverse := o.Status >= eval.Incomplete
	switch {
	case r.Detail <= result.DetailSummary && o.Status <= eval.Deferred:
		return false
	case o.Status == eval.NotApplicable && (o.Check.Unfiled() || o.Check.Incidental):
		return false
	case !r.HasRecord:
		return o.Check.Kind != rulebook.OnSite || o.Status != eval.NotApplicable
	}
	// An inspection's finding stands for the one that it repeats, unless that would hide something worse.
	return !slices.ContainsFunc(all, func(site eval.Outcome) bool {
		return site.Check.Repeats == o.Check.ID && (!adverse || site.Status == eval.Fail)
	})
}

func (r Writer) notice(raised eval.Raised) result.Notice {
	notice := raised.Notice
	message, _ := notice.Message.Render(raised.Frame, r.Units == result.UnitsSI)
	if notice.Problem != "" {
		message = sentences("Erratum:", notice.Problem, notice.Reading, message)
	}
	return result.Notice{ID: notice.ID, Message: message, Cites: r.cites(notice.Cites, raised.Frame)}
}

// phrase is empty if the template is absent or a value in it is not known.
func (r Writer) phrase(template *rulebook.Template, frame *formula.Frame) string {
	text, complete := template.Render(frame, r.Units == result.UnitsSI)
	if complete {
		return text
	}
	return ""
}

// cites words the citations that hold for this load case, code and edition.
func (r Writer) cites(citations []rulebook.Citation, frame *formula.Frame) []result.Cite {
	code := r.Code()
	cites := make([]result.Cite, 0, len(citations))
	for _, c := range citations {
		switch {
		case c.Provision != nil:
			place := c.Provision[code.Name]
			if place.Section != "" {
				cites = append(cites, place)
			}
		case c.Section == nil:
			clause := c.Clause[code.Edition]
			if clause != "" && !slices.Contains(cites, result.Cite{Source: code.Edition, Section: clause}) {
				cites = append(cites, result.Cite{Source: code.Edition, Section: clause})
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

func (r Writer) cite(section *rulebook.Section) result.Cite {
	if section.Supplement != nil {
		return result.Cite{Source: section.Supplement.Source, Section: section.Number}
	}
	return result.Cite{Source: r.Report.Number, Section: section.Number}
}
