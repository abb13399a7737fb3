package checker

import (
	"context"

	"github.com/anchorcheck/anchorcheck/checker/internal/datasheet"
	"github.com/anchorcheck/anchorcheck/checker/internal/review"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/verify"
)

// Verify runs a report's examples. Its error is for an unknown report, or holds the Problems of rules that do not load.
func (c *Checker) Verify(report string) (*Verification, error) {
	return verify.Report(c.thorough(), report)
}

// Audit is the earlier name of Verify.
//
// Deprecated: an audit is the check of claimed strengths.
func (c *Checker) Audit(report string) (*Verification, error) { return c.Verify(report) }

// Lint gives everything wrong with the rules that can be found without a submittal.
func (c *Checker) Lint() Problems {
	problems := verify.Lint(c.thorough())
	for _, number := range c.catalog.Keys() {
		report, _ := c.thorough().Report(number)
		if report != nil {
			problems = append(problems, datasheet.Implausible(report, c.schema)...)
		}
	}
	return review.Problems(source.Tidy(problems))
}

// Mutate changes each number, flips each comparison and drops each factor that
// the checks of these reports use, or of all if none is named, and runs the
// examples each time. It keeps to the files whose path holds only.
func (c *Checker) Mutate(ctx context.Context, only string, numbers ...string) (*Mutation, error) {
	return verify.Mutate(ctx, c.thorough(), only, numbers...)
}
