package terminal

import (
	"fmt"
	"io"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// Tests writes how each report's examples came out, with printed against computed for each erratum.
func Tests(w io.Writer, verifications []*checker.Verification, options Options) error {
	p := newPage(w, options)
	for i, a := range verifications {
		if i > 0 {
			p.line("")
		}
		p.outcome(a.Report, len(a.Failures) == 0 && a.Examples > 0, fmt.Sprintf("%s, %s, %s, %s", words.Count(a.Examples, "example"),
			words.Count(a.Runs, "run"), words.Count(a.Expectations, "expectation"), words.Count(len(a.Failures), "failure")))
		p.misprints(a.Misprints)
		if len(a.Failures) > 0 {
			p.line("")
			p.firstProblems(margin, a.Failures)
		}
	}
	return p.err
}

// Mutation lists the mutants that survive, and the share caught in each folder.
func Mutation(w io.Writer, mutation *checker.Mutation, options Options) error {
	p := newPage(w, options)
	p.listed(mutation.Survivors)
	share := func(caught, mutants int) string {
		return fmt.Sprintf("%s of %s caught (%.1f%%)", words.Number(caught), words.Count(mutants, "mutant"), 100*float64(caught)/float64(max(mutants, 1)))
	}
	for _, folder := range mutation.Folders {
		p.paragraph(0, plain.span(folder.Folder+":"), plain.span(share(folder.Caught, folder.Mutants)))
	}
	p.outcome("In all", mutation.Enough, share(mutation.Caught, mutation.Mutants))
	return p.err
}

func (p *page) outcome(report string, good bool, summary string) {
	word := red.span("FAIL")
	if good {
		word = green.span("PASS")
	}
	p.wrap("", 0, margin, []span{word, bold.span(report + ":"), plain.span(summary)})
}

func (p *page) listed(problems checker.Problems) {
	if len(problems) > 0 {
		p.line("")
		p.problems(margin, problems)
	}
}

func (p *page) misprints(misprints []checker.Misprint) {
	var errata []string
	rows := map[string][][]span{}
	for _, m := range misprints {
		if rows[m.Erratum] == nil {
			errata = append(errata, m.Erratum)
		}
		rows[m.Erratum] = append(rows[m.Erratum], []span{
			cited.span(m.Section), plain.span(m.Printed), plain.span(m.Computed), plain.span(words.Join(" for ", m.Name, m.Case)),
		})
	}
	for _, erratum := range errata {
		p.line("")
		p.paragraph(margin, bold.span("Erratum "+erratum))
		p.table([]column{{title: "Where"}, {"Printed", true}, {"Computed", true}, {title: "Value"}}, slices.Values(rows[erratum]), p.wrapped)
	}
}

// Coverage writes how each section is accounted for, and what the examples show of each check.
func Coverage(w io.Writer, verifications []*checker.Verification, options Options) error {
	p := newPage(w, options)
	for i, a := range verifications {
		if i > 0 {
			p.line("")
		}
		p.outcome(a.Report, len(a.Holes)+len(a.Failures) == 0, fmt.Sprintf("%s, %s, %s",
			words.Count(len(a.Sections), "section"), words.Count(len(a.Checks), "check"), words.Count(len(a.Holes), "hole")))
		p.sectionCoverage(a.Sections)
		p.checkCoverage(a.Checks)
		p.listed(slices.Concat(a.Failures, a.Holes))
	}
	return p.err
}

func (p *page) sectionCoverage(sections []checker.SectionCoverage) {
	var rows [][]span
	for _, s := range sections {
		how, title := plain.span(words.Stages(s.PlanReview, s.OnSite)), s.Title
		switch {
		case how.text != "":
		case s.Informative != "":
			how, title = faint.span("informative"), title+": "+s.Informative
		default:
			how = red.span("NOT COVERED")
		}
		rows = append(rows, []span{cited.span(s.Section), how, plain.span(title)})
	}
	p.line("")
	p.table([]column{{title: "Section"}, {title: "Checked"}, {title: "Subject"}}, slices.Values(rows), p.wrapped)
}

func (p *page) checkCoverage(checks []checker.CheckCoverage) {
	seen := func(seen, possible bool) span {
		switch {
		case seen:
			return plain.span("seen")
		case possible:
			return red.span("NOT SEEN")
		}
		return faint.span("cannot")
	}
	var rows [][]span
	for _, c := range checks {
		rows = append(rows, []span{plain.span(c.ID), seen(c.Passing, c.CanPass), seen(c.Failing, c.CanFail)})
	}
	p.line("")
	p.table([]column{{title: "Check"}, {title: "Passing"}, {title: "Failing"}}, slices.Values(rows), p.wrapped)
}
