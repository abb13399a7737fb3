package checker

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// Facts lists everything that a submittal or a log may state, under any report.
func (c *Checker) Facts() []FactInfo {
	infos := make([]FactInfo, len(c.schema.Facts))
	for i, fact := range c.schema.Facts {
		infos[i] = factInfo(fact)
	}
	return infos
}

func factInfo(fact *facts.Fact) FactInfo {
	info := FactInfo{
		Path: fact.Name(), Owner: ownerOf(fact), Title: fact.Title, Question: fact.Question, Kind: string(fact.Kind), Unit: fact.BaseUnit(),
		AllowNone: fact.AllowNone, Default: fact.Default.Text, Assumption: fact.Assumption, Example: fact.Example, Also: slices.Clone(fact.Also),
	}
	for _, sense := range fact.Senses {
		info.Also = append(info.Also, sense.Also...)
	}
	if fact.Kind == facts.Choice {
		for _, word := range fact.Words {
			info.Words = append(info.Words, word.Name)
		}
	}
	return info
}

func ownerOf(fact *facts.Fact) Owner {
	switch {
	case strings.HasPrefix(fact.Path, facts.ProjectPrefix):
		return OwnerProject
	case strings.HasPrefix(fact.Path, facts.LoadPrefix):
		return OwnerLoadCase
	case strings.HasPrefix(fact.Path, facts.RecordPrefix):
		return OwnerRecord
	}
	return OwnerAnchorage
}

// facts lists those on which a finding or a notice may depend, and the labels that results carry.
func (d describer) facts(schema *facts.Schema, report *ReportInfo) []FactInfo {
	asked, usual := d.Report.Asked(), d.usualFacts()
	var infos []FactInfo
	for _, fact := range schema.Facts {
		if slot := d.Report.Facts[fact.Index]; fact.IsLabel() || slot != nil && asked[slot.Stated] {
			info := factInfo(fact)
			info.Words, info.Usual = append(info.Words, report.answers(fact)...), usual[fact.Path]
			infos = append(infos, info)
		}
	}
	return infos
}

// usualFacts are those that are missed by an anchorage, and a record, that state nothing.
func (d describer) usualFacts() map[string]bool {
	usual := map[string]bool{}
	blank, _, _ := d.AsBuilt(facts.Record{})
	defer blank.Release()
	for _, outcome := range blank.Decide() {
		for _, path := range outcome.Cause.Missing() {
			usual[path] = true
		}
	}
	return usual
}

// answers gives what the report lists for a fact that is not a choice.
func (r *ReportInfo) answers(fact *facts.Fact) []string {
	var answers []string
	switch {
	case fact.Kind == facts.Report:
		answers = append(answers, r.Number)
	case fact.Kind == facts.Code:
		for _, code := range r.Codes {
			answers = append(answers, code.Name)
		}
	case fact.Kind == facts.Product:
		for _, product := range r.Products {
			answers = append(answers, product.Name)
		}
	case rulebook.IsDiameter(fact):
		for _, product := range r.Products {
			for _, size := range product.Sizes {
				answers = appendNew(answers, size.Diameter)
			}
		}
	}
	return answers
}
