package checker

import (
	"context"
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/inspection"
	"github.com/anchorcheck/anchorcheck/checker/internal/parallel"
	"github.com/anchorcheck/anchorcheck/checker/internal/review"
	"github.com/anchorcheck/anchorcheck/checker/internal/suggest"
)

// Check reviews every anchorage of a submittal, on all cores. An anchorage that
// cannot be checked stays in the Result with VerdictError. The error is that of
// the context or of Options.Each.
func (c *Checker) Check(ctx context.Context, submittal *Submittal, options Options) (*Result, error) {
	return c.run(ctx, JobCheck, submittal, options)
}

// Checklist is Check, marked so that it is drawn as what to verify on site: each anchorage's deferred findings.
func (c *Checker) Checklist(ctx context.Context, submittal *Submittal, options Options) (*Result, error) {
	options.Detail = max(options.Detail, DetailFindings)
	return c.run(ctx, JobChecklist, submittal, options)
}

// Suggest is Check with Advice for each anchorage that could be checked.
func (c *Checker) Suggest(ctx context.Context, submittal *Submittal, options Options) (*Result, error) {
	return c.run(ctx, JobSuggest, submittal, options)
}

// Inspect holds each record of a log against the report and the approved
// anchorage, and reviews the anchorage again as it was measured. A record that
// cannot be judged stays in the Result with VerdictError.
func (c *Checker) Inspect(ctx context.Context, submittal *Submittal, log *Log, options Options) (*Result, error) {
	return c.InspectRevised(ctx, submittal, log, nil, options)
}

// InspectRevised is Inspect for a job whose submittal was revised while the work went on. madeAgainst gives
// each record's own revision, in the log's order. The summary is of the anchorages of current.
func (c *Checker) InspectRevised(ctx context.Context, current *Submittal, log *Log, madeAgainst []*Submittal, options Options) (*Result, error) {
	if len(madeAgainst) > 0 && len(madeAgainst) != log.Len() {
		return nil, fmt.Errorf("%d submittals are given for %d records", len(madeAgainst), log.Len())
	}
	reviewing := options.forReview()
	inspecting := inspection.Options{Options: reviewing, Each: options.EachRecord}
	for _, revision := range madeAgainst {
		inspecting.MadeAgainst = append(inspecting.MadeAgainst, revision.input)
	}
	inspected, err := inspection.Inspect(ctx, c.catalog, current.input, log.input, inspecting)
	if err != nil {
		return nil, err
	}
	inspected.Program = Version()
	inspected.PassedOver = slices.Concat(current.PassedOver(), log.PassedOver(), inspected.PassedOver, reviewing.IdleFacts.PassedOver())
	return inspected, nil
}

func (c *Checker) run(ctx context.Context, job Job, submittal *Submittal, options Options) (*Result, error) {
	reviewing := options.forReview()
	tally := review.NewTally(c.catalog, job, submittal.input.Digest(), reviewing.Units)
	tally.Program, tally.PassedOver = Version(), submittal.PassedOver()
	type checked struct {
		Anchorage
		project Project
	}
	err := parallel.LikeTogether(ctx, submittal.Len(), batchFor(job, submittal, options.Detail), submittal.input.Likeness, func(i int) (a checked) {
		submittal.input.Lend(i, func(submitted facts.Anchorage) {
			a.project = review.ProjectOf(submitted)
			if job == JobSuggest {
				a.Anchorage = suggest.Advise(ctx, c.catalog, submitted, reviewing)
			} else {
				a.Anchorage = review.Check(c.catalog, submitted, reviewing)
			}
		})
		return a
	}, func(a checked) error {
		tally.Count(&a.Anchorage, a.Verdict)
		tally.CountPrinted(a.Anchorage)
		tally.Share(a.project)
		if options.Each != nil {
			return options.Each(a.Anchorage)
		}
		tally.Anchorages = append(tally.Anchorages, a.Anchorage)
		return nil
	})
	if err != nil {
		return nil, err
	}
	tally.PassedOver = append(tally.PassedOver, reviewing.IdleFacts.PassedOver()...)
	return tally.Result, nil
}

// batchFor hands large results over singly, so that few are held at once. Bare verdicts are small, and go in longer
// batches, in which more anchorages are alike.
func batchFor(job Job, submittal *Submittal, detail Detail) int {
	const largeAnchorage = 8 << 10 // bytes of input
	const longBatch, fewestBatches = 256, 50
	switch {
	case job == JobSuggest || detail == DetailCalculation || submittal.input.Size() > largeAnchorage*submittal.Len():
		return 1
	case detail == DetailVerdict:
		return max(parallel.Batch, min(longBatch, submittal.Len()/fewestBatches))
	}
	return parallel.Batch
}
