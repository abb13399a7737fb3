package geometry

import (
	"errors"
	"math"
)

// Pull is a tension at the anchors' centroid, with moments that pull on +y (MomentX) and +x (MomentY).
type Pull struct{ Tension, MomentX, MomentY float64 }

// Forces smaller than this fraction of the largest are rounding.
const noForce = 1e-9

// slopes gives the elastic force per inch of x and of y. It reports false where
// anchors in one line, or a single anchor, cannot balance the moments.
func (g *Group) slopes(pull Pull) (perX, perY float64, balanced bool) {
	var xx, yy, xy float64
	for _, a := range g.Anchors {
		xx += a.X * a.X
		yy += a.Y * a.Y
		xy += a.X * a.Y
	}
	polar := xx + yy
	determinant := xx*yy - xy*xy
	if determinant > noForce*polar*polar {
		return (pull.MomentY*yy - pull.MomentX*xy) / determinant, (pull.MomentX*xx - pull.MomentY*xy) / determinant, true
	}
	if polar > 0 {
		perX, perY = pull.MomentY/polar, pull.MomentX/polar
	}
	unbalanced := math.Hypot(perX*xx+perY*xy-pull.MomentY, perX*xy+perY*yy-pull.MomentX)
	return perX, perY, unbalanced <= noForce*math.Hypot(pull.MomentX, pull.MomentY)
}

// Resists reports whether the anchors' own lever arms can balance the moments.
func (g *Group) Resists(pull Pull) bool {
	_, _, balanced := g.slopes(pull)
	return balanced
}

// ShareTension spreads the pull elastically. An anchor that comes out in compression carries nothing.
func (s *Space) ShareTension(g *Group, pull Pull) (*Group, error) {
	perX, perY, balanced := g.slopes(pull)
	if !balanced {
		return nil, errors.New("the anchors have no lever arm for this moment")
	}
	return s.lifted(g, pull.Tension/float64(len(g.Anchors)), perX, perY), nil
}

func (s *Space) lifted(g *Group, atCentroid, perX, perY float64) *Group {
	loaded := s.like(g)
	anchors := loaded.Anchors
	for i, a := range anchors {
		tension := atCentroid + perX*a.X + perY*a.Y
		if tension <= noForce*(math.Abs(atCentroid)+math.Abs(perX*a.X)+math.Abs(perY*a.Y)) {
			tension = 0
		}
		anchors[i].Tension = tension
	}
	return loaded
}

// WithTensions gives each anchor its own. One in compression carries nothing.
func (s *Space) WithTensions(g *Group, tensions []float64) *Group {
	loaded := s.like(g)
	for i, tension := range tensions {
		loaded.Anchors[i].Tension = max(tension, 0)
	}
	return loaded
}

// Slide is a shear at the anchors' centroid, with a counterclockwise torsion.
type Slide struct{ X, Y, Any, Torsion float64 }

// ShareShear spreads the shear equally and the torsion elastically.
func (s *Space) ShareShear(g *Group, slide Slide) (*Group, error) {
	twist := 0.0
	if slide.Torsion != 0 {
		polar := 0.0
		for _, a := range g.Anchors {
			polar += a.X*a.X + a.Y*a.Y
		}
		if polar == 0 {
			return nil, errors.New("the anchors have no lever arm for this torsion")
		}
		twist = slide.Torsion / polar
	}
	n := float64(len(g.Anchors))
	loaded := s.like(g)
	anchors := loaded.Anchors
	for i, a := range anchors {
		anchors[i].ShearX = slide.X/n - twist*a.Y
		anchors[i].ShearY = slide.Y/n + twist*a.X
		anchors[i].ShearAny = slide.Any / n
	}
	return loaded, nil
}

// Resultant is the size of the anchors' shears taken together, and that of their torsion about their own centroid.
func (g *Group) Resultant() (shear, torsion float64) {
	var sum Anchor
	centreX, centreY := g.centroid()
	for _, a := range g.Anchors {
		sum.ShearX += a.ShearX
		sum.ShearY += a.ShearY
		sum.ShearAny += a.ShearAny
		torsion += a.ShearY*(a.X-centreX) - a.ShearX*(a.Y-centreY)
	}
	return withoutNoise(sum.Shear()), withoutNoise(math.Abs(torsion))
}

// Total adds a force over the anchors.
func (g *Group) Total(force func(*Anchor) float64) float64 {
	total := 0.0
	for i := range g.Anchors {
		total += force(&g.Anchors[i])
	}
	return total
}

// Largest is the force on the most loaded anchor.
func (g *Group) Largest(force func(*Anchor) float64) float64 {
	largest := 0.0
	for i := range g.Anchors {
		largest = max(largest, force(&g.Anchors[i]))
	}
	return largest
}
