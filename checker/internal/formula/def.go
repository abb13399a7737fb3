package formula

// Type is what an expression yields. It is checked when the rules are loaded.
type Type string

// The types. Any of them may also turn out to be `none`.
const (
	TypeNumber  Type = "number"
	TypeBool    Type = "yes/no"
	TypeText    Type = "text"
	TypeDate    Type = "date"
	TypePoints  Type = "points"
	TypeAnchors Type = "anchors"
	TypeRow     Type = "row of anchors"
	TypeGroups  Type = "list of groups"
	TypeRows    Type = "list of rows"
	TypeShape   Type = "shape"
	TypeItem    Type = "governing item"
	TypeEntry   Type = "table row"
	TypeNone    Type = "none"
)

// Scope is what a value is computed for: the anchorage, each load case, each group.
type Scope struct {
	Name   string
	Parent *Scope
	slots  int
	defs   []*Def
	// names counts, in the outermost scope, the names of all.
	names int
}

// depth counts the scopes around it.
func (s *Scope) depth() int {
	if s.Parent == nil {
		return 0
	}
	return s.Parent.depth() + 1
}

func (s *Scope) outermost() *Scope {
	for s.Parent != nil {
		s = s.Parent
	}
	return s
}

// Within reports whether s is outer, or lies inside it.
func (s *Scope) Within(outer *Scope) bool {
	for ; s != nil; s = s.Parent {
		if s == outer {
			return true
		}
	}
	return false
}

// Def is a name that expressions can use. It is computed on demand, once for each frame of its scope.
type Def struct {
	Scope *Scope
	// Compute may be nil if there is an Expr.
	Compute func(*Frame) Value
	// Watch, if set, points to the place in Run.Read that notes any reading of it.
	Watch *int
	// slot places it in a frame, and index among the names of every scope.
	slot, index int
	binding     *binding

	Name, Title, Symbol, Unit string
	Type                      Type
	// Words, if set, are the only texts that it can be.
	Words []string
	// OnSite is true if it depends on an inspection record.
	OnSite bool
	// Given is true if it is set from outside and not computed.
	Given bool
	// OfPresence is true if it asks only whether a fact is stated.
	OfPresence bool
	// Expr is set for a value written as an expression.
	Expr *Node
	// Inner is the scope of a governing item.
	Inner *Scope
	// Uses lists the expressions that Compute may evaluate.
	Uses []*Node
}

// Define makes a name that depends on these expressions, within scope at least.
// It reports false if two of them are repeated over different things.
func Define(def Def, scope *Scope, uses ...*Node) (*Def, bool) {
	def.Uses = uses
	for _, node := range uses {
		var ok bool
		scope, ok = deeper(scope, node.Scope)
		if !ok {
			return nil, false
		}
		def.OnSite = def.OnSite || node.OnSite
	}
	def.Scope, def.slot = scope, scope.slots
	def.binding = &binding{scope: scope, slot: int32(def.slot), watch: unwatched, native: def.Compute, def: &def}
	if def.Watch != nil {
		def.binding.watch = int32(*def.Watch)
	}
	scope.slots++
	def.index = scope.outermost().names
	scope.outermost().names++
	scope.defs = append(scope.defs, &def)
	return &def, true
}

func deeper(a, b *Scope) (*Scope, bool) {
	if a.Within(b) {
		return a, true
	}
	return b, b.Within(a)
}

// In gives the name's value as seen from a frame.
func (d *Def) In(f *Frame) Value {
	b := d.binding
	if b.watch != unwatched {
		f.Run.Read[b.watch] = true
	}
	kept := f.Of(b.scope).slots[b.slot]
	if kept.rest == nil {
		kept = b.compute(f)
	}
	return kept.value()
}

// A binding is all that evaluation needs of a name, in one line of the processor's cache.
type binding struct {
	code        code
	scope       *Scope
	slot, watch int32
	native      func(*Frame) Value
	def         *Def
}

const unwatched = -1

// compute fills the name's place in the frame of its scope.
func (b *binding) compute(f *Frame) cell {
	f = f.Of(b.scope)
	var c cell
	switch first := b.code.first.Load(); {
	case first != nil && !f.intercepted:
		c = f.run(first)
	case f.Run.survey != nil:
		return f.Run.cellOf(f.Run.survey.compute(b.def, f))
	case f.intercepted:
		c = f.supposing.compute(b, f)
	default:
		c = b.work(f)
	}
	if c.rest.Kind == Broken {
		c = b.blame(c)
	}
	f.slots[b.slot] = c
	return c
}

// blame names this as where an error arose, unless another name has that.
func (b *binding) blame(broken cell) cell {
	fault, ok := broken.rest.Ref.(*Fault)
	if ok && fault.In == nil {
		broken.rest = &Value{Kind: Broken, Ref: &Fault{Cause: fault.Cause, In: b.def}}
	}
	return broken
}

// work computes the name as it is defined.
func (b *binding) work(f *Frame) cell {
	if b.native != nil {
		return f.Run.cellOf(b.native(f))
	}
	first := b.code.first.Load()
	if first == nil {
		first = b.code.layOut(b.def.Expr)
	}
	return f.run(first)
}

// Settled reports whether the name has been given a value, or asked for one, in this frame.
func (d *Def) Settled(f *Frame) bool { return f.Of(d.Scope).slots[d.slot].rest != nil }

// Set gives the name a value before anything reads it.
func (d *Def) Set(f *Frame, v Value) { f.Of(d.Scope).slots[d.slot] = f.Run.cellOf(v) }

// Label is the symbol, or failing that the title or name.
func (d *Def) Label() string {
	if d.Symbol != "" {
		return d.Symbol
	}
	return d.Phrase()
}
