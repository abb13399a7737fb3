package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/audit"
	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// Describe says what a report covers and enforces. Its error is for an unknown
// report, or holds the Problems of rules that do not load.
func (c *Checker) Describe(report string) (*ReportInfo, error) {
	number, err := c.knownReport(report)
	if err != nil {
		return nil, err
	}
	loaded, problems := c.catalog.Report(number)
	if loaded == nil {
		return nil, publicProblems(problems)
	}
	d := describer{eval.Start(loaded, facts.Anchorage{}, loaded.Issued.First)}
	defer d.Release()
	info := d.identity()
	info.Sections, info.Errata, info.Facts = d.sections(), d.errata(), d.facts(c.schema, info)
	return info, nil
}

// Under narrows the description to a section and its subsections, or to a
// supplement, with their errata. The name may have a section sign, and any letter case.
func (r *ReportInfo) Under(section string) (*ReportInfo, error) {
	key := func(name string) string {
		return strings.NewReplacer("§", "", "section", "", "supplement", "").Replace(strings.ToLower(strings.Join(strings.Fields(name), "")))
	}
	// A heading such as 5.0 stands over 5.1.
	wanted := strings.TrimSuffix(strings.TrimSuffix(key(section), "."), ".0")
	outside := func(name string) bool {
		supplement, _, _ := strings.Cut(name, " ")
		return !strings.HasPrefix(key(name)+".", wanted+".") && key(supplement) != wanted
	}
	narrowed := *r
	narrowed.Facts = nil
	narrowed.Sections = slices.DeleteFunc(slices.Clone(r.Sections), func(s SectionInfo) bool { return outside(s.Section) })
	narrowed.Errata = slices.DeleteFunc(slices.Clone(r.Errata), func(e ErratumInfo) bool {
		return !slices.ContainsFunc(e.Sections, func(name string) bool { return !outside(name) })
	})
	if len(narrowed.Sections) == 0 {
		var names []string
		for _, s := range r.Sections {
			names = append(names, s.Section)
		}
		return nil, fmt.Errorf("%s has no section %q; its sections are %s", r.Number, section, strings.Join(names, ", "))
	}
	return &narrowed, nil
}

// A describer words a report's rules. Its anchorage states nothing.
type describer struct{ *eval.Evaluation }

func (d describer) identity() *ReportInfo {
	info := &ReportInfo{Edition: editionOf(d.Report), Issuer: d.Report.Issuer}
	for _, code := range d.Report.Codes {
		info.Codes = append(info.Codes, CodeInfo{code.Name, code.Edition, supplementName(code.Supplement)})
	}
	for _, supplement := range d.Report.Supplements {
		info.Supplements = append(info.Supplements, SupplementInfo(*supplement))
	}
	for _, p := range d.Report.Products {
		product := ProductInfo{Name: p.Name, Also: slices.Clone(p.Also)}
		for _, size := range d.Report.Sizes(p.Name) {
			product.Sizes = append(product.Sizes, SizeInfo{size.Diameter, size.Embedments, size.Least, size.Most})
		}
		info.Products = append(info.Products, product)
	}
	return info
}

func supplementName(supplement *rulebook.Supplement) string {
	if supplement == nil {
		return ""
	}
	return supplement.Name
}

func sectionCoverage(report *rulebook.Report) []SectionCoverage {
	var sections []SectionCoverage
	for i, stages := range audit.StagesOf(report) {
		s := report.Sections[i]
		sections = append(sections, SectionCoverage{s.Name(), s.Title, stages.PlanReview, stages.OnSite, s.Informative})
	}
	return sections
}

func (d describer) sections() []SectionInfo {
	var sections []SectionInfo
	for i, coverage := range sectionCoverage(d.Report) {
		s := d.Report.Sections[i]
		sections = append(sections, SectionInfo{coverage, supplementName(s.Supplement), d.rules(s), d.values(s), d.tables(s)})
	}
	return sections
}

func (d describer) rules(s *rulebook.Section) []RuleInfo {
	var rules []RuleInfo
	for _, check := range d.Report.Checks {
		if !s.Cited(check.Cites) {
			continue
		}
		cited := sectionNames(citedBeside(s, check.Cites))
		rule := RuleInfo{
			ID: check.ID, Title: check.Title, Stage: StagePlanReview, FiledUnder: cited[0], See: cited[1:],
			Requirement: d.requirement(check), When: check.WhenText, Expression: check.RequireText, Place: check.Place.String(),
		}
		if check.Kind == rulebook.OnSite {
			rule.Stage = StageOnSite
		}
		rules = append(rules, rule)
	}
	for _, notice := range d.Report.Notices {
		if s.Cited(notice.Cites) && !notice.IsErratum() {
			rules = append(rules, RuleInfo{
				ID: notice.ID, Title: "Notice", Stage: StageNotice, FiledUnder: sectionNames(citedBeside(s, notice.Cites))[0],
				Requirement: notice.Message.Outline(d.say), When: notice.WhenText, Place: notice.Place.String(),
			})
		}
	}
	// Those that are filed here come first.
	here := slices.DeleteFunc(slices.Clone(rules), func(rule RuleInfo) bool { return rule.FiledUnder != s.Name() })
	return append(here, slices.DeleteFunc(rules, func(rule RuleInfo) bool { return rule.FiledUnder == s.Name() })...)
}

func (d describer) values(s *rulebook.Section) []ValueInfo {
	var values []ValueInfo
	for def, value := range d.Report.Values {
		if def.Title != "" && value.Text != "" && s.Cited(value.Cites) {
			values = append(values, ValueInfo{def.Name, def.Title, value.Text})
		}
	}
	slices.SortFunc(values, func(a, b ValueInfo) int { return strings.Compare(a.Name, b.Name) })
	return values
}

func (d describer) tables(s *rulebook.Section) []TableInfo {
	var tables []TableInfo
	for _, table := range d.Report.Tables {
		if !s.Prints(table) {
			continue
		}
		info := TableInfo{Title: table.Title}
		for _, column := range table.Columns {
			info.Headings = append(info.Headings, strings.TrimSuffix(column.Name+" ("+column.Unit+")", " ()"))
		}
		for _, row := range table.Rows {
			if row.Part == s {
				info.Rows = append(info.Rows, cellTexts(row))
			}
		}
		tables = append(tables, info)
	}
	return tables
}

func cellTexts(row *rulebook.Row) []string {
	texts := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		texts[i] = cell.Text
	}
	return texts
}

func (d describer) errata() []ErratumInfo {
	var errata []ErratumInfo
	for _, notice := range d.Report.Notices {
		if notice.IsErratum() {
			errata = append(errata, ErratumInfo{notice.ID, sectionNames(notice.Cites), notice.Problem, notice.Reading})
		}
	}
	return errata
}

// citedBeside leaves out the supplements other than a section's own, since no finding cites two.
func citedBeside(s *rulebook.Section, citations []rulebook.Citation) []rulebook.Citation {
	return slices.DeleteFunc(slices.Clone(citations), func(c rulebook.Citation) bool {
		return s.Supplement != nil && c.Section != nil && c.Section.Supplement != nil && c.Section.Supplement != s.Supplement
	})
}

func sectionNames(citations []rulebook.Citation) []string {
	var names []string
	for _, c := range citations {
		if c.Section != nil {
			names = append(names, c.Section.Name())
		}
	}
	return names
}
