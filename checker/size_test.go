package checker_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

// loadedPlate is a square group under a plate, with four edges and every load component.
func loadedPlate(columns, rows, loads int) *checker.Submittal {
	const spacing = 6
	anchorage := adhesive.with(sheet{
		"layout.columns": columns, "layout.rows": rows, "layout.spacing_x": spacing, "layout.spacing_y": spacing,
		"layout.edge_left": 5, "layout.edge_right": 5, "layout.edge_bottom": 5, "layout.edge_top": 5,
		"fixture.thickness": 1, "fixture.size_x": columns * spacing, "fixture.size_y": rows * spacing,
	}).objects()
	cases := make([]sheet, loads)
	for i := range cases {
		cases[i] = sheet{
			"type": "wind", "method": "strength", "tension": 2000 + i, "sustained_tension": 0,
			"shear_x": 600, "shear_y": -400, "moment_x": 9000, "moment_y": 3000, "torsion": 500,
		}
	}
	project := anchorage["project"]
	delete(anchorage, "project")
	anchorage["loads"] = cases
	return must(builtIn().ReadSubmittal(checker.ReadOptions{}, jsonSource(sheet{"project": project, "anchorages": []any{anchorage}})))
}

func benchmarkCheck(b *testing.B, submittal *checker.Submittal) {
	b.ReportAllocs()
	for b.Loop() {
		if a := must(builtIn().Check(b.Context(), submittal, checker.Options{})).Anchorages[0]; a.Governing == nil {
			b.Fatalf("no strength was computed: %v", a.Errors)
		}
	}
}

func BenchmarkAnchors(b *testing.B) {
	for _, grid := range [][2]int{{5, 2}, {10, 10}, {20, 20}} {
		b.Run(fmt.Sprint(grid[0]*grid[1]), func(b *testing.B) { benchmarkCheck(b, loadedPlate(grid[0], grid[1], 1)) })
	}
}

func BenchmarkLoadCases(b *testing.B) {
	for _, loads := range []int{10, 100, 1000} {
		b.Run(fmt.Sprint(loads), func(b *testing.B) { benchmarkCheck(b, loadedPlate(2, 2, loads)) })
	}
}

func TestTooManyAnchorsTimesLoadCasesAreRefused(t *testing.T) {
	for limit, result := range map[string]*checker.Result{
		"(400 × 251) is past the limit of 100000": must(builtIn().Check(t.Context(), loadedPlate(20, 20, 251), checker.Options{})),
		"(4 × 251) is past the limit of 1000 for": must(builtIn().Suggest(t.Context(), loadedPlate(2, 2, 251), checker.Options{})),
	} {
		if a := result.Anchorages[0]; a.Verdict != checker.VerdictError || !strings.Contains(fmt.Sprint(a.Errors), limit) {
			t.Errorf("want %q, got %s, %v", limit, a.Verdict, a.Errors)
		}
	}
}

// The frames of one load case's rows are used again by the next, and must bring nothing along.
func TestALoadCaseIsNotChangedByThoseBeforeIt(t *testing.T) {
	tensionOf := func(load checker.Load) float64 { return load.Modes["tension_steel"].Demand }
	loads := must(builtIn().Check(t.Context(), loadedPlate(3, 3, 5), checker.Options{})).Anchorages[0].Loads
	for i, load := range loads[1:] {
		// Only the tension differs.
		near(t, "shear breakout", load.Modes["shear_breakout"].Ratio, loads[0].Modes["shear_breakout"].Ratio, 1e-12)
		if !(tensionOf(load) > tensionOf(loads[i])) || math.Abs(load.Modes["tension_breakout"].Demand-loads[i].Modes["tension_breakout"].Demand) < 0.01 {
			t.Errorf("%s repeats the tensions of %s", load.Name, loads[i].Name)
		}
	}
}

func TestRunawayChainsOfValuesAreRefused(t *testing.T) {
	for want, chain := range map[string]struct {
		length int
		step   string
	}{
		"past the limit of 200":         {300, "v%[1]d + 1"},
		"past the limit of 10000 terms": {60, "v%[1]d + v%[1]d"},
	} {
		rules := string(must(os.ReadFile("testdata/rules/published/report.hcl"))) + "value \"v0\" { expr = \"1\" }\n"
		for i := range chain.length {
			rules += fmt.Sprintf("value \"v%d\" { expr = %q }\n", i+1, fmt.Sprintf(chain.step, i))
		}
		if _, err := checkerWith(t, rules); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func checkerWith(t *testing.T, report string) (*checker.Checker, error) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "report.hcl"), []byte(report), 0o666); err != nil {
		t.Fatal(err)
	}
	return checker.New(checker.WithRules(dir))
}
