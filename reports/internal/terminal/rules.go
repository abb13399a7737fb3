package terminal

import (
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// particulars is the column at which the text of a report's particulars starts.
const particulars = 14

// Reports writes what each report covers.
func Reports(w io.Writer, reports []*checker.ReportInfo, options Options) error {
	p := newPage(w, options)
	for i, report := range reports {
		if i > 0 {
			p.line("")
		}
		p.identity(report)
		var products, codes []string
		for _, product := range report.Products {
			var sizes []string
			for _, size := range product.Sizes {
				sizes = append(sizes, size.Diameter)
			}
			products = append(products, words.Join(": ", product.Name, strings.Join(sizes, ", ")))
		}
		for _, code := range report.Codes {
			codes = append(codes, code.Name)
		}
		p.lines("Products", products)
		p.entry(faint.span("Codes"), particulars, series(plain, codes)...)
	}
	return p.err
}

func (p *page) identity(report *checker.ReportInfo) {
	p.wrap("", 0, margin, []span{bold.span(report.Number + ":"), plain.span(report.Title)})
	p.lines("Holder", []string{report.Holder})
	p.lines("Edition", []string{report.Issuer + ", " + words.Dates(report.Edition)})
}

func (p *page) lines(label string, lines []string) {
	for _, line := range lines {
		p.entry(faint.span(label), particulars, plain.span(line))
		label = ""
	}
}

// Report writes what a report covers, and its outline.
func Report(w io.Writer, report *checker.ReportInfo, options Options) error {
	p := newPage(w, options)
	p.identity(report)
	p.lines("Codes", words.Codes(report.Codes))
	for _, product := range report.Products {
		p.product(product)
	}
	p.heading(bold, "Sections")
	indent := gutter
	for _, s := range report.Sections {
		indent = max(indent, margin+widthOf(s.Section)+columnGap)
	}
	for _, s := range report.Sections {
		p.entry(cited.span(s.Section), indent, bold.span(s.Title), faint.whole("("+standing(s)+")"))
		p.outline(s, indent)
	}
	p.doubts(report.Doubts)
	p.errata(report.Errata)
	return p.err
}

func standing(s checker.SectionInfo) string {
	stages := words.Stages(s.PlanReview, s.OnSite)
	if stages != "" {
		return stages
	}
	if s.Informative != "" {
		return "informative"
	}
	return "not checked"
}

func (p *page) product(product checker.ProductInfo) {
	p.heading(bold, product.Name)
	p.remark(margin, "Also called:", product.Also)
	var rows [][]span
	for _, size := range product.Sizes {
		rows = append(rows, []span{plain.span(size.Diameter), plain.span(words.Embedments(size))})
	}
	if len(rows) > 0 {
		p.table([]column{{title: "Size"}, {title: "Embedment"}}, slices.Values(rows), p.wrapped)
	}
}

// outline words the rules that are filed under a section, and only names those that are filed elsewhere.
func (p *page) outline(s checker.SectionInfo, indent int) {
	var others []string
	for _, rule := range s.Rules {
		switch {
		case rule.Stage == checker.StageNotice:
		case rule.FiledUnder == s.Section:
			p.labelled(indent, faint.span("-"), indent+margin, plain.span(rule.Title+": "+rule.Requirement))
		default:
			others = append(others, rule.Title)
		}
	}
	var values []string
	for _, value := range s.Values {
		values = append(values, value.Title)
	}
	p.remark(indent, "Gives:", values)
	p.remark(indent, "Cited by:", others)
	if s.Informative != "" {
		p.paragraph(indent, plain.span(s.Informative))
	}
}

// remark lists items, if there are any, each once.
func (p *page) remark(indent int, label string, items []string) {
	if len(items) > 0 {
		p.paragraph(indent, append([]span{faint.span(label)}, series(faint, words.AppendNew(nil, items...))...)...)
	}
}

func (p *page) doubts(doubts []checker.DoubtInfo) {
	if len(doubts) > 0 {
		p.heading(bold, "Doubts")
		p.paragraph(margin, plain.span("Where one arises, the anchorage must also pass:"))
	}
	for _, doubt := range doubts {
		p.labelled(margin, faint.span("-"), 2*margin, plain.span(doubt.Other), faint.whole("("+doubt.ID+")"))
	}
}

func (p *page) errata(errata []checker.ErratumInfo) {
	if len(errata) > 0 {
		p.heading(bold, "Errata")
	}
	for _, erratum := range errata {
		p.entry(cited.span(strings.Join(erratum.Sections[:min(1, len(erratum.Sections))], "")), particulars, plain.span(erratum.Problem), plain.span(erratum.Reading))
	}
}

// Sections writes all that is enforced under the report's Sections, with its Errata.
func Sections(w io.Writer, report *checker.ReportInfo, options Options) error {
	p := newPage(w, options)
	for i, s := range report.Sections {
		if i > 0 {
			p.line("")
		}
		p.wrap("", 0, margin, []span{cited.span(report.Number + " " + s.Section), bold.span(s.Title), faint.whole("(" + standing(s) + ")")})
		if s.Informative != "" {
			p.paragraph(margin, plain.span(s.Informative))
		}
		for _, rule := range s.Rules {
			p.rule(rule)
		}
		for _, value := range s.Values {
			p.line("")
			p.paragraph(margin, bold.span(value.Title))
			p.labelled(2*margin, plain.span(value.Name+" ="), 3*margin, plain.span(value.Expression))
		}
		for _, table := range s.Tables {
			p.printedTable(table)
		}
	}
	p.errata(report.Errata)
	return p.err
}

func (p *page) rule(rule checker.RuleInfo) {
	p.line("")
	p.paragraph(margin, bold.span(rule.Title), faint.whole("("+strings.TrimSuffix(rule.ID+", "+string(rule.Stage), ", "+string(checker.StageNotice))+")"))
	wording := "Requires"
	if rule.Stage == checker.StageNotice {
		wording = "Says"
	}
	for _, part := range [][2]string{
		{wording, rule.Requirement}, {"When", rule.When}, {"As written", rule.Expression},
		{"Cites", strings.Join(append([]string{rule.FiledUnder}, rule.See...), ", ")}, {"At", rule.Place},
	} {
		if part[1] != "" {
			p.labelled(2*margin, faint.span(part[0]), particulars+margin, plain.span(part[1]))
		}
	}
}

// Lint writes what is wrong with the rules.
func Lint(w io.Writer, problems checker.Problems, options Options) error {
	p := newPage(w, options)
	p.firstProblems(0, problems)
	p.outcome("Rules", len(problems) == 0, words.Count(len(problems), "problem"))
	return p.err
}
