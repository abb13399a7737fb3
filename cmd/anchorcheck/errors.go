package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

// reportError says why a command could not run: on stdout in the format that was asked for, and as text on stderr.
func (a *app) reportError(command *cobra.Command, args []string, err error) {
	if isBrokenPipe(err) {
		return // The reader of stdout has had enough.
	}
	job := checker.JobCheck
	named := checker.Job(command.Name())
	if named == checker.JobInspect || named == checker.JobChecklist || named == checker.JobSuggest {
		job = named
	}
	if !a.started {
		// Cobra lays out its suggestions over several lines.
		err = errors.New(strings.Join(strings.Fields(err.Error()), " "))
	}
	result := checker.ErrorResult(job, err)
	wanted := wantedOutputs(args)
	format, ok := errorFormat(wanted)
	if ok && !a.printed {
		written := format.Write(a.stdout, result, reports.Options{}) == nil
		// JSON stands alone, unless someone at a terminal would otherwise see nothing.
		if written && isJSON(format) && (isTerminal(a.stdout) || !isTerminal(a.stderr)) {
			return
		}
	}
	a.printProblems(result.Errors)
	a.advise(result.Errors)
	if !a.started {
		fmt.Fprintf(a.stderr, "Run '%s --help' for usage.\n", command.CommandPath())
	}
	for _, path := range wanted.paths {
		// Left unsaid, an earlier result could be taken for this run's.
		if info, err := os.Stat(path); err == nil && isPlainFile(info.Mode()) && !slices.Contains(a.written, path) {
			fmt.Fprintf(a.stderr, "%s was not written and is unchanged.\n", path)
		}
	}
}

func (a *app) printProblems(problems checker.Problems) {
	// There is nowhere left to report a failure to write to stderr.
	_ = textFormat().Write(a.stderr, checker.ErrorResult(checker.JobCheck, problems), a.look(a.stderr))
}

// wantedOutputs reads the arguments afresh, since a usage error stops the parser before it has seen them all.
func wantedOutputs(args []string) outputFlags {
	var wanted outputFlags
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.ParseErrorsAllowlist.UnknownFlags = true
	flags.SetOutput(io.Discard)
	wanted.define(flags, nil)
	_ = flags.Parse(args)
	return wanted
}

// errorFormat finds the format in which a program expects stdout.
func errorFormat(wanted outputFlags) (reports.Format, bool) {
	for _, name := range wanted.formats {
		if format, err := reports.Lookup(name); err == nil && isJSON(format) {
			return format, true
		}
	}
	targets, _ := wanted.targets()
	at := slices.IndexFunc(targets, func(t target) bool {
		return t.path == standardStream && !t.format.Binary && t.format.Name != textFormat().Name
	})
	if at < 0 {
		return reports.Format{}, false
	}
	return targets[at].format, true
}

func isJSON(format reports.Format) bool {
	return strings.HasPrefix(format.MediaType, "application/json")
}

func problemAt(path, message string) error {
	return checker.Problems{{File: path, Place: path, Message: message}}
}

// fileProblem gives the system's cause without the operation and path that Go puts before it.
func fileProblem(path, what string, err error) error {
	pathError, ok := errors.AsType[*fs.PathError](err)
	if ok {
		err = pathError.Err
	}
	return problemAt(path, what+": "+err.Error())
}

// allProblems joins errors so that each keeps its place. It is nil if they all are.
func allProblems(errs ...error) error {
	var problems checker.Problems
	for _, err := range errs {
		if err != nil {
			problems = append(problems, checker.ErrorResult("", err).Errors...)
		}
	}
	if len(problems) == 0 {
		return nil
	}
	return problems
}
