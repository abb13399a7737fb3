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
	for _, g := range t.gauges {
		x := g.gauge(item)
		if x > math.MaxFloat64 {
			x = math.NaN()
		} else if !finite(x) {
			return false
		}
		r[g.register] = x
	}
	for i := t.advance(r, f, 0); i < len(t.marks); i = t.advance(r, f, i+1) {
		if !t.consult(r, t.marks[i], f, item) {
			return false
		}
	}
	return true
}

// advance plays from one mark on, and gives the first that it cannot. It calls nothing, which halves its cost.
func (t *tape) advance(r *registers, f *Frame, i int) int {
	for marks := t.marks; uint(i) < uint(len(marks)); i++ {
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
		case opBelow, opAtMost, opAbove, opAtLeast, opEqual, opUnequal:
			if math.IsNaN(x) || math.IsNaN(y) {
				return i
			}
			x = truthCell(m.op.holdsOf(order(x, y, 0))).num
		case opIsNone:
			x = truthCell(math.IsNaN(x) == (y != 0)).num
		case opIf:
			if r[m.to] > 0 {
				continue
			} else if math.IsNaN(r[m.to]) {
				return i
			}
			fallthrough
		case opElse:
			i += int(m.a) + int(m.b)*registerCount
			continue
		case opName:
			s := t.outer[m.b]
			c := f.near[s.depth%nearScopes][s.slot]
			if c.rest != &plainNumber && c.rest != &plainTruth || s.watched && !f.Run.Read[s.name.watch] {
				return i
			}
			x = c.num
		default:
			return i
		}
		if !finite(x) {
			return i
		}
		r[m.to] = x
	}
	return i
}

// consult plays a mark that advance cannot. It reports false unless the result is plain.
func (t *tape) consult(r *registers, m mark, f *Frame, item *geometry.Group) bool {
	var c cell
	switch x, y := r[m.a], r[m.b]; {
	case m.op == opName || m.op == opOfFrame:
		c = f.run(t.outer[m.b])
	case m.op == opPower && finite(x) && finite(y):
		c = f.Run.cellOf(Num(power(x, y)))
	case m.op == opMeasure && finite(x):
		c = f.Run.cellOf(t.measurements[m.b].run(arguments{space: &f.Run.space, group: item, numbers: [8]float64{x}}))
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
