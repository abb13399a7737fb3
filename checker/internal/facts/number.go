package facts

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// readNumber tries the plain number first, since nearly every one is.
func (f *Fact) readNumber(text string, style quantity.Style) (Reading, error) {
	if f.AllowNone && text == "none" {
		return readingOf(formula.Nothing), nil
	}
	amount, plainErr := f.amount(text, style)
	if plainErr == nil {
		stated, err := f.possible(amount, text, style)
		return Reading{Stated: stated}, err
	}
	d := dimension{fact: f, typed: text, style: style, plainErr: plainErr}
	return d.read()
}

// Numbers reads the plain numbers under a heading as Heading.Read does, but for their place.
type Numbers struct {
	fact     *Fact
	sense    string
	decimals quantity.Decimals
}

// Numbers is nil unless the heading's fact is a number or a count.
func (h Heading) Numbers(style quantity.Style) *Numbers {
	if h.Fact.Kind != Number && h.Fact.Kind != Count {
		return nil
	}
	style.Unit = cmp.Or(style.Unit, h.Unit)
	return &Numbers{h.Fact, h.Sense, quantity.DecimalsIn(h.Fact.BaseUnit(), style)}
}

// Read fills in an empty Stated. It reports false of any other text, and of a number that the fact cannot have.
func (n *Numbers) Read(text string, stated *Stated) bool {
	var amount quantity.Amount
	if !n.decimals.Parse(text, &amount) || !n.fact.whole(amount.Value) || n.fact.breach(amount.Value) != "" {
		return false
	}
	stated.Fact, stated.Sense, stated.Bare, stated.Metric = n.fact, n.sense, amount.Bare, amount.Metric
	stated.Value.Kind, stated.Value.Num, stated.Value.Slack = formula.Number, amount.Value, float32(amount.Slack)
	return true
}

// whole is false of a count with a fraction.
func (f *Fact) whole(value float64) bool { return f.Kind != Count || value == math.Trunc(value) }

// amount reads a number and its unit.
func (f *Fact) amount(text string, style quantity.Style) (quantity.Amount, error) {
	amount, err := quantity.Parse(text, f.BaseUnit(), style)
	if err == nil {
		// An age of "28 min." is in days.
		if f.Unit == "days" && strings.EqualFold(strings.TrimSuffix(amount.Unit, "."), "min") {
			return amount, fmt.Errorf("%s is ambiguous: write minutes or minimum", quantity.Quote(text))
		}
		return amount, nil
	}
	// The file's own convention stands where the other reading is impossible.
	var both *quantity.AmbiguousError
	if errors.As(err, &both) && f.breach(both.Other.Value) != "" && f.breach(both.Likely.Value) == "" {
		return both.Likely, nil
	}
	return amount, err
}

// possible states an amount that the fact can have.
func (f *Fact) possible(amount quantity.Amount, text string, style quantity.Style) (Stated, error) {
	if !f.whole(amount.Value) {
		return Stated{}, fmt.Errorf("%s is not a whole number", quantity.Quote(text))
	}
	bound := f.breach(amount.Value)
	if bound != "" {
		return Stated{}, fmt.Errorf("%s is not possible: it must be %s%s",
			quantity.Format(amount.Value, f.Unit, false), bound, f.likelySlip(text, amount.Value, style))
	}
	value := formula.Num(amount.Value)
	value.Slack = float32(amount.Slack)
	return Stated{Value: value, Bare: amount.Bare, Metric: amount.Metric}, nil
}

// breach names the bound that a value breaks, if any.
func (f *Fact) breach(value float64) string {
	switch {
	case f.Min != nil && value < *f.Min:
		return "at least " + quantity.Format(*f.Min, f.Unit, false)
	case f.Above != nil && value <= *f.Above:
		return "more than " + quantity.Format(*f.Above, f.Unit, false)
	case f.Max != nil && value > *f.Max:
		return "at most " + quantity.Format(*f.Max, f.Unit, false)
	}
	return ""
}

// likelySlip is a clause on how an impossible value may have come about.
func (f *Fact) likelySlip(text string, value float64, style quantity.Style) string {
	switch {
	case value < 0 && f.Unit == "lbf":
		return ". Signs differ between programs: here this force is a magnitude, and tension is positive; write 0 for compression"
	case value == 0 && f.AllowNone:
		return `; write "none" if there is none`
	}
	if _, err := quantity.ParseNumber(text); err != nil || style.Unit != "" {
		return ""
	}
	var fits []string
	for _, unit := range [...]string{"ksi", "MPa", "mm", "%"} {
		typed := strings.TrimSpace(text) + " " + unit
		if amount, err := quantity.Parse(typed, f.Unit, style); err == nil && f.breach(amount.Value) == "" {
			fits = append(fits, quantity.Quote(typed))
		}
	}
	if len(fits) == 0 {
		return ""
	}
	return "; if you meant " + strings.Join(fits, " or ") + ", write the unit"
}
