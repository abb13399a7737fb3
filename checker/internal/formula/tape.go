package formula

import (
	"maps"
	"math"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// A tape is an expression of each group or row, with the values behind it written out as arithmetic on registers.
// Most of a check goes into trying groups and rows, and a tape tries one with no frame and no call for each name.
// It knows only plain numbers, truths and `none`. At anything else it gives up, and the expression is run as usual.
type tape struct {
	marks []mark
	// constants are what the first registers hold. The names follow them, and the last registers are for parts of expressions.
	constants    []float64
	outer        []*step
	gauges       []gauged
	measurements []*measurement
	result       register
	// kept lists the names that every way through the tape works out.
	kept []keptName
}

type register = uint8

const registerCount, mostConstants, mostMarks = math.MaxUint8 + 1, 32, 2000

// A mark sets register to from registers a and b, or from entry b of one of the tape's lists.
// opIf and opElse skip a + 256 b marks: opIf does so only if register to holds a no.
type mark struct {
	op       operation
	to, a, b register
}

// A gauged register is set before the tape plays.
type gauged struct {
	register
	gauge func(*geometry.Group) float64
}

type keptName struct {
	register
	slot int
	rest *Value
}

// A taper writes a tape.
type taper struct {
	tape
	subject   *Def
	registers map[*Def]register
	// worked holds the names whose registers are set however the tape came to its present end.
	worked       map[*Def]bool
	gaugesByName map[string]register
	// allotted counts the registers of names and gauges, scratch those in use for parts of expressions, and deepest the most that were.
	allotted, scratch, deepest int
	unfit                      bool
}

// tapeOf is nil if the expression does not fit on a tape.
func tapeOf(subject *Def, n *Node) *tape {
	t := taper{subject: subject, registers: map[*Def]register{}, worked: map[*Def]bool{}, gaugesByName: map[string]register{}}
	t.result = t.write(n)
	if t.unfit {
		return nil
	}
	for _, def := range subject.Scope.defs {
		if t.worked[def] {
			t.kept = append(t.kept, keptName{t.registers[def], def.slot, map[Type]*Value{TypeNumber: &plainNumber, TypeBool: &plainTruth}[def.Type]})
		}
	}
	return &t.tape
}

// write gives the register that then holds the expression's value.
func (t *taper) write(n *Node) register {
	t.unfit = t.unfit || len(t.marks) > mostMarks || n.Type != TypeNumber && n.Type != TypeBool && n.Type != TypeNone
	switch {
	case t.unfit:
		return 0
	case n.form == literal:
		return t.constant(n.constant)
	case n.form == name:
		return t.name(n)
	case t.isGauge(n):
		return t.gauge(n)
	}
	to := t.reserve()
	t.writeInto(to, n)
	return to
}

func (t *taper) reserve() register {
	t.scratch++
	t.deepest = max(t.deepest, t.scratch)
	t.unfit = t.unfit || mostConstants+t.allotted+t.deepest > registerCount
	return register(registerCount - t.scratch)
}

func (t *taper) constant(v Value) register {
	x := v.Num
	if v.Kind == None {
		x = math.NaN()
	}
	for i, known := range t.constants {
		if math.Float64bits(known) == math.Float64bits(x) {
			return register(i)
		}
	}
	t.unfit = t.unfit || len(t.constants) == mostConstants
	return entry(t, &t.constants, x)
}

func entry[T any](t *taper, list *[]T, item T) register {
	*list = append(*list, item)
	t.unfit = t.unfit || len(*list) > registerCount
	return register(len(*list) - 1)
}

// allot gives a register that is never reused.
func (t *taper) allot() register {
	t.allotted++
	t.unfit = t.unfit || mostConstants+t.allotted+t.deepest > registerCount
	return register(mostConstants + t.allotted - 1)
}

func (t *taper) isGauge(n *Node) bool {
	return n != nil && n.measurement != nil && n.measurement.gauge != nil && n.args[0].def == t.subject
}

func (t *taper) gauge(n *Node) register {
	to, known := t.gaugesByName[n.operator]
	if !known {
		to = t.allot()
		t.gaugesByName[n.operator], t.gauges = to, append(t.gauges, gauged{to, n.measurement.gauge})
	}
	return to
}

func (t *taper) name(n *Node) register {
	def := n.def
	to, placed := t.registers[def]
	if def.Compute == nil && t.isGauge(def.Expr) {
		t.registers[def], t.worked[def] = t.gauge(def.Expr), true
		return t.registers[def]
	}
	if !placed {
		to = t.allot()
		t.registers[def] = to
	}
	switch {
	case t.worked[def]:
	case def.Scope != t.subject.Scope:
		t.fetch(to, n)
	case def.Compute != nil || def.Type == TypeNone:
		t.unfit = true
	default:
		t.writeInto(to, def.Expr)
	}
	t.worked[def] = true
	return to
}

func (t *taper) add(op operation, to, a, b register) { t.marks = append(t.marks, mark{op, to, a, b}) }

// fetch leaves a value of the load case or the anchorage to its own steps.
func (t *taper) fetch(to register, n *Node) {
	op := opOfFrame
	if n.isLeaf() {
		op = opName
	}
	t.add(op, to, 0, entry(t, &t.outer, stepsOf(n, nil)))
}

func (t *taper) writeInto(to register, n *Node) {
	defer func(scratch int) { t.scratch = scratch }(t.scratch)
	op, known := operations[n.operator]
	isOuter := n.Scope != t.subject.Scope
	switch {
	case n.form == literal || n.form == name || t.isGauge(n):
		t.add(opLoad, to, t.write(n), 0)
	case isOuter && (!known || n.args[0].Type != TypeNumber):
		t.fetch(to, n)
	case n.form == choice:
		t.choose(t.write(n.args[0]), func() { t.writeInto(to, n.args[1]) }, func() { t.writeInto(to, n.args[2]) })
	case op == opAnd || op == opOr:
		t.logic(op, to, n)
	case n.form == measure:
		t.measure(to, n)
	case n.operator == "abs" || len(n.args) == 1 && op == opMinus:
		t.add(map[string]operation{"abs": opAbsolute, "-": opNegative}[n.operator], to, t.write(n.args[0]), 0)
	case !known:
		t.unfit = true
	case len(n.args) == 1:
		t.add(op, to, t.write(n.args[0]), 0)
	case (op == opEqual || op == opUnequal) && n.args[1].form == literal && n.args[1].Type == TypeNone:
		t.add(opIsNone, to, t.write(n.args[0]), t.constant(Truth(op == opEqual)))
	case op == opPower && n.args[1].form == literal && (n.args[1].constant.Num == 2 || n.args[1].constant.Num == 1.5):
		// As power works these.
		base := t.write(n.args[0])
		factor := base
		if n.args[1].constant.Num != 2 {
			factor = to
			t.add(opRoot, factor, base, 0)
		}
		t.add(opTimes, to, base, factor)
	default:
		left := t.write(n.args[0])
		for _, operand := range n.args[1:] {
			t.add(op, to, left, t.write(operand))
			left = to
		}
	}
}

func (t *taper) choose(condition register, yes, no func()) {
	before, test := maps.Clone(t.worked), len(t.marks)
	t.add(opIf, condition, 0, 0)
	yes()
	afterYes, leap := t.worked, len(t.marks)
	t.add(opElse, 0, 0, 0)
	t.land(test)
	t.worked = before
	no()
	t.land(leap)
	maps.DeleteFunc(t.worked, func(def *Def, _ bool) bool { return !afterYes[def] })
}

// land makes a mark skip to the present end of the tape.
func (t *taper) land(from int) {
	skipped := len(t.marks) - from - 1
	t.marks[from].a, t.marks[from].b = register(skipped%registerCount), register(skipped/registerCount)
}

func (t *taper) logic(op operation, to register, n *Node) {
	left := t.write(n.args[0])
	yes, no := func() { t.add(opDefinite, to, t.write(n.args[1]), 0) }, func() { t.add(opLoad, to, left, 0) }
	if op == opOr {
		yes, no = no, yes
	}
	t.choose(left, yes, no)
}

func (t *taper) measure(to register, n *Node) {
	if n.measurement == nil || n.measurement.remote || len(n.args) != 2 || n.args[0].def != t.subject {
		t.unfit = true
		return
	}
	t.add(opMeasure, to, t.write(n.args[1]), entry(t, &t.measurements, n.measurement))
}
