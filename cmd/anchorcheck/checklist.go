package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
)

func (a *app) checklistCommand() *cobra.Command {
	job := a.newJob(checker.JobChecklist)
	log := &logFlags{job: job}
	command := &cobra.Command{
		Use:   "checklist SUBMITTAL...",
		Short: "List what to verify on site, with the limits filled in",
		Long: `List what the special inspector verifies for each anchorage, with its limits and sections.

The exit code is that of the plan review, so a design that does not pass is not missed.`,
		Example: `  anchorcheck checklist submittal.hcl --output checklist.pdf --log log.xlsx`,
		Args:    needs(1, "the approved submittal"),
		RunE: a.action(func(command *cobra.Command, paths []string) (int, error) {
			return job.review(command.Context(), paths, func(_ *checker.Checker, ctx context.Context, submittal *checker.Submittal, options checker.Options) (*checker.Result, error) {
				return log.checklist(ctx, submittal, options)
			})
		}),
	}
	job.addFlags(command)
	log.addTo(command)
	return command
}
