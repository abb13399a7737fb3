package checker

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/input"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Inspect holds each record of a log against the report and the approved
// anchorage, and reviews the anchorage again as it was measured. A record that
// cannot be judged stays in the Result with VerdictError. Options.Each is not used.
func (c *Checker) Inspect(ctx context.Context, submittal *Submittal, log *Log, options Options) (*Result, error) {
	options = options.withDefaults()
	digest := sha256.Sum256([]byte(submittal.input.Digest() + log.input.Digest()))
	result := newResult(JobInspect, fmt.Sprintf("sha256:%x", digest), options)
	approved := approvals{submittal: submittal, index: map[string]int{}}
	for i := range submittal.Len() {
		submitted := submittal.input.Anchorage(i)
		result.Project = result.Project.sharedWith(projectOf(submitted), i == 0)
		result.Errors = append(result.Errors, publicProblems(submitted.Problems)...)
		approved.failsReview = append(approved.failsReview, sync.OnceValue(func() bool {
			return c.checkAnchorage(submittal.input.Anchorage(i), Options{Today: options.Today, Units: options.Units, Detail: DetailSummary}).Verdict == VerdictFail
		}))
		key := input.IDKey(submitted.ID)
		if _, twice := approved.index[key]; !twice {
			approved.index[key], approved.ids = i, append(approved.ids, submitted.ID)
		} else if len(submitted.Problems) > 0 {
			// Which of two anchorages with one id was approved cannot be told.
			approved.index[key] = i
		}
	}
	err := inOrder(ctx, log.Len(), batchSize, func(i int) Installation {
		return c.inspectRecord(approved, log.input.Record(i), options)
	}, func(installation Installation) error {
		result.Installations = append(result.Installations, installation)
		return nil
	})
	if err != nil {
		return nil, err
	}
	closeNonconformances(result.Installations, log)
	c.summarise(result, approved.ids, options.Strict)
	return result, nil
}

// approvals finds a submittal's anchorages by id.
type approvals struct {
	submittal *Submittal
	index     map[string]int
	ids       []string
	// failsReview checks each design once, and only if a record needs it.
	failsReview []func() bool
}

func (c *Checker) inspectRecord(approved approvals, record facts.Record, options Options) Installation {
	installation := Installation{
		AnchorageID: record.Anchorage, Date: statedText(record.Facts, "record.date"),
		Inspector: statedText(record.Facts, "record.inspector"), Closes: statedText(record.Facts, "record.closes"),
	}
	problems := slices.Clip(record.Problems)
	var submitted facts.Anchorage
	i, known := approved.index[input.IDKey(record.Anchorage)]
	if known {
		submitted = approved.submittal.input.Anchorage(i)
		installation.AnchorageID = submitted.ID
	} else if record.Anchorage != "" || len(problems) == 0 {
		problems = append(problems, source.Problem{Place: record.Place, Field: "anchorage", Message: fmt.Sprintf(
			"record %s names anchorage %q, which is not in the submittal%s", record.ID, record.Anchorage, source.DidYouMean(record.Anchorage, approved.ids))})
	}
	if len(problems) == 0 {
		installation.Anchorage, installation.Deviations, problems = c.reviewAsBuilt(submitted, record, options)
	}
	if len(problems) > 0 {
		installation.Anchorage = unchecked(record.ID, submitted.Report, problems)
	}
	installation.ID = record.ID
	if installation.Verdict != VerdictFail && installation.Verdict != VerdictError {
		installation.referToEngineer(approved.failsReview[i](), options.Strict)
	}
	return installation
}

// referToEngineer gives notice of what a record that does not fail leaves for the engineer.
func (i *Installation) referToEngineer(designFails, strict bool) {
	if len(i.Deviations) > 0 {
		i.Notices = append(i.Notices, Notice{
			ID: "deviation", Cites: []Cite{},
			Message: "The work differs from the approved design. Nothing fails as built, but the engineer must accept the deviation.",
		})
	}
	if designFails {
		i.Notices = append(i.Notices, Notice{
			ID: "design_fails", Cites: []Cite{},
			Message: "The design as submitted fails plan review, though nothing fails as built. Check the submittal, and refer it to the engineer.",
		})
	}
	i.applyStrict(strict)
}

func (c *Checker) reviewAsBuilt(submitted facts.Anchorage, record facts.Record, options Options) (Anchorage, []Deviation, []source.Problem) {
	report, problems := c.reportFor(submitted)
	if len(problems) > 0 {
		return Anchorage{}, nil, problems
	}
	design := eval.Start(report, submitted, options.Today)
	defer design.Release()
	built, changes, problems := design.AsBuilt(record)
	defer built.Release()
	if problems = append(problems, design.Refusals()...); len(problems) > 0 {
		return Anchorage{}, nil, problems
	}
	r := review{built, options}
	anchorage := r.anchorage()
	var deviations []Deviation
	for _, change := range changes {
		def := change.Slot.Def
		deviations = append(deviations, Deviation{
			Fact: def.Name, Title: def.Title,
			Approved: r.display(change.Approved, def.Type, def.Unit), AsBuilt: r.display(change.AsBuilt, def.Type, def.Unit),
		})
	}
	return anchorage, deviations, nil
}
