package checker_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func advised(t testing.TB, s sheet) *checker.Advice {
	return must(builtIn().Suggest(t.Context(), submittalOf(builtIn(), s), checker.Options{})).Anchorages[0].Advice
}

func TestTheSmallestChangeOfEachKind(t *testing.T) {
	for _, c := range []struct {
		kind  string
		facts sheet
		want  string
	}{
		// At 3 in, pullout is 0.55 × 2,790 = 1,534.5; at 4-1/4 in, 0.55 × 5,195 = 2,857.
		{"embedment", sheet{"loads.tension": 2000}, "anchor.embedment = 4-1/4 in"},
		{"embedment", sheet{"concrete.thickness": 4.5, "loads.tension": 500}, "anchor.embedment = 2-1/4 in"},
		// The 5/8 in screw at 3-1/4 in has 0.65 × 3,125 = 2,031.
		{"diameter", sheet{"anchor.embedment": 3.25, "loads.tension": 2000}, "anchor.diameter = 5/8"},
		// 1,630.7 × (c + 3.45) / 6.9 × (0.7 + 0.3 c / 3.45) is 1,466 at 3 in and 1,510 at 3-1/8.
		{"edge_distance", sheet{"layout.edge_left": 2, "layout.edge_top": 9, "loads.tension": 1500}, "layout.edge_left = 3-1/8 in"},
		{"spacing", sheet{"layout.rows": 2, "layout.spacing_y": 2}, "layout.spacing_y = 3 in"},
		{"thickness", sheet{"concrete.thickness": 4}, "concrete.thickness = 5 in"},
		{"inspection", sheet{"documents.special_inspection": "none"}, "documents.special_inspection = periodic"},
		// Bond is 980 × π × 0.625 × h: 0.55 of it at 6 in is 6,350, and 0.65 of it 7,504.
		{"inspection", adhesive.with(sheet{"concrete.fc": 4000, "loads.tension": 7000}), "documents.special_inspection = continuous"},
		{"embedment", adhesive.with(sheet{"concrete.fc": 4000, "loads.tension": 7000}), "anchor.embedment = 6-5/8 in"},
	} {
		changes := advised(t, screw.with(c.facts)).Changes
		i := slices.IndexFunc(changes, func(s checker.Suggestion) bool { return s.Kind == c.kind })
		if i < 0 || len(changes[i].Set) != 1 || changes[i].Set[0].Fact+" = "+changes[i].Set[0].Value != c.want {
			t.Errorf("for %v got %+v, want %s", c.facts, changes, c.want)
		}
	}
}

func TestTheLargestLoad(t *testing.T) {
	// 1,534.5 / 2,000 = 0.76725
	if load := advised(t, screw.with(sheet{"loads.tension": 2000})).LargestLoad; load.Factor != 0.767 || load.Set[0].Value != "1,534 lbf" {
		t.Errorf("got %+v", load)
	}
}

func TestEverySuggestionStandsWhenSubmitted(t *testing.T) {
	failing := screw.with(sheet{"loads.tension": 2500, "loads.shear_x": -600, "layout.edge_left": 4, "concrete.thickness": 9})
	advice := advised(t, failing)
	reports := map[string]bool{}
	for _, s := range slices.Concat(advice.Changes, advice.Products, []checker.Suggestion{*advice.LargestLoad}) {
		changed := failing.with(sheet{"report": s.Report})
		for _, input := range slices.Concat(s.Set, s.Needs) {
			if input.Value != "" {
				changed[input.Fact] = input.Value
			}
		}
		a := checked(changed)
		if a.Verdict == checker.VerdictFail || a.Verdict == checker.VerdictError || len(s.Needs) == 0 && a.Verdict != checker.VerdictPass {
			t.Errorf("%s: %s gives %s %v", s.Kind, s.Message, a.Verdict, a.Errors)
			continue
		}
		near(t, s.Message, a.Governing.Ratio, s.Governing.Ratio, 1e-6)
		reports[s.Report] = true
	}
	if !reports["ESR-5217"] || !reports["ER-263"] || reports["ESR-5175"] {
		t.Errorf("suggestions come from %v; ESR-5175 is for uncracked concrete only", reports)
	}
}

func TestAdviceSaysWhenNothingHelps(t *testing.T) {
	advice := advised(t, screw.with(sheet{"use.fatigue_or_shock": true}))
	if len(advice.Changes)+len(advice.Products) > 0 || advice.LargestLoad != nil || !strings.Contains(advice.Message, "No single change") {
		t.Errorf("got %+v", advice)
	}
}

func BenchmarkSuggest(b *testing.B) {
	group := screw.with(sheet{
		"layout.columns": 3, "layout.rows": 3, "layout.spacing_x": 5, "layout.spacing_y": 5, "layout.edge_left": 3, "layout.edge_top": 4,
		"loads.tension": 30000, "loads.shear_x": -4000,
	})
	for b.Loop() {
		advised(b, group)
	}
}
