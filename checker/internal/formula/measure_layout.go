package formula

import (
	"math"

	"github.com/anchorcheck/anchorcheck/checker/internal/geometry"
)

type group = geometry.Group

// spacingOf lets a single line of anchors do without a spacing.
func spacingOf(lines, spacing float64) float64 {
	if lines == 1 {
		return 0
	}
	return spacing
}

func addLayout(all map[string]measurement) {
	all["grid"] = measurement{takes: anchorsAnd(4)[1:], gives: TypeAnchors, remote: true, run: func(a arguments) Value {
		columns, rows := a.numbers[0], a.numbers[1]
		if columns < 1 || rows < 1 || columns*rows > MostAnchors {
			return Errorf("a pattern has from 1 to %d anchors", MostAnchors)
		}
		spacingX, spacingY := spacingOf(columns, a.numbers[2]), spacingOf(rows, a.numbers[3])
		if math.IsInf(spacingX+spacingY, 0) {
			return Errorf("only a single column or row may have a spacing of none")
		}
		return Wrap(a.space.Grid(int(columns), int(rows), spacingX, spacingY))
	}}
	all["at_points"] = measurement{takes: []Type{TypePoints}, gives: TypeAnchors, run: func(a arguments) Value {
		if len(a.points) < 1 || len(a.points) > MostAnchors {
			return Errorf("a pattern has from 1 to %d anchors", MostAnchors)
		}
		return Value{Kind: Object, Slack: a.slack, Ref: geometry.Pattern(a.points)}
	}}
	all["scaled_points"] = measurement{takes: []Type{TypePoints, TypeNumber}, gives: TypePoints, run: func(a arguments) Value {
		points := make([][2]float64, len(a.points))
		for i, point := range a.points {
			points[i] = [2]float64{point[0] * a.numbers[0], point[1] * a.numbers[0]}
		}
		return Wrap(points)
	}}
	all["with_edges"] = measurement{takes: anchorsAnd(4), gives: TypeAnchors, remote: true, run: func(a arguments) Value {
		return Wrap(a.space.WithEdges(a.group, geometry.Rect{Left: a.numbers[0], Right: a.numbers[1], Bottom: a.numbers[2], Top: a.numbers[3]}))
	}}
	all["anchor_count"] = ofAnchors("", func(g *group) float64 { return float64(len(g.Anchors)) })
}

func addDistances(all map[string]measurement) {
	for name, of := range map[string]func(*group) float64{
		"to_left":   func(g *group) float64 { return g.EdgeDistances().Left },
		"to_right":  func(g *group) float64 { return g.EdgeDistances().Right },
		"to_bottom": func(g *group) float64 { return g.EdgeDistances().Bottom },
		"to_top":    func(g *group) float64 { return g.EdgeDistances().Top },
		"extent_x":  func(g *group) float64 { b := g.Bounds(); return b.Right - b.Left },
		"extent_y":  func(g *group) float64 { b := g.Bounds(); return b.Top - b.Bottom },
		"middle_x":  func(g *group) float64 { b := g.Bounds(); return (b.Right + b.Left) / 2 },
		"middle_y":  func(g *group) float64 { b := g.Bounds(); return (b.Top + b.Bottom) / 2 },
	} {
		all[name] = ofAnchors("in", of)
	}
	all["closest_spacing"] = measurement{takes: anchorsAnd(0), gives: TypeNumber, unit: "in", run: func(a arguments) Value {
		spacing := distance(a.group.ClosestSpacing())
		spacing.Slack = a.slack
		return spacing
	}}
	all["spacing_along_x"] = measurement{takes: anchorsAnd(1), gives: TypeNumber, unit: "in", run: func(a arguments) Value {
		spacing := distance(a.group.SpacingAlongX(a.numbers[0]))
		spacing.Slack = a.slack
		return spacing
	}}
	all["edges_nearer"] = withReach(TypeNumber, "", func(a arguments, reach float64) Value {
		count, _ := a.group.EdgesNearer(reach)
		return Num(float64(count))
	})
	all["farthest_edge_nearer"] = withReach(TypeNumber, "in", func(a arguments, reach float64) Value {
		_, farthest := a.group.EdgesNearer(reach)
		return Num(farthest)
	})
}

func addAreas(all map[string]measurement) {
	for name, counts := range map[string]func(*geometry.Anchor) bool{
		"groups":            func(*geometry.Anchor) bool { return true },
		"groups_in_tension": func(a *geometry.Anchor) bool { return a.Tension > 0 },
	} {
		all[name] = withReach(TypeGroups, "", func(a arguments, reach float64) Value { return Wrap(a.space.Overlapping(a.group, reach, counts)) })
	}
	all["uncovered"] = withReach(TypeNumber, "in²", func(a arguments, reach float64) Value { return Num(a.group.Uncovered(reach)) })
	all["squares"] = withReach(TypeShape, "", func(a arguments, reach float64) Value { return Wrap(a.group.Squares(reach)) })
}

func addRows(all map[string]measurement) {
	all["rows"] = measurement{takes: anchorsAnd(0), gives: TypeRows, run: func(a arguments) Value {
		return Wrap(a.space.NearestRows(a.group, len(a.group.Anchors), false))
	}}
	all["nearest_rows"] = measurement{takes: append(anchorsAnd(1), TypeBool), gives: TypeRows, run: func(a arguments) Value {
		if a.numbers[0] < 1 {
			return Errorf("at least one row must carry the shear")
		}
		return Wrap(a.space.NearestRows(a.group, int(min(a.numbers[0], MostAnchors)), a.numbers[1] != 0))
	}}
	all["runs"] = measurement{takes: []Type{TypeRow, TypeNumber, TypeBool}, gives: TypeRows, run: func(a arguments) Value {
		return Wrap(a.space.Runs(a.group, a.numbers[0], a.numbers[1] != 0))
	}}
	all["wedge"] = measurement{takes: []Type{TypeRow, TypeNumber}, gives: TypeShape, run: func(a arguments) Value {
		return Wrap([]geometry.Rect{a.group.Wedge(a.numbers[0])})
	}}
	all["to_edge"] = ofRow("in", func(g *group) float64 { return g.EdgeDistances().Bottom })
	all["to_next_row"] = ofRow("in", func(g *group) float64 { return g.Row.Gap })
	all["row_number"] = ofRow("", func(g *group) float64 { return float64(g.Row.Number) })

	toward := func(a *geometry.Anchor) float64 { return a.ShearY }
	along := func(a *geometry.Anchor) float64 { return a.ShearX }
	all["shear_toward"] = ofRow("lbf", func(g *group) float64 { return g.Total(toward) })
	all["shear_along"] = ofRow("lbf", func(g *group) float64 { return g.Total(along) })
	all["shear_eccentricity"] = ofRow("in", func(g *group) float64 { e, _ := g.Eccentricity(toward); return e })
	all["along_eccentricity"] = ofRow("in", func(g *group) float64 { e, _ := g.Eccentricity(along); return e })
}
