package drawing

import (
	"math"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
)

// Distances from the anchors' centroid on paper. Each kind of load has its own ring, so that none hides another.
const (
	smallestRing  = 4.5
	torsionRadius = 15
	shearTip      = 32
	momentTail    = 36
	momentTip     = 54
)

// drawLoads marks the applied loads at the anchors' centroid, and returns their entries for the key.
func (p *plan) drawLoads() []keyEntry {
	if p.load.Applied == nil {
		return nil
	}
	applied, center := *p.load.Applied, p.point(checker.Point{})
	var key []keyEntry
	note := func(mark func(*Drawing, Point), symbol string, value float64, unit, remark string) {
		if value != 0 {
			text := typeset.Join(" ", typeset.Math(symbol+" ="), typeset.Plain(p.units.Format(value, unit)+remark))
			key = append(key, keyEntry{mark, text})
		}
	}
	if applied.Tension != 0 {
		p.tensionMark(applied.Tension, center, p.tensionRadius())
		p.crowd.taken = append(p.crowd.taken, around(center, 0.75*p.tensionRadius()))
		note(func(d *Drawing, at Point) { d.tensionMark(applied.Tension, at, smallestRing) }, "N", applied.Tension, "lbf", "")
	}
	if applied.ShearX != 0 || applied.ShearY != 0 {
		p.vector("V", typeset.Red, (*Drawing).arrow, Point{applied.ShearX, -applied.ShearY}, p.tensionRadius(), shearTip)
	} else if applied.Shear != 0 {
		for _, way := range []Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
			p.vector("", typeset.Red, (*Drawing).arrow, way, p.tensionRadius(), 0.7*shearTip)
		}
	}
	note(shearMark, "V", applied.Shear, "lbf", ", worst direction")
	note(shearMark, "V_x", applied.ShearX, "lbf", "")
	note(shearMark, "V_y", applied.ShearY, "lbf", "")
	// By the right-hand rule, a moment that lifts the +y side points along +x, and one that lifts +x along -y.
	p.moment("M_x", Point{applied.MomentX, 0})
	p.moment("M_y", Point{0, applied.MomentY})
	note(momentMark, "M_x", applied.MomentX, "in-lbf", "")
	note(momentMark, "M_y", applied.MomentY, "in-lbf", "")
	if applied.Torsion != 0 {
		sense := math.Copysign(1, applied.Torsion)
		p.turn(typeset.Purple, center, torsionRadius, sense)
		p.crowd.within = p.crowd.within.union(around(center, torsionRadius))
		note(func(d *Drawing, at Point) { d.turn(typeset.Purple, at, 3.5, sense) }, "T", applied.Torsion, "in-lbf", "")
	}
	return key
}

// moment draws a moment's vector, moved outward to clear the anchors if there is room.
func (p *plan) moment(symbol string, direction Point) {
	if direction == (Point{}) {
		return
	}
	const length = momentTip - momentTail
	center, way, tail := p.point(checker.Point{}), direction.unit(), float64(momentTail)
	for try := tail; p.view().Holds(around(center.plus(way.times(try+length)), 0)); try += 2 {
		if p.crowd.isFree(around(center.plus(way.times(try)), 3).union(around(center.plus(way.times(try+length)), 3))) {
			tail = try
			break
		}
	}
	p.vector(symbol, typeset.Purple, (*Drawing).momentVector, way, tail, tail+length)
}

// vector draws an arrow pointing away from the centroid.
func (p *plan) vector(symbol string, color typeset.Color, draw func(*Drawing, typeset.Color, Point, Point), direction Point, tail, tip float64) {
	center, way := p.point(checker.Point{}), direction.unit()
	// An arrow that would run into the dimensions ends at the centroid instead, from the other side.
	if !p.view().Holds(around(center.plus(way.times(tip)), 0)) && p.view().Holds(around(center.minus(way.times(tip)), 0)) {
		tail, tip = -tip, -tail
	}
	from, to := center.plus(way.times(tail)), center.plus(way.times(tip))
	draw(&p.Drawing, color, from, to)
	p.crowd.reserve(from, to)
	// Where the view is too narrow either way, the dimensions stand back.
	p.crowd.within = p.crowd.within.union(around(from, 3)).union(around(to, 3))
	if symbol == "" {
		return
	}
	if tail < 0 {
		to = from
	}
	p.crowd.label(&p.Drawing, typeset.Math(symbol).Bold().In(color), labelSize, to, 3.5)
}

func (p *plan) view() (b Box) {
	b.Left, b.Right = p.x.bounds()
	b.Top, b.Bottom = p.y.bounds()
	return b
}

// tensionMark is a ring with a dot for a force out of the concrete, and with a cross for one into it.
func (d *Drawing) tensionMark(tension float64, at Point, radius float64) {
	ring := stroke(typeset.Red, 1)
	d.circle(ring, at, radius)
	if tension > 0 {
		d.circle(Style{Fill: typeset.Red}, at, 1.3)
		return
	}
	arm := Point{1, 1}.unit().times(radius)
	d.Line(ring, at.minus(arm), at.plus(arm))
	d.Line(ring, at.minus(arm.across()), at.plus(arm.across()))
}

// tensionRadius clears an anchor that stands at the centroid.
func (p *plan) tensionRadius() float64 {
	return min(max(p.anchorRadius()+2, smallestRing), torsionRadius-2)
}

func shearMark(d *Drawing, at Point) {
	d.arrow(typeset.Red, at.minus(Point{6, 0}), at.plus(Point{6, 0}))
}

func momentMark(d *Drawing, at Point) {
	d.momentVector(typeset.Purple, at.minus(Point{7, 0}), at.plus(Point{7, 0}))
}
