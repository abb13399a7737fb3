package checker_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func jobFile(name string) checker.Source {
	return checker.Source{Name: name, Data: must(os.ReadFile("../fixtures/job/" + name))}
}

func approvedJob() *checker.Submittal {
	return must(builtIn().ReadSubmittal(checker.ReadOptions{}, jobFile("submittal.hcl")))
}

// The records are those that docs/inspection.md describes.
func TestTheJobsLog(t *testing.T) {
	log := must(builtIn().ReadLog(checker.ReadOptions{}, jobFile("log.csv")))
	result := must(builtIn().Inspect(t.Context(), approvedJob(), log, checker.Options{}))

	var got []string
	for _, record := range result.Installations {
		for _, f := range record.Findings {
			if f.Status == checker.StatusFail || f.Status == checker.StatusIncomplete {
				got = append(got, record.ID+" "+string(f.Status)+" "+f.ID)
			}
		}
		for _, deviation := range record.Deviations {
			got = append(got, record.ID+" differs in "+deviation.Fact)
		}
		if record.ClosedBy != "" {
			got = append(got, record.ID+" closed by "+record.ClosedBy)
		}
	}
	want := []string{
		"R-02 differs in layout.edge_bottom",
		"R-03 fail shear_breakout", "R-03 fail interaction", "R-03 differs in layout.edge_bottom",
		"R-05 fail site_torque", "R-05 closed by R-10",
		"R-08 fail site_expiry",
		"R-09 incomplete site_cure_time",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheJobsChecklistNamesOnlyTheEdgesAndSpacingsThatExist(t *testing.T) {
	result := must(builtIn().Checklist(t.Context(), approvedJob(), checker.Options{}))
	if result.Verdict != checker.VerdictPass {
		t.Errorf("the design's verdict is %s", result.Verdict)
	}
	items := map[string]string{}
	for _, anchorage := range result.Anchorages {
		for _, f := range anchorage.Findings {
			items[anchorage.ID+" "+f.ID] = f.Required
		}
	}
	for item, want := range map[string]string{
		"RACK-1 site_edges":    "approved with 6 in to the bottom, no other edge near",
		"DUCT-1 site_edges":    "approved with no edge near",
		"DUCT-1 site_spacing":  "approved with 1 anchor",
		"PANEL-1 site_spacing": "approved with 4 anchors, 16 in apart along x, 24 in apart along y",
	} {
		if !strings.HasSuffix(items[item], want) {
			t.Errorf("%s reads %q, want it to end in %q", item, items[item], want)
		}
	}
}

func TestAnAdhesiveAnchorHasNoNominalEmbedment(t *testing.T) {
	for heading, refused := range map[string]bool{"hnom": true, "hef": false} {
		schedule := "id,report,anchor.product,anchor.diameter," + heading + "\nA-1,ER-263,AT-XP,5/8,6\n"
		submittal := must(builtIn().ReadSubmittal(checker.ReadOptions{}, checker.Source{Name: "a.csv", Data: []byte(schedule)}))
		problems := must(builtIn().Check(t.Context(), submittal, checker.Options{})).Anchorages[0].Errors
		if got := len(problems) == 1 && strings.Contains(problems[0].Message, "effective embedment"); got != refused {
			t.Errorf("under %s: got %v", heading, problems)
		}
	}
}
