package drawing

import (
	"math"

	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
)

const (
	labelSize  = 7.5
	headLength = 5.5

	concreteColor typeset.Color = 0xecebe7
	plateColor    typeset.Color = 0x8593a3
	areaColor     typeset.Color = 0xcfe1f4
)

func stroke(color typeset.Color, weight float64) Style { return Style{Stroke: color, Weight: weight} }
func hairline() Style                                  { return stroke(typeset.Muted, 0.4) }
func edgeLine() Style                                  { return stroke(typeset.Ink, 1.7) }
func remoteLine() Style                                { return Style{Stroke: plateColor, Weight: 0.5, Dashed: true} }

// title heads a drawing with its name and a remark.
func (d *Drawing) title(name, remark string) {
	text := typeset.Join(" · ", typeset.Plain(name).Bold().In(typeset.Navy), typeset.Plain(remark).In(typeset.Muted))
	d.Write(Point{0, 9}, text.Shorten(8, d.Width), 8)
}

func (d *Drawing) arrow(color typeset.Color, from, to Point) {
	along := to.minus(from).unit()
	d.Line(stroke(color, 1.3), from, to.minus(along.times(headLength/2)))
	d.arrowhead(color, to, along)
}

func (d *Drawing) arrowhead(color typeset.Color, tip, along Point) {
	base, half := tip.minus(along.times(headLength)), along.across().times(0.42*headLength)
	d.Line(Style{Fill: color}, tip, base.plus(half), base.minus(half))
}

// momentVector is the double-headed arrow of the right-hand rule.
func (d *Drawing) momentVector(color typeset.Color, from, to Point) {
	along := to.minus(from).unit()
	d.arrow(color, from, to)
	d.arrowhead(color, to.minus(along.times(0.8*headLength)), along)
}

// turn is a circular arrow: counterclockwise if sense is 1, clockwise if it is -1.
func (d *Drawing) turn(color typeset.Color, center Point, radius, sense float64) {
	const segments, start, sweep = 24, 0.4, 1.4 * math.Pi
	arc := make([]Point, segments+1)
	for i := range arc {
		angle := start + sense*sweep*float64(i)/segments
		arc[i] = center.plus(Point{math.Cos(angle), -math.Sin(angle)}.times(radius))
	}
	d.Line(stroke(color, 1.1), arc...)
	along := arc[segments].minus(arc[segments-1]).unit()
	d.arrowhead(color, arc[segments].plus(along.times(0.7*headLength)), along)
}

// brokenLine joins two points by a line with a zigzag at each of the breaks, which lie on it in order.
func (d *Drawing) brokenLine(style Style, from, to Point, breaks ...Point) {
	points := []Point{from}
	for _, at := range breaks {
		along := to.minus(from).unit()
		step, swing := along.times(1.2), along.across().times(3.5)
		points = append(points, at.minus(step.times(2.5)), at.minus(step).plus(swing), at.plus(step).minus(swing), at.plus(step.times(2.5)))
	}
	d.Line(style, append(points, to)...)
}

// crowd keeps labels off one another and off the marks that matter.
type crowd struct {
	within Box
	taken  []Box
}

// label writes text beside a point, at the first free spot that far from it. With none free it writes nothing.
func (c *crowd) label(d *Drawing, text typeset.Text, size float64, near Point, distance float64) {
	width := text.Width(size)
	for _, way := range []Point{{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1.4, 0}, {-1.4, 0}, {0, -1.4}, {0, 1.4}} {
		center := near.plus(Point{way.X * (0.75*distance + width/2), way.Y * (0.75*distance + 0.55*size)})
		label := Label{At: center.plus(Point{-width / 2, 0.3 * size}), Text: text, Size: size}
		if c.isFree(label.Bounds()) {
			c.taken = append(c.taken, label.Bounds())
			d.Labels = append(d.Labels, label)
			return
		}
	}
}

func (c *crowd) isFree(b Box) bool {
	for _, taken := range c.taken {
		if taken.Overlaps(b) {
			return false
		}
	}
	return c.within.Holds(b)
}

// reserve keeps labels off the line between two points.
func (c *crowd) reserve(from, to Point) {
	const samples = 8
	for i := range samples + 1 {
		c.taken = append(c.taken, around(from.plus(to.minus(from).times(float64(i)/samples)), 2))
	}
}
