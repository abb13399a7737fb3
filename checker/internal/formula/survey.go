package formula

import "slices"

// Trace says what an evaluation touched.
type Trace uint8

// The things that keep a result from being handed on to another anchorage.
const (
	// Varies marks a result that depends on a figure.
	Varies Trace = 1 << iota
	// Unnoted marks one that reads a stated fact or a default that the actual run has not yet read.
	Unnoted
)

// A Survey finds which values of a run stay the same whatever its figures are.
// Its own frames stay empty, so that every reading of a name passes through it.
type Survey struct {
	*Run
	// AnyDefault is set if no one will ask which defaults were read, so that reading one leaves no trace.
	AnyDefault bool

	actual  map[*Frame]*Frame
	figures map[*Def]bool
	found   map[reading]traced
	trace   Trace
}

type reading struct {
	def   *Def
	frame *Frame
}

type traced struct {
	Value
	Trace
}

// Survey takes these given names as the figures. The run must be one of plan review.
func (r *Run) Survey(figures map[*Def]bool) *Survey {
	s := &Survey{figures: figures, found: make(map[reading]traced, len(r.Root.slots))}
	s.Run = &Run{Read: make([]bool, len(r.Read)), survey: s}
	s.Approved, s.Root = s.Run, s.NewFrame(r.Root.Scope, nil)
	s.actual = map[*Frame]*Frame{s.Root: r.Root}
	for _, actual := range r.Loads {
		load := s.NewFrame(actual.Scope, s.Root)
		s.Loads, s.actual[load] = append(s.Loads, load), actual
	}
	return s
}

// Of runs an evaluation in the survey's frames.
func (s *Survey) Of(evaluate func()) Trace {
	outer := s.trace
	s.trace = 0
	evaluate()
	inner := s.trace
	s.trace = outer
	return inner
}

func (s *Survey) compute(d *Def, f *Frame) Value {
	found, known := s.found[reading{d, f}]
	if !known {
		found.Trace = s.Of(func() { found.Value = s.first(d, f) })
		if d.OfPresence {
			found.Trace &^= Varies
		}
		if found.Kind == Broken {
			found.Trace |= Varies
		}
		s.found[reading{d, f}] = found
	}
	s.trace |= found.Trace
	return found.Value
}

func (s *Survey) first(d *Def, f *Frame) Value {
	actual := s.actual[f]
	switch {
	case d.Type == TypeItem:
		// It is a frame, which belongs to one run.
		return Errorf("it varies")
	case !d.Given:
		v := d.binding.work(f).value()
		if !s.AnyDefault && slices.Contains(s.Assumed, d) && !slices.Contains(actual.Run.Assumed, d) {
			s.trace |= Unnoted
		}
		return v
	case s.figures[d]:
		s.trace |= Varies
	}
	if d.Watch != nil && !actual.Run.Read[*d.Watch] && d.isStatedIn(actual.Run) {
		s.trace |= Unnoted
	}
	if !d.Settled(actual) {
		return d.Compute(f)
	}
	return actual.slots[d.slot].value()
}

// isStatedIn looks at every load case, since one note of reading serves them all.
func (d *Def) isStatedIn(r *Run) bool {
	return slices.ContainsFunc(r.Loads, func(load *Frame) bool { return d.Settled(load) && load.Of(d.Scope).slots[d.slot].value().Known() })
}

// Fill computes in the actual run every value of the design that leaves no trace.
func (s *Survey) Fill() {
	for _, frame := range append([]*Frame{s.Root}, s.Loads...) {
		for _, def := range frame.Scope.defs {
			if !def.OnSite && s.Of(func() { def.In(frame) }) == 0 {
				def.In(s.actual[frame])
			}
		}
	}
}
