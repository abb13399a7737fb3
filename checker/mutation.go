package checker

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/audit"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Mutation says how much mechanical damage to the rules their examples notice.
type Mutation struct {
	Mutants int `json:"mutants"`
	Caught  int `json:"caught"`
	// Enough is true if at least 95% are caught.
	Enough    bool             `json:"enough"`
	Folders   []FolderMutation `json:"folders"`
	Survivors Problems         `json:"survivors,omitempty"`
}

// FolderMutation counts the mutants of one folder of rule files.
type FolderMutation struct {
	Folder  string `json:"folder"`
	Mutants int    `json:"mutants"`
	Caught  int    `json:"caught"`
}

// Mutate changes each number, flips each comparison and drops each factor that
// the checks of these reports use, or of all if none is named, and runs the
// examples each time. It keeps to the files whose path holds only.
func (c *Checker) Mutate(ctx context.Context, only string, numbers ...string) (*Mutation, error) {
	reports, err := c.provenReports(numbers)
	if err != nil {
		return nil, err
	}
	mutants := slices.DeleteFunc(audit.Mutants(c.catalog, reports), func(m *audit.Mutant) bool { return !strings.Contains(m.Place.FileName(), only) })
	hunter, mutation := audit.NewHunter(c.catalog, reports), &Mutation{}
	var survivors []source.Problem
	err = inOrder(ctx, len(mutants), batchSize, func(i int) bool { return hunter.Catches(mutants[i]) }, func(caught bool) error {
		mutant := mutants[mutation.Mutants]
		if mutation.count(path.Dir(mutant.Place.FileName()), caught); !caught {
			survivors = append(survivors, mutant.Place.Problemf("no example notices %s", mutant.What))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	slices.SortFunc(mutation.Folders, func(a, b FolderMutation) int { return strings.Compare(a.Folder, b.Folder) })
	mutation.Survivors, mutation.Enough = publicProblems(rulebook.Tidy(survivors)), mutation.Mutants > 0 && 100*mutation.Caught >= 95*mutation.Mutants
	return mutation, nil
}

// provenReports refuses a report with a failing example, which would seem to catch every mutant.
func (c *Checker) provenReports(numbers []string) ([]*rulebook.Report, error) {
	if len(numbers) == 0 {
		numbers = c.ReportNumbers()
	}
	var reports []*rulebook.Report
	for _, typed := range numbers {
		tested, err := c.Audit(typed)
		if err != nil {
			return nil, err
		}
		if len(tested.Failures) > 0 {
			return nil, fmt.Errorf("the examples of %s must pass first: %w", tested.Report, tested.Failures)
		}
		report, _ := c.catalog.Report(tested.Report)
		reports = append(reports, report)
	}
	return reports, nil
}

func (m *Mutation) count(folder string, caught bool) {
	i := slices.IndexFunc(m.Folders, func(f FolderMutation) bool { return f.Folder == folder })
	if i < 0 {
		i, m.Folders = len(m.Folders), append(m.Folders, FolderMutation{Folder: folder})
	}
	m.Mutants++
	m.Folders[i].Mutants++
	if caught {
		m.Caught++
		m.Folders[i].Caught++
	}
}
