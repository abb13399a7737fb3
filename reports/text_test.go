package reports

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestTextLeadsWithTheVerdictThenWhatFails(t *testing.T) {
	text := drawn(t, "text", reviewOf(failing("A-1")), Options{})
	if !strings.HasPrefix(text, "FAIL  A-1") {
		t.Errorf("starts %q", text[:20])
	}
	wantInOrder(t, text, "§5.10 Edge distance [Table 1] Required: at least 3 in Submitted: 2-1/2 in Load case",
		"§4.1.3 Breakout in tension 1,004 lbf 1,000 lbf 1.004 FAIL, governs", "declaration §5.12 Exposure",
		"Verify on site: 1 item under §4.3", "no grout pad", "The renewal date has passed.", "ESR-1 (issued 2024-05)")
}

func TestTextAsksForAFactOnce(t *testing.T) {
	for _, result := range []*checker.Result{reviewOf(lacking("A-1")), mixedSchedule()} {
		text := drawn(t, "text", result, Options{})
		wantInOrder(t, text, "Missing", "What is f'c?", "§4.1.7")
		if n := strings.Count(text, "What is f'c?"); n != 1 {
			t.Errorf("asked %d times", n)
		}
	}
}

func TestTextOfManyHasALineEachThenTheDetails(t *testing.T) {
	wantInOrder(t, drawn(t, "text", mixedSchedule(), Options{}),
		"ERROR 5 anchorages: 1 not checked, 1 fail, 2 incomplete, 1 pass",
		"A-1 PASS ESR-1 0.38 §4.1.3 Breakout in tension", "A-2 FAIL ESR-1 1.004 §4.1.3, §5.10", "A-3 INCOMPLETE ESR-1 needs concrete.fc",
		"FAIL A-2", "at least 3 in", "ERROR A-5", "a length is not a stress", "Needed for A-3, A-4.", "no grout pad (4 of 5)", "Concerns A-2.")
}

func TestTextGivesTheWorstOfManyLoadCases(t *testing.T) {
	a := passing("A-1")
	for i, ratio := range []float64{0.2, 0.3, 0.05} {
		a.Loads = append(a.Loads, checker.Load{Name: fmt.Sprint("W", i), Modes: map[string]checker.Mode{
			"shear_pryout": {Title: "Pryout", Ratio: ratio, Status: checker.StatusPass},
		}})
	}
	wantInOrder(t, drawn(t, "text", reviewOf(a), Options{}), "Worst of 4 load cases", "0.30 W1", "0.38 L1, governs")
}

func TestExplainShowsEachValueOnce(t *testing.T) {
	text := drawn(t, "text", reviewOf(passing("A-1")), Options{Explain: true})
	wantInOrder(t, text, "Calculation", "[ACI 318-19 §17.6.2.2]", "N_b = k_c × √(f'c) × h_ef^1.5 = 17 × √(2500) × 4^1.5 = 6,800 lbf")
	if n := strings.Count(text, "N_b ="); n != 1 {
		t.Errorf("shown %d times", n)
	}
}

func TestTextUnderlinesTheFault(t *testing.T) {
	problem := unreadable("").Errors[0]
	const want = "Error: job.hcl:7:8: concrete.fc: a length is not a stress\n  7 |   fc = \"4 in\"\n    |        ^^^^^^\n"
	if got := drawn(t, "text", checker.ErrorResult(checker.JobCheck, checker.Problems{problem}), Options{}); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}

	// In a long line, the carets stay under the fault.
	problem.Source, problem.Column = strings.Repeat("é", 200)+problem.Source+strings.Repeat("x", 100), 208
	lines := strings.Split(drawn(t, "text", checker.ErrorResult(checker.JobCheck, checker.Problems{problem}), Options{Width: 60}), "\n")
	at := strings.Index(lines[2], "^")
	if shown := []rune(lines[1]); len(shown) > 60 || string(shown[at:at+6]) != `"4 in"` {
		t.Errorf("got\n%s\n%s", lines[1], lines[2])
	}
}

func TestTextOfAnInspection(t *testing.T) {
	wantInOrder(t, drawn(t, "text", weekLog(), Options{}),
		"FAIL 3 records: 1 fail, 1 pass, 1 closed", "R-1 A-1 2025-03-03 FAIL closed by R-2", "R-2 A-1 2025-03-04 PASS closes R-1",
		"FAIL R-1", "closed by R-2", "§5.10", "FAIL R-3", "As built: 2-1/2 in",
		"Deviations for the engineer to accept R-2 (A-1) Left edge distance: approved 6 in, as built 5 in",
		"A-1 3 1 1 0 0 1", "No record yet: A-2.")
}

func TestTextOfAChecklistWarnsOfADesignThatFails(t *testing.T) {
	wantInOrder(t, drawn(t, "text", checklistOf(passing("A-1"), failing("A-2")), Options{}),
		"Checklist for A-1", "periodic", "[ ] §4.3 Torque: at most 45 ft-lbf [Table 1]", "Checklist for A-2", "Plan review: FAIL")
}

func TestColourAddsNothingButColourAndLinesFit(t *testing.T) {
	colour := regexp.MustCompile("\x1b\\[[0-9;]*m")
	for _, result := range []*checker.Result{reviewOf(failing("A-1")), mixedSchedule(), weekLog(), checklistOf(failing("A-1"))} {
		for _, explain := range []bool{false, true} {
			const width = 80
			plain := drawn(t, "text", result, Options{Width: width, Explain: explain})
			coloured := drawn(t, "text", result, Options{Width: width, Explain: explain, Color: true})
			if coloured == plain || colour.ReplaceAllString(coloured, "") != plain {
				t.Errorf("plain:\n%s\ncoloured:\n%s", plain, coloured)
			}
			for line := range strings.SplitSeq(plain, "\n") {
				if utf8.RuneCountInString(line) > width {
					t.Errorf("too long: %s", line)
				}
			}
		}
	}
}
