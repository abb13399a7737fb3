package review

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// comparePrintout cites the page of each fact of a printout, and holds its product values against the report's.
func (r Writer) comparePrintout(a *result.Anchorage) {
	stated := r.Anchorage.Facts
	if r.HasRecord || !isPrintout(r.Anchorage) {
		return
	}
	text := func(name string) string { return StatedText(stated, facts.PrintoutPrefix+name) }
	a.Printout = &result.Printout{Program: text("program"), Pages: text("pages"), Date: text("date")}
	if r.Detail > result.DetailSummary {
		a.Printout.Facts = r.printedFacts()
	}
	if EditionOf(r.Report).Provenance == result.ProvenancePrintout {
		return
	}
	var differences []string
	for _, figure := range r.Report.Audit.Figures {
		printed, found := stated.Find(figure.Printed.Path)
		if !found {
			continue
		}
		used, differs := r.Compare(figure, printed.Value)
		f := result.PrintedFigure{
			Fact: printed.Fact.Name(), Title: printed.Fact.Title, Printed: r.Input(printed, -1).Value, Differs: differs, Page: printed.Place.Page(),
		}
		if used.Kind == formula.Number || used.Kind == formula.None {
			f.Report = r.Display(used, formula.TypeNumber, printed.Fact.Unit)
		}
		a.Printout.Figures = append(a.Printout.Figures, f)
		if differs {
			differences = append(differences, fmt.Sprintf("%s is %s (%s), against %s", f.Title, f.Printed, printed.Place, f.Report))
		}
	}
	if len(differences) > 0 {
		a.Notices = append(a.Notices, result.Notice{ID: "printout_figures", Cites: []result.Cite{}, Message: fmt.Sprintf(
			"The printout's values differ from those loaded for %s, which were used. %s.", r.Report.Number, strings.Join(differences, ". "))})
	}
}

func (r Writer) printedFacts() (printed []result.PrintedFact) {
	add := func(sheet facts.Sheet, load int) {
		for _, s := range sheet {
			if s.Place.Page() > 0 {
				printed = append(printed, result.PrintedFact{Input: r.Input(s, load), Page: s.Place.Page()})
			}
		}
	}
	page := r.Anchorage.ReportPlace.Page()
	if page > 0 {
		printed = append(printed, result.PrintedFact{Input: result.Input{Fact: facts.ReportName, Title: "Report", Value: r.Anchorage.Report}, Page: page})
	}
	add(r.Anchorage.Project, -1)
	add(r.Anchorage.Facts, -1)
	for i, load := range r.Anchorage.Loads {
		add(load, i)
	}
	slices.SortStableFunc(printed, func(a, b result.PrintedFact) int { return cmp.Compare(a.Page, b.Page) })
	return printed
}

func isPrintout(submitted facts.Anchorage) bool {
	for i := range submitted.Facts {
		if submitted.Facts[i].Fact.OfPrintout() {
			return true
		}
	}
	return false
}

// CountPrinted lists the stand-in for a report that an anchorage's printout gave.
func (t *Tally) CountPrinted(a result.Anchorage) {
	at, listed := slices.BinarySearchFunc(t.Reports, a.Report, func(e result.Edition, number string) int { return strings.Compare(e.Number, number) })
	if !listed && a.Provenance == result.ProvenancePrintout {
		t.Reports = slices.Insert(t.Reports, at, result.Edition{Number: a.Report, Title: "Not loaded", Provenance: a.Provenance})
	}
}
