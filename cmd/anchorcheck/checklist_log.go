package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

// logFlags ask a checklist for a blank inspection log as well.
type logFlags struct {
	*job
	path  string
	force bool
}

func (l *logFlags) addTo(command *cobra.Command) {
	command.Flags().StringVar(&l.path, "log", "", "also write a blank inspection log to `FILE`: .xlsx, .csv, .hcl or .json")
	command.Flags().BoolVar(&l.force, "force", false, "replace the log if it exists")
	_ = command.MarkFlagFilename("log", reports.BlankFormats()...)
}

// checklist is Checker.Checklist, and writes the log if one is asked for.
func (l *logFlags) checklist(ctx context.Context, submittal *checker.Submittal, options checker.Options) (*checker.Result, error) {
	c := l.checker
	if l.path == "" {
		return c.Checklist(ctx, submittal, options)
	}
	format, err := blankFormat(l.path)
	if err = cmp.Or(err, l.refuseClash(), refuseToReplace(l.path, l.force)); err != nil {
		return nil, err
	}
	var inspected []reports.Inspected
	described, each := map[string]*checker.ReportInfo{}, options.Each
	options.Each = func(anchorage checker.Anchorage) error {
		if _, tried := described[anchorage.Report]; !tried {
			// The checklist itself says that a report is unknown.
			described[anchorage.Report], _ = c.Describe(anchorage.Report)
		}
		if report := described[anchorage.Report]; report != nil {
			inspected = append(inspected, reports.Inspected{ID: anchorage.ID, Report: report})
		}
		return each(anchorage)
	}
	result, err := c.Checklist(ctx, submittal, options)
	if err != nil || len(inspected) == 0 {
		return result, err
	}
	if err = writeWhole(l.path, func(w io.Writer) error { return reports.BlankLog(inspected).Write(w, format) }); err != nil {
		return nil, err
	}
	fmt.Fprintf(l.stderr, "Wrote the blank log %s, with %d of %d anchorages.\n", l.path, len(inspected), submittal.Len())
	return result, nil
}

func (l *logFlags) refuseClash() error {
	if l.inputs.includes(l.path) || slices.ContainsFunc(l.targets, func(t target) bool { return filepath.Clean(t.path) == filepath.Clean(l.path) }) {
		return problemAt(l.path, "this is already an input or an output; give --log another name")
	}
	return nil
}
