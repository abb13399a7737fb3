package read

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestUnquotedLinesSplitAsAnyRows(t *testing.T) {
	pieces := []string{",", ",", "\t", ";", "\n", "\r\n", " ", "\u00a0", "\u2003", "a", "12", "é", "\x7f", "\v"}
	random := rand.New(rand.NewPCG(1, 1))
	for i := range 5000 {
		var text []byte
		for range random.IntN(16) {
			text = append(text, pieces[random.IntN(len(pieces))]...)
		}
		delimiter := rune(delimiters[i%len(delimiters)])
		got, want := Sheet{Delimiter: delimiter}, Sheet{Delimiter: delimiter}
		if got.splitLines(text) != nil || want.splitRows(text) != nil || !slices.Equal(got.Rows, want.Rows) {
			t.Fatalf("%q by %q: got %#v, want %#v", text, delimiter, got.Rows, want.Rows)
		}
	}
	for _, text := range []string{`a,"b"`, strings.Repeat("a", maxRowSize), "a" + strings.Repeat("\r\n", maxRowSize/2) + "b"} {
		if isUnquoted([]byte(text)) {
			t.Errorf("%.9q is not left to the parser", text)
		}
	}
}
