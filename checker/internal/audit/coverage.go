package audit

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Stages says when a section is enforced.
type Stages struct{ PlanReview, OnSite bool }

// StagesOf gives, in the order of the report's sections, when a check cites each or computes with it.
func StagesOf(report *rulebook.Report) []Stages {
	planReview, onSite := report.Deciding(false), report.Deciding(true)
	// What plan review computes is not counted again on site.
	for def := range planReview {
		delete(onSite, def)
	}
	stages := make([]Stages, len(report.Sections))
	for i, s := range report.Sections {
		cited := func(site bool) bool {
			return slices.ContainsFunc(report.Checks, func(c *rulebook.Check) bool { return (c.Kind == rulebook.OnSite) == site && s.Cited(c.Cites) })
		}
		stages[i] = Stages{cited(false) || report.Feeds(s, planReview), cited(true) || report.Feeds(s, onSite)}
	}
	return stages
}

// Seen says whether an example has shown a check passing, and one has shown it
// stopping an anchorage. A check that cannot fail stops one by being incomplete.
func (r *Results) Seen(check *rulebook.Check) (passing, failing bool) {
	_, canFail := check.Require.Outcomes()
	return r.shown[shown{check, eval.Pass}], r.shown[shown{check, eval.Fail}] || !canFail && r.shown[shown{check, eval.Incomplete}]
}

// Holes lists the sections that nothing accounts for, and the checks that the examples do not prove.
func (r *Results) Holes() []source.Problem {
	var holes []source.Problem
	for i, stages := range StagesOf(r.Report) {
		if s := r.Report.Sections[i]; stages == (Stages{}) && s.Informative == "" {
			holes = append(holes, s.Place.Problemf("%s is neither checked nor marked informative", s.Name()))
		}
	}
	for _, check := range r.Report.Checks {
		if hole := r.holeIn(check); hole != "" {
			holes = append(holes, check.Place.Problemf("%s: %s", check.ID, hole))
		}
	}
	return holes
}

func (r *Results) holeIn(check *rulebook.Check) string {
	passing, failing := r.Seen(check)
	canPass, canFail := check.Require.Outcomes()
	stopped := eval.Fail
	if !canFail {
		stopped = eval.Incomplete
	}
	switch {
	case check.Kind == rulebook.OnSite && !check.Require.OnSite && (check.When == nil || !check.When.OnSite):
		return "it is deferred to the inspector, but nothing in a record decides it"
	case canPass && !passing && !failing:
		return `no example expects "pass" or "` + stopped.String() + `"`
	case canPass && !passing:
		return `no example expects "pass"`
	case !failing:
		return `no example expects "` + stopped.String() + `"`
	}
	return ""
}
