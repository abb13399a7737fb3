package main

import (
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
