package checker_test

import (
	"math"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestClaimsAreAuditedAndMistakesNamed(t *testing.T) {
	nb := 17 * 50 * math.Pow(2.3, 1.5)
	seismic := sheet{"project.sdc": "D", "loads.type": "seismic"}
	for _, c := range []struct {
		name, mode, mistake string
		facts               sheet
		claimed             float64
		want                checker.Status
	}{
		{"a low claim", "tension_breakout", "", nil, 0.5 * nb, checker.StatusPass},
		{"2% high", "tension_breakout", "", nil, 1.02 * 0.55 * nb, checker.StatusPass},
		{"just over 2% high", "tension_breakout", "", nil, 1.021 * 0.55 * nb, checker.StatusFail},
		{"uncracked", "tension_breakout", "uncracked values", nil, 0.55 * nb * 24 / 17, checker.StatusFail},
		{"seismic", "tension_pullout", "no seismic factor of 0.75", seismic, 0.55 * 2790, checker.StatusFail},
		{"edge", "tension_breakout", "the edges left out", sheet{"layout.edge_left": 2}, 0.55 * nb, checker.StatusFail},
		{"group", "tension_breakout", "the group effect left out", sheet{"layout.rows": 2, "layout.spacing_y": 3}, 2 * 0.55 * nb, checker.StatusFail},
		{"nominal embedment", "tension_breakout", "h_nom used as h_ef", nil, 0.55 * 17 * 50 * math.Pow(3, 1.5), checker.StatusFail},
		{"lightweight", "tension_breakout", "no lightweight factor", sheet{"concrete.type": "all-lightweight"}, 0.55 * nb, checker.StatusFail},
		{"phi", "tension_steel", "no reduction factor φ", nil, 20680, checker.StatusFail},
		{"overall, where pullout governs", "tension", "", sheet{"layout.rows": 2, "layout.spacing_y": 9}, 2 * 0.55 * 2790, checker.StatusPass},
		{"overall, without φ", "tension", "no reduction factor φ", nil, 2790, checker.StatusFail},
		{"shear, in a load case with none", "shear", "no reduction factor φ", nil, nb, checker.StatusFail},
		{"bond", "tension_bond", "uncracked values", adhesive, 0.55 * 1715 * math.Pi * 0.625 * 6, checker.StatusFail},
	} {
		t.Run(c.name, func(t *testing.T) {
			a := checked(screw.with(c.facts).with(sheet{"loads.claimed_" + c.mode: c.claimed}))
			if f := findingOf(t, a, "claimed_"+c.mode); f.Status != c.want || c.want == checker.StatusFail && a.Verdict != checker.VerdictFail {
				t.Errorf("%s with verdict %s, want %s: %s", f.Status, a.Verdict, c.want, f.Message)
			}
			if claim := a.Loads[0].Claims[0]; claim.Mistake != c.mistake {
				t.Errorf("mistake %q, want %q", claim.Mistake, c.mistake)
			}
		})
	}
}

func TestAClaimThatCannotBeComputedIsIncomplete(t *testing.T) {
	a := checked(screw.with(sheet{"loads.claimed_tension_breakout": 900, "concrete.fc": nil}))
	if f := findingOf(t, a, "claimed_tension_breakout"); f.Status != checker.StatusIncomplete {
		t.Errorf("status %s", f.Status)
	}
}
