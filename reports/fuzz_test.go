package reports

import (
	"io"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

// FuzzSubmittal takes whatever can be read through a full check and every format.
func FuzzSubmittal(f *testing.F) {
	seed, err := os.ReadFile("../fixtures/corner-group.hcl")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(seed, "", 0.0)
	f.Add(seed, "layout.edge_right", 1e-9)
	f.Add(seed, "loads.torsion", 1e8)
	f.Add([]byte("id,report,product,diameter,embedment,columns,spacing_x,edge_left,tension\nA,ER-263,AT-XP,1/2,4,2,6,3,900\n"), "concrete.fc", 2500.0)
	c, err := checker.New()
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, data []byte, fact string, value float64) {
		var options checker.ReadOptions
		if fact != "" {
			options.Set = map[string]string{fact: strconv.FormatFloat(value, 'f', -1, 64)}
		}
		submittal, err := c.ReadSubmittal(options, checker.Source{Name: "fuzzed", Data: data})
		if err != nil {
			return
		}
		result, err := c.Check(t.Context(), submittal, checker.Options{Detail: checker.DetailCalculation})
		if err != nil {
			t.Fatal(err)
		}
		for _, a := range result.Anchorages {
			adverse := slices.ContainsFunc(a.Findings, func(f checker.Finding) bool {
				return f.Status == checker.StatusFail || f.Status == checker.StatusIncomplete
			})
			if a.Verdict == checker.VerdictPass && (adverse || len(a.Errors) > 0 || a.Governing == nil || !(a.Governing.Ratio < 1+1e-6)) {
				t.Errorf("%s passes, with %+v governing", a.ID, a.Governing)
			}
		}
		for _, format := range Formats() {
			if err := format.Write(io.Discard, result, Options{Explain: true}); err != nil {
				t.Errorf("%s: %v", format.Name, err)
			}
		}
	})
}
