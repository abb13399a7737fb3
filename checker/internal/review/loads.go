package review

import (
	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// loads gives every load case's modes, and the highest ratio among them.
func (r Writer) loads(outcomes []eval.Outcome) ([]result.Load, *result.Governing) {
	loads, listed := []result.Load{}, r.Detail > result.DetailVerdict
	if listed {
		loads = make([]result.Load, len(r.Anchorage.Loads))
	}
	var governing *result.Governing
	var highest result.Governing
	for i, stated := range r.Anchorage.Loads {
		frame := r.Loads[i]
		if listed {
			loads[i] = result.Load{Name: frame.Name, Type: StatedText(stated, "loads.type"), Method: StatedText(stated, "loads.method"), Modes: map[string]result.Mode{}}
		}
		for order := range outcomes {
			outcome := &outcomes[order]
			if outcome.Status <= eval.Deferred && !outcome.Ratio.Known() || outcome.Check.Ratio == nil {
				continue
			}
			o := outcome
			if o.Frame != frame || len(o.Others) > 0 {
				o = new(r.DecideIn(outcome.Check, frame))
			}
			if o.Ratio.Kind != formula.Number {
				continue
			}
			if listed {
				r.addMode(&loads[i], o, order)
			}
			if governing == nil || o.Ratio.Num > governing.Ratio {
				governing, highest = &highest, result.Governing{Load: frame.Name, Mode: o.Check.ID, Title: o.Check.Title, Ratio: o.Ratio.Num}
			}
		}
		if listed {
			loads[i].Claims = r.claims(frame, stated)
		}
		if r.Detail == result.DetailCalculation {
			loads[i].Applied, loads[i].Forces = r.applied(stated), r.forces(frame)
		}
	}
	return loads, governingOther(governing, outcomes)
}

func (r Writer) addMode(load *result.Load, o *eval.Outcome, order int) {
	check := o.Check
	demand, capacity, section := check.Demand.In(o.Frame).Num, check.Capacity.In(o.Frame).Num, check.Cites[0].Section.Number
	if check.Kind == rulebook.Interaction {
		load.Interaction = &result.Interaction{Title: check.Title, Sum: demand, Limit: capacity, Ratio: o.Ratio.Num, Status: statusOf(*o), Section: section}
		return
	}
	mode := result.Mode{Title: check.Title, Demand: demand, Capacity: capacity, Ratio: o.Ratio.Num, Status: statusOf(*o), Section: section, Order: order}
	if r.Detail == result.DetailCalculation {
		mode.Area = shape(check.Area, o.Frame)
	}
	load.Modes[check.ID] = mode
}

func (r Writer) claims(load *formula.Frame, stated facts.Sheet) []result.Claim {
	var claims []result.Claim
	for _, claim := range r.Report.Audit.Claims {
		if !claim.Claimed.Stated.In(load).Known() {
			continue
		}
		o := r.DecideClaim(claim, load)
		if o.Audit != nil {
			claimed, _ := stated.Find(claim.Claimed.Fact.Path)
			claims = append(claims, result.Claim{
				Mode: claim.Mode, Title: claim.Title, Claimed: o.Audit.Claimed, Computed: o.Audit.Computed, Status: statusOf(o), Mistake: o.Audit.Mistake,
				Choice: o.Audit.Choice, Page: claimed.Place.Page(),
			})
		}
	}
	return claims
}

// applied gives the loads on the whole anchorage, though they may be stated for each anchor.
func (r Writer) applied(load facts.Sheet) *result.Applied {
	times := 1.0
	perAnchor, _ := load.Find(facts.LoadPrefix + "per_anchor")
	anchors, known := r.drawn("anchors", r.Root).Ref.(*geometry.Group)
	if known && perAnchor.Value.True() {
		times = float64(len(anchors.Anchors))
	}
	force := func(name string) float64 {
		stated, _ := load.Find(facts.LoadPrefix + name)
		return stated.Value.Num
	}
	return &result.Applied{
		Tension: times * force("tension"), Shear: times * force("shear"), ShearX: times * force("shear_x"), ShearY: times * force("shear_y"),
		MomentX: force("moment_x"), MomentY: force("moment_y"), Torsion: force("torsion"),
	}
}

// StatedText is empty for a fact that is not stated.
func StatedText(sheet facts.Sheet, path string) string {
	stated, ok := sheet.Find(path)
	if ok {
		return rulebook.Display(stated.Value, rulebook.TypeOf(stated.Fact.Kind), stated.Fact.Unit, false)
	}
	return ""
}
