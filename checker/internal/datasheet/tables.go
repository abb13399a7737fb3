package datasheet

import (
	"maps"
	"slices"
	"strconv"

	"github.com/anchorcheck/anchorcheck/checker/internal/datasheet/vocabulary"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
)

const (
	// anyValue is a key for which the sheet names no value.
	anyValue = "*"
	// The limits of one report, which docs/limits.md states.
	mostAnchors, mostEntries = 300, 2000
)

// index keeps of each cell's keys those that its table has, so that a figure repeated on every row is found.
func (b *builder) index() {
	for _, cell := range b.sheet.Cells {
		table := b.family.TableOf(cell.Figure)
		if table != nil {
			cell.Keys = maps.Clone(cell.Keys)
			maps.DeleteFunc(cell.Keys, func(key string, _ []string) bool {
				return !slices.Contains(table.Keys, key) && (key != effectiveKey || !slices.Contains(table.Keys, nominalKey))
			})
		}
		if table == nil || !b.lacksKey(cell, table) {
			b.cells[cell.Figure] = append(b.cells[cell.Figure], &cell)
		}
	}
}

// lacksKey refuses a strength that does not say which steel or flute it is for.
func (b *builder) lacksKey(cell Cell, table *vocabulary.Table) bool {
	if b.partial || cell.isBlank() || !slices.Contains(table.Lead, cell.Figure) {
		return false
	}
	for _, key := range table.Keys {
		term := b.family.Term(key)
		if term.IsKey && term.Needed != nil && cell.Keys[key] == nil {
			b.mistake(cell.Place, "%s: nothing here names a known %s, so it is left out", b.family.Term(cell.Figure).Symbol, key)
			return true
		}
	}
	return false
}

// findAnchors lists each product and size that has a cell of its own, in the sheet's order.
func (b *builder) findAnchors() {
	keys := b.anchorKeys()
	seen := map[[3]string]bool{}
	for _, cell := range b.sheet.Cells {
		if cell.isBlank() || slices.Contains(keys, nominalKey) && cell.Figure != nominalKey {
			continue
		}
		combinations := []Keys{{}}
		for _, key := range keys {
			values := cell.Keys[key]
			if key == productKey && values == nil {
				values = b.productNames()
			}
			combinations = multiplied(combinations, key, values)
		}
		for _, anchor := range combinations {
			id := [3]string{anchor[productKey], anchor[diameterKey], anchor[nominalKey]}
			if !seen[id] && len(b.anchors) <= mostAnchors {
				seen[id], b.anchors = true, append(b.anchors, b.newAnchor(anchor, cell))
			}
		}
	}
}

// newAnchor learns h_ef, by which some tables name an anchor.
func (b *builder) newAnchor(keys Keys, cell Cell) *entry {
	effective := b.newEntry(keys, cell.Place).Value(effectiveKey)
	if effective.Kind == formula.Number {
		keys[effectiveKey] = numberText(effective.Num, "in")
	}
	return b.newEntry(keys, cell.Place)
}

func (b *builder) anchorKeys() []string {
	return b.family.Tables[slices.IndexFunc(b.family.Tables, func(t *vocabulary.Table) bool { return t.Essential })].Keys
}

func (b *builder) productNames() []string {
	var names []string
	for _, product := range b.sheet.Products {
		names = append(names, product.Name)
	}
	return names
}

func multiplied(combinations []Keys, key string, values []string) []Keys {
	var more []Keys
	for _, keys := range combinations {
		for _, value := range values {
			next := maps.Clone(keys)
			next[key] = value
			more = append(more, next)
		}
	}
	return more
}

// entriesOf gives an anchor's entries in a table: one for each combination of further keys that the sheet offers.
func (b *builder) entriesOf(table *vocabulary.Table, anchor *entry) []*entry {
	combinations := []Keys{anchor.keys}
	for _, key := range table.Keys {
		if anchor.keys[key] == "" {
			combinations = multiplied(combinations, key, b.valuesOf(key, table, anchor))
		}
	}
	var entries []*entry
	for _, keys := range combinations {
		e := anchor
		if len(keys) > len(anchor.keys) {
			e = b.newEntry(keys, anchor.place)
		}
		if e.isOffered(table) {
			entries = append(entries, e)
		}
	}
	return entries
}

// namesTooMany finds a key with more values than a table may have entries, since to look each up takes the square of their number.
func (b *builder) namesTooMany(table *vocabulary.Table, anchor *entry) bool {
	isLong := slices.ContainsFunc(table.Figures, func(name string) bool { return len(b.cells[name]) > mostEntries })
	return isLong && slices.ContainsFunc(table.Keys, func(key string) bool {
		return anchor.keys[key] == "" && len(b.valuesOf(key, table, anchor)) > mostEntries
	})
}

func (b *builder) valuesOf(key string, table *vocabulary.Table, anchor *entry) []string {
	var values []string
	usual := b.family.Term(key).Usual
	seen := map[string]bool{}
	if usual != "" && (!b.partial || key == setKey) {
		values, seen[usual] = append(values, usual), true
	}
	for _, name := range slices.Concat(table.Figures, table.Helpers) {
		for _, cell := range b.cells[name] {
			for _, value := range cell.Keys[key] {
				if !cell.isBlank() && !seen[value] && cell.bearsOn(anchor.keys) {
					values, seen[value] = append(values, value), true
				}
			}
		}
	}
	if len(values) == 0 {
		return []string{anyValue}
	}
	return values
}

// bearsOn is matches, for the keys that an anchor has.
func (c *Cell) bearsOn(anchor Keys) bool {
	for key, values := range c.Keys {
		if anchor[key] != "" && !slices.Contains(values, anchor[key]) || anchor[key] == "" && key == effectiveKey {
			return false
		}
	}
	return true
}

// isOffered is false where the table's leading figure is not given, or any that leads is NA.
func (e *entry) isOffered(table *vocabulary.Table) bool {
	for i, name := range table.Lead {
		if e.Value(name).Kind == formula.None {
			return false
		}
		// A printout's one entry stands whatever it lacks.
		if i == 0 && !e.Stated(name) && (!e.partial || table.Uses != nil) {
			return e.statesAnyBeside(table, name)
		}
	}
	return true
}

// statesAnyBeside tells a blank that was forgotten from a line that was left empty.
func (e *entry) statesAnyBeside(table *vocabulary.Table, lead string) bool {
	return e.figure(lead).cell != nil && slices.ContainsFunc(table.Figures, func(name string) bool {
		return e.family.Term(name) != nil && e.family.Term(name).Spans != vocabulary.SpansTable && e.Stated(name)
	})
}

// numberSets drops the sets that repeat another, and numbers the rest from 1.
func numberSets(table *vocabulary.Table, entries []*entry) []*entry {
	var distinct []*entry
	for _, e := range entries {
		if !slices.ContainsFunc(distinct, func(other *entry) bool {
			return !slices.ContainsFunc(table.Figures, func(name string) bool { return !formula.Equal(e.Value(name), other.Value(name)) })
		}) {
			distinct = append(distinct, e)
		}
	}
	for i, e := range distinct {
		e.keys[setKey] = strconv.Itoa(i + 1)
	}
	return distinct
}
