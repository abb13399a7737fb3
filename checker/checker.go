// Package checker checks concrete anchorages against their evaluation reports.
//
// Make a Checker with New, read a submittal with ReadSubmittal, and pass it to
// Check, Checklist, Inspect or Suggest. Package reports draws the Result. That
// is all that most programs need: Describe, Fields and Example serve forms that
// are built from the rules, and Verify, Lint and Mutate serve rule writers.
package checker

import (
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"sync"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/review"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/standin"
	"github.com/anchorcheck/anchorcheck/rules"
)

// Checker holds the rules. It loads each report when first needed, and is safe for concurrent use.
type Checker struct {
	catalog *rulebook.Catalog
	schema  *facts.Schema
	outside []rulefile.Tree
	// thorough is the catalog for those who look for mistakes in the rules.
	thorough func() *rulebook.Catalog
}

// Option changes how New loads the rules.
type Option func(*settings)

type settings struct{ outside []rulefile.Tree }

// WithRules adds the reports in a folder of rule files. One with the number and edition of an earlier report replaces it.
func WithRules(dir string) Option {
	return func(s *settings) {
		s.outside = append(s.outside, rulefile.Tree{Name: filepath.ToSlash(dir), Files: os.DirFS(dir)})
	}
}

// New makes a Checker with the built-in reports. Its error holds Problems.
func New(options ...Option) (*Checker, error) { return new(Checker).With(options...) }

// With makes another Checker, with this one's rules and more.
func (c *Checker) With(options ...Option) (*Checker, error) {
	s := settings{outside: slices.Clone(c.outside)}
	for _, option := range options {
		option(&s)
	}
	catalog, problems := rulebook.Open(builtIn(), s.outside...)
	if len(problems) > 0 {
		return nil, review.Problems(problems)
	}
	catalog.StandIn = standin.New(catalog).Report
	return &Checker{catalog: catalog, schema: catalog.Schema, outside: s.outside, thorough: sync.OnceValue(catalog.Thorough)}, nil
}

func builtIn() rulefile.Tree { return rulefile.Tree{Name: "rules", Files: rules.Files, BuiltIn: true} }

// ReportNumbers lists the reports that can be checked, sorted.
func (c *Checker) ReportNumbers() []string { return c.catalog.Numbers() }

// Editions lists every edition of every report, by a name that Describe and Verify take: the number alone
// for the edition that an undated project gets, and for any other the number and its date, as in XR-1@2024-05.
func (c *Checker) Editions() []string { return c.catalog.Keys() }

// Options says how a run is made and what its Result holds. The zero value is ready to use.
type Options struct {
	Units  Units
	Detail Detail
	// Strict turns a pass with notices into incomplete.
	Strict bool
	// AllowNotices holds the ids of the notices that do not count under Strict. They are still given.
	AllowNotices []string
	// Each, if set, is handed the anchorages in the input's order, and Result.Anchorages stays empty.
	Each func(Anchorage) error
	// EachRecord does the same for the records of Inspect, and Result.Installations.
	EachRecord func(Installation) error
	// Today stands in for the date of a project that states none. It defaults to the clock's.
	Today time.Time
}

func (o Options) forReview() review.Options {
	if o.Units == "" {
		o.Units = UnitsUS
	}
	if o.Today.IsZero() {
		o.Today = time.Now()
	}
	return review.Options{Units: o.Units, Detail: o.Detail, Strict: o.Strict, AllowNotices: o.AllowNotices, Today: o.Today, IdleFacts: new(review.IdleFacts),
		Precedents: &eval.Precedents{Brief: o.Detail == DetailVerdict}}
}

// version is stamped into a release with -ldflags -X.
var version string

// Version is the program's version: a release's, or else the one that Go recorded for the module.
func Version() string { return foundVersion() }

var foundVersion = sync.OnceValue(findVersion)

func findVersion() string {
	if version != "" {
		return version
	}
	info, ok := debug.ReadBuildInfo()
	if ok {
		for _, module := range append(info.Deps, &info.Main) {
			if module.Path == modulePath && module.Version != "" && module.Version != "(devel)" {
				return module.Version
			}
		}
	}
	return "development"
}

const modulePath = "github.com/anchorcheck/anchorcheck"
