package quantity

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Plain trims text and replaces typographic characters with those on a keyboard: 3¼” becomes 3 1/4".
func Plain(text string) string {
	if !isASCII(text) {
		text = strings.Map(keyboard, norm.NFKC.String(setFractionsApart(text)))
	}
	return strings.TrimSpace(strings.ReplaceAll(text, "''", `"`))
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// setFractionsApart keeps normalisation from turning 3¼ into 31/4. It also
// replaces the two look-alikes that normalisation would turn into something else.
func setFractionsApart(text string) string {
	var out strings.Builder
	previous := ' '
	for _, r := range text {
		switch {
		case unicode.Is(unicode.No, r) && unicode.IsDigit(previous):
			out.WriteByte(' ')
		case r == 'º' || r == '˚':
			r = '°'
		case r == '´':
			r = '\''
		}
		out.WriteRune(r)
		previous = r
	}
	return out.String()
}

func keyboard(r rune) rune {
	switch {
	case r == '‘' || r == '’' || r == '′' || r == 'ʼ':
		return '\''
	case r == '“' || r == '”':
		return '"'
	case r == '⁄' || r == '∕':
		return '/'
	case r == '×':
		return 'x'
	case r == '−' || unicode.Is(unicode.Pd, r):
		return '-'
	case unicode.Is(unicode.Cf, r):
		return -1
	}
	return r
}
