package review

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// Check reviews one anchorage. One that cannot be checked has VerdictError.
func Check(rules *rulebook.Catalog, submitted facts.Anchorage, options Options) result.Anchorage {
	report, problems := ReportFor(rules, submitted)
	if len(problems) > 0 {
		return Unchecked(submitted.ID, submitted.Report, problems)
	}
	evaluation := options.Precedents.Start(report, submitted, options.Today)
	defer evaluation.Release()
	return Writer{evaluation, &options}.WriteUp()
}

// Unchecked stands for an anchorage that problems keep from being checked.
func Unchecked(id, report string, problems []source.Problem) result.Anchorage {
	return result.Anchorage{
		ID: id, Report: report, Verdict: result.VerdictError, Errors: Problems(problems),
		Findings: []result.Finding{}, Notices: []result.Notice{}, Loads: []result.Load{},
	}
}

// ReportFor loads the anchorage's report, and gives every problem that stands in the way of a check.
func ReportFor(rules *rulebook.Catalog, submitted facts.Anchorage) (*rulebook.Report, []source.Problem) {
	problems := slices.Clip(submitted.Problems)
	if submitted.Report == "" && len(problems) > 0 {
		return nil, problems
	}
	if !rules.Has(submitted.Report) && isPrintout(submitted) && rules.StandIn != nil {
		report, unfit := rules.StandIn(submitted)
		return report, append(problems, unfit...)
	}
	if !rules.Has(submitted.Report) {
		return nil, append(problems, source.Problem{Place: submitted.ReportPlace, Field: "report", Message: unknownReport(rules, submitted.Report)})
	}
	report, broken := rules.Report(rules.EditionFor(submitted.Report, submitted))
	if report == nil {
		return nil, append(problems, broken...)
	}
	for i := range submitted.Facts {
		if submitted.Facts[i].Fact.Kind == facts.Product {
			problems = append(problems, misfiled(rules, report, submitted.Facts[i])...)
		}
	}
	return report, problems
}

func unknownReport(rules *rulebook.Catalog, number string) string {
	return fmt.Sprintf("there are no rules for %q; the known reports are %s. Any other can be added by copying its tables into a data sheet", number, strings.Join(rules.Numbers(), ", "))
}

// misfiled finds a product that belongs to another report. One that no report covers is a finding instead.
func misfiled(rules *rulebook.Catalog, report *rulebook.Report, product facts.Stated) []source.Problem {
	if len(report.ProductsMeant(product.Value.Text()).Fits) > 0 {
		return nil
	}
	for _, number := range rules.Numbers() {
		other, _ := rules.Report(number)
		if other == nil || number == report.Number {
			continue
		}
		meant := other.ProductsMeant(product.Value.Text())
		if len(meant.Fits) > 0 && meant.Unknown == "" {
			message := fmt.Sprintf("%s does not cover %s; %s does", report.Number, strings.Join(meant.Fits, " or "), other.Number)
			return []source.Problem{{Place: product.Place, Field: product.Fact.Name(), Message: message}}
		}
	}
	return nil
}

// KnownReport reads a report's number as people type it, perhaps with the date of an edition, and gives its key.
func KnownReport(rules *rulebook.Catalog, typed string) (string, error) {
	typed, date, dated := strings.Cut(typed, rulefile.EditionMark)
	number := facts.ReportNumber(typed)
	if !rules.Has(number) {
		return "", errors.New(unknownReport(rules, typed))
	}
	if dated {
		return knownEdition(rules, number, date)
	}
	return number, nil
}

// Problems gives users' mistakes the form that they have in a result.
func Problems(problems []source.Problem) result.Problems {
	var public result.Problems
	for _, p := range problems {
		line, width := p.Place.Excerpt()
		public = append(public, result.Problem{
			File: p.Place.FileName(), Sheet: p.Place.SheetName(), Line: int(p.Place.Line), Column: int(p.Place.Column),
			Place: p.Place.String(), Field: p.Field, LoadCase: p.LoadCase, Message: p.Message, Source: line, Width: width,
		})
	}
	return public
}
