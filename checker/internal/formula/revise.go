package formula

import "slices"

// Fallout is what must be computed again when some names are given other values.
type Fallout struct {
	// known and reaches have an entry for each name.
	known, reaches []bool
	restated       bool
	// slots holds, for the anchorage and for a load case, the places of the values that no longer hold.
	root, load []int
}

// FalloutOf works out what depends on the names. The rules must be linked.
// With restated, they are facts that were stated already, so what asks only whether they are stays as it is.
func (env Env) FalloutOf(restated bool, changed ...*Def) *Fallout {
	f := &Fallout{known: make([]bool, env.Root.names), reaches: make([]bool, env.Root.names), restated: restated}
	for _, def := range changed {
		f.known[def.index], f.reaches[def.index] = true, true
	}
	stale := func(scope *Scope) []int {
		var slots []int
		for _, def := range scope.defs {
			// A governing item is a frame of the old run, through which any value could be read.
			if !def.Given && (def.Type == TypeItem || f.reachesName(def)) {
				slots = append(slots, def.slot)
			}
		}
		return slots
	}
	f.root, f.load = stale(env.Root), stale(env.Loads)
	return f
}

// Reaches reports whether the expression may depend on a changed name. It is not for concurrent use.
func (f *Fallout) Reaches(n *Node) bool {
	return n != nil && (n.def != nil && f.reachesName(n.def) || slices.ContainsFunc(n.args, f.Reaches))
}

func (f *Fallout) reachesName(def *Def) bool {
	if !f.known[def.index] {
		f.reaches[def.index] = (!f.restated || !def.OfPresence) && slices.ContainsFunc(def.Uses, f.Reaches)
		f.known[def.index] = true
	}
	return f.reaches[def.index]
}

// Copy makes an empty run hold all that another has computed. What it reads is noted in the other.
func (r *Run) Copy(other *Run) {
	r.HasRecord, r.Read, r.Approved = other.HasRecord, other.Read, other.Approved
	if other.Approved == other {
		r.Approved = r
	}
	r.Assumed = append(r.Assumed, other.Assumed...)
	r.Root = r.copyFrame(other.Root, nil)
	for _, load := range other.Loads {
		r.Loads = append(r.Loads, r.copyFrame(load, r.Root))
	}
}

func (r *Run) copyFrame(other, parent *Frame) *Frame {
	frame := r.usedFrame(other.Scope, parent)
	frame.Name = other.Name
	copy(frame.slots, other.slots)
	return frame
}

// Forget drops the values that a change makes stale, so that they are computed again when they are next read.
func (r *Run) Forget(f *Fallout) {
	r.Root.forget(f.root)
	for _, load := range r.Loads {
		load.forget(f.load)
	}
}

func (f *Frame) forget(slots []int) {
	for _, slot := range slots {
		f.slots[slot] = cell{}
	}
}
