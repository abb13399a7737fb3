package formula

import (
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// Governing makes the Compute of a name for the frame of that item of a list for which by is highest.
// The subject is the name of each item. It is unknown if any item is, since that one might be the worst.
func Governing(subject *Def, list, by *Node) func(*Frame) Value {
	g := &governing{subject: subject, list: list, by: by}
	return g.in
}

type governing struct {
	subject  *Def
	list, by *Node
	taped    sync.Once
	tape     *tape
}

func (g *governing) in(f *Frame) Value {
	items := g.list.Eval(f)
	groups, ok := items.Ref.(*[]geometry.Group)
	if !ok {
		return items
	}
	g.taped.Do(func() { g.tape = tapeOf(g.subject, g.by) })
	tape := g.tape
	var r *registers
	if tape == nil || f.supposing.changesItems() {
		tape = nil
	} else {
		r = f.Run.borrowRegisters()
		defer f.Run.returnRegisters()
		copy(r[:], tape.constants)
	}

	var worst *Frame
	highest, trouble := Nothing, Nothing
	for i := range *groups {
		var frame *Frame
		var v Value
		if tape != nil && tape.play(r, f, &(*groups)[i]) {
			v = tape.value(r)
		} else {
			frame = g.frameFor(&(*groups)[i], f)
			v = g.by.Eval(frame)
		}
		switch {
		case !v.Known():
			trouble = Merge(trouble, v)
		case v.Kind == Number && (worst == nil || Compare(v, highest) > 0):
			if frame == nil {
				frame = g.frameFor(&(*groups)[i], f)
				tape.keepIn(frame, r)
			}
			worst, frame, highest = frame, worst, v
		}
		if frame != nil {
			frame.Discard()
		}
	}
	if worst == nil || !trouble.Known() {
		return trouble
	}
	return f.Keep(worst)
}

func (g *governing) frameFor(item *geometry.Group, parent *Frame) *Frame {
	frame := parent.Run.NewFrame(g.subject.Scope, parent)
	frame.Item = Wrap(item)
	if !frame.intercepted {
		frame.slots[g.subject.slot] = cell{rest: &frame.Item}
	}
	return frame
}
