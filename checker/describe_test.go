package checker_test

import (
	"slices"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func describe(t *testing.T, report string) *checker.ReportInfo {
	t.Helper()
	c, err := checker.New()
	if err != nil {
		t.Fatal(err)
	}
	info, err := c.Describe(report)
	if err != nil {
		t.Fatal(err)
	}
	return info
}

func TestDescribeListsTheSizesThatTheReportPrints(t *testing.T) {
	// Table 2 lists the coupler head in two diameters, each at two embedments.
	sizes := describe(t, "esr 5492").Products[1].Sizes
	if len(sizes) != 2 || sizes[1].Diameter != "3/8" || !slices.Equal(sizes[1].Embedments, []float64{1.625, 2.5}) {
		t.Errorf("got %+v", sizes)
	}
}

func TestDescribeWordsARequirement(t *testing.T) {
	for _, section := range describe(t, "ESR-5492").Sections {
		for _, rule := range section.Rules {
			if want := "a specified strength from 2,500 psi to 8,500 psi"; rule.ID == "concrete_strength" {
				if rule.Requirement != want || rule.Stage != checker.StagePlanReview {
					t.Errorf("got %+v, want %q", rule, want)
				}
				return
			}
		}
	}
	t.Error("no section has the rule")
}

func TestDescribeListsOnlyTheFactsThatAReportAsksFor(t *testing.T) {
	usual := map[string]bool{}
	for _, fact := range describe(t, "ESR-5492").Facts {
		usual[fact.Path] = fact.Usual
	}
	for path, want := range map[string]bool{"concrete.fc": true, "hole_depth": true, "loads.alpha": false, "project.name": false} {
		if got, listed := usual[path]; !listed || got != want {
			t.Errorf("%s: listed %v, usual %v", path, listed, got)
		}
	}
	for _, path := range []string{"concrete.temperature_long_term", "adhesive_expiry"} {
		if _, listed := usual[path]; listed {
			t.Errorf("a screw's report asks for %s", path)
		}
	}
}
