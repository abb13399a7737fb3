package formula

import "strings"

type form uint8

const (
	literal form = iota
	name
	member // a name seen from a governing item
	unary
	binary
	among
	choice
	call
	measure // a geometry function
)

// Node is a compiled expression.
type Node struct {
	Type Type
	// Unit is what a message prints after the number, where it can be told.
	Unit   string
	Scope  *Scope
	OnSite bool

	form     form
	operator string
	args     []*Node
	def      *Def
	constant Value
	// A measure has one of these: a measurement if it is of geometry.
	measurement *measurement
	compute     func(*Frame) Value
	code        code
	// depth counts the names in the longest chain below it. terms counts its parts, with shorthands and conditions written out.
	depth, terms int
}

// Ref is the expression that is just this name.
func Ref(def *Def) *Node {
	n := &Node{Type: def.Type, Unit: def.Unit, Scope: def.Scope, OnSite: def.OnSite, form: name, def: def}
	for _, used := range def.Uses {
		n.depth = max(n.depth, used.depth+1)
	}
	if def.Expr != nil && (def.Title == "" || def.Type == TypeBool) {
		n.terms = def.Expr.terms
	}
	return n
}

// Constant is the expression that is just this value.
func Constant(v Value, t Type, scope *Scope) *Node {
	return &Node{Type: t, Scope: scope, form: literal, constant: v}
}

// Def is the name that the expression consists of, or nil.
func (n *Node) Def() *Def { return n.def }

// Reach adds every name on which the expression may depend.
func (n *Node) Reach(reached map[*Def]bool) {
	if n == nil {
		return
	}
	for _, arg := range n.args {
		arg.Reach(reached)
	}
	if n.def != nil && !reached[n.def] {
		reached[n.def] = true
		for _, used := range n.def.Uses {
			used.Reach(reached)
		}
	}
}

// Phrase is the title as it reads inside a sentence, or failing that the name in words.
func (d *Def) Phrase() string {
	if d.Title == "" {
		return strings.NewReplacer("_", " ", ".", " ").Replace(d.Name)
	}
	if len(d.Title) > 1 && 'a' <= d.Title[1] && d.Title[1] <= 'z' {
		return strings.ToLower(d.Title[:1]) + d.Title[1:]
	}
	return d.Title
}
