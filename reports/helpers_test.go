package reports

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

// must ends a test at an error: must(f())(t).
func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func builtIn(t *testing.T) *checker.Checker { return must(checker.New())(t) }

func fixture(t *testing.T, name string) checker.Source {
	return checker.Source{Name: name, Data: must(os.ReadFile(filepath.Join("../fixtures", name)))(t)}
}
