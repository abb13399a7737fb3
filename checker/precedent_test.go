package checker_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

// likeRows makes rows that mostly differ in their figures alone, over ranges that cross the rules' limits and raise doubts.
func likeRows(random *rand.Rand, anchor sheet, count int) []sheet {
	pick := func(options ...any) any { return options[random.IntN(len(options))] }
	settings := func() []sheet {
		return []sheet{
			{"loads.type": pick("static", "wind", "seismic")}, {"loads.name": pick(nil, "1.2D+1.0E", "1.4D", "L1")},
			{"concrete.cracked": pick(true, false)}, {"use.orientation": pick(nil, "down", "overhead", "horizontal")},
			{"loads.reversible": pick(nil, true, false)}, {"concrete.moisture": pick("dry", "dry", "saturated")},
			{"concrete.type": pick("normal", "sand-lightweight", nil)}, {"documents.uncracked_analysis": pick(true, nil)},
		}
	}
	kind := anchor
	for _, setting := range settings() {
		kind = kind.with(setting)
	}
	rows := make([]sheet, count)
	for i := range rows {
		rows[i] = kind.with(sheet{
			"id": fmt.Sprint("A-", i), "concrete.fc": pick(2000, 3000, 4000, 4000, 5000, "30 MPa", 9000), "concrete.thickness": pick(4, 9, 9, 12, 12, 150, "300 mm"),
			"concrete.age": pick(10, 28, 28, 90), "layout.columns": pick(1, 2, 3), "layout.rows": pick(1, 2), "layout.spacing_x": pick(2, 6, 9),
			"layout.spacing_y": 7, "layout.edge_left": pick("none", 1, 3, 8, 150), "loads.tension": pick(0, 5, "5 lbf", 400, 1500),
			"loads.shear_x": pick(0, 12, -700, 700), "loads.moment_y": pick(0, 0, 50, 900), "loads.sustained_tension": 0,
		})
		if random.IntN(6) == 0 {
			others := settings()
			rows[i] = rows[i].with(others[random.IntN(len(others))])
		}
	}
	return rows
}

func TestARowGivesInALongScheduleWhatItGivesAlone(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 18))
	check := func(detail checker.Detail, rows ...sheet) *checker.Result {
		var anchorages []any
		for _, row := range rows {
			anchorage := row.objects()
			anchorage["loads"] = []any{anchorage["loads"]}
			delete(anchorage, "project")
			anchorages = append(anchorages, anchorage)
		}
		document := jsonSource(map[string]any{"project": rows[0].objects()["project"], "anchorages": anchorages})
		return must(builtIn().Check(context.Background(), must(builtIn().ReadSubmittal(checker.ReadOptions{}, document)), checker.Options{Detail: detail}))
	}
	places := regexp.MustCompile(`json:1:\d+`)
	withoutPlaces := func(a checker.Anchorage) string {
		a.Errors = nil
		return places.ReplaceAllString(string(must(json.Marshal(a))), "")
	}
	verdicts := map[checker.Verdict]int{}
	for round := range 4 * len(everyReport) {
		anchor := everyReport[round%len(everyReport)].with(sheet{"project.sdc": []string{"B", "D"}[round%2]})
		rows := likeRows(random, anchor, 80)
		whole, brief := check(checker.DetailFindings, rows...), check(checker.DetailVerdict, rows...)
		for i, row := range rows {
			alone := check(checker.DetailFindings, row).Anchorages[0]
			verdicts[alone.Verdict]++
			if got, want := withoutPlaces(whole.Anchorages[i]), withoutPlaces(alone); got != want {
				t.Fatalf("%v:\n got %s\nwant %s", row, got, want)
			}
			if got, want := withoutPlaces(brief.Anchorages[i]), withoutPlaces(alone.Reduced(checker.DetailVerdict)); got != want {
				t.Fatalf("%v, as a verdict:\n got %s\nwant %s", row, got, want)
			}
		}
		if want := check(checker.DetailSummary, rows...).PassedOver; !slices.Equal(brief.PassedOver, want) {
			t.Fatalf("verdicts pass over %v, and a summary %v", brief.PassedOver, want)
		}
	}
	if verdicts[checker.VerdictPass] == 0 || verdicts[checker.VerdictFail] == 0 || verdicts[checker.VerdictIncomplete] == 0 {
		t.Errorf("the rows do not reach every verdict: %v", verdicts)
	}
}

func TestAFactThatOneLoadCaseStatesIsNotTakenAsReadInAnother(t *testing.T) {
	c := must(loadRules(t, requiring("concrete.fc > 1")+`
value "idle" { expr = "stated(loads.omega0)" }`))
	text := "id,report,project.code,concrete.fc,loads.name,loads.omega0\n"
	for i := range 30 {
		text += fmt.Sprintf("A-%d,T-1,2021 IBC,2500,first,2\n,,,,second,\n", i)
	}
	submittal := must(c.ReadSubmittal(checker.ReadOptions{}, checker.Source{Name: "s.csv", Data: []byte(text)}))
	for _, a := range must(c.Check(t.Context(), submittal, checker.Options{})).Anchorages {
		if !slices.ContainsFunc(a.Findings, func(f checker.Finding) bool { return strings.Contains(f.Message, "loads.omega0 = ") }) {
			t.Fatalf("%s is %s, with no word on the fact", a.ID, a.Verdict)
		}
	}
}
