package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestWildcardsAreExpandedAsWindowsDoes(t *testing.T) {
	t.Chdir(t.TempDir())
	stopUnless(t, os.Mkdir("job [2]", 0o777))
	inner := filepath.Join("job [2]", "[old] c.csv")
	for _, name := range []string{"a.csv", "B.CSV", "~$a.csv", "a.txt", inner} {
		stopUnless(t, os.WriteFile(name, nil, 0o666))
	}
	got := expandWildcards([]string{"*.csv", "-", "*.hcl", filepath.Join("job [2]", "[old] ?.csv")})
	if want := []string{"B.CSV", "a.csv", "-", "*.hcl", inner}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestANameThatWindowsRefusesIsExplained(t *testing.T) {
	for path, want := range map[string]string{
		`Permit 24" --output a.pdf`: "closing quote",
		"jobs/*/a.csv":              "only in the last part",
		"jobs/*.csv":                "no file matches",
	} {
		if err := slipInName(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
	if err := slipInName(`\\?\C:\jobs\a.csv`); err != nil {
		t.Errorf("the prefix of a long path is no wildcard, but got %v", err)
	}
}

func TestALargePDFInAFolderIsNotSkipped(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"package.pdf", "plot.dat"} {
		stopUnless(t, os.WriteFile(filepath.Join(dir, name), nil, 0o666))
		stopUnless(t, os.Truncate(filepath.Join(dir, name), checker.MaxFileSize/10+1))
	}
	found := folderFinds{skipped: map[string]string{}}
	files, err := found.filesAt(dir)
	if err != nil || !slices.Equal(files, []string{filepath.Join(dir, "package.pdf")}) {
		t.Errorf("got %q, %v", files, err)
	}
}

func TestAFileThatOneDriveKeepsIsAPlainFile(t *testing.T) {
	for mode, want := range map[fs.FileMode]bool{
		0o666:                             true,
		fs.ModeIrregular | 0o666:          true,
		fs.ModeIrregular | fs.ModeDir:     false,
		fs.ModeNamedPipe:                  false,
		fs.ModeDevice | fs.ModeCharDevice: false,
	} {
		if isPlainFile(mode) != want {
			t.Errorf("%v: want %v", mode, want)
		}
	}
}
