package geometry

import (
	"math"
	"math/rand/v2"
	"testing"
)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-6*max(1, math.Abs(want))) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

var space Space

func TestUncoveredCornerOfAnL(t *testing.T) {
	// Squares of side 4 at three corners of a 3 by 3 square leave a 3 by 3 notch.
	near(t, "notch", Pattern([][2]float64{{0, 0}, {3, 0}, {0, 3}}).Uncovered(2), 9)
	near(t, "full grid", space.Grid(3, 3, 3, 3).Uncovered(2), 0)
}

func TestGroupsChainThroughNeighbours(t *testing.T) {
	groups := *space.Overlapping(Pattern([][2]float64{{0, 0}, {20, 0}, {6, 0}, {3, 3}}), 2, func(*Anchor) bool { return true })
	if len(groups) != 2 || len(groups[0].Anchors) != 3 {
		t.Errorf("got %v, want a group of three and one alone", groups)
	}
}

func TestAnUnsymmetricPatternBalancesItsLoad(t *testing.T) {
	shared, err := space.ShareTension(Pattern([][2]float64{{0, 0}, {8, 0}, {0, 5}, {3, 9}}), Pull{Tension: 4000, MomentX: 900, MomentY: -1300})
	if err != nil {
		t.Fatal(err)
	}
	near(t, "tension", shared.Total(func(a *Anchor) float64 { return a.Tension }), 4000)
	near(t, "moment about x", shared.Total(func(a *Anchor) float64 { return a.Tension * a.Y }), 900)
	near(t, "moment about y", shared.Total(func(a *Anchor) float64 { return a.Tension * a.X }), -1300)
}

func TestADiagonalLineResistsOnlyAMomentAlongIt(t *testing.T) {
	line := Pattern([][2]float64{{0, 0}, {4, 4}})
	if !line.Resists(Pull{MomentX: 100, MomentY: 100}) || line.Resists(Pull{MomentX: 100}) {
		t.Error("wrong about which moment has a lever arm")
	}
}

func TestOneAnchorUnderAPlateIsACrackedSection(t *testing.T) {
	// With d = 3, b = 6 and A / Bearing = 1, the pressed depth solves 3 c² = 3 - c, and T = M / (d - c / 3).
	c := (math.Sqrt(37) - 1) / 6
	shared, err := space.ShareThroughPlate(space.Grid(1, 1, 0, 0), Pull{MomentY: 1000}, Plate{Outline: Rect{-3, 3, -3, 3}, Bearing: 1})
	if err != nil {
		t.Fatal(err)
	}
	near(t, "tension", shared.Anchors[0].Tension, 1000/(3-c/3))
}

func TestThePlateAlwaysFindsItsBalance(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	scale := func() float64 { return math.Pow(10, 6*random.Float64()) * float64(random.IntN(3)-1) }
	for range 3000 {
		g := space.Grid(1+random.IntN(4), 1+random.IntN(4), 3+9*random.Float64(), 3+9*random.Float64())
		pull := Pull{math.Abs(scale()), scale(), scale()}
		plate := Plate{Outline: g.Bounds().grown(0.25 + 6*random.Float64()), Bearing: 0.1 + 10*random.Float64()}
		shared, err := space.ShareThroughPlate(g, pull, plate)
		if err != nil {
			t.Fatalf("%d anchors, %+v, %+v: %v", len(g.Anchors), pull, plate, err)
		}
		// Bearing can only add to what the anchors hold down.
		if total := shared.Total(func(a *Anchor) float64 { return a.Tension }); total < pull.Tension*(1-1e-6) {
			t.Fatalf("%+v: the anchors carry only %v", pull, total)
		}
	}
}

func TestEachRowCarriesTheShearUpToIt(t *testing.T) {
	remote := math.Inf(1)
	sheared, _ := space.ShareShear(space.WithEdges(space.Grid(2, 3, 4, 5), Rect{remote, remote, remote, 7}), Slide{Y: 600})
	for i, row := range *space.NearestRows(sheared, 3, false) {
		run := (*space.Runs(&row, 100, false))[0]
		near(t, "edge distance", run.EdgeDistances().Bottom, 7+5*float64(i))
		near(t, "shear", run.Total(func(a *Anchor) float64 { return a.ShearY }), 200*float64(i+1))
	}
}

func TestAWedgeRunsFromItsRowToItsEdge(t *testing.T) {
	want := map[Side]Rect{Left: {-1, 0, -3, 4}, Right: {0, 2, -3, 4}, Bottom: {-1, 2, -3, 0}, Top: {-1, 2, 0, 4}}
	for _, row := range *space.NearestRows(space.WithEdges(space.Grid(1, 1, 0, 0), Rect{1, 2, 3, 4}), 1, false) {
		if got := row.Wedge(9); got != want[row.Row.Side] {
			t.Errorf("%s: %v, want %v", row.Row.Side, got, want[row.Row.Side])
		}
	}
}

func TestAShearAwayFromAnEdgeDoesNotHideOneOfUnknownDirection(t *testing.T) {
	remote := math.Inf(1)
	shared, err := space.ShareShear(space.WithEdges(space.Grid(1, 1, 0, 0), Rect{remote, remote, 2, remote}), Slide{Y: 1000, Any: 600})
	if err != nil {
		t.Fatal(err)
	}
	near(t, "shear along the edge", (*space.NearestRows(shared, 1, false))[0].Anchors[0].ShearX, 600)
}
