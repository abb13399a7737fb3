package rulebook

import "github.com/anchorcheck/anchorcheck/checker/internal/formula"

// linkSupposition defines a load case that is computed again with some facts or values changed.
func (l *linker) linkSupposition(b *block) *formula.Def {
	var names []*formula.Def
	var changes []*formula.Node
	for _, pair := range l.pairs(b.attributes["given"]) {
		name, err := l.resolve(pair.name)
		if err != nil {
			l.reportUnlessKnown(pair.place, err)
			return nil
		}
		names, changes = append(names, name), append(changes, l.expression(pair, name.Type))
	}
	title, loads := l.text(b, "title"), l.out.Env.Loads
	def := l.define(b.place, formula.Def{
		Name: b.name, Title: title, Type: formula.TypeItem, Inner: loads,
		Compute: func(f *formula.Frame) formula.Value {
			changed := make(map[*formula.Def]formula.Value, len(names))
			for i, name := range names {
				changed[name] = changes[i].Eval(f)
			}
			return formula.Wrap(f.Suppose(title, changed))
		},
	}, loads, changes...)
	if def != nil && def.Scope != loads {
		l.report(b.place, "what is given must be the same for a whole load case")
		return nil
	}
	return def
}
