package suggest

import (
	"context"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/parallel"
	"github.com/anchorcheck/anchorcheck/checker/internal/review"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// mostSearched bounds an anchorage's anchors times its load cases, since a search checks it hundreds of times.
const mostSearched = 1000

// Advise reviews an anchorage and, if it could be checked, says what would pass in its place.
func Advise(ctx context.Context, rules *rulebook.Catalog, submitted facts.Anchorage, options review.Options) result.Anchorage {
	problems := tooLargeToSearch(rules, submitted, options)
	if len(problems) > 0 {
		return review.Unchecked(submitted.ID, submitted.Report, problems)
	}
	anchorage := review.Check(rules, submitted, options)
	if anchorage.Verdict != result.VerdictError {
		anchorage.Advice = advise(ctx, rules, submitted, anchorage, options)
	}
	return anchorage
}

func tooLargeToSearch(rules *rulebook.Catalog, submitted facts.Anchorage, options review.Options) []source.Problem {
	report, problems := review.ReportFor(rules, submitted)
	if len(problems) > 0 {
		return nil
	}
	evaluation := eval.Start(report, submitted, options.Today)
	defer evaluation.Release()
	return evaluation.Oversized(mostSearched, "suggestions")
}

func advise(ctx context.Context, rules *rulebook.Catalog, submitted facts.Anchorage, checked result.Anchorage, options review.Options) *result.Advice {
	report, _ := review.ReportFor(rules, submitted)
	start := From(ctx, report, submitted, options.Today)
	advice := &result.Advice{Changes: []result.Suggestion{}, Products: []result.Suggestion{}}
	designStands := start.Confirm() != nil
	for _, remedy := range report.Remedies {
		switch {
		case remedy.Way == rulebook.Substitute:
			advice.Products = append(advice.Products, substitutes(ctx, rules, submitted, start, remedy, options)...)
		case remedy.Way == rulebook.Scaled:
			found, factor := start.LargestLoad(remedy)
			if found != nil {
				load := suggestion(start, found, remedy, options)
				load.Factor, load.Message = factor, options.Units.Format(factor, "")+" times the submitted loads"
				advice.LargestLoad = &load
			}
		case (checked.Verdict == result.VerdictFail || inDoubt(checked)) && !designStands:
			found := start.Smallest(remedy)
			if found != nil {
				advice.Changes = append(advice.Changes, suggestion(start, found, remedy, options))
			}
		}
	}
	advice.Message = sumUp(advice, checked, designStands)
	return advice
}

// substitutes tries every product of every report, a report to a goroutine.
func substitutes(ctx context.Context, rules *rulebook.Catalog, submitted facts.Anchorage, start Candidate, remedy rulebook.Remedy, options review.Options) []result.Suggestion {
	numbers := rules.Numbers()
	var all []result.Suggestion
	// Its only error is the context's, which ends the whole run.
	_ = parallel.InOrder(ctx, len(numbers), 1, func(i int) (found []result.Suggestion) {
		report, _ := rules.Report(rules.EditionFor(numbers[i], submitted))
		if report == nil {
			return nil
		}
		for _, substitute := range start.Substitutes(report, remedy) {
			found = append(found, suggestion(start, substitute, remedy, options))
		}
		return found
	}, func(found []result.Suggestion) error {
		all = append(all, found...)
		return nil
	})
	return all
}

// suggestion reviews what the search found as any submittal is reviewed.
func suggestion(start Candidate, found *Found, remedy rulebook.Remedy, options review.Options) result.Suggestion {
	evaluation := found.Evaluate()
	defer evaluation.Release()
	r := review.Writer{Evaluation: evaluation, Options: &review.Options{Units: options.Units, Detail: result.DetailSummary}}
	checked := r.WriteUp()
	s := result.Suggestion{Kind: remedy.ID, Title: remedy.Title, Report: checked.Report, Verdict: checked.Verdict, Governing: checked.Governing}
	var phrases []string
	for _, change := range found.Changes(remedy.Way == rulebook.Substitute, start) {
		input := r.Input(change.Stated, change.Load)
		s.Set = append(s.Set, input)
		switch {
		case remedy.Way == rulebook.Substitute && change.Fact.Unit == "":
			phrases = append(phrases, input.Value)
		case remedy.Way == rulebook.Substitute || change.Was.Fact == nil:
			phrases = append(phrases, strings.ToLower(input.Title)+" "+input.Value)
		default:
			phrases = append(phrases, strings.ToLower(input.Title)+" "+input.Value+", in place of "+r.Input(change.Was, -1).Value)
		}
	}
	s.Message = strings.Join(phrases, "; ")
	if remedy.Way == rulebook.Substitute {
		s.Message = strings.Join(phrases, ", ")
	}
	for _, supposed := range found.Supposed {
		s.Needs = append(s.Needs, r.Input(supposed.Stated, supposed.Load))
	}
	for _, finding := range checked.Findings {
		for _, path := range finding.Missing {
			need := (result.Input{Fact: path, Title: r.Report.Fact(path).Fact.Title})
			if !slices.Contains(s.Needs, need) {
				s.Needs = append(s.Needs, need)
			}
		}
	}
	if len(s.Needs) > 0 {
		s.Verdict = s.Verdict.Worse(result.VerdictIncomplete)
	}
	return s
}

// inDoubt reports whether some finding passes as stated and not otherwise.
func inDoubt(checked result.Anchorage) bool {
	return slices.ContainsFunc(checked.Findings, func(f result.Finding) bool { return f.Status == result.StatusIncomplete && len(f.OtherAnswers) > 0 })
}

func sumUp(a *result.Advice, checked result.Anchorage, designStands bool) string {
	switch {
	case checked.Verdict != result.VerdictFail && inDoubt(checked) && len(a.Changes) > 0:
		return "It passes only on an assumption. Settle that, or make any one of these changes, with which it passes either way."
	case checked.Verdict != result.VerdictFail && inDoubt(checked):
		return "It passes only on an assumption, which the missing facts would settle."
	case checked.Verdict != result.VerdictFail && a.LargestLoad == nil:
		return "Nothing fails, but the strengths cannot be computed until the missing facts are given."
	case checked.Verdict != result.VerdictFail:
		return "Nothing fails, so no change is needed."
	case designStands:
		return "The anchorage needs no change; the strengths claimed in its calculation do."
	case len(a.Changes) > 0:
		return "Any one of these changes leaves nothing failing."
	}
	var failing []string
	for _, finding := range checked.Findings {
		if finding.Status == result.StatusFail {
			failing = append(failing, strings.ToLower(finding.Title))
		}
	}
	return "No single change of size, position, thickness or inspection mends all that fails: " + strings.Join(failing, "; ") + "."
}
