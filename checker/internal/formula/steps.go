package formula

import (
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// A step is one operation on the result so far. An expression is run as a list of them, since a long schedule
// would otherwise spend its time in jumping about memory from node to node.
type step struct {
	op   operation
	from origin
	// depth and slot place a name's value. watch places it in Run.Read.
	depth       uint16
	slot, watch int32
	// size counts the steps after this one that belong to it.
	size int32

	number float64
	name   *binding
	gauge  func(*geometry.Group) float64
	node   *Node
}

type operation uint8

const (
	// These take an operand.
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
	opAnd
	opOr

	// These take none, and may leap over their own steps.
	opIf
	opElse
	opUnlessNo
	opUnlessYes

	opIsNone
	opNot
	opRoot
	opGauge

	opMember
	opMeasure
	opNode
)

// origin is where an operand comes from.
type origin uint8

const (
	fromName origin = iota
	fromWatchedName
	fromNumber
	fromSteps
	fromLiteral
)

var operations = map[string]operation{
	"*": opTimes, "/": opOver, "+": opPlus, "-": opMinus, "^": opPower, "min": opLeast, "max": opGreatest,
	"<": opBelow, "<=": opAtMost, ">": opAbove, ">=": opAtLeast, "==": opEqual, "!=": opUnequal, "and": opAnd, "or": opOr,
}

// code holds an expression's steps. They are laid out on first use, since one check runs few of a report's expressions.
type code struct {
	once  sync.Once
	steps []step
}

var drafts = sync.Pool{New: func() any { return new([]step) }}

// stepsOf leaves no spare room or garbage between one expression's steps and the next's.
func stepsOf(n *Node) []step {
	draft, _ := drafts.Get().(*[]step)
	defer drafts.Put(draft)
	*draft = appendSteps((*draft)[:0], n)
	return slices.Clone(*draft)
}

func appendSteps(steps []step, n *Node) []step {
	switch {
	case n.form == literal || n.form == name:
		return appendOperand(steps, opLoad, n)
	case n.form == member:
		return appendOwning(appendSteps(steps, n.args[0]), step{op: opMember}, n.args[1])
	case n.form == choice:
		steps = appendSteps(steps, n.args[0])
		at := len(steps)
		steps = appendOwning(steps, step{op: opIf}, n.args[1])
		steps[at].size++
		return appendOwning(steps, step{op: opElse}, n.args[2])
	case n.form == binary || n.form == call && len(n.args) > 1:
		return appendChain(appendSteps(steps, n.args[0]), operations[n.operator], n.args[1:])
	case n.form == measure:
		return appendMeasure(steps, n)
	}
	steps = appendSteps(steps, n.args[0])
	switch n.operator {
	case "not":
		return append(steps, step{op: opNot})
	case "sqrt":
		return append(steps, step{op: opRoot, node: n})
	}
	return append(steps, step{op: opNode, node: n})
}

func appendChain(steps []step, op operation, operands []*Node) []step {
	for _, operand := range operands {
		switch at, isNone := len(steps), operand.form == literal && operand.constant.Kind == None; {
		case op == opAnd || op == opOr:
			steps = appendOperand(append(steps, step{op: opUnlessNo + op - opAnd}), op, operand)
			steps[at].size = int32(len(steps) - at - 1)
		case op == opEqual && isNone:
			steps = append(steps, step{op: opIsNone, number: 1})
		case op == opUnequal && isNone:
			steps = append(steps, step{op: opIsNone})
		default:
			steps = appendOperand(steps, op, operand)
		}
	}
	return steps
}

func appendOperand(steps []step, op operation, n *Node) []step {
	switch {
	case n.form == name:
		s := step{op: op, name: n.def.binding, depth: n.def.Scope.depth(), slot: int32(n.def.slot)}
		if n.def.Watch != nil {
			s.from, s.watch = fromWatchedName, int32(*n.def.Watch)
		}
		return append(steps, s)
	case n.form == literal && n.constant.Kind == Number:
		return append(steps, step{op: op, from: fromNumber, number: n.constant.Num})
	case n.form == literal:
		return append(steps, step{op: op, from: fromLiteral, node: n})
	}
	return appendOwning(steps, step{op: op, from: fromSteps}, n)
}

// appendOwning adds a step, and after it those of an expression that belongs to it.
func appendOwning(steps []step, owner step, n *Node) []step {
	at := len(steps)
	steps = appendSteps(append(steps, owner), n)
	steps[at].size = int32(len(steps) - at - 1)
	return steps
}

func appendMeasure(steps []step, n *Node) []step {
	switch {
	case n.measurement == nil:
		return append(steps, step{op: opNode, node: n})
	case n.measurement.gauge != nil:
		return append(appendSteps(steps, n.args[0]), step{op: opGauge, gauge: n.measurement.gauge})
	}
	at := len(steps)
	steps = append(steps, step{op: opMeasure, node: n})
	for _, arg := range n.args {
		steps = appendOperand(steps, opLoad, arg)
	}
	steps[at].size = int32(len(steps) - at - 1)
	return steps
}
