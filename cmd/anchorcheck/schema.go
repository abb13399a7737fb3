package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

func (a *app) schemaCommand() *cobra.Command {
	names := reports.SchemaNames()
	return &cobra.Command{
		Use:       "schema " + strings.Join(names, "|"),
		Short:     "Print the JSON Schema of a submittal, a log or a result",
		Args:      cobra.MatchAll(needs(1, "one of "+strings.Join(names, ", ")), cobra.MaximumNArgs(1)),
		ValidArgs: names,
		RunE: a.withRules(func(c *checker.Checker, args []string) (int, error) {
			schema, err := reports.Schema(args[0], c.Facts())
			if err != nil {
				return exitError, err
			}
			_, err = fmt.Fprintf(a.stdout, "%s\n", schema)
			return exitPass, err
		}),
	}
}
