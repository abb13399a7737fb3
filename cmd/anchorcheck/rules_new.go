package main

import (
	"bytes"
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
)

// skeleton is a working report about an invented anchor.
//
//go:embed skeleton/*.hcl
var skeleton embed.FS

// numberMark stands for the report's number in the skeleton.
const numberMark = "NEW-0"

func (a *app) rulesNewCommand() *cobra.Command {
	var folder string
	command := &cobra.Command{
		Use:   "new NUMBER",
		Short: "Start the rule files of a further report",
		Long: `Make a folder of commented rule files that already work, for an invented screw anchor.
Replace its figures with the report's.

The folder is named after the report, and is made in that of --rules, or else here.`,
		Args:              cobra.MatchAll(needs(1, "the report's number"), cobra.MaximumNArgs(1)),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: a.action(func(_ *cobra.Command, args []string) (int, error) {
			parts := regexp.MustCompile(`^([A-Z]+)[ -]?([0-9]+)$`).FindStringSubmatch(strings.ToUpper(args[0]))
			if parts == nil {
				return exitError, fmt.Errorf("%q is not a report's number: letters, a hyphen and digits", args[0])
			}
			number := parts[1] + "-" + parts[2]
			folder = cmp.Or(folder, filepath.Join(a.rulesDir, strings.ToLower(number)))
			if err := writeSkeleton(folder, number); err != nil {
				return exitError, err
			}
			_, err := fmt.Fprintf(a.stdout, "Wrote %[1]s. Start with report.hcl; as you go, run\n\n"+
				"  anchorcheck rules test %[2]s --rules %[1]s\n  anchorcheck rules coverage %[2]s --rules %[1]s\n", folder, number)
			return exitPass, err
		}),
	}
	command.Flags().StringVarP(&folder, "output", "o", "", "make this `FOLDER` instead")
	_ = command.MarkFlagDirname("output")
	return command
}

// writeSkeleton makes the folder, which must be new, or else leaves nothing.
func writeSkeleton(folder, number string) error {
	err := cmp.Or(os.MkdirAll(filepath.Dir(filepath.Clean(folder)), 0o777), os.Mkdir(folder, 0o777))
	if errors.Is(err, fs.ErrExist) {
		return problemAt(folder, "this exists already; give --output another name")
	}
	if err != nil {
		return fileProblem(folder, "cannot be made", err)
	}
	err = fs.WalkDir(skeleton, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := skeleton.ReadFile(name)
		text = bytes.ReplaceAll(text, []byte(numberMark), []byte(number))
		return cmp.Or(err, os.WriteFile(filepath.Join(folder, path.Base(name)), text, 0o666))
	})
	if err != nil {
		os.RemoveAll(folder)
		return fileProblem(folder, "cannot be written", err)
	}
	return nil
}
