package formula

import (
	"math"
	"slices"
)

// refuse is the result of an operation whose operands are not both usable.
func refuse(a, b Value) Value {
	if !a.Known() || !b.Known() {
		return Merge(a, b)
	}
	return Errorf("`none` cannot be used here; test for it first")
}

// apply is an operation on two values of any kind.
func (op operation) apply(a, b Value) Value {
	switch {
	case op == opLeast || op == opGreatest:
		return extreme(a, b, op == opLeast)
	case (op == opEqual || op == opUnequal) && a.Known() && b.Known():
		return Truth(Equal(a, b) == (op == opEqual))
	case a.Kind != Number || b.Kind != Number:
		return refuse(a, b)
	case op >= opBelow:
		return Truth(op.holdsOf(Compare(a, b)))
	}
	return op.arithmetic(a, b)
}

// holdsOf says whether a comparison holds of two numbers in this order.
func (op operation) holdsOf(order int) bool { return holdsWhen[op][order+1] }

var holdsWhen = [...][3]bool{
	opBelow: {true, false, false}, opAtMost: {true, true, false}, opAbove: {false, false, true}, opAtLeast: {false, true, true},
	opEqual: {false, true, false}, opUnequal: {true, false, true},
}

// logic is three-valued: the deciding answer on either side settles it. The left side is neither yes, no nor broken.
func logic(a, b Value, deciding bool) Value {
	switch {
	case a.Kind == None || b.Kind == None:
		return refuse(Nothing, Nothing)
	case b.Kind == Bool && b.True() == deciding:
		return b
	case b.Kind == Broken:
		// The left side may be the guard that would have kept the right from being reached.
		return a
	}
	return Merge(a, b)
}

func (op operation) arithmetic(a, b Value) Value {
	switch op {
	case opTimes:
		return Num(a.Num * b.Num)
	case opOver:
		if b.Num == 0 {
			return Errorf("division by zero")
		}
		return Num(a.Num / b.Num)
	case opPlus:
		return withSlack(a.Num+b.Num, max(a.Slack, b.Slack))
	case opMinus:
		return withSlack(a.Num-b.Num, max(a.Slack, b.Slack))
	}
	return Num(power(a.Num, b.Num))
}

func withSlack(x float64, slack float32) Value {
	v := Num(x)
	v.Slack = slack
	return v
}

// power shortens the commonest cases, which math.Pow is slow at.
func power(base, exponent float64) float64 {
	switch exponent {
	case 2:
		return base * base
	case 1.5:
		return base * math.Sqrt(base)
	}
	return math.Pow(base, exponent)
}

// extreme is min or max. To min, `none` is no limit; max cannot pass over it.
func extreme(a, b Value, least bool) Value {
	sign := -1.0
	if least {
		sign = 1
	}
	usable := func(v Value) Value {
		if v.Kind == None && !least {
			return refuse(v, Nothing)
		}
		return v
	}
	switch a, b = usable(a), usable(b); {
	case !a.Known() || !b.Known():
		return Merge(a, b)
	case a.Kind == None:
		return b
	case b.Kind == None:
		return a
	case sign*b.Num < sign*a.Num:
		a, b = b, a
	}
	// Neither operand's SI slack may excuse the other.
	a.Slack = min(a.Slack, float32(sign*b.Num+float64(b.Slack)-sign*a.Num))
	return a
}

// applyTo is an operation on one value of any kind.
func (n *Node) applyTo(v Value) Value {
	switch {
	case n.form == among && v.Known():
		return Truth(slices.ContainsFunc(n.args[1:], func(option *Node) bool { return Equal(v, option.constant) }))
	case v.Kind != Number:
		return refuse(v, Nothing)
	case n.operator == "sqrt":
		return withSlack(math.Sqrt(v.Num), v.Slack)
	case n.operator == "abs":
		return withSlack(math.Abs(v.Num), v.Slack)
	}
	return withSlack(-v.Num, v.Slack)
}
