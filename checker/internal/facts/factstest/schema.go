// Package factstest gives tests the embedded facts without loading any report.
package factstest

import (
	"io/fs"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// Schema decodes the fact files of a rule folder, and fails the test at any mistake in them.
func Schema(t testing.TB, rules fs.FS) *facts.Schema {
	t.Helper()
	names, _ := fs.Glob(rules, "facts/*.hcl")
	var all []*facts.Fact
	for _, name := range names {
		text, err := fs.ReadFile(rules, name)
		if err != nil {
			t.Fatal(err)
		}
		decoded, problems := Decode(t, name, text)
		if len(problems) > 0 {
			t.Fatal(problems)
		}
		all = append(all, decoded...)
	}
	schema, problems := facts.NewSchema(all)
	if len(problems) > 0 || len(all) == 0 {
		t.Fatal("the facts cannot be loaded:", problems)
	}
	return schema
}

// Decode reads the fact blocks of one file.
func Decode(t testing.TB, name string, text []byte) (all []*facts.Fact, problems []source.Problem) {
	t.Helper()
	top, unreadable := syntax.Parse(&source.File{Name: name, Text: text})
	if len(unreadable) > 0 {
		t.Fatal(unreadable)
	}
	for _, block := range top.Blocks {
		if block.Kind == "fact" {
			fact, found := facts.Decode(block)
			all, problems = append(all, fact), append(problems, found...)
		}
	}
	return all, problems
}
