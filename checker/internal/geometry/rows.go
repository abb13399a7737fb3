package geometry

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
)

// Side is an edge of the member.
type Side int

// The sides, in the order in which they are checked.
const (
	Left Side = iota
	Right
	Bottom
	Top
)

func (s Side) String() string { return [...]string{"left", "right", "bottom", "top"}[s] }

// Row says where a line of anchors stands. Its Group is turned so that the edge
// is at the bottom; ShearY is then the shear toward the edge and ShearX that along it.
type Row struct {
	Side Side
	// Number counts from the edge, starting at 1.
	Number int
	// Gap runs to the next row back, and is infinite for the last.
	Gap float64
	// all holds every anchor, nearest the edge first; the first `reached` are in this row or before it.
	all     []Anchor
	reached int
	// The first `sharing` of them take the shear of the rest between them.
	sharing int
	// carried is set once the row is loaded.
	carried int
	// alone marks one anchor of a pattern, taken without its neighbours.
	alone bool
}

// facing maps a point or a force into the frame in which this side is the bottom.
func (s Side) facing(x, y float64) (along, away float64) {
	switch s {
	case Left:
		return y, x
	case Right:
		return y, -x
	case Top:
		return x, -y
	}
	return x, y
}

func (s Side) facingRect(r Rect) Rect {
	along1, away1 := s.facing(r.Left, r.Bottom)
	along2, away2 := s.facing(r.Right, r.Top)
	return Rect{min(along1, along2), max(along1, along2), min(away1, away2), max(away1, away2)}
}

// inPlan undoes facingRect.
func (s Side) inPlan(r Rect) Rect {
	if s == Right {
		return Rect{-r.Top, -r.Bottom, r.Left, r.Right}
	}
	return s.facingRect(r)
}

// NearestRows gives up to count rows from each edge that is not remote. They carry all the shear between them.
// With eachAlone, every anchor follows as a row of its own, under its own force.
func (s *Space) NearestRows(g *Group, count int, eachAlone bool) *[]Group {
	s.gatherRows(g.Anchors, g.Member, count, false)
	for i := 0; eachAlone && i < len(g.Anchors); i++ {
		s.gatherRows(g.Anchors[i:i+1], g.Member, 1, true)
	}
	return s.list()
}

func (s *Space) gatherRows(anchors []Anchor, inPlan Rect, count int, alone bool) {
	for side := Left; side <= Top; side++ {
		member := side.facingRect(inPlan)
		if math.IsInf(member.Bottom, 0) {
			continue
		}
		all, first := s.turnedTo(anchors, side), len(s.gathered)
		start := 0
		for number := 1; start < len(all) && number <= count; number++ {
			end := start + 1
			for end < len(all) && all[end].Y-all[start].Y < sameLength {
				end++
			}
			row := s.rows.One()
			*row = Row{Side: side, Number: number, Gap: math.Inf(1), all: all, reached: end, alone: alone}
			if end < len(all) {
				row.Gap = all[end].Y - all[start].Y
			}
			s.gather(all[start:end], member, row)
			start = end
		}
		for i := first; i < len(s.gathered); i++ {
			s.gathered[i].Row.sharing = start
		}
	}
}

// turnedTo keeps only the shear that acts toward the side or along it.
func (s *Space) turnedTo(inPlan []Anchor, side Side) []Anchor {
	anchors := s.anchors.Take(len(inPlan))
	for i, a := range inPlan {
		turned := &anchors[i]
		*turned = Anchor{}
		turned.X, turned.Y = side.facing(a.X, a.Y)
		along, away := side.facing(a.ShearX, a.ShearY)
		turned.ShearX, turned.ShearY = math.Abs(along), max(0, a.ShearAny-away)
		// By itself a shear of unknown direction is worst straight toward the edge.
		// Added to one along the edge or away from it, it is counted both ways to be safe.
		if along != 0 || away > 0 {
			turned.ShearX += a.ShearAny
		}
	}
	slices.SortFunc(anchors, func(a, b Anchor) int { return cmp.Compare(a.Y, b.Y) })
	return anchors
}

// Runs loads a row with the shear of the anchors up to it and their part of that of
// the rows that do not share, or else with all the shear. Each anchor's shear goes to the
// nearest anchor of the row. It then splits the row where neighbours are more than width apart.
func (s *Space) Runs(g *Group, width float64, carriesAll bool) *[]Group {
	anchors := s.anchors.Take(len(g.Anchors))
	for i, a := range g.Anchors {
		anchors[i] = Anchor{X: a.X, Y: a.Y}
	}
	slices.SortFunc(anchors, func(a, b Anchor) int { return cmp.Compare(a.X, b.X) })
	row := s.rows.One()
	*row = *g.Row
	row.carried = row.reached
	if carriesAll {
		row.carried = row.sharing
	}
	carry(anchors, row.all[:row.carried], 1)
	carry(anchors, row.all[row.sharing:], float64(row.carried)/float64(row.sharing))

	for start, end := 0, 1; end <= len(anchors); end++ {
		if end == len(anchors) || anchors[end].X-anchors[end-1].X > width+sameLength {
			s.gather(anchors[start:end], g.Member, row)
			start = end
		}
	}
	return s.list()
}

// carry hands a part of the shear of each of the others to the nearest of the sorted anchors.
func carry(anchors, others []Anchor, part float64) {
	for k := range others {
		a := &others[k]
		first, last := nearestAlong(anchors, a.X)
		share := part / float64(last-first+1)
		for i := first; i <= last; i++ {
			anchors[i].ShearX += share * a.ShearX
			anchors[i].ShearY += share * a.ShearY
		}
	}
}

// nearestAlong gives the index of the nearest of the sorted anchors, or of the two that tie.
func nearestAlong(anchors []Anchor, x float64) (first, last int) {
	after := sort.Search(len(anchors), func(i int) bool { return anchors[i].X >= x })
	first, last = max(after-1, 0), min(after, len(anchors)-1)
	switch lead := math.Abs(anchors[last].X-x) - math.Abs(anchors[first].X-x); {
	case lead > sameLength:
		return first, first
	case lead < -sameLength:
		return last, last
	}
	return first, last
}

// Wedge is the plan of the concrete between a row and its edge, reaching past each end.
func (g *Group) Wedge(reach float64) Rect {
	bounds := g.Bounds()
	return g.Row.Side.inPlan(Rect{bounds.Left - reach, bounds.Right + reach, g.Member.Bottom, bounds.Top}.cutBy(g.Member))
}

// String describes the group to a reviewer.
func (g *Group) String() string {
	anchors := "1 anchor"
	if len(g.Anchors) != 1 {
		anchors = fmt.Sprintf("%d anchors", len(g.Anchors))
	}
	switch {
	case g.Row == nil:
		return anchors
	case g.Row.alone:
		at := g.Row.Side.inPlan(g.Bounds())
		return fmt.Sprintf("the anchor at (%.4g, %.4g) in from the centroid, alone at the %s edge", at.Left, at.Bottom, g.Row.Side)
	case g.Row.carried > 0 && g.Row.sharing < len(g.Row.all):
		return fmt.Sprintf("%s in row %d from the %s edge, a row that carries %d/%d of all the shear",
			anchors, g.Row.Number, g.Row.Side, g.Row.carried, g.Row.sharing)
	case g.Row.carried == 0 || len(g.Row.all) == 1:
		return fmt.Sprintf("row %d from the %s edge", g.Row.Number, g.Row.Side)
	}
	return fmt.Sprintf("%s in row %d from the %s edge, a row that carries the shear of %d of the %d anchors",
		anchors, g.Row.Number, g.Row.Side, g.Row.carried, len(g.Row.all))
}
