package docket

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sheets"
)

// Facts gives the text of each fact by its name.
type Facts map[string]string

// UnmarshalJSON also takes a number, true or false, as a submittal does.
func (f *Facts) UnmarshalJSON(data []byte) error {
	var values map[string]json.RawMessage
	if err := json.Unmarshal(data, &values); err != nil {
		return err
	}
	*f = Facts{}
	for name, value := range values {
		text := string(value)
		if strings.ContainsAny(text[:1], `"[{n`) {
			text = ""
			if err := json.Unmarshal(value, &text); err != nil {
				return err
			}
		}
		(*f)[name] = text
	}
	return nil
}

// ReadingOf is the part of a request's options that is kept.
func ReadingOf(o checker.ReadOptions) Reading {
	return Reading{Facts: o.Set, IgnoreColumns: o.IgnoreColumns, IgnoreSheets: o.IgnoreSheets, Columns: o.Columns, DateOrder: o.DateOrder}
}

func (r Reading) options() checker.ReadOptions {
	return checker.ReadOptions{Set: r.Facts, IgnoreColumns: r.IgnoreColumns, IgnoreSheets: r.IgnoreSheets, Columns: r.Columns, DateOrder: r.DateOrder}
}

// under gives a reading with another's choices standing over its own. Two that mean the same are deeply equal.
func (r Reading) under(over Reading) Reading {
	return Reading{
		Facts: merged(r.Facts, over.Facts), Columns: merged(r.Columns, over.Columns), DateOrder: cmp.Or(over.DateOrder, r.DateOrder),
		IgnoreColumns: union(r.IgnoreColumns, over.IgnoreColumns), IgnoreSheets: union(r.IgnoreSheets, over.IgnoreSheets),
		DataSheets: slices.Concat(r.DataSheets, over.DataSheets),
	}
}

// merged leaves out blanks.
func merged(under, over map[string]string) map[string]string {
	both := map[string]string{}
	maps.Copy(both, under)
	maps.Copy(both, over)
	maps.DeleteFunc(both, func(_, value string) bool { return strings.TrimSpace(value) == "" })
	if len(both) == 0 {
		return nil
	}
	return both
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// Read reads a revision's files as its check did, and gives the checker that has the project's own reports too.
func (f *Folder) Read(revision *Revision) (*checker.Checker, *checker.Submittal, error) {
	return f.readWith(revision, revision.Reading)
}

func (f *Folder) readWith(revision *Revision, reading Reading) (*checker.Checker, *checker.Submittal, error) {
	rules, err := f.Rules(reading)
	if err != nil {
		return nil, nil, err
	}
	submittal, err := f.readFiles(rules.Checker, revision, reading)
	return rules.Checker, submittal, err
}

// ReadUnder reads a revision with the rules of another, so that one inspection can cover both.
func (f *Folder) ReadUnder(rules *checker.Checker, revision *Revision) (*checker.Submittal, error) {
	return f.readFiles(rules, revision, revision.Reading)
}

func (f *Folder) readFiles(rules *checker.Checker, revision *Revision, reading Reading) (*checker.Submittal, error) {
	size := 0
	for _, file := range revision.Files {
		size += file.Size
	}
	if err := f.clerk.limits.Fetch(size); err != nil {
		return nil, err
	}
	sources, err := f.sources(revision.Files)
	if err != nil {
		return nil, err
	}
	return f.clerk.limits.Read(rules, reading.options(), sources)
}

// Rules gives the checker that has a reading's data sheets.
func (f *Folder) Rules(reading Reading) (*sheets.Rules, error) {
	files, err := f.sources(reading.DataSheets)
	if err != nil {
		return nil, err
	}
	return f.clerk.shelf.With(f.clerk.checker, files, f.clerk.limits.Sheets)
}
