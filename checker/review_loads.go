package checker

import (
	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// loads gives every load case's modes, and the highest ratio among them.
func (r review) loads(outcomes []eval.Outcome) ([]Load, *Governing) {
	loads := make([]Load, len(r.Anchorage.Loads))
	var governing *Governing
	for i, stated := range r.Anchorage.Loads {
		frame, load := r.Loads[i], &loads[i]
		*load = Load{Name: frame.Name, Type: statedText(stated, "loads.type"), Method: statedText(stated, "loads.method"), Modes: map[string]Mode{}}
		for order, outcome := range outcomes {
			if outcome.Check.Ratio == nil {
				continue
			}
			o := r.DecideIn(outcome.Check, frame)
			if o.Ratio.Kind != formula.Number {
				continue
			}
			r.addMode(load, o, order)
			if governing == nil || o.Ratio.Num > governing.Ratio {
				governing = &Governing{Load: load.Name, Mode: o.Check.ID, Title: o.Check.Title, Ratio: o.Ratio.Num}
			}
		}
		load.Claims = r.claims(frame)
		if r.Detail == DetailCalculation {
			load.Applied, load.Forces = applied(stated), r.forces(frame)
		}
	}
	return loads, governing
}

func (r review) addMode(load *Load, o eval.Outcome, order int) {
	check := o.Check
	demand, capacity, section := check.Demand.In(o.Frame).Num, check.Capacity.In(o.Frame).Num, check.Cites[0].Section.Number
	if check.Kind == rulebook.Interaction {
		load.Interaction = &Interaction{Title: check.Title, Sum: demand, Limit: capacity, Ratio: o.Ratio.Num, Status: statusOf(o), Section: section}
		return
	}
	mode := Mode{Title: check.Title, Demand: demand, Capacity: capacity, Ratio: o.Ratio.Num, Status: statusOf(o), Section: section, order: order}
	if r.Detail == DetailCalculation {
		mode.Area = shape(check.Area, o.Frame)
	}
	load.Modes[check.ID] = mode
}

func (r review) claims(load *formula.Frame) []Claim {
	var claims []Claim
	for _, claim := range r.Report.Audit.Claims {
		if o := r.DecideClaim(claim, load); o.Audit != nil {
			claims = append(claims, Claim{
				Mode: claim.Mode, Title: claim.Title, Claimed: o.Audit.Claimed, Computed: o.Audit.Computed, Status: statusOf(o), Mistake: o.Audit.Mistake,
			})
		}
	}
	return claims
}

func applied(load facts.Sheet) *Applied {
	force := func(name string) float64 {
		stated, _ := load.Find(facts.LoadPrefix + name)
		return stated.Value.Num
	}
	return &Applied{
		Tension: force("tension"), Shear: force("shear"), ShearX: force("shear_x"), ShearY: force("shear_y"),
		MomentX: force("moment_x"), MomentY: force("moment_y"), Torsion: force("torsion"),
	}
}

// statedText is empty for a fact that is not stated.
func statedText(sheet facts.Sheet, path string) string {
	if stated, ok := sheet.Find(path); ok {
		return rulebook.Display(stated.Value, rulebook.TypeOf(stated.Fact.Kind), stated.Fact.Unit, false)
	}
	return ""
}
