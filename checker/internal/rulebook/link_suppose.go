package rulebook

import (
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// linkSupposition defines a load case that is computed again with some facts or values changed.
func (l *linker) linkSupposition(b *rulefile.Block) *formula.Def {
	changes, ok := l.changes(b)
	if !ok {
		return nil
	}
	title, loads := l.Text(b, "title"), l.out.Env.Loads
	report := l.out
	fallout := sync.OnceValue(func() *formula.Fallout {
		changed := make([]*formula.Def, len(changes))
		for i, change := range changes {
			changed[i] = change.Def
		}
		return report.Env.FalloutOf(false, changed...)
	})
	def := l.define(b.Place, formula.Def{
		Name: b.Name, Title: title, Type: formula.TypeItem, Inner: loads,
		Compute: func(f *formula.Frame) formula.Value { return f.Keep(f.SupposeOnly(title, changes, fallout())) },
	}, loads)
	for _, change := range changes {
		def.Uses, def.OnSite = append(def.Uses, change.Expr), def.OnSite || change.Expr.OnSite
	}
	return def
}

func (l *linker) changes(blocks ...*rulefile.Block) ([]formula.Change, bool) {
	var changes []formula.Change
	var given []syntax.Attribute
	for _, b := range blocks {
		given = append(given, l.Pairs(b.Get("given"))...)
	}
	for _, pair := range given {
		def, err := l.resolve(pair.Name)
		if err != nil {
			l.reportUnlessKnown(pair.Place, err)
			return nil, false
		}
		expr := l.expression(pair, def.Type)
		if expr == nil {
			return nil, false
		}
		changes = append(changes, formula.Change{Def: def, Expr: expr})
	}
	for i, change := range changes {
		if l.out.Env.Loads.Within(change.Expr.Scope) {
			continue
		}
		reached := map[*formula.Def]bool{}
		change.Expr.Reach(reached)
		if !change.Def.Scope.Within(change.Expr.Scope) || slices.ContainsFunc(changes, func(c formula.Change) bool { return reached[c.Def] }) {
			l.Fail(given[i].Place, "a value of each %s can only replace another, and cannot depend on what is changed", change.Expr.Scope.Name)
			return nil, false
		}
	}
	return changes, true
}
