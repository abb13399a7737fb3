package checker

import (
	"context"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/search"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// mostSearched bounds an anchorage's anchors times its load cases, since a search checks it hundreds of times.
const mostSearched = 1000

// Suggest is Check with Advice for each anchorage that could be checked.
func (c *Checker) Suggest(ctx context.Context, submittal *Submittal, options Options) (*Result, error) {
	return c.run(ctx, JobSuggest, submittal, options, func(submitted facts.Anchorage, options Options) Anchorage {
		if problems := c.tooLargeToSearch(submitted, options); len(problems) > 0 {
			return unchecked(submitted.ID, submitted.Report, problems)
		}
		anchorage := c.checkAnchorage(submitted, options)
		if anchorage.Verdict != VerdictError {
			anchorage.Advice = c.advise(ctx, submitted, anchorage, options)
		}
		return anchorage
	})
}

func (c *Checker) tooLargeToSearch(submitted facts.Anchorage, options Options) []source.Problem {
	report, problems := c.reportFor(submitted)
	if len(problems) > 0 {
		return nil
	}
	evaluation := eval.Start(report, submitted, options.Today)
	defer evaluation.Release()
	return evaluation.Oversized(mostSearched, "suggestions")
}

func (c *Checker) advise(ctx context.Context, submitted facts.Anchorage, checked Anchorage, options Options) *Advice {
	report, _ := c.catalog.Report(submitted.Report)
	start := search.From(ctx, report, submitted, options.Today)
	advice := &Advice{Changes: []Suggestion{}, Products: []Suggestion{}}
	designStands := start.Confirm() != nil
	for _, remedy := range report.Remedies {
		switch {
		case remedy.Way == rulebook.Substitute:
			advice.Products = append(advice.Products, c.substitutes(start, remedy, options)...)
		case remedy.Way == rulebook.Scaled:
			if found, factor := start.LargestLoad(remedy); found != nil {
				load := suggestion(start, found, remedy, options)
				load.Factor, load.Message = factor, options.Units.Format(factor, "")+" times the submitted loads"
				advice.LargestLoad = &load
			}
		case checked.Verdict == VerdictFail && !designStands:
			if found := start.Smallest(remedy); found != nil {
				advice.Changes = append(advice.Changes, suggestion(start, found, remedy, options))
			}
		}
	}
	advice.Message = advice.sumUp(checked, designStands)
	return advice
}

// substitutes tries every product of every report, a report to a goroutine.
func (c *Checker) substitutes(start search.Candidate, remedy rulebook.Remedy, options Options) []Suggestion {
	numbers := c.catalog.Numbers()
	found := make([][]Suggestion, len(numbers))
	var searching crew
	for i, number := range numbers {
		searching.start(func() {
			if report, _ := c.catalog.Report(number); report != nil {
				for _, substitute := range start.Substitutes(report, remedy) {
					found[i] = append(found[i], suggestion(start, substitute, remedy, options))
				}
			}
		}, func() {})
	}
	searching.Wait()
	searching.raise()
	return slices.Concat(found...)
}

// suggestion reviews what the search found as any submittal is reviewed.
func suggestion(start search.Candidate, found *search.Found, remedy rulebook.Remedy, options Options) Suggestion {
	evaluation := found.Evaluate()
	defer evaluation.Release()
	r := review{evaluation, Options{Units: options.Units, Detail: DetailSummary}}
	checked := r.anchorage()
	s := Suggestion{Kind: remedy.ID, Title: remedy.Title, Report: checked.Report, Verdict: checked.Verdict, Governing: checked.Governing}
	var phrases []string
	for _, change := range found.Changes(remedy.Way == rulebook.Substitute, start) {
		input := r.input(change.Stated, change.Load)
		s.Set = append(s.Set, input)
		switch {
		case remedy.Way == rulebook.Substitute && change.Fact.Unit == "":
			phrases = append(phrases, input.Value)
		case remedy.Way == rulebook.Substitute || change.Was.Fact == nil:
			phrases = append(phrases, strings.ToLower(input.Title)+" "+input.Value)
		default:
			phrases = append(phrases, strings.ToLower(input.Title)+" "+input.Value+", in place of "+r.input(change.Was, -1).Value)
		}
	}
	s.Message = strings.Join(phrases, "; ")
	if remedy.Way == rulebook.Substitute {
		s.Message = strings.Join(phrases, ", ")
	}
	for _, supposed := range found.Supposed {
		s.Needs = append(s.Needs, r.input(supposed.Stated, supposed.Load))
	}
	for _, finding := range checked.Findings {
		for _, path := range finding.Missing {
			if need := (Input{Fact: path, Title: r.Report.Fact(path).Fact.Title}); !slices.Contains(s.Needs, need) {
				s.Needs = append(s.Needs, need)
			}
		}
	}
	if len(s.Needs) > 0 {
		s.Verdict = s.Verdict.Worse(VerdictIncomplete)
	}
	return s
}

func (a *Advice) sumUp(checked Anchorage, designStands bool) string {
	switch {
	case checked.Verdict != VerdictFail && a.LargestLoad == nil:
		return "Nothing fails, but the strengths cannot be computed until the missing facts are given."
	case checked.Verdict != VerdictFail:
		return "Nothing fails, so no change is needed."
	case designStands:
		return "The anchorage needs no change; the strengths claimed in its calculation do."
	case len(a.Changes) > 0:
		return "Any one of these changes leaves nothing failing."
	}
	var failing []string
	for _, finding := range checked.Findings {
		if finding.Status == StatusFail {
			failing = append(failing, strings.ToLower(finding.Title))
		}
	}
	return "No single change of size, position, thickness or inspection mends all that fails: " + strings.Join(failing, "; ") + "."
}
