package quantity

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestDecimalsAgreeWithParse(t *testing.T) {
	texts := []string{"", "-", "-0", "0.0", "007", "3.", ".5", "1.2.3", "--1", "+1", "1e3", "45000", "-45000", "1.500", "999999999999999", "9007199254740993"}
	random := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		texts = append(texts, strconv.FormatFloat((random.Float64()-0.5)*math.Pow10(random.IntN(9)), 'f', random.IntN(12), 64))
	}
	read := 0
	for _, base := range []string{"", "in", "lbf", "°F"} {
		for _, style := range []Style{{}, {Unit: "mm"}, {Unit: "kN"}, {Unit: "°C"}, {Unit: "%"}, {Unit: "furlong"}, {DecimalComma: true}} {
			decimals := DecimalsIn(base, style)
			for _, text := range texts {
				var got Amount
				if !decimals.Parse(text, &got) {
					continue
				}
				read++
				want, err := Parse(text, base, style)
				if err != nil || got != want || math.Signbit(got.Value) != math.Signbit(want.Value) {
					t.Errorf("%q in %q, %+v: got %+v, want %+v, %v", text, base, style, got, want, err)
				}
			}
		}
	}
	if read < len(texts) {
		t.Errorf("only %d were read", read)
	}
}
