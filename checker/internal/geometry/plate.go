package geometry

import (
	"errors"
	"math"
)

// Plate is a rigid rectangle on elastic concrete.
type Plate struct {
	Outline Rect
	// Bearing is the concrete's modulus over one anchor's modulus times area, in 1/in².
	Bearing float64
}

// Holds reports whether every anchor lies inside the outline.
func (g *Group) Holds(outline Rect) bool {
	b := g.Bounds()
	return min(b.Left-outline.Left, outline.Right-b.Right, b.Bottom-outline.Bottom, outline.Top-b.Top) > sameLength
}

// A plane holds the coefficients of 1, x and y.
type (
	plane  [3]float64
	matrix [3]plane
)

func (p plane) at(x, y float64) float64 { return p[0] + p[1]*x + p[2]*y }
func (p plane) dot(q plane) float64     { return p[0]*q[0] + p[1]*q[1] + p[2]*q[2] }
func (p plane) plus(times float64, q plane) plane {
	return plane{p[0] + times*q[0], p[1] + times*q[1], p[2] + times*q[2]}
}

func (p plane) cross(q plane) plane {
	return plane{p[1]*q[2] - p[2]*q[1], p[2]*q[0] - p[0]*q[2], p[0]*q[1] - p[1]*q[0]}
}

func (m *matrix) times(p plane) plane { return plane{m[0].dot(p), m[1].dot(p), m[2].dot(p)} }

// solve inverts a symmetric matrix by its cofactors.
func (m *matrix) solve(p plane) plane {
	cofactors := matrix{m[1].cross(m[2]), m[2].cross(m[0]), m[0].cross(m[1])}
	return plane{}.plus(1/m[0].dot(cofactors[0]), cofactors.times(p))
}

// addSpring adds the stiffness of a spring at a point.
func (m *matrix) addSpring(stiffness, x, y float64) {
	at := plane{1, x, y}
	for i := range m {
		m[i] = m[i].plus(stiffness*at[i], at)
	}
}

// ShareThroughPlate finds the plane of lift at which the anchors, in tension
// only, and the concrete, in compression only, balance the pull. The energy is
// convex, so Newton's method with a line search reaches its one minimum.
func (s *Space) ShareThroughPlate(g *Group, pull Pull, plate Plate) (*Group, error) {
	const iterations, balanced = 500, 1e-10
	// A plate that overhangs an edge bears only where there is concrete.
	plate.Outline = plate.Outline.cutBy(g.Member)
	span := math.Hypot(plate.Outline.Right-plate.Outline.Left, plate.Outline.Top-plate.Outline.Bottom)
	size := func(p plane) float64 { return math.Abs(p[0]) + math.Hypot(p[1], p[2])/span }

	load := plane{pull.Tension, pull.MomentY, pull.MomentX}
	unbalanced := func(lift plane) (plane, matrix) {
		stiffness := g.stiffness(lift, plate)
		return load.plus(-1, stiffness.times(lift)), stiffness
	}
	lift := plane{size(load) / float64(len(g.Anchors))}
	for range iterations {
		residual, stiffness := unbalanced(lift)
		if size(residual) <= balanced*size(load) {
			return s.lifted(g, lift[0], lift[1], lift[2]), nil
		}
		// Until the plate touches down, anchors in one line leave it free to tilt.
		const weakSpring = 1e-9
		stiffness[0][0] += weakSpring
		stiffness[1][1] += weakSpring * span * span
		stiffness[2][2] += weakSpring * span * span
		step := stiffness.solve(residual)
		lift = lift.plus(downhill(func(fraction float64) float64 {
			left, _ := unbalanced(lift.plus(fraction, step))
			return left.dot(step)
		}), step)
	}
	return nil, errors.New("no balance of plate bearing and anchor tension was found")
}

// downhill finds how much of a step to take before its falling slope turns.
func downhill(slope func(fraction float64) float64) float64 {
	if slope(1) >= 0 {
		return 1
	}
	low, high := 0.0, 1.0
	for range 80 {
		middle := (low + high) / 2
		if slope(middle) >= 0 {
			low = middle
		} else {
			high = middle
		}
		if high-low < 1e-3*high {
			break
		}
	}
	return low
}

func (g *Group) stiffness(lift plane, plate Plate) matrix {
	var m matrix
	for _, a := range g.Anchors {
		if lift.at(a.X, a.Y) > 0 {
			m.addSpring(1, a.X, a.Y)
		}
	}
	// Three springs at a triangle's mid-sides integrate a quadratic exactly.
	pressed := pressedPart(plate.Outline, lift)
	for i := 2; i < len(pressed); i++ {
		a, b, c := pressed[0], pressed[i-1], pressed[i]
		area := math.Abs((b[0]-a[0])*(c[1]-a[1])-(c[0]-a[0])*(b[1]-a[1])) / 2
		for _, side := range [...][2][2]float64{{a, b}, {b, c}, {c, a}} {
			m.addSpring(plate.Bearing*area/3, (side[0][0]+side[1][0])/2, (side[0][1]+side[1][1])/2)
		}
	}
	return m
}

// pressedPart is the polygon of the outline where the lift is negative.
func pressedPart(outline Rect, lift plane) [][2]float64 {
	corners := [...][2]float64{
		{outline.Left, outline.Bottom}, {outline.Right, outline.Bottom}, {outline.Right, outline.Top}, {outline.Left, outline.Top},
	}
	polygon := make([][2]float64, 0, len(corners)+1)
	for i, from := range corners {
		to := corners[(i+1)%len(corners)]
		liftFrom, liftTo := lift.at(from[0], from[1]), lift.at(to[0], to[1])
		if liftFrom < 0 {
			polygon = append(polygon, from)
		}
		if (liftFrom < 0) != (liftTo < 0) {
			t := liftFrom / (liftFrom - liftTo)
			polygon = append(polygon, [2]float64{from[0] + t*(to[0]-from[0]), from[1] + t*(to[1]-from[1])})
		}
	}
	return polygon
}
