package rulebook

import (
	"strings"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// Render fills in the phrase. It reports false if it is absent, or a value in it is not known.
func (t *Template) Render(f *formula.Frame, si bool) (string, bool) {
	if t == nil {
		return "", false
	}
	if len(t.parts) == 1 {
		return t.Text, true
	}
	const usualLength = 256
	text := make([]byte, 0, usualLength)
	complete := true
	for i := range t.parts {
		part := &t.parts[i]
		text = append(text, part.before...)
		if part.node != nil {
			v := part.node.Eval(f)
			complete = complete && v.Known()
			if !part.optional || v.Kind != formula.None {
				text = append(append(append(text, part.lead...), Display(v, part.node.Type, part.unit, si)...), part.trail...)
			}
		}
	}
	return syntax.OneLine(string(text)), complete
}

// Display prints a value for a sentence.
func Display(v formula.Value, t formula.Type, unit string, si bool) string {
	switch v.Kind {
	case formula.Number:
		if t == formula.TypeDate {
			return v.Date().Format(time.DateOnly)
		}
		return quantity.Format(v.Num, unit, si)
	case formula.Bool:
		return v.YesNo()
	case formula.Text:
		return v.Text()
	case formula.None:
		return "none"
	case formula.Object:
		points, _ := v.Ref.([][2]float64)
		texts := make([]string, len(points))
		for i, p := range points {
			texts[i] = "(" + quantity.Format(p[0], "in", si) + ", " + quantity.Format(p[1], "in", si) + ")"
		}
		return strings.Join(texts, " ")
	default:
		return "(not known)"
	}
}
