package formula

import (
	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
	"github.com/anchorcheck/anchorcheck/checker/internal/stock"
)

// nearScopes counts the levels of scope whose values are the quickest to find.
const nearScopes = 4

// Frame holds the values of one scope: of the anchorage, of one load case, of one group.
type Frame struct {
	slots []cell
	// near holds the slots of this frame and of those around it, by the depth of their scope.
	near  [nearScopes][]cell
	depth int
	// intercepted is true if a survey or a supposition may have a say in its values.
	intercepted bool

	Scope  *Scope
	Parent *Frame
	Run    *Run
	// Item is the group or row that the frame is for. Name is a load case's.
	Item Value
	Name string

	supposing *supposition
	// kept is the first of the frames that this one's values refer to. next links those, and the spare ones.
	kept, next *Frame
}

// Of finds the enclosing frame of a scope.
func (f *Frame) Of(scope *Scope) *Frame {
	for f.Scope != scope {
		f = f.Parent
	}
	return f
}

// Run is one evaluation of one anchorage. It is not for concurrent use.
type Run struct {
	Root  *Frame
	Loads []*Frame
	// Approved is the run of the approved design: this one, unless this is as built.
	Approved *Run
	// HasRecord is true at an inspection, and false at plan review.
	HasRecord bool
	// Assumed lists the facts whose defaults have been read.
	Assumed []*Def
	// Read notes which watched names have been read.
	Read []bool

	survey *Survey
	rests  stock.Stock[Value]
	space  geometry.Space
	frames stock.Stock[Frame]
	cells  stock.Stock[cell]
	// spare holds the first discarded frame of each scope.
	spare []spareFrames
	// The first of the registers are borrowed.
	registers []*registers
	borrowed  int
}

type spareFrames struct {
	scope *Scope
	first *Frame
}

func (r *Run) spareOf(scope *Scope) **Frame {
	for i := range r.spare {
		if r.spare[i].scope == scope {
			return &r.spare[i].first
		}
	}
	r.spare = append(r.spare, spareFrames{scope: scope})
	return &r.spare[len(r.spare)-1].first
}

// NewFrame makes an empty frame that lasts until Discard or Reset.
func (r *Run) NewFrame(scope *Scope, parent *Frame) *Frame {
	frame := r.usedFrame(scope, parent)
	clear(frame.slots)
	return frame
}

// usedFrame is NewFrame for a caller that fills every slot.
func (r *Run) usedFrame(scope *Scope, parent *Frame) *Frame {
	spare := r.spareOf(scope)
	f := *spare
	if f == nil {
		f = r.frames.One()
		f.slots, f.Scope, f.Run = r.cells.Take(scope.slots), scope, r
	} else {
		*spare = f.next
	}
	f.Parent, f.Item, f.Name, f.supposing, f.kept, f.depth = parent, Value{}, "", nil, nil, 0
	if parent != nil {
		f.supposing, f.near, f.depth = parent.supposing, parent.near, parent.depth+1
	}
	if f.depth < nearScopes {
		f.near[f.depth] = f.slots
	}
	f.intercepted = r.survey != nil || f.supposing.changesItems()
	return f
}

// Keep makes another frame a value of this one, to be discarded with it.
func (f *Frame) Keep(other *Frame) Value {
	f.kept, other.next = other, f.kept
	return Wrap(other)
}

// Discard frees a frame that nothing keeps, so that memory does not grow with the groups and rows tried.
func (f *Frame) Discard() {
	for f.kept != nil {
		kept := f.kept
		f.kept = kept.next
		kept.Discard()
	}
	spare := f.Run.spareOf(f.Scope)
	f.next, *spare = *spare, f
}

// Reset empties the run for another anchorage.
func (r *Run) Reset() {
	r.rests.Reset()
	r.space.Reset()
	r.frames.Reset()
	r.cells.Reset()
	clear(r.Loads)
	r.Root, r.Approved, r.HasRecord = nil, nil, false
	r.Loads, r.Assumed, r.Read, r.spare = r.Loads[:0], r.Assumed[:0], r.Read[:0], r.spare[:0]
}
