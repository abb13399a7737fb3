// Package schedule is the second stage: it turns the cells and keys that package read
// found into the facts of anchorages and inspection records.
//
// Reading a file only finds its entries. Their values are parsed when an entry
// is asked for, so that a large schedule stays small and workers share the cost.
package schedule

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Source is a file's name and content.
type Source = read.Source

// MaxFileSize is the most bytes in one Source.
const MaxFileSize = read.MaxFileSize

// Options is checker.ReadOptions, which documents it.
type Options struct {
	Set             map[string]string
	IgnoreColumns   []string
	IgnoreSheets    []string
	Columns         map[string]string
	Tentative       []string
	Skipped         map[string]string
	DateOrder       string
	MaxUnpackedSize int64
}

// Refusal is why the input as a whole cannot be used.
type Refusal = read.Refusal

// entries is what a submittal and a log have in common.
type entries struct {
	list       []entry
	digest     string
	size       int
	passedOver []PassedOver
}

// entry is an anchorage or a record whose values have not been parsed yet.
type entry struct {
	id    string
	place source.Place
	file  *file
	// An entry has its rows of a table, or else state, which states its values.
	rows  []tableRow
	state func(*draft)
	// repeats is an earlier entry with the same id.
	repeats *entry
}

// Len is the number of anchorages or records.
func (e *entries) Len() int { return len(e.list) }

// Size is the number of bytes that were read.
func (e *entries) Size() int { return e.size }

// Digest identifies the files' content and the options that bear on reading it.
func (e *entries) Digest() string { return e.digest }

// PassedOver lists what was read and not used.
func (e *entries) PassedOver() []PassedOver { return e.passedOver }

// Submittal is the anchorages of one or more files. It is safe for concurrent use.
type Submittal struct{ entries }

// Log is the inspection records of one or more files. It is safe for concurrent use.
type Log struct{ entries }

// ReadSubmittal finds the anchorages in the sources.
func ReadSubmittal(schema *facts.Schema, options Options, sources []Source) (*Submittal, *Refusal) {
	found, refusal := newReader(schema, submittalKind, options).read(sources)
	if refusal != nil {
		return nil, refusal
	}
	return &Submittal{found}, nil
}

// ReadLog finds the records in the sources.
func ReadLog(schema *facts.Schema, options Options, sources []Source) (*Log, *Refusal) {
	found, refusal := newReader(schema, logKind, options).read(sources)
	if refusal != nil {
		return nil, refusal
	}
	return &Log{found}, nil
}

// Anchorage parses one anchorage. Its Project may be shared with others, and must not be changed.
func (s *Submittal) Anchorage(i int) facts.Anchorage {
	e := &s.list[i]
	return e.anchorage(e.parse())
}

// A loan is a draft with room for the facts of a usual anchorage.
type loan struct {
	draft
	room [64]facts.Stated
}

var loans = sync.Pool{New: func() any { return new(loan) }}

// Lend is Anchorage without allocating its sheets. They are written over once use returns, so it must keep
// no sheet and no pointer into one. A copy of a Stated may be kept.
func (s *Submittal) Lend(i int, use func(facts.Anchorage)) {
	e, l := &s.list[i], loans.Get().(*loan)
	l.draft = draft{dates: e.file.order, spare: l.room[:]}
	e.parseInto(&l.draft)
	use(e.anchorage(&l.draft))
	loans.Put(l)
}

func (e *entry) anchorage(d *draft) facts.Anchorage {
	report, _ := d.identity.Find(facts.ReportName)
	return facts.Anchorage{
		ID: e.id, Place: e.place, Report: report.Value.Text(), ReportPlace: report.Place,
		Project: d.project, Facts: d.facts, Loads: d.loads, Remarks: d.remarks, Unread: d.unread, Problems: d.problems,
	}
}

// IndexOf finds the first anchorage with an id, or gives -1.
func (s *Submittal) IndexOf(id string) int {
	key := IDKey(id)
	return slices.IndexFunc(s.list, func(e entry) bool { return IDKey(e.id) == key })
}

// Record parses one record. One without an id is named by its position.
func (l *Log) Record(i int) facts.Record {
	e := &l.list[i]
	d := e.parse()
	anchorage, _ := d.identity.Find(facts.AnchorageName)
	return facts.Record{ID: e.id, Anchorage: anchorage.Value.Text(), Place: e.place, Facts: d.facts, Remarks: d.remarks, Unread: d.unread, Problems: d.problems}
}

func (e *entry) fill(d *draft) {
	if e.state != nil {
		e.state(d)
		return
	}
	readRows(d, e.rows)
}

func (e *entry) parse() *draft {
	d := e.file.newDraft()
	e.parseInto(d)
	return d
}

func (e *entry) parseInto(d *draft) {
	if e.repeats != nil {
		d.fail(e.place, facts.IDName, "duplicate id %q: it is already used at %s", e.id, e.repeats.place)
	}
	e.fill(d)
	d.inherit(e.file.shared)
	e.file.takeNotes(d)
	d.require(e.file.key, e.place)
	if !e.file.log {
		d.require(facts.ReportName, e.place)
	}
}

func digest(options Options, sources []Source) string {
	hash := sha256.New()
	for i, s := range sources {
		// One file alone has the digest that sha256sum gives it.
		if len(sources) > 1 {
			fmt.Fprintf(hash, "file %d of %d bytes\n", i, len(s.Data))
		}
		hash.Write(s.Data)
	}
	for _, name := range slices.Sorted(maps.Keys(options.Set)) {
		fmt.Fprintf(hash, "\nset %q %q", name, options.Set[name])
	}
	for _, name := range slices.Sorted(slices.Values(options.IgnoreColumns)) {
		fmt.Fprintf(hash, "\nignore %q", name)
	}
	for _, name := range slices.Sorted(slices.Values(options.IgnoreSheets)) {
		fmt.Fprintf(hash, "\nignore sheet %q", name)
	}
	for _, name := range slices.Sorted(maps.Keys(options.Columns)) {
		fmt.Fprintf(hash, "\ncolumn %q %q", name, options.Columns[name])
	}
	if options.DateOrder != "" {
		fmt.Fprintf(hash, "\ndates %q", options.DateOrder)
	}
	return fmt.Sprintf("sha256:%x", hash.Sum(nil))
}
