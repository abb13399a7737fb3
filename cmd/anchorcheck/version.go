package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
)

func (a *app) versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "version",
		Short:             "Print the program's version",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: a.action(func(*cobra.Command, []string) (int, error) {
			_, err := fmt.Fprintln(a.stdout, versionLine())
			return exitPass, err
		}),
	}
}

func versionLine() string {
	return "anchorcheck " + checker.Version()
}
