package drawing

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
)

func grid(columns, rows int, spacingX, spacingY float64) []checker.Point {
	var points []checker.Point
	for row := range rows {
		for column := range columns {
			points = append(points, checker.Point{X: (float64(column) - float64(columns-1)/2) * spacingX, Y: (float64(row) - float64(rows-1)/2) * spacingY})
		}
	}
	return points
}

// randomAnchorage gives grids and free patterns with edges near, far and remote, under any mix of loads.
func randomAnchorage(random *rand.Rand) checker.Anchorage {
	pick := func(values ...float64) float64 { return values[random.IntN(len(values))] }
	g := checker.Geometry{
		Anchors:  grid(int(pick(1, 1, 2, 3, 4, 10)), int(pick(1, 1, 2, 3, 10)), pick(2, 3.125, 6, 48), pick(2, 4.5, 12)),
		Diameter: pick(0, 0.25, 0.5, 1.25), Embedment: pick(1.75, 3.25, 12), Thickness: pick(0, 3, 6, 14, 120), FixtureThickness: pick(0, 0.06, 0.5, 3.5),
	}
	g.EffectiveEmbedment = g.Embedment * pick(1, 0.77)
	if random.IntN(4) == 0 {
		g.Anchors = nil
		for range 1 + random.IntN(6) {
			at := checker.Point{X: math.Round(160*random.Float64()-80) / 8, Y: math.Round(160*random.Float64()-80) / 8}
			g.Anchors = append(g.Anchors, at, checker.Point{X: -at.X, Y: -at.Y})
		}
	}
	p := newPlan(checker.Anchorage{Geometry: &g}, checker.UnitsUS)
	group := p.anchorBounds()
	edge := func(from, way float64) *float64 {
		if distance := pick(0, 0, 0.5, 1.75, 4, 12, 36, 1200); distance > 0 {
			return new(from + way*distance)
		}
		return nil
	}
	p.geometry.Left, p.geometry.Right, p.geometry.Bottom, p.geometry.Top = edge(group.Left, -1), edge(group.Right, 1), edge(group.Bottom, -1), edge(group.Top, 1)
	if margin := pick(0, 1.5); margin > 0 {
		p.geometry.Plate = &checker.Rect{Left: group.Left - margin, Right: group.Right + margin, Bottom: group.Bottom - margin, Top: group.Top + margin}
	}
	mode := checker.Mode{Title: "Concrete breakout in tension"}
	if reach := pick(0, 1.5, 1.5) * g.EffectiveEmbedment; reach > 0 {
		for _, a := range g.Anchors {
			mode.Area = append(mode.Area, p.withinEdges(checker.Rect{Left: a.X - reach, Right: a.X + reach, Bottom: a.Y - reach, Top: a.Y + reach}))
		}
	}
	load := func() float64 { return pick(0, 0, 1200, -25000) }
	applied := checker.Applied{Tension: load(), Shear: pick(0, 0, 0, 500), ShearX: load(), ShearY: load(), MomentX: load(), MomentY: load(), Torsion: load()}
	return checker.Anchorage{Geometry: &p.geometry, Loads: []checker.Load{{Name: "1.2D+1.6L", Applied: &applied, Modes: map[string]checker.Mode{"breakout": mode}}}}
}

func TestLabelsStayApartAndEverythingInTheFrame(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 1500 {
		units := []checker.Units{checker.UnitsUS, checker.UnitsSI}[trial%2]
		for _, view := range Views(randomAnchorage(random), units) {
			frame := Box{-1, -1, view.Width + 1, view.Height + 1}
			for i, label := range view.Labels {
				if !frame.Holds(label.Bounds()) {
					t.Fatalf("trial %d, %s: %q is clipped", trial, view.Title, label.Text)
				}
				for _, other := range view.Labels[:i] {
					if label.Bounds().Overlaps(other.Bounds()) {
						t.Fatalf("trial %d, %s: %q overlaps %q", trial, view.Title, label.Text, other.Text)
					}
				}
			}
			for _, shape := range view.Shapes {
				for _, point := range shape.Points {
					if !frame.Holds(around(point, shape.Radius)) {
						t.Fatalf("trial %d, %s: a shape reaches %v", trial, view.Title, point)
					}
				}
			}
		}
	}
}

func shapesIn(d Drawing, style Style) []Shape {
	return slices.DeleteFunc(slices.Clone(d.Shapes), func(s Shape) bool { return s.Style != style })
}

func texts(d Drawing) []string {
	var all []string
	for _, label := range d.Labels {
		all = append(all, label.Text.String())
	}
	return all
}

func TestViewsAreToScale(t *testing.T) {
	g := checker.Geometry{Anchors: grid(2, 2, 6, 4), Left: new(-5.0), Top: new(5.0), Diameter: 0.5, Embedment: 3, Thickness: 8}
	views := Views(checker.Anchorage{Geometry: &g}, checker.UnitsUS)
	anchors, edges := shapesIn(views[0], anchorStyle(false)), shapesIn(views[0], edgeLine())
	first := anchors[0].Points[0]
	planScale := (anchors[1].Points[0].X - first.X) / 6
	faces := shapesIn(views[1], edgeLine())
	sectionScale := (faces[1].Points[0].Y - faces[0].Points[0].Y) / 8
	shank := shapesIn(views[1], Style{Fill: typeset.Rule, Stroke: typeset.Ink, Weight: 0.6})[0].Points
	for name, c := range map[string]struct{ got, want float64 }{
		"spacing along y, up the page": {(first.Y - anchors[2].Points[0].Y) / planScale, 4},
		"left edge":                    {(first.X - edges[0].Points[0].X) / planScale, 2},
		"top edge, from the far row":   {(first.Y - edges[1].Points[0].Y) / planScale, 7},
		"diameter in plan":             {2 * anchors[0].Radius / planScale, 0.5},
		"embedment":                    {(shank[2].Y - faces[0].Points[0].Y) / sectionScale, 3},
		"diameter in section":          {(shank[1].X - shank[0].X) / sectionScale, 0.5},
	} {
		if math.Abs(c.got-c.want) > 1e-9 {
			t.Errorf("%s scales to %v in, want %v", name, c.got, c.want)
		}
	}
}

func TestDimensionsGiveTrueLengths(t *testing.T) {
	g := checker.Geometry{Anchors: grid(10, 1, 6, 0), Left: new(-29.5), Right: new(627.0)}
	plan := Views(checker.Anchorage{Geometry: &g}, checker.UnitsUS)[0]
	for _, want := range []string{"2-1/2 in", "9 @ 6 in", "600 in", "No edge given"} {
		if !slices.Contains(texts(plan), want) {
			t.Errorf("no label %q among %q", want, texts(plan))
		}
	}
	if !slices.ContainsFunc(shapesIn(plan, hairline()), func(s Shape) bool { return len(s.Points) > 2 }) {
		t.Error("the dimension to the distant edge has no break")
	}
}

func TestSVGSuitsAStrictPolicyAndKeepsTextAsText(t *testing.T) {
	const name = `</text><script>"&`
	a := randomAnchorage(rand.New(rand.NewPCG(3, 4)))
	a.Loads[0].Name = name + "\x00"
	var content strings.Builder
	decoder := xml.NewDecoder(strings.NewReader(Views(a, checker.UnitsUS)[0].SVG()))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			content.Write(token)
		case xml.StartElement:
			if !slices.Contains([]string{"svg", "polyline", "circle", "text", "tspan"}, token.Name.Local) ||
				slices.ContainsFunc(token.Attr, func(a xml.Attr) bool { return a.Name.Local == "style" }) {
				t.Errorf("unexpected element %v", token)
			}
		}
	}
	if !strings.Contains(content.String(), name) {
		t.Errorf("the load's name is not in %q", content.String())
	}
}
