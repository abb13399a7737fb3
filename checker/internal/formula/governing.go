package formula

import "github.com/anchorcheck/anchorcheck/checker/internal/geometry"

// Governing gives the frame of that item of a list for which by is highest. The subject is the name of the item.
// It is unknown if any item is, since that one might be the worst.
func (f *Frame) Governing(subject *Def, list, by *Node) Value {
	items := list.Eval(f)
	groups, ok := items.Ref.(*[]geometry.Group)
	if !ok {
		return items
	}
	var worst *Frame
	highest, trouble := Nothing, Nothing
	for i := range *groups {
		frame := f.Run.NewFrame(subject.Scope, f)
		frame.Item = Wrap(&(*groups)[i])
		if !frame.intercepted {
			frame.slots[subject.slot] = cell{rest: &frame.Item}
		}
		switch v := by.Eval(frame); {
		case !v.Known():
			trouble = Merge(trouble, v)
		case v.Kind == Number && (worst == nil || Compare(v, highest) > 0):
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
