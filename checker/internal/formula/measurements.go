package formula

import (
	"math"
	"sync"

	"github.com/expr-lang/expr/ast"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// MostAnchors is the largest pattern that is laid out.
const MostAnchors = 400

// A measurement is a geometry function. Its arguments are known and of the right type when it runs.
type measurement struct {
	takes []Type
	gives Type
	unit  string
	// remote lets a number be `none`, which arrives as infinity.
	remote bool
	run    func(a arguments) Value
	// gauge stands in place of run where a number is read off one group. Infinity becomes `none`.
	gauge func(*geometry.Group) float64
}

// arguments holds a measurement's anchors, points and numbers. It is passed by value to stay off the heap.
type arguments struct {
	space   *geometry.Space
	group   *geometry.Group
	points  [][2]float64
	numbers [8]float64
	text    string
	slack   float32
}

func (m *measurement) bind(at ast.Node, n *Node) error {
	if len(n.args) != len(m.takes) {
		return mistake(at, "%s takes %d arguments: %v", n.operator, len(m.takes), m.takes)
	}
	for i, arg := range n.args {
		if !arg.Type.Fits(m.takes[i]) {
			return mistake(at, "wrong type: argument %d of %s must be a %s, not a %s", i+1, n.operator, m.takes[i], arg.Type)
		}
	}
	n.form, n.Type, n.Unit, n.measurement = measure, m.gives, m.unit, m
	return nil
}

// measure runs a measurement. Each link of the list leads aside to the steps of an argument.
func (f *Frame) measure(n *Node, argument *step) Value {
	a := arguments{space: &f.Run.space}
	trouble, count := Nothing, 0
	for i := 0; argument != nil; i, argument = i+1, argument.next {
		switch c := f.run(argument.aside); {
		case c.rest.Kind == Number || c.rest.Kind == Bool:
			a.numbers[count] = c.num
			count++
		case c.rest.Kind == None && n.measurement.remote && n.args[i].Type == TypeNumber:
			a.numbers[count] = math.Inf(1)
			count++
		case c.rest.Kind == Text:
			a.text = c.rest.Text()
		case c.rest.Kind == Object:
			a.group, _ = c.rest.Ref.(*geometry.Group)
			a.points, _ = c.rest.Ref.([][2]float64)
			a.slack = c.rest.Slack
		default:
			trouble = Merge(trouble, refuse(c.value(), Nothing))
		}
	}
	if trouble.Kind != None {
		return trouble
	}
	return n.measurement.run(a)
}

func anchorsAnd(numbers int) []Type {
	types := []Type{TypeAnchors}
	for range numbers {
		types = append(types, TypeNumber)
	}
	return types
}

// distance turns a remote edge into `none`.
func distance(x float64) Value {
	if math.IsInf(x, 1) {
		return Nothing
	}
	return Num(x)
}

func groupOrError(group *geometry.Group, err error) Value {
	if err != nil {
		return Errorf("%v", err)
	}
	return Wrap(group)
}

func ofAnchors(unit string, of func(*geometry.Group) float64) measurement {
	return measurement{takes: anchorsAnd(0), gives: TypeNumber, unit: unit, gauge: of}
}

func ofRow(unit string, of func(*geometry.Group) float64) measurement {
	m := ofAnchors(unit, of)
	m.takes = []Type{TypeRow}
	return m
}

func withReach(gives Type, unit string, of func(a arguments, reach float64) Value) measurement {
	return measurement{takes: anchorsAnd(1), gives: gives, unit: unit, run: func(a arguments) Value {
		if a.numbers[0] <= 0 {
			return Errorf("a reach must be more than zero")
		}
		return of(a, a.numbers[0])
	}}
}

var measurements = sync.OnceValue(func() map[string]measurement {
	all := map[string]measurement{}
	addLayout(all)
	addDistances(all)
	addAreas(all)
	addStatics(all)
	addForces(all)
	addRows(all)
	addListed(all)
	return all
})
