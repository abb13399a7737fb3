package main

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/reports"
)

// blankFormat is the format that the name of a blank submittal or log stands for.
func blankFormat(path string) (string, error) {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if !slices.Contains(reports.BlankFormats(), format) {
		return "", problemAt(path, "end the name in one of ."+strings.Join(reports.BlankFormats(), ", ."))
	}
	return format, nil
}

// refuseToReplace protects a file that someone may have filled in.
func refuseToReplace(path string, force bool) error {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && !force {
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
