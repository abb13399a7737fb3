package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

func (a *app) rulesCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "rules",
		Short: "Read, test and write the reports' rules",
		Args:  cobra.NoArgs,
		RunE:  func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(
		a.rulesListCommand(),
		a.rulesShowCommand(),
		a.rulesLintCommand(),
		a.rulesTestCommand(),
		a.rulesCoverageCommand(),
		a.rulesMutateCommand(),
		a.rulesNewCommand(),
		a.rulesImportCommand(),
		a.rulesExportCommand(),
	)
	return command
}

// withRules is action for a command that starts by loading the rules.
func (a *app) withRules(do func(c *checker.Checker, args []string) (int, error)) func(*cobra.Command, []string) error {
	return a.action(func(_ *cobra.Command, args []string) (int, error) {
		c, err := a.newChecker()
		if err != nil {
			return exitError, err
		}
		code, err := do(c, args)
		return code, abridged(err)
	})
}

// abridged lists the first of the mistakes in rules, and counts the rest. One slip can make a mistake of every line.
func abridged(err error) error {
	const mostListed = 100
	problems, _ := errors.AsType[checker.Problems](err)
	if len(problems) <= mostListed {
		return err
	}
	rest := checker.Problem{Message: fmt.Sprintf("only the first %d mistakes are listed; there are %d in all", mostListed, len(problems))}
	return append(problems[:mostListed:mostListed], rest)
}

func (a *app) completeReports(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	c, err := a.newChecker()
	if err != nil {
		return nil, cobra.ShellCompDirectiveError
	}
	return c.Editions(), cobra.ShellCompDirectiveNoFileComp
}

// eachReport asks something of the reports named, or else of all.
func eachReport[T any](c *checker.Checker, numbers []string, ask func(string) (T, error)) ([]T, error) {
	if len(numbers) == 0 {
		numbers = c.Editions()
	}
	answers, errs := make([]T, len(numbers)), make([]error, len(numbers))
	for i, number := range numbers {
		answers[i], errs[i] = ask(number)
	}
	return answers, allProblems(errs...)
}

// printer gives a command the flag --format, and returns what prints its answer as text or JSON.
func printer[T any](a *app, command *cobra.Command, asText func(io.Writer, T, reports.Options) error) func(T) error {
	format := "text"
	formatFlag(command, &format, "write text or JSON", "text", "json")
	return func(answer T) error {
		a.printed = true
		if format == "text" {
			return asText(a.stdout, answer, a.look(a.stdout))
		}
		encoder := json.NewEncoder(a.stdout)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(answer)
	}
}
