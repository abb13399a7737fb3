package checker

import (
	"fmt"

	"github.com/anchorcheck/anchorcheck/checker/internal/audit"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/input"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// Entry is an anchorage or a record as texts that a person can edit. Written to
// a JSON file, they read back as the values of the file that they came from.
type Entry struct {
	// Facts is keyed by name, as in "id", "project.code" and "concrete.fc". A value that could not be read stands as typed.
	Facts map[string]string   `json:"facts"`
	Loads []map[string]string `json:"loads,omitempty"`
	// Headings gives the key under which a fact must be written to keep the sense that its column gave it.
	Headings map[string]string `json:"headings,omitempty"`
	// Unresolved holds the mistakes that the texts do not show, such as an unknown
	// key or two rows that disagree. The entry must not pass until someone has dealt with them.
	Unresolved []Problem `json:"unresolved,omitempty"`
}

// Entries gives every anchorage for editing.
func (s *Submittal) Entries() []Entry { return entriesOf(s.Len(), s.input.Transcript) }

// Entries gives every record for editing.
func (l *Log) Entries() []Entry { return entriesOf(l.Len(), l.input.Transcript) }

// Only is the submittal with just the anchorage at an index below Len.
func (s *Submittal) Only(index int) *Submittal { return &Submittal{s.input.Only(index)} }

// Example gives an anchorage that passes, from the examples in a report's rule files.
func (c *Checker) Example(report string) (Entry, error) {
	number, err := c.knownReport(report)
	if err != nil {
		return Entry{}, err
	}
	loaded, problems := c.catalog.Report(number)
	examples, more := c.catalog.Examples(number)
	if problems = append(more, problems...); len(problems) > 0 {
		return Entry{}, publicProblems(problems)
	}
	given := audit.Ordinary(c.schema, loaded, examples)
	if given == nil {
		return Entry{}, fmt.Errorf("the rules of %s have no example that passes", number)
	}
	entry := Entry{Facts: map[string]string{facts.IDName: "A-1", facts.ReportName: number}, Loads: []map[string]string{{}}}
	for _, stated := range given {
		texts := entry.Facts
		if ownerOf(stated.Fact) == OwnerLoadCase {
			texts = entry.Loads[0]
		}
		texts[stated.Fact.Name()] = stated.Fact.Retype(stated.Value, "", quantity.Style{})
	}
	return entry, nil
}

func entriesOf(count int, transcript func(int) input.Transcript) []Entry {
	entries := make([]Entry, count)
	for i := range entries {
		t := transcript(i)
		entries[i] = Entry{Facts: t.Facts, Loads: t.Loads, Headings: t.Headings, Unresolved: publicProblems(t.Problems)}
	}
	return entries
}
