package reports

import (
	"encoding/csv"
	"strings"
	"testing"
)

func TestCellsAreQuotedAsByEncodingCSV(t *testing.T) {
	for _, cell := range []string{"", "A-1", "a, b", `3"`, `"a","b"`, " a", "a ", "\u00a0a", `\.`, "§ 4.1"} {
		var want strings.Builder
		if err := csv.NewWriter(&want).WriteAll([][]string{{cell}}); err != nil {
			t.Fatal(err)
		}
		got := string(appendQuoted(nil, cell)) + "\n"
		if got != want.String() {
			t.Errorf("%q: got %q, want %q", cell, got, want.String())
		}
	}
}
