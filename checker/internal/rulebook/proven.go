package rulebook

import (
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
)

// provenParts serves a catalog of the built-in rules alone, which tests link thoroughly. Their expressions
// are skimmed, and their phrases and patterns are read when first needed, once for all reports.
type provenParts struct {
	trees formula.Trees
	// read holds what deferred gave for each blockPart.
	read sync.Map
}

// A blockPart is an attribute of a block, or with no name the whole of it.
type blockPart struct {
	block *rulefile.Block
	name  string
}

// Thorough gives a catalog of the same rules that looks for every mistake as it links.
func (c *Catalog) Thorough() *Catalog {
	if c.proven == nil {
		return c
	}
	thorough := catalogOf(c.Library)
	thorough.StandIn = c.StandIn
	return thorough
}

// deferred reads a part that defines no name: at once, or for proven rules when it is first needed.
func deferred[T any](l *linker, part blockPart, read func(*rulefile.Reader) T) func() T {
	if l.proven == nil {
		value := read(&l.Reader)
		return func() T { return value }
	}
	shared, _ := l.proven.read.LoadOrStore(part, sync.OnceValue(func() T {
		var r rulefile.Reader
		value := read(&r)
		if len(r.Problems) > 0 {
			panic(r.Problems[0].Place.String() + ": " + r.Problems[0].Message)
		}
		return value
	}))
	return shared.(func() T)
}

// readAhead does on another core what the linker, and then the first check, will ask for. It changes nothing of the linker.
func (l *linker) readAhead(rules rulefile.Rules) {
	// The values are linked before the conditions.
	for _, names := range [][]string{{"expr"}, {"when", "require"}} {
		for _, b := range slices.Concat(rules.Layers...) {
			for _, name := range names {
				if b.Has(name) {
					l.proven.trees.Prepare(b.Get(name).Text)
				}
			}
		}
	}
	rules.Digest()
	for _, b := range l.blocks["remarks"] {
		l.language(b)()
	}
	for _, b := range l.blocks["naming"] {
		n := l.naming(b)()
		n.saysInASCII()
		n.except()
	}
}
