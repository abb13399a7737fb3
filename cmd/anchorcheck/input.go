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

	"github.com/anchorcheck/anchorcheck/checker"
)

const (
	// standardStream stands for standard input or output in place of a path.
	standardStream = "-"
	// mostInput is the most that one run reads, in bytes.
	mostInput = 256 << 20
)

// inputs reads a run's files, and remembers them so that no output replaces one.
type inputs struct {
	stdin     io.Reader
	stdinRead bool
	files     []fs.FileInfo
	size      int64
	// found is what the latest read found in folders, beside the plain inputs.
	found folderFinds
}

// read reads files, folders and standard input, and reports every one that it cannot.
func (in *inputs) read(paths []string) ([]checker.Source, error) {
	var sources []checker.Source
	var errs []error
	seen := map[string]bool{}
	in.found = folderFinds{skipped: map[string]string{}}
	if !shellExpandsWildcards {
		paths = expandWildcards(paths)
	}
	for _, path := range paths {
		files, err := in.found.filesAt(path)
		errs = append(errs, err)
		for _, file := range files {
			clean := filepath.Clean(file)
			if !seen[clean] {
				seen[clean] = true
				source, err := in.readOne(file)
				sources, errs = append(sources, source), append(errs, err)
			}
		}
	}
	// A file that is also named by itself is read as any other.
	for _, path := range paths {
		delete(in.found.skipped, path)
		in.found.tentative = slices.DeleteFunc(in.found.tentative, func(name string) bool { return name == filepath.Clean(path) })
	}
	return sources, allProblems(errs...)
}

// describe tells the reader what the latest read found in folders.
func (in *inputs) describe(options checker.ReadOptions) checker.ReadOptions {
	options.Tentative, options.Skipped = in.found.tentative, in.found.skipped
	return options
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
		return checker.Source{}, fileProblem(path, "cannot be read", whyUnopened(path, err))
	}
	defer file.Close()
	return in.readFrom(path, file)
}

func (in *inputs) readFrom(name string, r io.Reader) (checker.Source, error) {
	tooLarge := problemAt(name, fmt.Sprintf("too large: a file may have %d MB, and a run %d MB in all; check it in parts", checker.MaxFileSize>>20, mostInput>>20))
	room := min(checker.MaxFileSize, mostInput-in.size)
	var data bytes.Buffer
	file, ok := r.(*os.File)
	if ok {
		if info, err := file.Stat(); err == nil && isPlainFile(info.Mode()) {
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
