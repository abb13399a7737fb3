package main

import (
	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
)

func (a *app) suggestCommand() *cobra.Command {
	job := a.newJob(checker.JobSuggest)
	command := &cobra.Command{
		Use:   "suggest SUBMITTAL...",
		Short: "Find the smallest changes, and the other products, that pass",
		Long: `For each anchorage, find the smallest single changes that mend a failure, the largest
load that passes as it stands, and the other products that pass in the same place.

The formats are text, json and jsonl. The exit code is that of the submittal as it stands.`,
		Example: `  anchorcheck suggest submittal.hcl`,
		Args:    needs(1, "a submittal"),
		RunE: a.action(func(command *cobra.Command, paths []string) (int, error) {
			return job.review(command.Context(), paths, (*checker.Checker).Suggest)
		}),
	}
	job.addFlags(command)
	return command
}
