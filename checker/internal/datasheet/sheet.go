// Package datasheet turns a report's figures, as a user copies them into a workbook or CSV file, into the
// rule files of a report. It stands beside the flow: after read, which gives it cells, and before rulefile.
//
// Read gives a Sheet for each report in a file, and Build holds a Sheet to the limits of rules/sheets and writes
// its Folder. Sample goes the other way, from rules to a Sheet. Nothing in a sheet becomes an expression.
package datasheet

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// The terms of the vocabulary that give a sheet its shape.
const (
	productKey   = "product"
	diameterKey  = "diameter"
	nominalKey   = "h_nom"
	effectiveKey = "h_ef"
	setKey       = "set"
	steelKey     = "N_sa"
)

// Sheet is what is known of one report. Only Number and Family must be set.
type Sheet struct {
	Number, Family string
	// Provenance is that of a data sheet if it is empty. Under a printout's, any figure may be left out.
	Provenance            result.Provenance
	Title, Holder, Issuer string
	// The dates are written YYYY-MM or YYYY-MM-DD.
	Issued, Revised, Renewal string
	Products                 []Product
	Codes                    []string
	// NothingLeftOut is the user's word that Conditions and Extras are all that the report has.
	NothingLeftOut bool
	// Conditions is keyed by the names of the family's conditions.
	Conditions map[string]Citation
	Extras     []Extra
	Cells      []Cell
	Examples   []Example
	// Varying holds the figures of sampled rules that no one cell can give, each with the Fault that is written in its place.
	Varying []Cell
	// Doubts are phrases for whatever else keeps the sheet from being confirmed.
	Doubts []string
	Place  source.Place
}

// Product is a name that the report covers, with its others.
type Product struct {
	Name string
	Also []string
}

// Citation says where a report has a condition, or that it is Absent. With neither, nobody has looked.
type Citation struct {
	Sections []string
	Absent   bool
}

// Extra is a condition in the user's words, which becomes a declaration.
type Extra struct {
	Words    string
	Sections []string
	OnSite   bool
}

// Cell is one figure, for the entries that have one of its values of each key.
type Cell struct {
	Figure string
	Keys   map[string][]string
	// Value is the zero Value in a blank cell, and `none` for NA.
	Value formula.Value
	// Sum holds the multiples of other figures that are added to Value, as in h_nom + 1/4.
	Sum map[string]float64
	// Fault says why the cell could not be read.
	Fault string
	Place source.Place
}

func (c *Cell) isBlank() bool { return !c.Value.Known() && c.Fault == "" }

// Example is a printed strength of one anchor far from edges.
type Example struct {
	// Strength names one of the vocabulary's examples, and Given holds facts as they would be typed.
	Strength string
	Printed  float64
	Given    map[string]string
	Place    source.Place
}

// Keys picks an entry: its product and diameter and, for an adhesive anchor, perhaps its "grade".
type Keys map[string]string

// Figures holds figures by their names in rules/sheets, in inches, pounds and psi.
type Figures map[string]float64

// NA is a figure that does not govern.
var NA = math.Inf(1)

// Add adds an entry.
func (s *Sheet) Add(keys Keys, figures Figures) {
	all := map[string][]string{}
	for key, value := range keys {
		all[key] = []string{value}
	}
	if figures[nominalKey] > 0 {
		all[nominalKey] = []string{numberText(figures[nominalKey], "in")}
	}
	for name, number := range figures {
		cell := Cell{Figure: name, Keys: all, Value: formula.Num(number), Place: s.Place}
		if number == NA {
			cell.Value = formula.Nothing
		}
		s.Cells = append(s.Cells, cell)
	}
	s.addProduct(Product{Name: keys[productKey]})
}

func (s *Sheet) addProduct(product Product) {
	if product.Name != "" && !slices.ContainsFunc(s.Products, func(p Product) bool { return p.Name == product.Name }) {
		s.Products = append(s.Products, product)
	}
}

// Findings is what reading or building has to say, by cell.
type Findings struct {
	// Mistakes leave something out. Warnings are oddities. PassedOver holds the titles, notes and rows that no rule needs.
	Mistakes, Warnings, PassedOver []source.Problem
}

func (f *Findings) mistake(place source.Place, format string, args ...any) {
	f.Mistakes = append(f.Mistakes, place.Problemf(format, args...))
}

func (f *Findings) warn(place source.Place, format string, args ...any) {
	f.Warnings = append(f.Warnings, place.Problemf(format, args...))
}

func (f *Findings) passOver(place source.Place, format string, args ...any) {
	f.PassedOver = append(f.PassedOver, place.Problemf(format, args...))
}

// Include adds another's findings, and keeps all in the order of their cells, each once.
func (f *Findings) Include(other Findings) {
	f.Mistakes = source.Tidy(append(f.Mistakes, other.Mistakes...))
	f.Warnings = source.Tidy(append(f.Warnings, other.Warnings...))
	f.PassedOver = source.Tidy(append(f.PassedOver, other.PassedOver...))
}
