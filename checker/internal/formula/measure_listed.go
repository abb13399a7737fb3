package formula

import (
	"math"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// listed reads one force for each anchor from a text such as "25; 25; 0". It is nil for any other text.
func (a arguments) listed() []float64 {
	var forces []float64
	for text := range strings.SplitSeq(a.text, ";") {
		force, err := quantity.Parse(text, "lbf", quantity.Style{})
		if err != nil || len(forces) == len(a.group.Anchors) {
			return nil
		}
		forces = append(forces, force.Value)
	}
	if len(forces) < len(a.group.Anchors) {
		return nil
	}
	return forces
}

// addListed offers what is needed to hold another calculation's forces against these.
func addListed(all map[string]measurement) {
	takes := []Type{TypeAnchors, TypeText}
	for name, off := range map[string]func(a geometry.Anchor, listed float64) float64{
		// An anchor in compression has no tension.
		"misfit_tension": func(a geometry.Anchor, listed float64) float64 { return a.Tension - max(listed, 0) },
		"misfit_shear_x": func(a geometry.Anchor, listed float64) float64 { return a.ShearX - listed },
		"misfit_shear_y": func(a geometry.Anchor, listed float64) float64 { return a.ShearY - listed },
	} {
		all[name] = measurement{takes: takes, gives: TypeNumber, unit: "lbf", run: func(a arguments) Value {
			forces, largest := a.listed(), 0.0
			if forces == nil {
				return Nothing
			}
			for i, force := range forces {
				largest = max(largest, math.Abs(off(a.group.Anchors[i], force)))
			}
			return Num(largest)
		}}
	}
	all["with_tensions"] = measurement{takes: takes, gives: TypeAnchors, run: func(a arguments) Value {
		forces := a.listed()
		if forces == nil {
			return Errorf("the list has not one force for each anchor")
		}
		return Wrap(a.space.WithTensions(a.group, forces))
	}}
	all["edge_faced"] = measurement{takes: []Type{TypeRow}, gives: TypeText, run: func(a arguments) Value { return Str(a.group.Row.Side.String()) }}
}
