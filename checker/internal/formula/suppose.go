package formula

// A supposition is the same anchorage and load case with some values changed.
type supposition struct {
	actual  *Frame
	changed map[*Def]Value
}

// Suppose makes a second frame for a load case, in which everything is computed again with these values changed.
func (f *Frame) Suppose(name string, changed map[*Def]Value) *Frame {
	root := f.Run.NewFrame(f.Parent.Scope, nil)
	root.supposing, root.Name = &supposition{f, changed}, name
	load := f.Run.NewFrame(f.Scope, root)
	load.Name = f.Name
	return load
}

// Supposed reports whether the name's value in this frame was changed by a supposition.
func (f *Frame) Supposed(d *Def) bool {
	return f.supposing != nil && f.supposing.changed[d].Kind != unset
}

func (s *supposition) compute(d *Def, f *Frame) Value {
	if v, changed := s.changed[d]; changed {
		return v
	}
	if d.Given {
		return d.In(s.actual)
	}
	return d.Compute(f)
}
