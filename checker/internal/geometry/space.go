package geometry

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/stock"
)

// Space makes groups, which last until Reset. The zero value is ready to use. It is not for concurrent use.
type Space struct {
	anchors stock.Stock[Anchor]
	groups  stock.Stock[Group]
	rows    stock.Stock[Row]
	lists   stock.Stock[[]Group]
	// gathered is the list that is being made.
	gathered []Group
}

// Reset takes back every group.
func (s *Space) Reset() {
	s.anchors.Reset()
	s.groups.Reset()
	s.rows.Reset()
	s.lists.Reset()
}

func (s *Space) copyOf(anchors []Anchor) []Anchor {
	return append(s.anchors.Take(len(anchors))[:0], anchors...)
}

// like gives a group with the same positions and member, whose forces may be set.
func (s *Space) like(g *Group) *Group {
	like := s.groups.One()
	*like = Group{Anchors: s.copyOf(g.Anchors), Member: g.Member, bounds: g.bounds}
	return like
}

func (s *Space) gather(anchors []Anchor, member Rect, row *Row) {
	s.gathered = slices.Grow(s.gathered, 1)[:len(s.gathered)+1]
	g := &s.gathered[len(s.gathered)-1]
	g.Anchors, g.Member, g.Row, g.bounds = anchors, member, row, boundsOf(anchors)
}

// list hands over the groups that have been gathered.
func (s *Space) list() *[]Group {
	list := s.lists.One()
	*list = s.groups.Take(len(s.gathered))
	copy(*list, s.gathered)
	s.gathered = s.gathered[:0]
	return list
}
