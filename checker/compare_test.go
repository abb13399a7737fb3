package checker_test

import (
	"slices"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestCorrectionsAreResolvedOnlyOnEvidence(t *testing.T) {
	review := func(verdict checker.Verdict, findings ...checker.Finding) *checker.Result {
		return &checker.Result{Anchorages: []checker.Anchorage{{ID: "A", Verdict: verdict, Findings: findings}}}
	}
	edge := func(status checker.Status, missing ...string) checker.Finding {
		return checker.Finding{ID: "edge", Status: status, Missing: missing}
	}
	other := checker.Finding{ID: "other", Status: checker.StatusFail}
	failed := review(checker.VerdictFail, edge(checker.StatusFail))
	lacked := review(checker.VerdictIncomplete, edge(checker.StatusIncomplete, "layout.edge_left"))
	unread := review(checker.VerdictError)
	unread.Anchorages[0].Errors = []checker.Problem{{Message: "not a number"}}
	record := checker.Installation{Anchorage: failed.Anchorages[0]}
	closed := checker.Installation{Anchorage: record.Anchorage, ClosedBy: "B"}
	reinspection := checker.Installation{Anchorage: checker.Anchorage{ID: "B", Verdict: checker.VerdictPass}, Closes: "A"}

	const isNew, open, unconfirmed, resolved = checker.StandingNew, checker.StandingOpen, checker.StandingUnconfirmed, checker.StandingResolved
	type standings = []checker.Standing
	for name, c := range map[string]struct {
		previous, now *checker.Result
		want          standings
	}{
		"no earlier result":           {nil, failed, standings{""}},
		"fails again":                 {failed, failed, standings{open}},
		"passes now":                  {failed, review(checker.VerdictPass), standings{resolved}},
		"passes, and another fails":   {failed, review(checker.VerdictFail, edge(checker.StatusPass), other), standings{isNew, resolved}},
		"no longer reached":           {failed, review(checker.VerdictFail, other), standings{isNew, unconfirmed}},
		"the fact was taken out":      {failed, lacked, standings{isNew, unconfirmed}},
		"the anchorage is unreadable": {failed, unread, standings{isNew, unconfirmed}},
		"the anchorage is gone":       {failed, &checker.Result{}, standings{unconfirmed}},
		"still not supplied":          {lacked, lacked, standings{open}},
		"supplied, and fails":         {lacked, failed, standings{isNew, resolved}},
		"readable now":                {unread, lacked, standings{isNew, resolved}},
		"closed by a later record": {
			&checker.Result{Installations: []checker.Installation{record}},
			&checker.Result{Installations: []checker.Installation{closed, reinspection}}, standings{resolved},
		},
	} {
		var got standings
		for _, correction := range checker.Corrections(c.now, c.previous) {
			got = append(got, correction.Standing)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
