package formula

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

// expressions draws random ones over some names.
type expressions struct {
	*rand.Rand
	numbers, truths []string
}

func (e *expressions) pick(options ...string) string { return options[e.IntN(len(options))] }

func (e *expressions) number(depth int) string {
	if depth == 0 || e.IntN(6) == 0 {
		return e.pick(e.numbers...)
	}
	return fmt.Sprintf(e.pick(
		"(%[1]s + %[2]s)", "(%[1]s - %[2]s)", "(%[1]s * %[2]s)", "(%[1]s / %[2]s)", "(%[1]s ** 2)", "(%[1]s ** 1.5)", "(%[1]s ** %[2]s)", "(-%[1]s)",
		"min(%[1]s, %[2]s)", "min(%[1]s, edge, %[2]s)", "max(%[1]s, %[2]s)", "sqrt(%[1]s)", "abs(%[1]s)", "uncovered(group, %[1]s)",
		"(%[3]s ? %[1]s : %[2]s)", "(%[3]s ? %[1]s : %[2]s)", "(%[3]s ? %[1]s : none)",
	), e.number(depth-1), e.number(depth-1), e.truth(depth-1))
}

func (e *expressions) truth(depth int) string {
	if depth == 0 {
		return e.pick(e.truths...)
	}
	if e.IntN(2) == 0 {
		return fmt.Sprintf(e.pick("(%s && %s)", "(%s || %s)", "(!%s || %s)", "(%s == %s)", "(%s ? %s : none)"), e.truth(depth-1), e.truth(depth-1))
	}
	return fmt.Sprintf(e.pick("(%[1]s == none)", "(%[1]s != none)", "(%s "+e.pick("<", "<=", ">", ">=", "==", "!=")+" %s)"), e.number(depth-1), e.number(depth-1))
}

func TestATapeGivesWhatItsExpressionDoesOrGivesUp(t *testing.T) {
	random := rand.New(rand.NewPCG(18, 1))
	played, givenUp := 0, 0
	for range 3000 {
		env, root := world()
		each, outer, defs := &Scope{Name: "group", Parent: env.Root}, env.Resolve, map[string]*Def{}
		env.Resolve = func(name string) (*Def, error) {
			if defs[name] != nil {
				return defs[name], nil
			}
			return outer(name)
		}
		defs["group"], _ = Define(Def{Name: "group", Type: TypeAnchors, Compute: func(f *Frame) Value { return f.Item }}, each)
		draw := expressions{random, []string{"x", "x", "0", "0.5", "3", "extent_x(group)", "extent_y(group)", "to_left(group)"}, []string{"true", "(exposure == 'damp')", "(x < 1)"}}
		if random.IntN(4) == 0 {
			draw.numbers, draw.truths = append(draw.numbers, "n", "metric", "edge", "1e200"), append(draw.truths, "a")
		}
		var by *Node
		var texts []string
		for i, name := range []string{"p", "q", "r", "s"} {
			text, names := draw.number(2), &draw.numbers
			if i == 1 {
				text, names = draw.truth(2), &draw.truths
			}
			node, err := env.Compile(text)
			if err != nil {
				t.Fatalf("%s: %v", text, err)
			}
			defs[name], _ = Define(Def{Name: name, Type: node.Type, Expr: node}, each, node)
			by, texts, *names = Ref(defs[name]), append(texts, name+" = "+text), append(*names, name, name)
		}
		tape := tapeOf(defs["group"], by)
		if tape == nil {
			t.Fatalf("no tape for %q", texts)
		}

		var space geometry.Space
		item := space.Grid(1+random.IntN(3), 1+random.IntN(2), 3, 7)
		if random.IntN(3) > 0 {
			item = space.WithEdges(item, geometry.Rect{Left: 2, Right: 5, Bottom: 9, Top: 9})
		}
		var r registers
		copy(r[:], tape.constants)
		if !tape.play(&r, root, item) {
			givenUp++
			continue
		}
		played++
		taped, usual := root.Run.NewFrame(each, root), root.Run.NewFrame(each, root)
		taped.Item, usual.Item = Wrap(item), Wrap(item)
		tape.keepIn(taped, &r)
		if got, want := tape.value(&r), by.Eval(usual); got != want {
			t.Fatalf("%q: the tape gives %+v, want %+v", texts, got, want)
		}
		for name, def := range defs {
			if name != "group" && def.Settled(taped) && (!def.Settled(usual) || def.In(taped) != def.In(usual)) {
				t.Fatalf("%q: the tape keeps %s as %+v, want %+v", texts, name, def.In(taped), def.In(usual))
			}
		}
	}
	if played < 1000 || givenUp < 300 {
		t.Errorf("%d were played and %d given up, so one of the two is hardly tried", played, givenUp)
	}
}

func TestAnExpressionTooLongForATapeStillGoverns(t *testing.T) {
	env, root := world()
	each := &Scope{Name: "group", Parent: env.Root}
	group, _ := Define(Def{Name: "group", Type: TypeAnchors, Compute: func(f *Frame) Value { return f.Item }}, each)
	env.Resolve = func(string) (*Def, error) { return group, nil }
	text := "anchor_count(group)"
	for i := range mostConstants + 1 {
		text += fmt.Sprint(" + ", i)
	}
	by, _ := env.Compile(text)
	// Two anchors 4 apart overlap at a reach of 3. The third, 20 away, stands alone.
	points := Constant(Wrap(geometry.Pattern([][2]float64{{20, 0}, {0, 0}, {4, 0}})), TypeAnchors, env.Root)
	all, _ := Define(Def{Name: "all", Type: TypeAnchors, Expr: points}, each.Parent)
	env.Resolve = func(string) (*Def, error) { return all, nil }
	list, _ := env.Compile("groups(all, 3)")
	worst, _ := Governing(group, list, by)(root.Run.NewFrame(env.Root, nil)).Ref.(*Frame)
	// 2 + (0 + 1 + ... + 32)
	if tapeOf(group, by) != nil || worst == nil || by.Eval(worst).Num != 2+32*33/2 {
		t.Errorf("the worst is %+v", worst)
	}
}
