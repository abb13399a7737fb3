package formula

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

// world has x = 4, yes, no, two unknown facts, a remote edge, and 3 in typed as 76 mm.
func world() (Env, *Frame) {
	root := &Scope{Name: "anchorage"}
	defs := map[string]*Def{}
	add := func(name string, t Type, v Value, words ...string) {
		defs[name], _ = Define(Def{Name: name, Title: name, Type: t, Words: words, Compute: func(*Frame) Value { return v }}, root)
	}
	add("x", TypeNumber, Num(4))
	add("a", TypeBool, Lacking("a"))
	add("n", TypeNumber, Lacking("n"))
	add("edge", TypeNumber, Nothing)
	add("metric", TypeNumber, Value{Kind: Number, Num: 76 / 25.4, Slack: 0.5 / 25.4})
	add("exposure", TypeText, Str("damp"), "damp", "dry interior")
	env := Env{Root: root, Loads: &Scope{Parent: root}, Resolve: func(name string) (*Def, error) {
		if defs[name] == nil {
			return nil, ErrNoSuchName
		}
		return defs[name], nil
	}}
	return env, new(Run).NewFrame(root, nil)
}

func compiled(t *testing.T, text string) (*Node, *Frame) {
	t.Helper()
	env, frame := world()
	node, err := env.Compile(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return node, frame
}

func valueOf(t *testing.T, text string) Value {
	t.Helper()
	node, frame := compiled(t, text)
	return node.Eval(frame)
}

func TestWhatHolds(t *testing.T) {
	for _, text := range []string{
		"true || a", "a || true", "!(false && a)", "!(a && false)",
		"1 / 2 == 0.5", "-2 ** 2 == -4", "min(x, 1) / 2 == 0.5", "sqrt(x) == abs(-2)", "0.1 + 0.2 == 0.3", "!(1 + 1e-8 <= 1)",
		"min(edge, x) == 4", "min(edge, edge) == none", "edge == none", "x != none", "edge == none || edge > 1",
		"exposure in ['damp']", "exposure not in ['dry interior']", "(x > 1 ? 2 : n) == 2",
		"metric >= 3", "metric == 3", "!(metric < 3)", "metric < 3.02", "metric + 1 >= 4",
		// The slack of a value typed in SI does not excuse one typed in inches.
		"min(metric, 2.995) < 3",
		// Nor does it make nothing of a small length.
		"metric - 2.98 > 0",
	} {
		if v := valueOf(t, text); !v.True() {
			t.Errorf("%s is %+v", text, v)
		}
	}
}

func TestUnknownsRememberWhatTheyLack(t *testing.T) {
	for text, want := range map[string][]string{
		"a && true": {"a"}, "false || a": {"a"}, "!a": {"a"}, "n != 1": {"n"}, "n * 0": {"n"}, "min(n, 1)": {"n"}, "n in [1, 2]": {"n"},
		"n == none": {"n"}, "a && n > 1": {"a", "n"}, "a ? n : 1": {"a"}, "n != 0 && 1 / 0 > 1": {"n"},
	} {
		if v := valueOf(t, text); v.Kind != Unknown || !slices.Equal(v.Missing(), want) {
			t.Errorf("%s is %+v, want it to lack %v", text, v, want)
		}
	}
}

func TestBadArithmeticIsAnErrorWhereverItArises(t *testing.T) {
	for _, text := range []string{
		"1 / 0", "0 / 0", "min(1.0, sqrt(-1))", "max(1, 1 / (x - 4))", "1 / (10 ** 400)", "(-8) ** 0.5 > 1 || true", "1 / 0 != 1",
		"1 / 0 > 1 ? 1 : 2", "n + 1 / 0", "edge + 1", "edge > 1", "max(edge, 1)", "anchor_count(grid(0, 1, 1, 1))", "anchor_count(grid(2, 1, edge, 1))",
	} {
		if v := valueOf(t, text); v.Kind != Broken {
			t.Errorf("%s is %+v, want an error", text, v)
		}
	}
}

func TestMistakesAreFoundAtCompileTime(t *testing.T) {
	for text, want := range map[string]string{
		"y": "unknown name", "$env.x": "unknown name", "x +": "unexpected", "x + a": "wrong type", "x && a": "wrong type", "x ? 1 : 2": "wrong type",
		"a ? 1 : 'one'": "wrong type", "x == 'four'": "wrong type", "2.5 in 1..3": "takes a list", "x % 2": "not part of", "nil": "not part of",
		"let y = 1; y": "not part of", "len('abc')": "unknown function", "exposure == 'dry-interior'": `did you mean "dry interior"`,
		"exposure in ['wet']": "never", "min(x)": "two or more", "to_edge(grid(1, 1, 0, 0))": "wrong type", strings.Repeat("1+", 1000) + "1": "longer than",
	} {
		env, _ := world()
		var mistake *Error
		if _, err := env.Compile(text); !errors.As(err, &mistake) || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %q", text, err, want)
		}
	}
}

func TestShowKeepsTheBracketsThatMatter(t *testing.T) {
	for text, want := range map[string]string{
		"(x + 1) * 2": "(4 + 1) × 2", "x - (x - 1)": "4 - (4 - 1)", "1 / (x * 2)": "1 / (4 × 2)", "(x * 2) + 1": "4 × 2 + 1",
		"(x ** 2) ** 3": "(4^2)^3", "(-x) ** 2": "(-4)^2", "-(x ** 2)": "-(4^2)", "2 * (x > 1 ? x + 1 : 0)": "2 × (4 + 1)",
		"min(edge, x) + 1": "4 + 1", "x * (x > 9 ? 0.75 : 1) / 2": "4 / 2", "sqrt(x) * pi": "√(4) × π",
	} {
		if got := Show(compiled(t, text)).Substitution; got != want {
			t.Errorf("%s prints as %s, want %s", text, got, want)
		}
	}
}

func TestShowSaysWhyABranchWasTaken(t *testing.T) {
	got := Show(compiled(t, "x < 3 || exposure == 'dry interior' ? 1 : 2 * x")).Because
	if want := []string{"x (4) ≥ 3", "exposure is damp"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
