package facts

import (
	"strings"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// Format writes a known value of this fact for a reader.
func (f *Fact) Format(value formula.Value, si bool) string {
	switch {
	case value.Kind == formula.None:
		return "none"
	case value.Kind == formula.Text:
		return value.Text()
	case value.True():
		return "yes"
	case value.False():
		return "no"
	case f.Kind == Date || f.Kind == Month:
		return value.Date().Format(time.DateOnly)
	case f.Kind == Points:
		points, _ := value.Ref.([][2]float64)
		texts := make([]string, len(points))
		for i, point := range points {
			texts[i] = "(" + quantity.Format(point[0], "in", si) + ", " + quantity.Format(point[1], "in", si) + ")"
		}
		return strings.Join(texts, " ")
	}
	return quantity.Format(value.Num, f.Unit, si)
}
