package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

// initFlags say where a blank submittal goes.
type initFlags struct {
	path, format string
	force        bool
}

func (a *app) initCommand() *cobra.Command {
	var flags initFlags
	command := &cobra.Command{
		Use:   "init REPORT",
		Short: "Write a blank submittal for a report",
		Long: `Write a commented submittal that holds just the facts that a report can ask for.

It goes to standard output as HCL, or to a .hcl, .json, .csv or .xlsx file.
A workbook has drop-down lists, units and help. "rules list" names the reports.`,
		Example: `  anchorcheck init REPORT --output submittal.hcl
  anchorcheck init REPORT --output schedule.xlsx`,
		Args:              cobra.MatchAll(needs(1, `a report's number; "anchorcheck rules list" names them`), cobra.MaximumNArgs(1)),
		ValidArgsFunction: a.completeReports,
		RunE: a.withRules(func(c *checker.Checker, args []string) (int, error) {
			report, err := c.Describe(args[0])
			if err != nil {
				return exitError, err
			}
			return exitPass, a.writeBlankSubmittal(reports.BlankSubmittal(report), flags)
		}),
	}
	command.Flags().StringVarP(&flags.path, "output", "o", standardStream, "write to `FILE`, in the format of its extension")
	formatFlag(command, &flags.format, "write this format, whatever the extension", reports.BlankFormats()...)
	command.Flags().BoolVar(&flags.force, "force", false, "replace the file if it exists")
	return command
}

func (a *app) writeBlankSubmittal(blank reports.Blank, flags initFlags) (err error) {
	format := flags.format
	if flags.path == standardStream {
		if format == "xlsx" && isTerminal(a.stdout) {
			return errors.New("a terminal cannot show a workbook; add --output schedule.xlsx")
		}
		a.printed = true
		return blank.Write(a.stdout, cmp.Or(format, reports.BlankFormats()[0]))
	}
	if format == "" {
		format, err = blankFormat(flags.path)
	}
	if err = cmp.Or(err, refuseToReplace(flags.path, flags.force)); err != nil {
		return err
	}
	if err = writeWhole(flags.path, func(w io.Writer) error { return blank.Write(w, format) }); err != nil {
		return err
	}
	fmt.Fprintf(a.stderr, "Wrote %[1]s. Fill it in, then run: anchorcheck check %[1]s\n", flags.path)
	return nil
}
