package checker_test

import (
	"cmp"
	"errors"
	"os"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestOnlyOversizeInputIsTooLarge(t *testing.T) {
	c, err := checker.New()
	if err != nil {
		t.Fatal(err)
	}
	for size, want := range map[int]bool{1: false, checker.MaxFileSize + 1: true} {
		_, err := c.ReadSubmittal(checker.ReadOptions{}, checker.Source{Name: "job.csv", Data: make([]byte, size)})
		var problems checker.Problems
		if errors.Is(err, checker.ErrTooLarge) != want || !errors.As(err, &problems) || problems[0].File != "job.csv" {
			t.Errorf("%d bytes: %v", size, err)
		}
	}
}

func TestALogNamesItsAnchorageInAnyLetterCase(t *testing.T) {
	c, err := checker.New()
	if err != nil {
		t.Fatal(err)
	}
	submittal, err := c.ReadSubmittal(checker.ReadOptions{}, checker.Source{Data: []byte("id,report\nA-1,ESR-5492\n")})
	if err != nil {
		t.Fatal(err)
	}
	log, err := c.ReadLog(checker.ReadOptions{}, checker.Source{Data: []byte("id,anchorage\nI-1,a‑1\n")})
	if err != nil {
		t.Fatal(err)
	}
	result, err := c.Inspect(t.Context(), submittal, log, checker.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := result.Progress[0]; got.Anchorage != "A-1" || got.Records != 1 || got.Unreadable != 0 {
		t.Errorf("got %+v", got)
	}
}

// The schedule was written with one fault in each of these anchorages, and none in the others.
func TestTheExampleSchedule(t *testing.T) {
	want := map[string]checker.Verdict{
		"M-4": checker.VerdictFail,       // 1-1/4 in from an edge
		"S-7": checker.VerdictFail,       // a thin slab
		"P-3": checker.VerdictFail,       // overloaded
		"P-9": checker.VerdictFail,       // a code that its report does not list
		"E-5": checker.VerdictFail,       // cracked concrete
		"C-2": checker.VerdictIncomplete, // no concrete age
	}
	data, err := os.ReadFile("../fixtures/schedule.csv")
	if err != nil {
		t.Fatal(err)
	}
	c, err := checker.New()
	if err != nil {
		t.Fatal(err)
	}
	submittal, err := c.ReadSubmittal(checker.ReadOptions{}, checker.Source{Name: "schedule.csv", Data: data})
	if err != nil {
		t.Fatal(err)
	}
	result, err := c.Check(t.Context(), submittal, checker.Options{})
	if err != nil || len(result.Anchorages) != 50 {
		t.Fatal("want 50 anchorages:", submittal.Len(), err)
	}
	for _, a := range result.Anchorages {
		if verdict := cmp.Or(want[a.ID], checker.VerdictPass); a.Verdict != verdict {
			t.Errorf("%s is %s, want %s", a.ID, a.Verdict, verdict)
		}
	}
}
