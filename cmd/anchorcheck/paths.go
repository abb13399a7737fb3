package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// isPlainFile tells a file from a folder, a device or a pipe. On Windows, Go may call a file that OneDrive keeps irregular.
func isPlainFile(mode fs.FileMode) bool { return (mode &^ fs.ModeIrregular).IsRegular() }

// samePath compares the names of files that need not exist. The usual disks of Windows and macOS ignore case.
func samePath(a, b string) bool {
	absolute := func(path string) string {
		whole, err := filepath.Abs(path)
		if err != nil {
			return path
		}
		return whole
	}
	a, b = absolute(a), absolute(b)
	return a == b || (runtime.GOOS == "windows" || runtime.GOOS == "darwin") && strings.EqualFold(a, b)
}

// expandWildcards takes * and ? in the last part of a path as Windows does, in any case. It leaves out hidden files
// and the locks of open documents. A path that matches nothing stays, so that reading it reports the mistake.
func expandWildcards(patterns []string) (paths []string) {
	for _, pattern := range patterns {
		folder, wanted := filepath.Split(pattern)
		before := len(paths)
		if strings.ContainsAny(wanted, "*?") {
			wanted = strings.ReplaceAll(strings.ToLower(wanted), "[", "[[]")
			entries, _ := os.ReadDir(filepath.Clean(folder))
			for _, entry := range entries {
				name := entry.Name()
				matches, _ := filepath.Match(wanted, strings.ToLower(name))
				if matches && !strings.HasPrefix(name, ".") && !strings.HasPrefix(name, "~$") {
					paths = append(paths, folder+name)
				}
			}
		}
		if len(paths) == before {
			paths = append(paths, pattern)
		}
	}
	return paths
}

// whyUnopened explains an input that Windows refuses in terms that do not say what to do.
func whyUnopened(path string, err error) error {
	switch {
	case isLocked(err):
		return errors.New("another program has it open; close it there and try again")
	case isInvalidName(err):
		return cmp.Or(slipInName(path), err)
	}
	return err
}

// slipInName finds how a sign that Windows allows in no name came into a path. It is nil if there is none.
func slipInName(path string) error {
	folder, name := filepath.Split(strings.TrimPrefix(path, `\\?\`))
	switch {
	// PowerShell completes a folder's name with a backslash, which then escapes the closing quote.
	case strings.Contains(path, `"`):
		return errors.New(`a \ before a closing quote makes the quote part of the name; leave out the \ at the end of the folder`)
	case strings.ContainsAny(folder, "*?"):
		return errors.New("* and ? may stand only in the last part of a path; name a folder to read all that is under it")
	case strings.ContainsAny(name, "*?"):
		return errors.New("no file matches")
	}
	return nil
}

// rename waits a little for a file that is held open, as a virus scanner on Windows holds each new one.
func rename(from, to string) error {
	const tries, pause = 20, 50 * time.Millisecond
	err := os.Rename(from, to)
	for try := 1; try < tries && mayBeHeldOpen(err); try++ {
		time.Sleep(pause)
		err = os.Rename(from, to)
	}
	if mayBeHeldOpen(err) {
		return fmt.Errorf("if it is open in another program, close it there and try again (%w)", errors.Unwrap(err))
	}
	return errors.Unwrap(err)
}
