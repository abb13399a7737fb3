package reports

import (
	"bytes"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/anchorcheck/anchorcheck/checker"
)

func cited(sections ...string) []checker.Cite {
	var cites []checker.Cite
	for _, section := range sections {
		cites = append(cites, checker.Cite{Source: "ESR-1", Section: section})
	}
	return cites
}

// passing is an anchorage whose breakout, 900 lbf on 2,400 lbf, governs at 0.375.
func passing(id string) checker.Anchorage {
	step := checker.Step{
		Key: "Nb", Title: "Basic breakout strength", Symbol: "N_b", Formula: "k_c × √(f'c) × h_ef^1.5",
		Substitution: "17 × √(2500) × 4^1.5", Result: "6,800 lbf", Cites: []checker.Cite{{Source: "ACI 318-19", Section: "17.6.2.2"}},
	}
	return checker.Anchorage{
		ID: id, Report: "ESR-1", Verdict: checker.VerdictPass, Description: "Screw 1/2 in, one anchor", Inspection: "periodic",
		Governing: &checker.Governing{Load: "L1", Mode: "tension_breakout", Title: "Breakout in tension", Ratio: 0.375},
		Findings: []checker.Finding{
			{ID: "tension_breakout", Status: checker.StatusPass, Title: "Breakout in tension", Message: "Strong enough.", Ratio: new(0.375), Cites: cited("4.1.3", "5.6"), Steps: []checker.Step{step}},
			{ID: "shear_pryout", Status: checker.StatusPass, Title: "Pryout", Message: "Strong enough.", Ratio: new(0.1), Cites: cited("4.1.7"), Steps: []checker.Step{step}},
			{ID: "edge", Status: checker.StatusPass, Title: "Edge distance", Message: "Far enough.", Basis: checker.BasisComputed, Cites: cited("5.10", "Table 1")},
			{ID: "exposure", Status: checker.StatusPass, Title: "Exposure", Message: "Dry.", Basis: checker.BasisDeclared, Cites: cited("5.12")},
			{ID: "fire", Status: checker.StatusNotApplicable, Title: "Fire", Message: "Not fire rated.", Cites: cited("5.13")},
			{ID: "torque", Status: checker.StatusDeferred, Title: "Torque", Required: "at most 45 ft-lbf", Cites: cited("4.3", "Table 1")},
		},
		Assumptions: []checker.Assumption{{Fact: "fixture.grout_pad", Message: "no grout pad"}},
		Loads: []checker.Load{{Name: "L1", Type: "static", Method: "strength", Modes: map[string]checker.Mode{
			"tension_breakout": {Title: "Breakout in tension", Section: "4.1.3", Demand: 900, Capacity: 2400, Ratio: 0.375, Status: checker.StatusPass},
			"shear_pryout":     {Title: "Pryout", Section: "4.1.7", Demand: 250, Capacity: 2500, Ratio: 0.1, Status: checker.StatusPass},
		}}},
	}
}

// failing is too near an edge, and overloaded by 0.4%.
func failing(id string) checker.Anchorage {
	a := passing(id)
	a.Verdict, a.Governing.Ratio = checker.VerdictFail, 1.004
	a.Loads[0].Modes["tension_breakout"] = checker.Mode{Title: "Breakout in tension", Section: "4.1.3", Demand: 1004, Capacity: 1000, Ratio: 1.004, Status: checker.StatusFail}
	breakout, edge := &a.Findings[0], &a.Findings[2]
	breakout.Status, breakout.Ratio, breakout.Message = checker.StatusFail, new(1.004), "The ratio is 1.004."
	edge.Status, edge.Message, edge.Required, edge.Submitted = checker.StatusFail, "Required: at least 3 in. Submitted: 2-1/2 in.", "at least 3 in", "2-1/2 in"
	a.Notices = []checker.Notice{{ID: "renewal", Message: "The renewal date has passed."}}
	return a
}

// lacking has no concrete strength, for which two findings wait.
func lacking(id string) checker.Anchorage {
	a := passing(id)
	a.Verdict, a.Governing, a.Loads = checker.VerdictIncomplete, nil, nil
	for i := range 2 {
		f := &a.Findings[i]
		f.Status, f.Ratio, f.Steps, f.Message = checker.StatusIncomplete, nil, nil, "Needs concrete.fc."
		f.Missing, f.Questions = []string{"concrete.fc"}, []string{"What is f'c?"}
	}
	return a
}

func unreadable(id string) checker.Anchorage {
	return checker.Anchorage{ID: id, Verdict: checker.VerdictError, Errors: []checker.Problem{{
		Place: "job.hcl:7:8", Line: 7, Column: 8, Width: 6, Source: `  fc = "4 in"`, Field: "concrete.fc", Message: "a length is not a stress",
	}}}
}

func reviewOf(anchorages ...checker.Anchorage) *checker.Result {
	result := &checker.Result{
		SchemaVersion: checker.SchemaVersion, Job: checker.JobCheck, Verdict: checker.VerdictPass, Program: "1.2.3", Anchorages: anchorages,
		Project: checker.Project{Name: "Depot", Code: "2021 IBC"}, Reports: []checker.Edition{{Number: "ESR-1", Issued: "2024-05"}},
	}
	for _, a := range anchorages {
		result.Verdict = result.Verdict.Worse(a.Verdict)
	}
	return result
}

func mixedSchedule() *checker.Result {
	return reviewOf(passing("A-1"), failing("A-2"), lacking("A-3"), lacking("A-4"), unreadable("A-5"))
}

func checklistOf(anchorages ...checker.Anchorage) *checker.Result {
	result := reviewOf(anchorages...)
	result.Job = checker.JobChecklist
	return result
}

// weekLog has a nonconformance that is closed, one that is open, and a deviation that works.
func weekLog() *checker.Result {
	result := reviewOf()
	result.Job, result.Verdict = checker.JobInspect, checker.VerdictFail
	moved := []checker.Deviation{{Title: "Left edge distance", Approved: "6 in", AsBuilt: "5 in"}}
	result.Installations = []checker.Installation{
		{Anchorage: failing("R-1"), AnchorageID: "A-1", Date: "2025-03-03", ClosedBy: "R-2"},
		{Anchorage: passing("R-2"), AnchorageID: "A-1", Date: "2025-03-04", Closes: "R-1", Deviations: moved},
		{Anchorage: failing("R-3"), AnchorageID: "A-1", Date: "2025-03-04", Inspector: "Inspector 1"},
	}
	result.Progress = []checker.Progress{{Anchorage: "A-1", Records: 3, Pass: 1, Fail: 1, Closed: 1}, {Anchorage: "A-2"}}
	return result
}

func drawn(t *testing.T, name string, result *checker.Result, options Options) string {
	t.Helper()
	var out bytes.Buffer
	format, err := Lookup(name)
	if err == nil {
		err = format.Write(&out, result, options)
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// sheetOf gives the values in a sheet of the result's workbook.
func sheetOf(t *testing.T, result *checker.Result, sheet string) [][]string {
	t.Helper()
	book, err := excelize.OpenReader(strings.NewReader(drawn(t, "xlsx", result, Options{})))
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	rows, err := book.GetRows(sheet, excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

// wantInOrder checks that text has each of the phrases in turn, however it is spaced or wrapped.
func wantInOrder(t *testing.T, text string, phrases ...string) {
	t.Helper()
	rest := strings.Join(strings.Fields(text), " ")
	for _, phrase := range phrases {
		var found bool
		if _, rest, found = strings.Cut(rest, phrase); !found {
			t.Errorf("%q is missing or out of order in:\n%s", phrase, text)
			return
		}
	}
}
