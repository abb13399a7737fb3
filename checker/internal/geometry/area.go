package geometry

import (
	"cmp"
	"slices"
)

// Area is the rectangle's area.
func (r Rect) Area() float64 { return (r.Right - r.Left) * (r.Top - r.Bottom) }

func (r Rect) grown(by float64) Rect {
	return Rect{r.Left - by, r.Right + by, r.Bottom - by, r.Top + by}
}

func (r Rect) cutBy(member Rect) Rect {
	return Rect{max(r.Left, member.Left), min(r.Right, member.Right), max(r.Bottom, member.Bottom), min(r.Top, member.Top)}
}

// Squares are those of half-width reach around each anchor, cut by the edges.
func (g *Group) Squares(reach float64) []Rect { return g.appendSquares(nil, reach) }

func (g *Group) appendSquares(squares []Rect, reach float64) []Rect {
	for _, a := range g.Anchors {
		squares = append(squares, Rect{a.X, a.X, a.Y, a.Y}.grown(reach).cutBy(g.Member))
	}
	return squares
}

// usualAnchors sizes the lists that stay on the stack.
const usualAnchors = 12

// Uncovered is the part of the rectangle around all of Squares that none of them covers.
func (g *Group) Uncovered(reach float64) float64 {
	if len(g.Anchors) == 1 {
		return 0
	}
	return withoutNoise(g.Bounds().grown(reach).cutBy(g.Member).Area() - unionArea(g.appendSquares(make([]Rect, 0, usualAnchors), reach)))
}

// unionArea adds up vertical strips between the rectangles' sides.
func unionArea(rects []Rect) float64 {
	sides := make([]float64, 0, 2*usualAnchors)
	for _, r := range rects {
		sides = append(sides, r.Left, r.Right)
	}
	slices.Sort(sides)
	sides = slices.Compact(sides)
	slices.SortFunc(rects, func(a, b Rect) int { return cmp.Compare(a.Bottom, b.Bottom) })

	area := 0.0
	for i := 1; i < len(sides); i++ {
		height, reached := 0.0, rects[0].Bottom
		for _, r := range rects {
			if r.Left <= sides[i-1] && r.Right >= sides[i] && r.Top > reached {
				height += r.Top - max(r.Bottom, reached)
				reached = r.Top
			}
		}
		area += height * (sides[i] - sides[i-1])
	}
	return area
}
