package rulebook

import (
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Catalog is every report that can be checked. It links each when it is first
// asked for, and is safe for concurrent use.
type Catalog struct {
	*rulefile.Library
	// StandIn, if set, makes a report for a printout that names one that is not here.
	StandIn func(facts.Anchorage) (*Report, []source.Problem)

	linked map[string]func() (*Report, []source.Problem)
	trees  *formula.Trees
	proven *provenParts
}

// Open is rulefile.Open. Outside rules are linked at once, so that their mistakes are found whatever is then checked.
func Open(builtIn rulefile.Tree, outside ...rulefile.Tree) (*Catalog, []source.Problem) {
	library, problems := rulefile.Open(builtIn, outside...)
	c := catalogOf(library)
	if builtIn.BuiltIn && len(outside) == 0 {
		c.proven = &provenParts{trees: formula.Trees{Skims: true}}
		library.ReadAhead()
	}
	if len(problems) == 0 && len(outside) > 0 {
		problems = c.LoadAll()
	}
	return c, problems
}

// Apart is Library.Apart. This catalog is left as it is.
func (c *Catalog) Apart(tree rulefile.Tree) (*Catalog, []source.Problem) {
	library, problems := c.Library.Apart(tree)
	return catalogOf(library), problems
}

func catalogOf(library *rulefile.Library) *Catalog {
	c := &Catalog{Library: library, trees: new(formula.Trees), linked: map[string]func() (*Report, []source.Problem){}}
	for _, number := range c.Keys() {
		c.linked[number] = sync.OnceValues(func() (*Report, []source.Problem) { return c.load(number) })
	}
	return c
}

// Report links a report that the catalog has. It is nil if its rules have a mistake.
func (c *Catalog) Report(number string) (*Report, []source.Problem) { return c.linked[number]() }

// LoadAll gives the mistakes in every report, but for a built-in edition that stands beside an outside one.
func (c *Catalog) LoadAll() []source.Problem {
	var problems []source.Problem
	for _, key := range c.Keys() {
		if c.Has(key) || c.IsOutside(key) {
			_, more := c.Report(key)
			problems = append(problems, more...)
		}
	}
	return source.Tidy(problems)
}

func (c *Catalog) load(number string) (*Report, []source.Problem) {
	rules, problems := c.Rules(number)
	if len(problems) > 0 {
		return nil, source.Tidy(problems)
	}
	report, problems := c.link(rules, c.proven)
	if len(problems) > 0 && c.proven != nil {
		// The quick way cannot say where a mistake is.
		report, problems = c.link(rules, nil)
	}
	if len(problems) > 0 {
		return nil, source.Tidy(problems)
	}
	report.Digest, report.OneOfSeveral = rules.Digest(), c.HasEditions(report.Number)
	if c.proven != nil {
		// Nearly every check ends by asking this.
		go report.Ledger.Used()
	}
	return report, nil
}
