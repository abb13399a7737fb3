package sheets

import (
	"slices"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func sheetsOf(reports, anchorsEach int) []*checker.DataSheet {
	one := &checker.DataSheet{}
	one.Reports = slices.Grow(one.Reports, 1)[:1]
	one.Reports[0].Anchors = anchorsEach
	return slices.Repeat([]*checker.DataSheet{one}, reports)
}

func TestSheetsAreLimitedTogether(t *testing.T) {
	if err := checkSize(sheetsOf(100, 30)); err != nil {
		t.Error(err)
	}
	if checkSize(sheetsOf(101, 1)) == nil || checkSize(sheetsOf(11, 300)) == nil {
		t.Error("sheets past a limit are taken")
	}
}

func TestTheShelfHoldsOneLargeSet(t *testing.T) {
	var shelf Shelf
	shelf.remember("first", &Rules{Sheets: sheetsOf(50, 1)})
	shelf.remember("second", &Rules{Sheets: sheetsOf(3, 300)})
	shelf.remember("small", &Rules{Sheets: sheetsOf(1, 20)})
	if shelf.made.Get("first") != nil || shelf.made.Get("second") == nil || shelf.made.Get("small") == nil {
		t.Error("the shelf should hold the last large set and the small one")
	}
}
