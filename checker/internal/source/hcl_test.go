package source

import (
	"strings"
	"testing"
)

func TestEachTextIsLimitedInItsLines(t *testing.T) {
	text := func(lines int) string { return "a = <<EOT\n" + strings.Repeat("x\n", lines) + "EOT\n" }
	if got := (&File{Text: []byte(text(maxPieces) + text(1))}).UnsafeHCL(); got.HasErrors() {
		t.Error(got)
	}
	if got := (&File{Text: []byte(text(maxPieces + 1))}).UnsafeHCL(); !strings.Contains(got.Error(), "40000 lines") {
		t.Error(got)
	}
}
