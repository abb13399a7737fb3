package checker

import "github.com/anchorcheck/anchorcheck/checker/internal/input"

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

func entriesOf(count int, transcript func(int) input.Transcript) []Entry {
	entries := make([]Entry, count)
	for i := range entries {
		t := transcript(i)
		entries[i] = Entry{Facts: t.Facts, Loads: t.Loads, Headings: t.Headings, Unresolved: publicProblems(t.Problems)}
	}
	return entries
}
