package formula

import (
	"errors"
	"math"
	"strings"
	"testing"
)

func FuzzExpression(f *testing.F) {
	for _, seed := range []string{
		"x > 1 && a ? min(edge, x) ** 0.5 : -n / 0", "exposure not in ['damp'] || any_load(edge == none)", "approved(metric) * pi",
		"uncovered(with_edges(grid(2, 3, x, 1e308), 1, edge, 0, -1), 3)",
		"largest_tension(share_through_plate(grid(2, 1, x, 0), 1, 2, 3, 9, 9, 0, 0, 1))", "rows(share_shear(grid(1, 1, 0, 0), 1, 1, 1, 1))",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		env, frame := world()
		frame.Run.Root, frame.Run.Approved = frame, frame.Run
		node, err := env.Compile(text)
		if err != nil {
			if _, placed := errors.AsType[*Error](err); !placed {
				t.Fatalf("the error has no place: %v", err)
			}
			return
		}
		v := node.Eval(frame)
		if v.Kind == unset || math.IsNaN(v.Num) || math.IsInf(v.Num, 0) || v.Kind == Bool && node.Type != TypeBool {
			t.Fatalf("a %s came out as %+v", node.Type, v)
		}
		Show(node, frame)
	})
}

func TestNestedChainsOfComparisonsAreRefusedAtOnce(t *testing.T) {
	env, _ := world()
	_, err := env.Compile(strings.Repeat("(0 < ", 60) + "x" + strings.Repeat(" < 1 ? 1 : 0)", 60))
	if err == nil || !strings.Contains(err.Error(), "10000 terms") {
		t.Errorf("got %v", err)
	}
}
