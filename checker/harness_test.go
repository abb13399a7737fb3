package checker_test

import (
	"context"
	"encoding/json"
	"maps"
	"math"
	"strings"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

// sheet is an anchorage with one load case, as facts by path.
type sheet map[string]any

// with changes some facts; nil removes one.
func (s sheet) with(changes sheet) sheet {
	merged := maps.Clone(s)
	maps.Copy(merged, changes)
	maps.DeleteFunc(merged, func(_ string, v any) bool { return v == nil })
	return merged
}

func (s sheet) objects() map[string]any {
	nested := map[string]any{}
	for path, v := range s {
		object, name, dotted := strings.Cut(path, ".")
		if !dotted {
			nested[path] = v
			continue
		}
		if nested[object] == nil {
			nested[object] = map[string]any{}
		}
		nested[object].(map[string]any)[name] = v
	}
	return nested
}

func (s sheet) source() checker.Source {
	anchorage := s.objects()
	document := map[string]any{"anchorages": []any{anchorage}}
	if project := anchorage["project"]; project != nil {
		document["project"] = project
		delete(anchorage, "project")
	}
	if load := anchorage["loads"]; load != nil {
		anchorage["loads"] = []any{load}
	}
	return jsonSource(document)
}

func jsonSource(document any) checker.Source {
	data, err := json.Marshal(document)
	if err != nil {
		panic(err)
	}
	return checker.Source{Name: "test.json", Data: data}
}

// screw passes under ESR-5492: h_ef 2.30, k_cr 17, N_p,cr 2,790, φ 0.55 in the concrete.
var screw = sheet{
	"id": "A-1", "report": "ESR-5492", "project.code": "2021 IBC", "project.date": "2024-06-03", "project.sdc": "B",
	"anchor.product": "BTS hex washer head", "anchor.diameter": "1/2", "anchor.embedment": 3, "anchor.coating": "zinc plated",
	"concrete.fc": 2500, "concrete.type": "normal", "concrete.cracked": true, "concrete.thickness": 7, "layout.edge_left": "none",
	"loads.name": "L1", "loads.type": "static", "loads.method": "strength", "loads.tension": 1000,
	"use.exposure": "dry interior", "use.orientation": "down", "use.fatigue_or_shock": false, "use.fire_rated": false, "use.structural": true,
	"documents.calculations": true, "documents.design_professional": true, "documents.special_inspection": "periodic",
	"documents.uncracked_analysis": true,
}

var adhesive = screw.with(sheet{
	"report": "ER-263", "anchor.product": "AT-XP", "anchor.diameter": "5/8", "anchor.embedment": 6, "anchor.steel": "A193 B7",
	"concrete.thickness": 10, "concrete.age": 28, "concrete.moisture": "dry", "concrete.temperature_long_term": 80,
	"concrete.temperature_short_term": 120, "loads.sustained_tension": 0, "use.treated_wood": false,
})

var (
	builtIn   = sync.OnceValue(func() *checker.Checker { return must(checker.New()) })
	withTests = sync.OnceValue(func() *checker.Checker { return must(checker.New(checker.WithRules("testdata/rules"))) })
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func submittalOf(c *checker.Checker, s sheet) *checker.Submittal {
	return must(c.ReadSubmittal(checker.ReadOptions{}, s.source()))
}

func review(c *checker.Checker, s sheet, detail checker.Detail) checker.Anchorage {
	return must(c.Check(context.Background(), submittalOf(c, s), checker.Options{Detail: detail})).Anchorages[0]
}

func checked(s sheet) checker.Anchorage { return review(builtIn(), s, checker.DetailFindings) }

func findingOf(t testing.TB, a checker.Anchorage, id string) checker.Finding {
	t.Helper()
	for _, f := range a.Findings {
		if f.ID == id {
			return f
		}
	}
	t.Fatalf("no finding %s; verdict %s, errors %v", id, a.Verdict, a.Errors)
	return checker.Finding{}
}

func near(t testing.TB, what string, got, want, fraction float64) {
	t.Helper()
	if !(math.Abs(got-want) <= fraction*math.Abs(want)) {
		t.Errorf("%s = %.6g, want %.6g", what, got, want)
	}
}
