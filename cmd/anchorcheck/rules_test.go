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

func TestOnlyTheFirstFailingExamplesAreListed(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "rules")
	var out bytes.Buffer
	if code := run(t.Context(), []string{"rules", "export", "ESR-5175", "--output", dir}, nil, &out, &out); code != exitPass {
		t.Fatal(out.String())
	}
	if err := os.WriteFile(filepath.Join(dir, "examples-slips.hcl"), []byte(strings.Repeat("@\n", 250)), 0o666); err != nil {
		t.Fatal(err)
	}
	out.Reset()
	code := run(t.Context(), []string{"rules", "lint", "--rules", dir}, nil, &out, &out)
	if listed := strings.Count(out.String(), "examples-slips.hcl:"); code == exitPass || listed != 100 || !strings.Contains(out.String(), "more are not listed") {
		t.Errorf("exit code %d, with %d listed", code, listed)
	}
}

func TestAMissingRuleFolderIsNamedPlainly(t *testing.T) {
	var out bytes.Buffer
	code := run(t.Context(), []string{"check", "testdata/inputs/job.hcl", "--rules", "nowhere"}, nil, &out, &out)
	if text := out.String(); code != exitError || !strings.Contains(text, "nowhere") || strings.Contains(text, " .:") {
		t.Errorf("exit code %d: %s", code, text)
	}
}
