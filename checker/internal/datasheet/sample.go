package datasheet

import (
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/datasheet/vocabulary"
	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// A sampler asks a report's rules for their figures, whatever their tables are called.
type sampler struct {
	report *rulebook.Report
	schema *facts.Schema
	family *vocabulary.Family
	sheet  *Sheet
	// supplied holds the expression that gives each figure.
	supplied map[*vocabulary.Term]*formula.Node
}

// Sample gives the sheet of a report's rules, for solid concrete and one set of limits. It is nil if they are of no family.
func Sample(report *rulebook.Report, schema *facts.Schema) *Sheet {
	s := &sampler{report: report, schema: schema, supplied: map[*vocabulary.Term]*formula.Node{}}
	for _, family := range vocabulary.Get().Families {
		if s.check(family.Finding) != nil {
			s.family = family
		}
	}
	if s.family == nil {
		return nil
	}
	for _, term := range s.family.Terms {
		for _, text := range slices.Backward(term.Supplied) {
			node, err := report.Env.Compile(text)
			if err == nil && report.Env.Loads.Within(node.Scope) {
				s.supplied[term] = node
			}
		}
	}
	s.describe()
	for _, product := range report.Products {
		for _, size := range report.Sizes(product.Name) {
			s.sampleSize(Keys{productKey: product.Name, diameterKey: size.Diameter}, size)
		}
	}
	return s.sheet
}

func (s *sampler) check(id string) *rulebook.Check {
	at := slices.IndexFunc(s.report.Checks, func(c *rulebook.Check) bool { return c.ID == id })
	if at < 0 {
		return nil
	}
	return s.report.Checks[at]
}

func (s *sampler) sampleSize(keys Keys, size rulebook.Size) {
	if s.family.Term(nominalKey) == nil {
		s.sampleTables(keys, size.Most)
		return
	}
	for _, embedment := range size.Embedments {
		keys[nominalKey] = numberText(embedment, "in")
		s.sampleTables(keys, embedment)
	}
}

func (s *sampler) sampleTables(anchor Keys, embedment float64) {
	for _, table := range s.family.Tables {
		combinations := []Keys{maps.Clone(anchor)}
		for _, key := range table.Keys {
			term := s.family.Term(key)
			if anchor[key] == "" && term.Fact != "" && table.Uses == nil && s.report.Fact(term.Fact) != nil {
				combinations = multiplied(combinations, key, s.choices(term))
			}
		}
		for _, keys := range combinations {
			s.sampleEntry(table, keys, embedment)
		}
	}
}

// choices gives a key's words, but for those on which the report is silent.
func (s *sampler) choices(term *vocabulary.Term) []string {
	var words []string
	fact := s.schema.Fact(term.Fact)
	if term.Usual != "" && !s.report.Ledger.Decided()[s.report.Fact(term.Fact).Stated] {
		return []string{term.Usual}
	}
	for _, word := range fact.Words {
		if term.WordsOfFact || slices.ContainsFunc(term.Words, func(w vocabulary.Word) bool { return w.Name == word.Name }) {
			words = append(words, word.Name)
		}
	}
	return words
}

func (s *sampler) sampleEntry(table *vocabulary.Table, keys Keys, embedment float64) {
	all := map[string][]string{}
	for _, key := range table.Keys {
		if keys[key] != "" {
			all[key] = []string{keys[key]}
		}
	}
	for _, state := range []string{"", "cracked", "seismic"} {
		e := eval.Start(s.report, s.anchorage(keys, embedment, state), s.report.Issued.First)
		if state == "" && s.refuses(e, keys) {
			e.Release()
			return
		}
		for _, term := range s.family.Terms {
			node := s.supplied[term]
			if node != nil && term.State == state && (table.Holds(term.Name) || term.Name == nominalKey && table.Essential) {
				s.add(term, all, node, e.Loads[0])
			}
		}
		e.Release()
	}
}

// refuses holds where a check that reads nothing else fails on one of the entry's words, such as a flooded hole.
func (s *sampler) refuses(e *eval.Evaluation, keys Keys) bool {
	return slices.ContainsFunc(s.report.Checks, func(c *rulebook.Check) bool {
		readsKey := slices.ContainsFunc(s.family.Terms, func(t *vocabulary.Term) bool {
			return t.Usual != "" && t.Fact != "" && keys[t.Name] != "" && strings.HasPrefix(c.RequireText, t.Fact+" ")
		})
		return c.Kind != rulebook.OnSite && (readsKey || c.Table != nil && c.Table.When == nil) && e.DecideIn(c, e.Loads[0]).Status == eval.Fail
	})
}

func (s *sampler) anchorage(keys Keys, embedment float64, state string) facts.Anchorage {
	given := map[string]string{rulebook.CodeFact: s.report.Codes[0].Name, "anchor.embedment": numberText(embedment, "in")}
	for _, pair := range slices.Concat(vocabulary.Get().Settings[s.family.Method], vocabulary.Get().Settings[state]) {
		given[pair.Name] = pair.Value
	}
	for key, value := range keys {
		given[s.family.Term(key).Fact] = value
	}
	var stated facts.Sheet
	for path, text := range given {
		fact := s.schema.Fact(path)
		if fact == nil {
			continue
		}
		value, err := fact.Parse(text)
		if err == nil {
			stated = append(stated, facts.Stated{Fact: fact, Value: value})
		}
	}
	anchorage, _ := stated.Split()
	return anchorage
}

func (s *sampler) add(term *vocabulary.Term, keys map[string][]string, node *formula.Node, frame *formula.Frame) {
	value := node.Eval(frame)
	if value.Kind == formula.Number {
		value = formula.Num(rounded(value.Num))
	}
	if value.Known() {
		s.sheet.Cells = append(s.sheet.Cells, Cell{Figure: term.Name, Keys: keys, Value: value, Place: s.placeOf(node, frame)})
		return
	}
	// Left blank, a figure that varies with something else would be taken for one that the report lacks.
	for _, path := range value.Missing() {
		fact := s.schema.Fact(path)
		if fact != nil {
			s.sheet.Varying = append(s.sheet.Varying, Cell{Figure: term.Name, Keys: keys, Fault: "depends on " + fact.Path})
			return
		}
	}
}

// placeOf follows an expression to the cell of a table, or else to the last value that it passes through.
func (s *sampler) placeOf(node *formula.Node, frame *formula.Frame) source.Place {
	place := s.report.Place
	for use := formula.Show(node, frame).Sole; use != nil; use = formula.Show(use.Def.Expr, use.Frame).Sole {
		value := s.report.Values[use.Def]
		if value == nil {
			break
		}
		place = value.Place
		if value.Table != nil {
			row, found := value.Table.Def.In(use.Frame).Ref.(*rulebook.Row)
			if found {
				return row.Cells[value.Column].Place
			}
		}
		if use.Def.Expr == nil {
			break
		}
	}
	return place
}
