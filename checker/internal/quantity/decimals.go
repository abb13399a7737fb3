package quantity

import "math"

// Decimals reads the plain numbers of a column, such as -650.49, as Parse does. Their unit is looked up once.
type Decimals struct {
	from, to     unit
	bare, usable bool
}

// DecimalsIn prepares for numbers in a style, to be converted to a base unit.
func DecimalsIn(base string, style Style) Decimals {
	to, known := baseUnit(base)
	from := to
	if style.Unit != "" {
		from, _ = findUnit(style.Unit)
	}
	return Decimals{from: from, to: to, bare: to.measures != pure && style.Unit == "", usable: known && from.measures == to.measures && !style.DecimalComma}
}

// Parse fills in an empty amount. It reports false of any text that it leaves to the function Parse.
func (d *Decimals) Parse(text string, amount *Amount) bool {
	value, plain := plainDecimal(text)
	if !plain || !d.usable || d.to.measures == length && isDateSerial(math.Abs(value)) {
		return false
	}
	// Adding 0 turns a negative zero into zero.
	amount.Value, amount.Slack, amount.Bare, amount.Metric = d.from.convert(value, d.to)+0, d.from.slack, d.bare, d.from.metric
	return true
}

// plainDecimal reads digits, with perhaps a minus sign before them and a point among them.
func plainDecimal(text string) (value float64, plain bool) {
	// So few digits and their power of ten are exact, and so the quotient is correctly rounded.
	const longest = 15
	sign := 1.0
	if text != "" && text[0] == '-' {
		sign, text = -1, text[1:]
	}
	if text == "" || len(text) > longest {
		return 0, false
	}
	digits, places := int64(0), 0
	for i := range len(text) {
		switch c := text[i]; {
		case isDigit(c):
			digits = digits*10 + int64(c-'0')
		case c == '.' && places == 0 && i > 0 && i < len(text)-1:
			places = len(text) - 1 - i
		default:
			return 0, false
		}
	}
	return sign * float64(digits) / math.Pow10(places), true
}
