// Package geometry holds the plan geometry and statics of an anchor pattern.
// It knows no design rule: every reach and stiffness is handed to it. The rules reach it through formula and rulebook.
package geometry

import "math"

// Anchor is a position in plan and the forces on it.
type Anchor struct {
	X, Y           float64
	Tension        float64
	ShearX, ShearY float64
	// ShearAny acts in whichever direction is worst.
	ShearAny float64
}

// Shear is the size of the anchor's shear.
func (a *Anchor) Shear() float64 { return math.Hypot(a.ShearX, a.ShearY) + a.ShearAny }

// Rect is a rectangle in plan. An infinite side is remote.
type Rect struct{ Left, Right, Bottom, Top float64 }

// Group is a set of anchors in a concrete member. It is not changed once made.
type Group struct {
	Anchors []Anchor
	Member  Rect
	// Row is set for a row seen from an edge.
	Row *Row

	bounds Rect
}

// Lengths closer than this, in inches, are the same.
const sameLength = 1e-7

var unbounded = Rect{math.Inf(-1), math.Inf(1), math.Inf(-1), math.Inf(1)}

// Grid lays out anchors about their centroid.
func (s *Space) Grid(columns, rows int, spacingX, spacingY float64) *Group {
	anchors := s.anchors.Take(columns * rows)[:0]
	for row := range rows {
		for column := range columns {
			anchors = append(anchors, Anchor{
				X: (float64(column) - float64(columns-1)/2) * spacingX,
				Y: (float64(row) - float64(rows-1)/2) * spacingY,
			})
		}
	}
	grid := s.groups.One()
	*grid = Group{Anchors: anchors, Member: unbounded, bounds: boundsOf(anchors)}
	return grid
}

// Pattern places anchors at the points, moved so that their centroid is the origin.
func Pattern(points [][2]float64) *Group {
	group := &Group{Anchors: make([]Anchor, len(points)), Member: unbounded}
	for i, point := range points {
		group.Anchors[i] = Anchor{X: point[0], Y: point[1]}
	}
	x, y := group.centroid()
	for i := range group.Anchors {
		group.Anchors[i].X -= x
		group.Anchors[i].Y -= y
	}
	group.bounds = boundsOf(group.Anchors)
	return group
}

// WithEdges sets the member's edges at these distances from the outermost anchors.
func (s *Space) WithEdges(g *Group, distances Rect) *Group {
	edged, bounds := s.like(g), g.bounds
	edged.Member = Rect{bounds.Left - distances.Left, bounds.Right + distances.Right, bounds.Bottom - distances.Bottom, bounds.Top + distances.Top}
	return edged
}

// Bounds is the rectangle through the outermost anchors.
func (g *Group) Bounds() Rect { return g.bounds }

func boundsOf(anchors []Anchor) Rect {
	first := anchors[0]
	bounds := Rect{first.X, first.X, first.Y, first.Y}
	for i := 1; i < len(anchors); i++ {
		x, y := anchors[i].X, anchors[i].Y
		bounds = Rect{min(bounds.Left, x), max(bounds.Right, x), min(bounds.Bottom, y), max(bounds.Top, y)}
	}
	return bounds
}

// EdgeDistances runs from the outermost anchors to each edge.
func (g *Group) EdgeDistances() Rect {
	bounds := g.Bounds()
	return Rect{
		bounds.Left - g.Member.Left, g.Member.Right - bounds.Right,
		bounds.Bottom - g.Member.Bottom, g.Member.Top - bounds.Top,
	}
}

// EdgesNearer counts the edges nearer than reach, and gives the distance to the farthest of them.
func (g *Group) EdgesNearer(reach float64) (count int, farthest float64) {
	d := g.EdgeDistances()
	for _, distance := range [...]float64{d.Left, d.Right, d.Bottom, d.Top} {
		if distance < reach-sameLength {
			count++
			farthest = max(farthest, distance)
		}
	}
	return count, farthest
}

// ClosestSpacing is infinite for a single anchor.
func (g *Group) ClosestSpacing() float64 {
	closest := math.Inf(1)
	for i, a := range g.Anchors {
		for _, b := range g.Anchors[:i] {
			closest = min(closest, (a.X-b.X)*(a.X-b.X)+(a.Y-b.Y)*(a.Y-b.Y))
		}
	}
	return math.Sqrt(closest)
}

// SpacingAlongX is the least distance along x between two anchors that a strip of the
// given width, running along x, could hold. It is infinite if no strip holds two.
func (g *Group) SpacingAlongX(width float64) float64 {
	closest := math.Inf(1)
	for i, a := range g.Anchors {
		for _, b := range g.Anchors[:i] {
			if math.Abs(a.Y-b.Y) <= width {
				closest = min(closest, math.Abs(a.X-b.X))
			}
		}
	}
	return closest
}

func (g *Group) centroid() (x, y float64) {
	for i := range g.Anchors {
		x += g.Anchors[i].X
		y += g.Anchors[i].Y
	}
	n := float64(len(g.Anchors))
	return x / n, y / n
}

// Eccentricity is how far the resultant of the weights lies from the anchors' centroid.
func (g *Group) Eccentricity(weight func(*Anchor) float64) (x, y float64) {
	if len(g.Anchors) == 1 {
		return 0, 0
	}
	centreX, centreY := g.centroid()
	total := 0.0
	for i := range g.Anchors {
		a := &g.Anchors[i]
		w := weight(a)
		total += w
		x += w * (a.X - centreX)
		y += w * (a.Y - centreY)
	}
	if total == 0 {
		return 0, 0
	}
	return withoutNoise(math.Abs(x / total)), withoutNoise(math.Abs(y / total))
}

func withoutNoise(length float64) float64 {
	if length < sameLength {
		return 0
	}
	return length
}

// Overlapping splits the anchors that count into groups whose squares of half-width reach overlap or touch.
func (s *Space) Overlapping(g *Group, reach float64, counts func(*Anchor) bool) *[]Group {
	anchors := s.anchors.Take(len(g.Anchors))[:0]
	for i := range g.Anchors {
		if counts(&g.Anchors[i]) {
			anchors = append(anchors, g.Anchors[i])
		}
	}
	width := 2*reach + sameLength
	for len(anchors) > 0 {
		// The first `size` anchors are the group so far; each in turn draws in its neighbours.
		size := 1
		for i := 0; i < size; i++ {
			for j := size; j < len(anchors); j++ {
				if math.Abs(anchors[i].X-anchors[j].X) < width && math.Abs(anchors[i].Y-anchors[j].Y) < width {
					anchors[size], anchors[j] = anchors[j], anchors[size]
					size++
				}
			}
		}
		s.gather(anchors[:size], g.Member, nil)
		anchors = anchors[size:]
	}
	return s.list()
}
