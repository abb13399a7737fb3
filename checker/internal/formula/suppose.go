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
	// ofItems is true if it, or one that it was made within, changes a value of a group or row.
	ofItems bool
}

// Suppose makes a second frame for a load case, in which everything is computed again with these changes.
func (f *Frame) Suppose(name string, changes []Change) *Frame {
	load := f.suppose(name, changes)
	clear(load.slots)
	clear(load.Parent.slots)
	return load
}

func (f *Frame) suppose(name string, changes []Change) *Frame {
	root := f.Run.usedFrame(f.Parent.Scope, nil)
	ofItems := f.supposing.changesItems() || slices.ContainsFunc(changes, func(c Change) bool { return !f.Scope.Within(c.Def.Scope) })
	root.supposing, root.intercepted, root.Name = &supposition{f, changes, ofItems}, true, name
	load := f.Run.usedFrame(f.Scope, root)
	load.intercepted, load.Name = true, f.Name
	load.Keep(root)
	return load
}

// SupposeOnly is Suppose, but keeps the values that are outside the changes' fallout.
func (f *Frame) SupposeOnly(name string, changes []Change, fallout *Fallout) *Frame {
	load := f.suppose(name, changes)
	copy(load.slots, f.slots)
	copy(load.Parent.slots, f.Parent.slots)
	load.forget(fallout.load)
	load.Parent.forget(fallout.root)
	for _, change := range changes {
		if load.Scope.Within(change.Def.Scope) {
			load.Of(change.Def.Scope).slots[change.Def.slot] = cell{}
		}
	}
	return load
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

// changesItems reports whether a value of a group or row is among the changes. s may be nil.
func (s *supposition) changesItems() bool { return s != nil && s.ofItems }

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
