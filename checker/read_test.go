package checker_test

import (
	"errors"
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
