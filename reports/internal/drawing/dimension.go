package drawing

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
)

// dimension is one measured stretch of a dimension string, between two positions along it on paper.
type dimension struct {
	from, to float64
	text     typeset.Text
	// breaks holds the positions at which the stretch is drawn shorter than it is.
	breaks []float64
}

// dimensionString is a row of dimensions on one line.
type dimensionString struct {
	vertical bool
	// at is the line's position across its run, and object that of the thing it measures.
	at, object float64
	// Labels stay between first and last.
	first, last float64
}

const labelGap = 5

func (s dimensionString) point(along, across float64) Point {
	if s.vertical {
		return Point{across, along}
	}
	return Point{along, across}
}

// fits reports whether all the labels can stand side by side.
func (s dimensionString) fits(dimensions []dimension) bool {
	total := 0.0
	for _, dim := range dimensions {
		total += dim.text.Width(labelSize) + labelGap
	}
	return total <= s.last-s.first
}

// draw adds the dimensions, which must be in the order of rising position. Labels go on the side away from the object.
func (s dimensionString) draw(d *Drawing, dimensions ...dimension) {
	outward := math.Copysign(1, s.at-s.object)
	centers := s.labelCenters(dimensions)
	for i, dim := range dimensions {
		var breaks []Point
		for _, at := range dim.breaks {
			breaks = append(breaks, s.point(at, s.at))
		}
		d.brokenLine(hairline(), s.point(dim.from, s.at), s.point(dim.to, s.at), breaks...)
		for _, end := range []float64{dim.from, dim.to} {
			tick := s.point(end, s.at)
			d.Line(hairline(), s.point(end, s.object), s.point(end, s.at+2.5*outward))
			d.Line(stroke(typeset.Ink, 0.8), tick.plus(Point{-1.8, 1.8}), tick.plus(Point{1.8, -1.8}))
		}
		if centers[i] < dim.from || centers[i] > dim.to {
			d.Line(hairline(), s.point((dim.from+dim.to)/2, s.at), s.point(centers[i], s.at+4.5*outward))
		}
		d.Labels = append(d.Labels, s.label(dim.text, centers[i], s.at+8.5*outward))
	}
}

func (s dimensionString) label(text typeset.Text, along, across float64) Label {
	half := text.Width(labelSize) / 2
	if s.vertical {
		half = -half
	}
	return Label{At: s.point(along-half, across+0.33*labelSize), Text: text, Size: labelSize, Turned: s.vertical}
}

// labelCenters puts each label at the middle of its dimension, and spreads those that would touch evenly about their place.
func (s dimensionString) labelCenters(dimensions []dimension) []float64 {
	centers, halves := make([]float64, len(dimensions)), make([]float64, len(dimensions))
	for i, dim := range dimensions {
		centers[i], halves[i] = (dim.from+dim.to)/2, (dim.text.Width(labelSize)+labelGap)/2
	}
	pushedUp, pushedDown := slices.Clone(centers), slices.Clone(centers)
	pushUp(pushedUp, halves, s.first)
	pushDown(pushedDown, halves, s.last)
	for i := range centers {
		centers[i] = (pushedUp[i] + pushedDown[i]) / 2
	}
	pushUp(centers, halves, s.first)
	pushDown(centers, halves, s.last)
	return centers
}

func pushUp(centers, halves []float64, floor float64) {
	for i := range centers {
		centers[i] = max(centers[i], floor+halves[i])
		floor = centers[i] + halves[i]
	}
}

func pushDown(centers, halves []float64, ceiling float64) {
	for i := range slices.Backward(centers) {
		centers[i] = min(centers[i], ceiling-halves[i])
		ceiling = centers[i] - halves[i]
	}
}

// between returns s set at a position, measuring an object at another.
func (s dimensionString) between(object, at float64) dimensionString {
	s.object, s.at = object, at
	return s
}
