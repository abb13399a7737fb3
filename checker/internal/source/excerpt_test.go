package source

import (
	"fmt"
	"strconv"
	"testing"
)

func TestExcerptFindsEveryLine(t *testing.T) {
	const lines = 200
	file := &File{}
	for i := 1; i <= lines; i++ {
		file.Text = fmt.Appendf(file.Text, "%d\r\n", i)
	}
	for i := range lines + 100 {
		want := strconv.Itoa(i)
		if i < 1 || i > lines {
			want = ""
		}
		if got, width := (Place{File: file, Line: int32(i), Column: 1}).Excerpt(); got != want || width != len(want) {
			t.Errorf("line %d = %q, width %d", i, got, width)
		}
	}
}
