package main

import (
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/reports"
)

// fileFlags say where a blank or a converted submittal goes.
type fileFlags struct {
	path, format string
	force        bool
}

func (f *fileFlags) addTo(command *cobra.Command) {
	command.Flags().StringVarP(&f.path, "output", "o", standardStream, "write to `FILE`, in the format of its extension")
	formatFlag(command, &f.format, "write this format, whatever the extension", reports.BlankFormats()...)
	command.Flags().BoolVar(&f.force, "force", false, "replace the file if it exists")
}

// chosenFormat also makes sure that the file may be written.
func (f fileFlags) chosenFormat(stdout io.Writer) (format string, err error) {
	if isStandardOutput(f.path) && f.format == "xlsx" && isTerminal(stdout) {
		return "", errors.New("a terminal cannot show a workbook; add --output schedule.xlsx")
	}
	format = f.format
	if format == "" {
		format, err = blankFormat(f.path)
	}
	if isStandardOutput(f.path) {
		return format, err
	}
	return format, cmp.Or(err, refuseToReplace(f.path, f.force))
}

// writeFile writes a whole file, or to stdout.
func (a *app) writeFile(path string, write func(io.Writer) error) error {
	if isStandardOutput(path) {
		a.printed = true
		return write(a.stdout)
	}
	return writeWhole(path, write)
}

// blankFormat is the format that the name of a blank submittal or log stands for.
func blankFormat(path string) (string, error) {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	switch {
	case slices.Contains(reports.BlankFormats(), format):
		return format, nil
	case isStream(path):
		return reports.BlankFormats()[0], nil
	}
	return "", problemAt(path, "end the name in one of ."+strings.Join(reports.BlankFormats(), ", ."))
}

// refuseToReplace protects a file that someone may have filled in.
func refuseToReplace(path string, force bool) error {
	info, err := os.Stat(path)
	if err == nil && isPlainFile(info.Mode()) && !force && !isStream(path) {
		return problemAt(path, "this file exists; give another name, or add --force to replace it")
	}
	return nil
}

// writeWhole makes a file that appears whole or not at all.
func writeWhole(path string, write func(io.Writer) error) error {
	file, err := createFile(path)
	if err != nil {
		return err
	}
	defer file.discard()
	if err := write(file); err != nil {
		return err
	}
	return file.commit()
}
