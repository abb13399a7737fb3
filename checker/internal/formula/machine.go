package formula

import (
	"math"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// Eval gives the expression's value in a frame of its scope, or in one inside that.
func (n *Node) Eval(f *Frame) Value {
	first := n.code.first.Load()
	if first == nil {
		first = n.code.layOut(n)
	}
	return f.run(first).value()
}

// run works plain numbers and truths in place, and leaves every other case to the operations on Values.
func (f *Frame) run(s *step) cell {
	var a cell
	for s != nil {
		if s.op > opInner {
			switch {
			case s.op == opGauge:
				a, s = f.gauge(a, s.gauge), s.next
			case s.op == opIsNone && a.rest.Kind <= None:
				a, s = truthCell((a.rest.Kind == None) == (s.constant.num != 0)), s.next
			case a.rest != &plainTruth || s.op > opNot:
				a, s = f.otherStep(a, s)
			case s.op == opNot:
				a.num, s = 1-a.num, s.next
			case s.op != opDefinite && (a.num != 0) == (s.op == opOr):
				s = s.aside
			default:
				s = s.next
			}
			continue
		}

		b := s.constant
		if s.name != nil {
			if s.watched {
				f.Run.Read[s.name.watch] = true
			}
			b = f.near[s.depth%nearScopes][s.slot]
			if b.rest == nil {
				b = s.name.compute(f)
			}
		} else if s.op == opInner {
			b, s = f.run(s.aside), s.next
		}
		op := s.op
		if op == opLoad {
			a, s = b, s.next
			continue
		}
		if s.swapped {
			a, b = b, a
		}
		s = s.next

		if a.rest == &plainNumber && b.rest == &plainNumber {
			x := a.num
			switch {
			case op == opTimes:
				x *= b.num
			case op == opOver:
				x /= b.num
			case op >= opBelow:
				a = truthCell(op.holdsOf(order(x, b.num, 0)))
				continue
			case op == opPlus:
				x += b.num
			case op == opMinus:
				x -= b.num
			case op == opPower:
				x = power(x, b.num)
			case op == opLeast && b.num < x, op == opGreatest && b.num > x:
				x = b.num
			}
			if finite(x) {
				a.num = x
				continue
			}
		}
		if op == opLeast && a.rest == &plainNone {
			a = b
		} else if op != opLeast || b.rest != &plainNone {
			a = f.Run.cellOf(op.apply(a.value(), b.value()))
		}
	}
	return a
}

func (f *Frame) refused(a cell) cell { return f.Run.cellOf(refuse(a.value(), Nothing)) }

func (f *Frame) gauge(a cell, of func(*geometry.Group) float64) cell {
	group, known := a.rest.Ref.(*geometry.Group)
	if !known {
		return f.refused(a)
	}
	x := of(group)
	switch {
	case finite(x):
		return cell{x, &plainNumber}
	case x > 0:
		return cell{0, &plainNone}
	}
	return f.Run.cellOf(Num(x))
}

// otherStep takes a step that has no operand, and gives the one to go on with.
func (f *Frame) otherStep(a cell, s *step) (cell, *step) {
	switch s.op {
	case opRoot:
		if a.rest == &plainNumber && a.num >= 0 {
			return cell{math.Sqrt(a.num), a.rest}, s.next
		}
	case opMember:
		chosen, known := a.rest.Ref.(*Frame)
		if known {
			a = chosen.run(s.aside)
		}
		return a, s.next
	case opMeasure:
		return f.Run.cellOf(f.measure(s.node, s.aside)), s.next
	case opOfFrame:
		return f.Run.cellOf(s.node.compute(f)), s.next
	case opOfValue:
	default:
		return f.undecided(a, s)
	}
	return f.Run.cellOf(s.node.applyTo(a.value())), s.next
}

// undecided takes a step of logic where the result so far is neither yes nor no.
func (f *Frame) undecided(a cell, s *step) (cell, *step) {
	switch {
	case s.op != opAnd && s.op != opOr && s.op != opIf:
		return f.refused(a), s.next
	case s.op == opIf || a.rest.Kind == Broken:
		return f.refused(a), s.after
	}
	return f.Run.cellOf(logic(a.value(), s.node.args[1].Eval(f), s.op == opOr)), s.after
}
