package formula

import "slices"

// Change gives a name another expression. One of the load case or the anchorage
// is read from the actual values; one of a group or row, from the supposed ones.
type Change struct {
	Def  *Def
	Expr *Node
}

// A supposition is the same anchorage and load case with some values changed.
type supposition struct {
	actual  *Frame
	changes []Change
}

// Suppose makes a second frame for a load case, in which everything is computed again with these changes.
func (f *Frame) Suppose(name string, changes []Change) *Frame {
	root := f.Run.NewFrame(f.Parent.Scope, nil)
	root.supposing, root.intercepted, root.Name = &supposition{f, changes}, true, name
	load := f.Run.NewFrame(f.Scope, root)
	load.Name = f.Name
	load.Keep(root)
	return load
}

// Inherit spares a frame from Suppose the values of the actual one that are outside the changes' fallout.
func (f *Frame) Inherit(fallout *Fallout) *Frame {
	actual := f.supposing.actual
	copy(f.slots, actual.slots)
	copy(f.Parent.slots, actual.Parent.slots)
	f.forget(fallout.load)
	f.Parent.forget(fallout.root)
	for _, change := range f.supposing.changes {
		if f.Scope.Within(change.Def.Scope) {
			f.Of(change.Def.Scope).slots[change.Def.slot] = cell{}
		}
	}
	return f
}

// Supposed reports whether the name's value in this frame was changed by a supposition.
func (f *Frame) Supposed(d *Def) bool {
	change, _ := f.supposing.find(d)
	return change != nil
}

// find looks through this supposition and those that it was made within.
func (s *supposition) find(d *Def) (*Node, *supposition) {
	for ; s != nil; s = s.actual.supposing {
		for _, change := range s.changes {
			if change.Def == d {
				return change.Expr, s
			}
		}
	}
	return nil, nil
}

// bearsOn reports whether a scope may hold a name that is changed, or one that is given.
func (s *supposition) bearsOn(scope *Scope) bool {
	for ; s != nil; s = s.actual.supposing {
		if s.actual.Scope.Within(scope) || slices.ContainsFunc(s.changes, func(c Change) bool { return c.Def.Scope == scope }) {
			return true
		}
	}
	return false
}

func (s *supposition) compute(b *binding, f *Frame) cell {
	switch change, in := s.find(b.def); {
	case change != nil && in.actual.Scope.Within(change.Scope):
		return f.Run.cellOf(change.Eval(in.actual))
	case change != nil:
		return f.Run.cellOf(change.Eval(f))
	case b.native != nil && b.def.Given:
		return f.Run.cellOf(b.def.In(s.actual))
	}
	return b.work(f)
}
