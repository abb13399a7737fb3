package schedule

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// file is one source being read, and what its entries have in common.
type file struct {
	// revisions holds the lines of its histories that may give a load.
	revisions []revision
	*reader
	name string
	// shared holds the project and whatever else is stated for every entry. Its problems are the file's.
	shared *draft
	// scope holds what sheets with no table, or a document's top level, say of every entry.
	scope *scope
	// keyless is why a table could not be read, in case the file has no other.
	keyless *source.Problem
	// recognised is set once a table or a printout has been found.
	recognised bool
	// order is how the file's dates are read.
	order quantity.DateOrder
}

func (r *reader) readFile(s Source) {
	f := &file{reader: r, name: s.Name, order: r.dates, scope: &scope{}}
	f.shared = f.newDraft()
	before, listed := len(r.entries), r.ledger
	f.decode(s)
	f.shared.inherit(r.set)
	if len(r.entries) == before {
		f.failEmpty()
	}
	if len(r.entries) == before && !f.recognised && slices.Contains(r.options.Tentative, s.Name) {
		r.ledger, r.refusal.TooLarge = listed, false
		r.ledger.passOver(f.whole(), "no %ss were found in it: %s", r.item, f.shared.problems[0].Message)
		return
	}
	r.refuse(f.shared.problems...)
	if f.order == quantity.Undecided {
		f.settleDates(r.entries[before:])
	}
}

func (f *file) failEmpty() {
	switch {
	case len(f.shared.problems) > 0:
	case f.keyless != nil:
		f.shared.problems = append(f.shared.problems, *f.keyless)
	default:
		f.fail(f.whole(), "the file holds no %ss", f.item)
	}
}

func (f *file) newDraft() *draft { return &draft{dates: f.order} }

func (f *file) whole() source.Place { return source.Place{File: &source.File{Name: f.name}} }

func (f *file) fail(place source.Place, format string, args ...any) {
	f.shared.fail(place, "", format, args...)
}

func (f *file) otherKind(place source.Place) *source.Problem {
	problem := place.Problemf("this holds %ss, but %ss are needed here; a submittal comes first, then its log", f.other().item, f.item)
	return &problem
}

// add reports whether there is room for more entries.
func (f *file) add(id string, place source.Place, state func(*draft)) bool {
	if len(f.entries) == maxEntries {
		f.refuseFile(read.TooLarge(place, "the input is past the limit of %d %ss", maxEntries, f.item))
		return false
	}
	f.entries = append(f.entries, entry{id: shorten(id), place: place, file: f, state: state})
	return true
}

// settleDates takes the order of day and month from the dates that can be read only one way, if they agree.
func (f *file) settleDates(entries []entry) {
	shown := map[quantity.DateOrder]bool{}
	for _, e := range entries {
		e.fill(&draft{surveyDate: func(text string) { shown[quantity.OrderShown(text)] = true }})
	}
	switch {
	case shown[quantity.MonthFirst] && !shown[quantity.DayFirst]:
		f.order = quantity.MonthFirst
	case shown[quantity.DayFirst] && !shown[quantity.MonthFirst]:
		f.order = quantity.DayFirst
	}
}

func (f *file) decode(s Source) {
	if f.refusesProjectFile(s) {
		return
	}
	if s.IsPDF() && len(s.Data) <= read.MaxFileSize {
		f.readPrintout(s)
		return
	}
	content, refusal := read.File(s, read.Options{MaxUnpackedSize: f.options.MaxUnpackedSize, Fit: f.fit})
	switch {
	case refusal != nil:
		f.refuseFile(refusal)
	case content.Document != nil:
		f.recognised = true
		f.readDocument(*content.Document)
	default:
		f.readSheets(content.Sheets)
	}
}

func (f *file) refuseFile(refusal *Refusal) {
	f.refusal.TooLarge = f.refusal.TooLarge || refusal.TooLarge
	f.shared.problems = append(f.shared.problems, refusal.Problems...)
}
