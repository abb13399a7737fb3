package input

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// numberFormat is how a cell's format changes what its number means.
type numberFormat struct {
	date, clock, percent bool
	// unit is one that the format prints after the number, as 0.0" kips" does.
	unit string
}

func formatOfStyle(style *excelize.Style) numberFormat {
	if style.CustomNumFmt != nil {
		return customFormat(*style.CustomNumFmt)
	}
	// The built-in formats of ECMA-376, part 1, 18.8.30.
	between := func(low, high int) bool { return low <= style.NumFmt && style.NumFmt <= high }
	return numberFormat{
		percent: between(9, 10),
		date:    between(14, 17) || between(22, 22) || between(27, 36) || between(50, 58) || between(71, 81),
		clock:   between(18, 21) || between(45, 47),
	}
}

func customFormat(code string) (format numberFormat) {
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	if len(sections) == 0 {
		return format
	}
	suffix := ""
	for _, token := range sections[0].Items {
		switch token.TType {
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			format.clock = format.clock || strings.ContainsAny(token.TValue, "hHsS")
			format.date = format.date || strings.ContainsAny(token.TValue, "yYdD") || len(token.TValue) > 2
		case nfp.TokenTypePercent:
			format.percent = true
		case nfp.TokenTypeLiteral, nfp.TokenTypeThousandsSeparator:
			// A comma after the digits divides what is shown by 1,000; it spoils the unit, as it should.
			suffix += token.TValue
		case nfp.TokenTypeZeroPlaceHolder, nfp.TokenTypeHashPlaceHolder, nfp.TokenTypeDigitalPlaceHolder:
			suffix = ""
		}
	}
	if quantity.IsUnit(suffix) {
		format.unit = strings.TrimSpace(suffix)
	}
	return format
}

// text writes a number cell as one would type what the spreadsheet shows, unrounded.
func (f numberFormat) text(raw string, from1904 bool) string {
	number, err := strconv.ParseFloat(raw, 64)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
		return raw
	}
	// Excel keeps 15 figures; the rest is noise from binary fractions.
	figures := func(x float64) string { return exactMark + strconv.FormatFloat(x, 'g', 15, 64) }
	switch {
	case f.date || f.clock:
		moment, err := excelize.ExcelDateToTime(number, from1904)
		if err != nil {
			return faultMark + "the cell is formatted as a date but holds none"
		}
		if f.date {
			return moment.Format(time.DateOnly)
		}
		return faultMark + "the cell holds the time of day " + moment.Format(time.TimeOnly) + `; write a number, or a text such as "90 min"`
	case f.percent:
		return figures(number*100) + "%"
	case f.unit != "":
		return figures(number) + " " + f.unit
	}
	return figures(number)
}
