package main

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
)

// The exit codes.
const (
	exitPass       = 0
	exitFail       = 1
	exitError      = 2
	exitIncomplete = 3
)

func exitCode(verdict checker.Verdict) int {
	switch verdict {
	case checker.VerdictPass:
		return exitPass
	case checker.VerdictFail:
		return exitFail
	case checker.VerdictIncomplete:
		return exitIncomplete
	default:
		return exitError
	}
}

// app is what every command shares: the standard streams and the global flags.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer

	rules []string
	color string

	// started is set once the command line has been accepted, and exit once the command has run.
	started bool
	exit    int
	// printed is set once a result has begun on stdout, after which an error cannot go there too.
	printed bool
	// written names the files that the run has completed.
	written []string
}

// run carries out a command line and returns the exit code.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr, color: colorAuto}
	root := a.rootCommand()
	root.SetArgs(args)
	if command, err := root.ExecuteContextC(ctx); err != nil {
		a.reportError(command, args, err)
		return exitError
	}
	return a.exit
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "anchorcheck",
		Short: "Check concrete anchorages against their evaluation reports",
		Long: `anchorcheck checks a concrete anchorage against its evaluation report, and ties
each finding to the report's section.

Exit codes: 0 pass, 1 fail, 2 could not run, 3 incomplete.`,
		Version:       checker.Version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetVersionTemplate(versionLine() + "\n")

	flags := root.PersistentFlags()
	flags.StringArrayVar(&a.rules, "rules", nil, "add the reports of this data sheet or rule folder `PATH`, which replace any of the same number and edition; may be repeated")
	choiceFlag(root, flags, &a.color, "color", "colour the text", colorAuto, colorAlways, colorNever)

	root.AddCommand(
		a.checkCommand(),
		a.checklistCommand(),
		a.inspectCommand(),
		a.suggestCommand(),
		a.initCommand(),
		a.convertCommand(),
		a.rulesCommand(),
		a.schemaCommand(),
		a.serveCommand(),
		a.usersCommand(),
		a.backupCommand(),
		a.versionCommand(),
	)
	return root
}

// action makes a command's RunE of a function that returns an exit code.
// An error gives exit code 2, and is reported in the format that was asked for.
func (a *app) action(do func(command *cobra.Command, args []string) (int, error)) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) (err error) {
		a.started = true
		a.exit, err = do(command, args)
		return err
	}
}

// newChecker loads the built-in rules and those of --rules.
func (a *app) newChecker() (*checker.Checker, error) {
	var options []checker.Option
	for _, path := range a.rules {
		if path == "" {
			continue
		}
		option, err := a.rulesOption(path)
		if err != nil {
			return nil, err
		}
		options = append(options, option)
	}
	c, err := checker.New(options...)
	return c, abridged(err)
}

// needs requires a least number of arguments, and says what they are.
func needs(least int, what string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if len(args) < least {
			return fmt.Errorf("%s needs %s", command.Name(), what)
		}
		return nil
	}
}
