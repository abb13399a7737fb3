package spool

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"testing"
)

func TestKeepsOrderPastTheMemoryLimitAndLeavesNoFile(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	var s Spool
	var want, got bytes.Buffer
	for line := 0; want.Len() < memoryLimit+100_000; line++ {
		if _, err := fmt.Fprintf(io.MultiWriter(&s, &want), "%*d\n", line%999, line); err != nil {
			t.Fatal(err)
		}
	}
	if err := s.CopyTo(&got); err != nil || !bytes.Equal(got.Bytes(), want.Bytes()) {
		t.Errorf("copied %d bytes of %d, error %v", got.Len(), want.Len(), err)
	}
	if err := s.Close(); err != nil {
		t.Error(err)
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("left behind %v", left)
	}
}
