package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
)

const (
	// standardStream stands for standard input or output in place of a path.
	standardStream = "-"
	// mostInput is the most that one run reads, in bytes.
	mostInput = 256 << 20
)

var (
	inputExtensions = []string{"hcl", "json", "csv", "tsv", "xlsx"}
	// In a folder these go to the reader too: it is better refused than silently left unchecked.
	otherSheetExtensions = []string{"xls", "xlsm", "xlsb", "ods", "numbers"}
)

// inputs reads a run's files, and remembers them so that no output replaces one.
type inputs struct {
	stdin     io.Reader
	stdinRead bool
	files     []fs.FileInfo
	size      int64
}

// read reads files, folders and standard input, and reports every one that it cannot.
func (in *inputs) read(paths []string) ([]checker.Source, error) {
	var sources []checker.Source
	var errs []error
	seen := map[string]bool{}
	for _, path := range paths {
		files, err := filesAt(path)
		errs = append(errs, err)
		for _, file := range files {
			if clean := filepath.Clean(file); !seen[clean] {
				seen[clean] = true
				source, err := in.readOne(file)
				sources, errs = append(sources, source), append(errs, err)
			}
		}
	}
	return sources, allProblems(errs...)
}

// filesAt lists the inputs in and under a folder, by name; any other path stands for itself.
func filesAt(path string) ([]string, error) {
	if info, err := os.Stat(path); path == standardStream || err != nil || !info.IsDir() {
		return []string{path}, nil //nolint:nilerr // Reading the path reports the error.
	}
	var files []string
	err := fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
		full := filepath.Join(path, name)
		if err != nil {
			return fileProblem(full, "cannot be read", err)
		}
		// Hidden files, and the lock files of an open workbook, are not the user's.
		hidden := name != "." && (strings.HasPrefix(entry.Name(), ".") || strings.HasPrefix(entry.Name(), "~$"))
		extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(name), "."))
		switch {
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && (slices.Contains(inputExtensions, extension) || slices.Contains(otherSheetExtensions, extension)):
			files = append(files, full)
		}
		return nil
	})
	if err == nil && len(files) == 0 {
		err = problemAt(path, "the folder has no file that ends in ."+strings.Join(inputExtensions, ", ."))
	}
	return files, err
}

func (in *inputs) readOne(path string) (checker.Source, error) {
	if path == standardStream {
		if in.stdinRead {
			return checker.Source{}, errors.New("standard input (-) can stand for only one of the inputs")
		}
		in.stdinRead = true
		return in.readFrom("standard input", in.stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		return checker.Source{}, fileProblem(path, "cannot be read", err)
	}
	defer file.Close()
	return in.readFrom(path, file)
}

func (in *inputs) readFrom(name string, r io.Reader) (checker.Source, error) {
	tooLarge := problemAt(name, fmt.Sprintf("too large: a file may have %d MB, and a run %d MB in all; check it in parts", checker.MaxFileSize>>20, mostInput>>20))
	room := min(checker.MaxFileSize, mostInput-in.size)
	var data bytes.Buffer
	if file, ok := r.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > room {
				return checker.Source{}, tooLarge
			}
			in.files = append(in.files, info)
			data.Grow(int(info.Size()) + bytes.MinRead)
		}
	}
	size, err := data.ReadFrom(io.LimitReader(r, room+1))
	if err != nil {
		return checker.Source{}, fileProblem(name, "cannot be read", err)
	}
	if size > room {
		return checker.Source{}, tooLarge
	}
	in.size += size
	return checker.Source{Name: name, Data: data.Bytes()}, nil
}

// includes reports whether a path leads to a file that was read, by whatever name.
func (in *inputs) includes(path string) bool {
	info, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(in.files, func(read fs.FileInfo) bool { return os.SameFile(info, read) })
}

// readResult reads what an earlier run of the same job wrote with --format json.
func (in *inputs) readResult(path string, job checker.Job) (*checker.Result, error) {
	source, err := in.readOne(path)
	if err != nil {
		return nil, err
	}
	return checker.ReadResult(source, job)
}
