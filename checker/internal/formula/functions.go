package formula

import (
	"maps"
	"slices"

	"github.com/expr-lang/expr/ast"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Questions are the functions that ask about a name and not its value. Resolve answers them.
var Questions = []string{"stated", "given", "sense", "needs", "listed", "bare", "metric", "namesakes"}

var plainFunctions = []string{"min", "max", "sqrt", "abs", "any_load", "every_load", "sum_of_loads", "approved"}

func (env Env) compileCall(at ast.Node, function string, args []ast.Node) (*Node, error) {
	if slices.Contains(Questions, function) {
		return env.compileQuestion(at, function, args)
	}
	if function == "lacking" {
		return env.compileGap(at, args)
	}
	measurement, isMeasurement := measurements()[function]
	if !isMeasurement && !slices.Contains(plainFunctions, function) {
		known := slices.Concat(Questions, plainFunctions, slices.Collect(maps.Keys(measurements())))
		return nil, mistake(at, "unknown function %s%s", function, source.DidYouMean(function, known))
	}
	n, err := env.combine(at, &Node{form: call, operator: function}, args...)
	switch {
	case err != nil:
		return nil, err
	case isMeasurement:
		return n, measurement.bind(at, n)
	case function == "min" || function == "max":
		if len(args) < 2 {
			return nil, mistake(at, "%s takes two or more numbers", function)
		}
		n.Type, n.Unit = TypeNumber, firstUnit(n.args)
		return n, n.takes(at, TypeNumber)
	case len(args) != 1:
		return nil, mistake(at, "%s takes one argument", function)
	}
	return n, env.bindSingle(at, n)
}

func (env Env) compileQuestion(at ast.Node, function string, args []ast.Node) (*Node, error) {
	if len(args) == 1 {
		path, offset, ok := dotted(args[0])
		if ok {
			def, err := env.Resolve(function + "(" + path + ")")
			if err != nil {
				return nil, &Error{Offset: offset, Width: len(path), Err: err}
			}
			return env.ref(def), nil
		}
	}
	return nil, mistake(at, "%s takes one name", function)
}

func (env Env) bindSingle(at ast.Node, n *Node) error {
	arg := n.args[0]
	switch n.operator {
	case "sqrt":
		n.Type = TypeNumber
	case "abs":
		n.Type, n.Unit = TypeNumber, arg.Unit
	case "approved":
		if arg.Scope != env.Root || arg.OnSite {
			return mistake(at, "approved takes a value of the design as a whole")
		}
		n.form, n.Type, n.Unit = measure, arg.Type, arg.Unit
		n.compute = func(f *Frame) Value { return arg.Eval(f.Run.Approved.Root) }
	case "sum_of_loads":
		if !env.Loads.Within(arg.Scope) {
			return mistake(at, "sum_of_loads takes a value of a load case, not of a %s", arg.Scope.Name)
		}
		n.form, n.Type, n.Unit, n.Scope, n.compute = measure, TypeNumber, arg.Unit, env.Root, sumOfLoads(arg)
	default:
		if !env.Loads.Within(arg.Scope) {
			return mistake(at, "%s takes a condition on a load case, not on a %s", n.operator, arg.Scope.Name)
		}
		n.form, n.Type, n.Scope, n.compute = measure, TypeBool, env.Root, overLoads(arg, n.operator == "any_load")
	}
	return n.takes(at, n.Type)
}

func overLoads(condition *Node, deciding bool) func(*Frame) Value {
	return func(f *Frame) Value {
		result := Truth(!deciding)
		for _, load := range f.Run.Loads {
			switch v := condition.Eval(load); {
			case v.Kind != Bool:
				result = Merge(result, refuse(v, Nothing))
			case v.True() == deciding && result.Kind != Broken:
				return v
			}
		}
		return result
	}
}

func sumOfLoads(term *Node) func(*Frame) Value {
	return func(f *Frame) Value {
		sum := 0.0
		for _, load := range f.Run.Loads {
			v := term.Eval(load)
			if v.Kind != Number {
				return refuse(v, Nothing)
			}
			sum += v.Num
		}
		return Num(sum)
	}
}
