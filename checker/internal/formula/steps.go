package formula

import (
	"cmp"
	"slices"
	"sync/atomic"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// A step is one operation on the result so far. An expression is run as a chain of them, which takes
// far fewer instructions than a walk of its nodes.
type step struct {
	op operation
	// swapped is true if the operand stands on the left of the result so far.
	swapped bool
	// The operand is the value of name if that is set, which depth and slot place. Else it is constant.
	watched  bool
	depth    uint8
	slot     uint32
	name     *binding
	constant cell

	next *step
	// aside leads to the steps of an inner expression, or to where a condition goes if not to next.
	aside *step
	gauge func(*geometry.Group) float64
	*origin
}

// origin is the expression that a step comes from, and the step after it. Only the rarer cases need it.
type origin struct {
	node  *Node
	after *step
}

type operation uint8

const (
	opLoad operation = iota
	opTimes
	opOver
	opPlus
	opMinus
	opPower
	opLeast
	opGreatest
	opBelow
	opAtMost
	opAbove
	opAtLeast
	opEqual
	opUnequal
	// opInner works out an operand that is itself an expression, and then takes the next step with it.
	opInner

	opAnd
	opOr
	opIf
	opDefinite
	opNot
	opIsNone
	opRoot
	opGauge
	opMember
	opMeasure
	opOfValue
	opOfFrame

	// Only tapes have these.
	opElse
	opName
	opAbsolute
	opNegative
)

var operations = map[string]operation{
	"*": opTimes, "/": opOver, "+": opPlus, "-": opMinus, "^": opPower, "min": opLeast, "max": opGreatest,
	"<": opBelow, "<=": opAtMost, ">": opAbove, ">=": opAtLeast, "==": opEqual, "!=": opUnequal,
	"and": opAnd, "or": opOr, "not": opNot, "sqrt": opRoot,
}

// code holds an expression's first step. The steps are laid out on first use, since one check runs few of a report's expressions.
type code struct{ first atomic.Pointer[step] }

func (c *code) layOut(n *Node) *step {
	c.first.Store(stepsOf(n, nil))
	return c.first.Load()
}

// stepsOf gives the first of the steps that work out an expression and then go on to next.
func stepsOf(n *Node, next *step) *step {
	op, known := operations[n.operator]
	switch {
	case n.isLeaf():
		return withOperand(opLoad, n, next)
	case n.form == name:
		return &step{op: opOfFrame, origin: &origin{&Node{compute: n.def.In}, next}, next: next}
	case n.form == member:
		return stepsOf(n.args[0], &step{op: opMember, aside: stepsOf(n.args[1], nil), next: next})
	case n.form == choice:
		return stepsOf(n.args[0], &step{op: opIf, next: stepsOf(n.args[1], next), aside: stepsOf(n.args[2], next), origin: &origin{n, next}})
	case n.form == measure:
		return measureSteps(n, next)
	case op == opAnd || op == opOr:
		return stepsOf(n.args[0], &step{op: op, origin: &origin{n, next}, next: stepsOf(n.args[1], definite(n.args[1], next)), aside: next})
	case n.form == among || len(n.args) == 1 && (!known || op == opMinus):
		return stepsOf(n.args[0], &step{op: opOfValue, origin: &origin{n, next}, next: next})
	case len(n.args) == 1:
		return stepsOf(n.args[0], &step{op: op, origin: &origin{n, next}, next: next})
	case (op == opEqual || op == opUnequal) && n.args[1].form == literal && n.args[1].Type == TypeNone:
		return stepsOf(n.args[0], &step{op: opIsNone, constant: truthCell(op == opEqual), next: next})
	}
	return chainSteps(op, n.args, next)
}

func (n *Node) isLeaf() bool {
	return n.form == literal || n.form == name && n.def.Scope.depth() < nearScopes
}

// chainSteps joins two or more operands, from left to right.
func chainSteps(op operation, operands []*Node, next *step) *step {
	for _, operand := range slices.Backward(operands[2:]) {
		next = withOperand(op, operand, next)
	}
	left, right := operands[0], operands[1]
	if left.isLeaf() && !right.isLeaf() {
		last := withOperand(op, left, next)
		last.swapped = true
		return stepsOf(right, last)
	}
	return stepsOf(left, withOperand(op, right, next))
}

func withOperand(op operation, n *Node, next *step) *step {
	s := &step{op: op, next: next}
	switch {
	case !n.isLeaf():
		return &step{op: opInner, aside: stepsOf(n, nil), next: s}
	case n.form == name:
		s.name, s.depth, s.slot, s.watched = n.def.binding, uint8(n.def.Scope.depth()), uint32(n.def.slot), n.def.Watch != nil
	default:
		s.constant = cell{n.constant.Num, cmp.Or(plainRest(n.constant), &n.constant)}
	}
	return s
}

// definite refuses `none` on the right of `and` or `or`, where the expression could be that.
func definite(n *Node, next *step) *step {
	if n.form == binary || n.form == unary || n.form == among {
		return next
	}
	return &step{op: opDefinite, next: next}
}

func measureSteps(n *Node, next *step) *step {
	switch {
	case n.measurement == nil:
		return &step{op: opOfFrame, origin: &origin{n, next}, next: next}
	case n.measurement.gauge != nil:
		return stepsOf(n.args[0], &step{op: opGauge, gauge: n.measurement.gauge, next: next})
	}
	// Each argument's steps hang from a link of one list.
	var arguments *step
	for _, arg := range slices.Backward(n.args) {
		arguments = &step{aside: stepsOf(arg, nil), next: arguments}
	}
	return &step{op: opMeasure, origin: &origin{n, next}, aside: arguments, next: next}
}
