package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
)

var (
	inputExtensions = []string{"hcl", "json", "csv", "tsv", "xlsx"}
	// In a folder these go to the reader too: it is better refused than silently left unchecked.
	otherSheetExtensions = []string{"xls", "xlsm", "xlsb", "xltx", "xltm", "ods", "fods", "numbers"}
	// These are read if they turn out to hold a table or a printout.
	tentativeExtensions = []string{"txt", "text", "tab", "prn", "dat", "md", "pdf", ""}
)

// folderFinds accounts for everything in the folders of a run.
type folderFinds struct {
	tentative []string
	// skipped gives the reason for each file or folder that is not read.
	skipped map[string]string
	visited []fs.FileInfo
}

// filesAt lists the inputs in and under a folder, by name; any other path stands for itself.
func (f *folderFinds) filesAt(path string) ([]string, error) {
	info, err := os.Stat(path)
	if path == standardStream || err != nil || !info.IsDir() {
		return []string{path}, nil //nolint:nilerr // Reading the path reports the error.
	}
	if f.hasVisited(info) {
		return nil, nil
	}
	files, err := f.walk(path, info)
	if err == nil && len(files) == 0 {
		err = problemAt(path, "the folder has no file that ends in ."+strings.Join(inputExtensions, ", ."))
	}
	return files, err
}

func (f *folderFinds) hasVisited(folder fs.FileInfo) bool {
	return slices.ContainsFunc(f.visited, func(earlier fs.FileInfo) bool { return os.SameFile(folder, earlier) })
}

// walk follows links, since what they lead to shows in the folder as its own.
func (f *folderFinds) walk(folder string, info fs.FileInfo) (files []string, err error) {
	f.visited = append(f.visited, info)
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, fileProblem(folder, "cannot be read", err)
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
		switch target, err := os.Stat(path); {
		case strings.HasPrefix(entry.Name(), "."):
			f.skipped[path] = "it is hidden"
		case strings.HasPrefix(entry.Name(), "~$"):
			f.skipped[path] = "it is the lock of an open document"
		case err != nil:
			return nil, fileProblem(path, "cannot be read", err)
		case target.IsDir() && f.hasVisited(target):
			f.skipped[path] = "it leads to a folder that is already read"
		case target.IsDir():
			inner, err := f.walk(path, target)
			if err != nil {
				return nil, err
			}
			files = append(files, inner...)
		case slices.Contains(inputExtensions, extension) || slices.Contains(otherSheetExtensions, extension):
			files = append(files, path)
		case !slices.Contains(tentativeExtensions, extension) || !isPlainFile(target.Mode()):
			f.skipped[path] = "it is not a kind of file that is read"
		// A PDF of any size may hold a design, so one that is too large is refused.
		case extension != "pdf" && target.Size() > checker.MaxFileSize/10:
			f.skipped[path] = "a file of this kind and size is read only when it is named"
		default:
			files, f.tentative = append(files, path), append(f.tentative, path)
		}
	}
	return files, nil
}
