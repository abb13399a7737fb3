package datasheet

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/checker/internal/datasheet/vocabulary"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// Folder is the rule files of one report.
type Folder struct {
	Number, Family string
	// Name is the folder's own.
	Name  string
	Files map[string][]byte
	// Anchors counts the sizes and embedments that it holds, and LeftOut those that were unsound.
	Anchors, LeftOut int
	// Open says what must be settled before an anchorage can pass.
	Open []string
}

// Tree holds folders in memory, under a name for messages.
func Tree(name string, folders ...*Folder) rulefile.Tree {
	files := fstest.MapFS{}
	for _, folder := range folders {
		for file, text := range folder.Files {
			files[path.Join(folder.Name, file)] = &fstest.MapFile{Data: text}
		}
	}
	return rulefile.Tree{Name: name, Files: files}
}

// Link makes a report of a sheet with no Extras, for the facts of a catalog, to which it is not added.
func Link(catalog *rulebook.Catalog, sheet Sheet) (*rulebook.Report, []source.Problem) {
	folder, findings := Build(&sheet)
	if len(findings.Mistakes) > 0 {
		return nil, findings.Mistakes
	}
	apart, problems := catalog.Apart(Tree(string(sheet.Provenance), folder))
	if len(problems) > 0 {
		return nil, problems
	}
	return apart.Report(folder.Number)
}

type builder struct {
	Findings
	sheet     *Sheet
	family    *vocabulary.Family
	evaluator *vocabulary.Evaluator
	// partial is true where any figure may be missing.
	partial bool
	// refining names the keys by which a cell overrules one without them.
	refining []string

	cells   map[string][]*Cell
	taken   map[*Cell]bool
	anchors []*entry
	entries map[*vocabulary.Table][]*entry
	lacks   []lack
	leftOut map[source.Problem][]string
	// ungiven names the figures without which the sheet cannot be confirmed, and open whatever else stands in the way.
	ungiven, open []string
}

// Build writes a sheet's rules, less the entries that are unsound. The Folder is nil if no anchor is left.
func Build(sheet *Sheet) (*Folder, Findings) {
	b := newBuilder(sheet)
	if b.family == nil || !reportNumber().MatchString(facts.ReportNumber(sheet.Number)) {
		b.mistake(sheet.Place, "a report needs its number, such as ESR-1234, and its family: %s", strings.Join(vocabulary.Get().FamilyNames(), ", "))
		return nil, b.Findings
	}
	var folder *Folder
	if b.settle() {
		folder = b.write()
	}
	b.tellLeftOut()
	b.Include(Findings{})
	return folder, b.Findings
}

func newBuilder(sheet *Sheet) *builder {
	own := *sheet
	own.Number, own.Provenance = facts.ReportNumber(sheet.Number), cmp.Or(sheet.Provenance, result.ProvenanceDataSheet)
	b := &builder{
		sheet: &own, family: vocabulary.Get().Family(sheet.Family), evaluator: vocabulary.Get().NewEvaluator(),
		partial: own.Provenance != result.ProvenanceDataSheet,
		cells:   map[string][]*Cell{}, taken: map[*Cell]bool{}, entries: map[*vocabulary.Table][]*entry{}, leftOut: map[source.Problem][]string{},
	}
	if b.family != nil {
		for _, term := range b.family.Terms {
			if term.Refines {
				b.refining = append(b.refining, term.Name)
			}
		}
	}
	return b
}

// settle works out every table's entries, and reports whether there is anything to write.
func (b *builder) settle() bool {
	for _, product := range b.sheet.Products {
		if !isProductName(product.Name) {
			b.mistake(b.sheet.Place, "%q %s", product.Name, notAProductName)
			return false
		}
	}
	b.index()
	b.findAnchors()
	if len(b.anchors) > mostAnchors {
		b.mistake(b.sheet.Place, "%s is past the limit of %d sizes and embedments", b.sheet.Number, mostAnchors)
		return false
	}
	b.findStrays()
	for _, essential := range []bool{true, false} {
		for _, table := range b.family.Tables {
			if table.Essential == essential && !b.fill(table) {
				return false
			}
		}
	}
	b.refuseTwins()
	for _, table := range b.family.Tables {
		if !b.finish(table) {
			return false
		}
	}
	b.tellLacks()
	b.tellUntaken()
	return true
}

func (b *builder) fill(table *vocabulary.Table) bool {
	seen := map[string]bool{}
	for _, anchor := range b.anchors {
		// A table that is not by size is filled once for each product, or once.
		once := anchor.name(table.Keys)
		if anchor.unsound && !table.Essential || seen[once] {
			continue
		}
		seen[once] = true
		if !slices.Contains(table.Keys, diameterKey) {
			anchor = b.newEntry(Keys{productKey: anchor.keys[productKey]}, b.sheet.Place)
		}
		isTooLong := b.namesTooMany(table, anchor)
		if !isTooLong {
			b.entries[table] = append(b.entries[table], b.examined(table, anchor)...)
		}
		if isTooLong || len(b.entries[table]) > mostEntries {
			b.mistake(b.sheet.Place, "%s is past the limit of %d entries in one table", b.sheet.Number, mostEntries)
			return false
		}
	}
	return true
}

func (b *builder) examined(table *vocabulary.Table, anchor *entry) []*entry {
	entries := b.entriesOf(table, anchor)
	for i, e := range entries {
		if e == anchor && !table.Essential {
			entries[i] = b.newEntry(anchor.keys, anchor.place)
		}
		entries[i].examine(table)
		anchor.unsound = anchor.unsound || table.Essential && e.unsound
	}
	if table.MostSets > 0 {
		entries = numberSets(table, entries)
		if len(entries) > table.MostSets {
			anchor.refuse(table, table.Figures[0], "there are more than "+counted(table.MostSets, "set", "sets")+" of limits")
		}
	}
	if len(entries) == 0 && table.Uses == nil {
		anchor.refuse(table, table.Lead[0], "this figure is missing")
	}
	return entries
}

// finish drops what is unsound, and reports whether the table is left with what the rules need.
func (b *builder) finish(table *vocabulary.Table) bool {
	bySize := slices.Contains(table.Keys, diameterKey)
	b.entries[table] = slices.DeleteFunc(b.entries[table], func(e *entry) bool { return bySize && (e.unsound || b.anchorOf(e).unsound) })
	for _, e := range b.entries[table] {
		if e.unsound {
			b.leaveOpen("a figure of the table \"" + table.Title + "\" has a mistake")
			e.forget(table.Figures)
		}
		e.noteLacks(table)
	}
	b.examineOrder(table, b.entries[table])
	if len(b.entries[table]) == 0 && table.Uses == nil {
		b.mistake(b.sheet.Place, "%s has no anchor with all the figures that it needs, so it is left out", b.sheet.Number)
		return false
	}
	return true
}

func (b *builder) anchorOf(e *entry) *entry {
	return b.anchors[slices.IndexFunc(b.anchors, func(anchor *entry) bool {
		return !slices.ContainsFunc(b.anchorKeys(), func(key string) bool { return anchor.keys[key] != e.keys[key] })
	})]
}

func (e *entry) forget(names []string) {
	for _, name := range names {
		e.figures[name] = &figure{value: formula.Gap(name), stated: true}
	}
}

func (b *builder) leaveOpen(phrase string) {
	if !slices.Contains(b.open, phrase) {
		b.open = append(b.open, phrase)
	}
}
