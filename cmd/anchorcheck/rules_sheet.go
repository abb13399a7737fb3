package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

func (a *app) rulesImportCommand() *cobra.Command {
	var output string
	var replace bool
	command := &cobra.Command{
		Use:   "import SHEET",
		Short: "Make rule folders from a data sheet",
		Long: `Read a data sheet, a workbook or CSV file of a report's figures, and name its mistakes by cell.
With --output, write a rule folder there for each of its reports.

The exit code is 1 if the sheet has a mistake; whatever is sound is still written.`,
		Args:              cobra.MatchAll(needs(1, "a data sheet"), cobra.MaximumNArgs(1)),
		ValidArgsFunction: cobra.FixedCompletions([]string{"xlsx", "csv", "tsv"}, cobra.ShellCompDirectiveFilterFileExt),
	}
	command.Flags().StringVarP(&output, "output", "o", "", "write the reports' folders in this `DIR`")
	command.Flags().BoolVar(&replace, "replace", false, "replace a report's folder that is there already")
	_ = command.MarkFlagDirname("output")
	write := printer(a, command, reports.WriteDataSheet)
	command.RunE = a.action(func(_ *cobra.Command, args []string) (int, error) {
		sheet, err := readDataSheet(args[0])
		if err != nil {
			return exitError, err
		}
		_, err = checker.New(checker.WithDataSheet(sheet))
		if err == nil && output != "" {
			err = writeReports(output, sheet.Reports, replace)
		}
		if err != nil {
			return exitError, err
		}
		err = write(sheet)
		if output != "" && len(sheet.Reports) > 0 {
			fmt.Fprintf(a.stderr, "Wrote a folder for each report in %[1]s. Add --rules %[1]s to any command.\n", output)
		}
		if len(sheet.Mistakes) > 0 {
			return exitFail, err
		}
		return exitPass, err
	})
	return command
}

func readDataSheet(path string) (*checker.DataSheet, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fileProblem(path, "cannot be read", err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, checker.MaxDataSheetSize+1))
	if err != nil {
		return nil, fileProblem(path, "cannot be read", err)
	}
	return checker.ReadDataSheet(checker.Source{Name: path, Data: data})
}

// rulesOption takes a folder of rules or a data sheet. A sheet's mistakes are told, and the rest of it is used.
func (a *app) rulesOption(path string) (checker.Option, error) {
	if !isFile(path) {
		return checker.WithRules(path), nil
	}
	sheet, err := readDataSheet(path)
	switch {
	case err != nil:
		return nil, err
	case len(sheet.Reports) == 0:
		return nil, sheet.Mistakes
	case len(sheet.Mistakes) > 0:
		_, _ = fmt.Fprintf(a.stderr, "The data sheet has mistakes, and the rest of it is used:\n%v\n", sheet.Mistakes)
	}
	return checker.WithDataSheet(sheet), nil
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func (a *app) rulesExportCommand() *cobra.Command {
	var output string
	command := &cobra.Command{
		Use:   "export REPORT",
		Short: "Write a report's rule folder, or its data sheet",
		Long: `Write a report's rule folder, to start another from. If --output ends in .xlsx or .csv,
write its figures and conditions as a data sheet instead.`,
		Args:              cobra.MatchAll(needs(1, "a report's number"), cobra.MaximumNArgs(1)),
		ValidArgsFunction: a.completeReports,
		RunE: a.withRules(func(c *checker.Checker, args []string) (int, error) {
			files, err := c.RuleFiles(args[0])
			format, isSheet := sheetFormatOf(output)
			switch {
			case err != nil:
			case output == "":
				err = errors.New("export needs --output: a new folder, or a file that ends in .xlsx or .csv")
			case isSheet:
				err = writeNewFile(output, func(w io.Writer) error { return c.WriteDataSheet(w, args[0], format) })
			default:
				err = writeFolder(output, files, false)
			}
			if err == nil {
				_, err = fmt.Fprintf(a.stdout, "Wrote %s.\n", output)
			}
			if err == nil && isSheet {
				a.tellWhatIsLost(output)
			}
			return exitPass, err
		}),
	}
	command.Flags().StringVarP(&output, "output", "o", "", "write this `PATH`, which must be new")
	return command
}

// tellWhatIsLost reads an exported sheet back, to name the sizes that it cannot hold.
func (a *app) tellWhatIsLost(path string) {
	fmt.Fprintln(a.stderr, `A data sheet holds less than the rules do. This one has no errata, no figures for steel decks, no cure schedule
and one set of limits, and the report's own checks are only questions. Compare it with the report before you confirm it.`)
	sheet, err := readDataSheet(path)
	if err == nil && len(sheet.Mistakes) > 0 {
		err = sheet.Mistakes
	}
	if err != nil {
		fmt.Fprintf(a.stderr, "It cannot hold these as the rules have them; a rule folder can:\n%v\n", err)
	}
}

func sheetFormatOf(path string) (format checker.SheetFormat, isSheet bool) {
	format = checker.SheetFormat(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	return format, format == checker.SheetXLSX || format == checker.SheetCSV
}
