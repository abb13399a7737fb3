package formula

import (
	"math"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// Eval gives the expression's value in a frame of its scope, or in one inside that.
func (n *Node) Eval(f *Frame) Value {
	switch n.form {
	case literal:
		return n.constant
	case name:
		return n.def.In(f)
	}
	n.code.once.Do(func() { n.code.steps = stepsOf(n) })
	return f.run(n.code.steps).value()
}

// run works plain numbers and truths in place, and leaves every other case to the operations on Values.
// Its switches are kept short: Go compiles a long one to an indirect jump, which processors predict badly.
func (f *Frame) run(steps []step) cell {
	var a cell
	for i := 0; i < len(steps); i++ {
		s := &steps[i]
		if s.op >= opIf {
			leaps := false
			switch {
			case s.op == opIf && a.rest.Kind != Bool:
				// It lands on the step that leaps over the other branch.
				a = f.refused(a)
				i += int(s.size) - 1
			case s.op <= opUnlessYes:
				leaps = s.leapsAt(a)
			default:
				a, leaps = f.alter(a, s, steps[i+1:]), true
			}
			if leaps {
				i += int(s.size)
			}
			continue
		}

		var b cell
		switch s.from {
		case fromWatchedName:
			f.Run.Read[s.watch] = true
			fallthrough
		case fromName:
			holder := f.line[s.depth]
			b = holder.slots[s.slot]
			if b.rest == nil {
				b = s.name.compute(holder)
			}
		case fromNumber:
			b = cell{s.number, &plainNumber}
		case fromSteps:
			b = f.run(steps[i+1:][:s.size])
			i += int(s.size)
		default:
			b = cell{s.node.constant.Num, &s.node.constant}
		}

		switch {
		case s.op == opLoad:
			a = b
			continue
		case a.rest == &plainNumber && b.rest == &plainNumber:
			if s.op >= opBelow {
				a = truthCell(s.op.holdsOf(order(a.num, b.num, 0)))
				continue
			}
			var x float64
			switch s.op {
			case opTimes:
				x = a.num * b.num
			case opOver:
				x = a.num / b.num
			case opPlus:
				x = a.num + b.num
			case opMinus:
				x = a.num - b.num
			case opPower:
				x = power(a.num, b.num)
			default:
				x = a.num
				if s.op == opLeast && b.num < x || s.op == opGreatest && b.num > x {
					x = b.num
				}
			}
			if finite(x) {
				a.num = x
				continue
			}
		case s.op >= opAnd && a.rest.Kind == Bool && b.rest.Kind == Bool,
			s.op == opLeast && a.rest == &plainNone && (b.rest == &plainNumber || b.rest == &plainNone):
			a = b
			continue
		case s.op == opLeast && a.rest == &plainNumber && b.rest == &plainNone:
			continue
		}
		a = f.Run.cellOf(s.op.apply(a.value(), b.value()))
	}
	return a
}

// leapsAt reports whether the result so far makes the step's own steps needless.
func (s *step) leapsAt(a cell) bool {
	switch s.op {
	case opIf:
		return a.num == 0
	case opElse:
		return true
	}
	return a.rest.Kind == Bool && (a.num != 0) == (s.op == opUnlessYes) || a.rest.Kind == Broken
}

func (f *Frame) refused(a cell) cell { return f.Run.cellOf(refuse(a.value(), Nothing)) }

// alter takes a step that has no operand. Its own steps are the first of those that follow.
func (f *Frame) alter(a cell, s *step, following []step) cell {
	switch s.op {
	case opGauge:
		group, known := a.rest.Ref.(*geometry.Group)
		if !known {
			return f.refused(a)
		}
		x := s.gauge(group)
		if finite(x) {
			return cell{x, &plainNumber}
		}
		return f.Run.cellOf(distance(x))
	case opIsNone:
		if a.rest.Kind > None {
			return a
		}
		return truthCell((a.rest.Kind == None) == (s.number != 0))
	case opNot:
		if a.rest.Kind != Bool {
			return f.refused(a)
		}
		return truthCell(a.num == 0)
	case opRoot:
		if a.rest == &plainNumber && a.num >= 0 {
			return cell{math.Sqrt(a.num), a.rest}
		}
	case opMember:
		chosen, known := a.rest.Ref.(*Frame)
		if known {
			return chosen.run(following[:s.size])
		}
		return a
	case opMeasure:
		return f.Run.cellOf(f.measure(s.node, following[:s.size]))
	}
	if s.node.compute != nil {
		return f.Run.cellOf(s.node.compute(f))
	}
	return f.Run.cellOf(s.node.applyTo(a.value()))
}
