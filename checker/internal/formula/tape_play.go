package formula

import (
	"math"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// registers hold numbers, truths as 1 and 0, and `none` as NaN.
type registers [registerCount]float64

// borrowRegisters lends a set until returnRegisters. A tape may ask for a value that plays another.
func (r *Run) borrowRegisters() *registers {
	if r.borrowed == len(r.registers) {
		r.registers = append(r.registers, new(registers))
	}
	r.borrowed++
	return r.registers[r.borrowed-1]
}

func (r *Run) returnRegisters() { r.borrowed-- }

// play works the tape for an item within the frame. It reports false if it gives up.
func (t *tape) play(r *registers, f *Frame, item *geometry.Group) bool {
	marks := t.marks
	for i := 0; i < len(marks); i++ {
		m := marks[i]
		x, y := r[m.a], r[m.b]
		switch m.op {
		case opTimes:
			x *= y
		case opOver:
			x /= y
		case opPlus:
			x += y
		case opMinus:
			x -= y
		case opRoot:
			x = math.Sqrt(x)
		case opAbsolute:
			x = math.Abs(x)
		case opNegative:
			x = -x
		case opNot:
			x = 1 - x
		case opDefinite:
		case opGreatest:
			if y > x || math.IsNaN(y) {
				x = y
			}
		case opLeast:
			if y < x || math.IsNaN(x) {
				x = y
			}
			fallthrough
		case opLoad:
			r[m.to] = x
			continue
		case opPower:
			if math.IsNaN(x) || math.IsNaN(y) {
				return false
			}
			x = power(x, y)
		case opBelow, opAtMost, opAbove, opAtLeast, opEqual, opUnequal:
			if math.IsNaN(x) || math.IsNaN(y) {
				return false
			}
			x = truthCell(m.op.holdsOf(order(x, y, 0))).num
		case opIsNone:
			x = truthCell(math.IsNaN(x) == (y != 0)).num
		case opIf:
			if r[m.to] > 0 {
				continue
			} else if math.IsNaN(r[m.to]) {
				return false
			}
			fallthrough
		case opElse:
			i += int(m.a) + int(m.b)*registerCount
			continue
		case opGauge:
			x = t.gauges[m.b](item)
			if x > math.MaxFloat64 {
				r[m.to] = math.NaN()
				continue
			}
		default:
			if !t.consult(r, m, f, item) {
				return false
			}
			continue
		}
		if !finite(x) {
			return false
		}
		r[m.to] = x
	}
	return true
}

// consult takes a value from outside the tape. It reports false unless that is plain.
func (t *tape) consult(r *registers, m mark, f *Frame, item *geometry.Group) bool {
	var c cell
	switch {
	case m.op == opOfFrame:
		s := t.outer[m.b]
		if s.next == nil && s.name != nil {
			c = f.named(s)
		} else {
			c = f.run(s)
		}
	case finite(r[m.a]):
		c = f.Run.cellOf(t.measurements[m.b].run(arguments{space: &f.Run.space, group: item, numbers: [8]float64{r[m.a]}}))
	}
	if c.rest == &plainNone {
		r[m.to] = math.NaN()
		return true
	}
	r[m.to] = c.num
	return c.rest == &plainNumber || c.rest == &plainTruth
}

func (t *tape) value(r *registers) Value {
	if math.IsNaN(r[t.result]) {
		return Nothing
	}
	return Value{Kind: Number, Num: r[t.result]}
}

// keepIn spares the item's frame the values that the tape has just worked out.
func (t *tape) keepIn(f *Frame, r *registers) {
	for _, name := range t.kept {
		c := cell{r[name.register], name.rest}
		if math.IsNaN(c.num) {
			c = cell{0, &plainNone}
		}
		f.slots[name.slot] = c
	}
}
