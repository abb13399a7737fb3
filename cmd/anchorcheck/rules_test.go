package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestOnlyTheFirstMistakesInRulesAreListed(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "slips.hcl"), []byte(strings.Repeat("@\n", 250)), 0o666); err != nil {
		t.Fatal(err)
	}
	var out, screen bytes.Buffer
	code := run(t.Context(), []string{"check", "testdata/inputs/job.hcl", "--rules", dir, "--format", "json"}, nil, &out, &screen)
	var result checker.Result
	if err := json.Unmarshal(out.Bytes(), &result); err != nil || code != exitError || len(result.Errors) != 101 {
		t.Fatalf("exit code %d with %d errors: %v", code, len(result.Errors), err)
	}
	if result.Errors[99].Line != 100 || !strings.Contains(result.Errors[100].Message, "250 in all") {
		t.Errorf("the list ends %v", result.Errors[99:])
	}
}
