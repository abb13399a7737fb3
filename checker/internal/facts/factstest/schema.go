// Package factstest gives tests the embedded facts without loading any report.
package factstest

import (
	"io/fs"
	"testing"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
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
	parsed, diagnostics := hclsyntax.ParseConfig(text, name, hcl.InitialPos)
	if diagnostics.HasErrors() {
		t.Fatal(diagnostics)
	}
	for _, block := range parsed.Body.(*hclsyntax.Body).Blocks {
		if block.Type == "fact" {
			fact, found := facts.Decode(&source.File{Name: name, Text: text}, block)
			all, problems = append(all, fact), append(problems, found...)
		}
	}
	return all, problems
}
