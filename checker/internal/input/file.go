package input

import (
	"bytes"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// file is one source being read, and what its entries have in common.
type file struct {
	*reader
	name string
	// shared holds the project and whatever else is stated for every entry. Its problems are the file's.
	shared *draft
	// order is how the file's dates are read.
	order quantity.DateOrder
}

func (r *reader) readFile(s Source) {
	f := &file{reader: r, name: s.Name, order: r.dates}
	f.shared = f.newDraft()
	before := len(r.entries)
	f.decode(s.Data)
	f.shared.inherit(r.set)
	if len(r.entries) == before && len(f.shared.problems) == 0 {
		f.fail(f.whole(), "the file holds no %ss", r.item)
	}
	r.refuse(f.shared.problems...)
	if f.order == quantity.Undecided {
		f.settleDates(r.entries[before:])
	}
}

func (f *file) newDraft() *draft { return &draft{dates: f.order} }

func (f *file) whole() source.Place { return source.Place{File: &source.File{Name: f.name}} }

func (f *file) fail(place source.Place, format string, args ...any) {
	f.shared.fail(place, "", format, args...)
}

func (f *file) failTooLarge(place source.Place, format string, args ...any) {
	f.refusal.TooLarge = true
	f.fail(place, format+"; split it into smaller files", args...)
}

func (f *file) failOtherKind(place source.Place) {
	f.fail(place, "this holds %ss, but %ss are needed here; a submittal comes first, then its log", f.other().item, f.item)
}

// add reports whether there is room for more entries.
func (f *file) add(id string, place source.Place, fill func(*draft)) bool {
	if len(f.entries) == maxEntries {
		f.failTooLarge(place, "the input is past the limit of %d %ss", maxEntries, f.item)
		return false
	}
	f.entries = append(f.entries, entry{id: shorten(id), place: place, file: f, fill: fill})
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

func (f *file) decode(data []byte) {
	extension := strings.ToLower(filepath.Ext(f.name))
	switch {
	case len(data) > MaxFileSize:
		f.failTooLarge(f.whole(), "the file is past the limit of %d MB", MaxFileSize/megabyte)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		f.readWorkbook(data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		f.fail(f.whole(), "this is an old .xls workbook or one with a password; save it as .xlsx without a password")
	case bytes.HasPrefix(data, []byte("%PDF")):
		f.fail(f.whole(), "a PDF cannot be read; give a JSON, HCL, CSV, TSV or XLSX file")
	case extension == ".xlsx":
		f.fail(f.whole(), "this is not an .xlsx workbook; if it is text, name it .csv")
	default:
		f.readText(data, extension)
	}
}

func (f *file) readText(data []byte, extension string) {
	text, err := decodeText(data)
	if err != nil {
		f.fail(f.whole(), "%v", err)
		return
	}
	switch formatOf(extension, text) {
	case ".json":
		f.readJSON(plainSpaces(text))
	case ".hcl":
		f.readHCL(plainSpaces(text))
	default:
		f.readDelimited(text)
	}
}

var hclLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?m)^\s*\w+\s*("[^"\n]*"\s*)?(\{|=\s*[\[{])`)
})

// formatOf goes by the extension, and by the content where that says nothing.
func formatOf(extension string, text []byte) string {
	const enough = 64 << 10
	switch start := bytes.TrimSpace(text[:min(len(text), enough)]); {
	case extension == ".json" || extension == ".hcl" || extension == ".csv" || extension == ".tsv":
		return extension
	case bytes.HasPrefix(start, []byte("{")) || bytes.HasPrefix(start, []byte("[")):
		return ".json"
	case hclLine().Match(plainSpaces(start)):
		return ".hcl"
	}
	return ".csv"
}
