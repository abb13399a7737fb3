package formula

import "github.com/anchorcheck/anchorcheck/checker/internal/geometry"

func (a arguments) pull() geometry.Pull {
	return geometry.Pull{Tension: a.numbers[0], MomentX: a.numbers[1], MomentY: a.numbers[2]}
}

// outline reads a plate's size and centre from four numbers.
func outline(n []float64) geometry.Rect {
	return geometry.Rect{Left: n[2] - n[0]/2, Right: n[2] + n[0]/2, Bottom: n[3] - n[1]/2, Top: n[3] + n[1]/2}
}

func addStatics(all map[string]measurement) {
	all["resists"] = measurement{takes: anchorsAnd(3), gives: TypeBool, run: func(a arguments) Value {
		return Truth(a.group.Resists(a.pull()))
	}}
	all["share_tension"] = measurement{takes: anchorsAnd(3), gives: TypeAnchors, run: func(a arguments) Value {
		return groupOrError(a.space.ShareTension(a.group, a.pull()))
	}}
	all["share_through_plate"] = measurement{takes: anchorsAnd(8), gives: TypeAnchors, run: func(a arguments) Value {
		return groupOrError(a.space.ShareThroughPlate(a.group, a.pull(), geometry.Plate{Outline: outline(a.numbers[3:]), Bearing: a.numbers[7]}))
	}}
	all["share_shear"] = measurement{takes: anchorsAnd(4), gives: TypeAnchors, run: func(a arguments) Value {
		return groupOrError(a.space.ShareShear(a.group, geometry.Slide{X: a.numbers[0], Y: a.numbers[1], Any: a.numbers[2], Torsion: a.numbers[3]}))
	}}
	all["inside_plate"] = measurement{takes: anchorsAnd(4), gives: TypeBool, run: func(a arguments) Value {
		return Truth(a.group.Holds(outline(a.numbers[:])))
	}}
	all["rectangle"] = measurement{takes: anchorsAnd(4)[1:], gives: TypeShape, run: func(a arguments) Value {
		return Wrap([]geometry.Rect{outline(a.numbers[:])})
	}}
}

func addForces(all map[string]measurement) {
	tension := func(a *geometry.Anchor) float64 { return a.Tension }
	all["total_tension"] = ofAnchors("lbf", func(g *group) float64 { return g.Total(tension) })
	all["largest_tension"] = ofAnchors("lbf", func(g *group) float64 { return g.Largest(tension) })
	all["total_shear"] = ofAnchors("lbf", func(g *group) float64 { return g.Total((*geometry.Anchor).Shear) })
	all["largest_shear"] = ofAnchors("lbf", func(g *group) float64 { return g.Largest((*geometry.Anchor).Shear) })
	all["resultant_shear"] = ofAnchors("lbf", func(g *group) float64 { shear, _ := g.Resultant(); return shear })
	all["resultant_torsion"] = ofAnchors("in-lbf", func(g *group) float64 { _, torsion := g.Resultant(); return torsion })
	all["sum_x2"] = ofAnchors("in²", func(g *group) float64 { return g.Total(func(a *geometry.Anchor) float64 { return a.X * a.X }) })
	all["sum_y2"] = ofAnchors("in²", func(g *group) float64 { return g.Total(func(a *geometry.Anchor) float64 { return a.Y * a.Y }) })
	all["eccentricity_x"] = ofAnchors("in", func(g *group) float64 { x, _ := g.Eccentricity(tension); return x })
	all["eccentricity_y"] = ofAnchors("in", func(g *group) float64 { _, y := g.Eccentricity(tension); return y })
}
