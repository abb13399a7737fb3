package schedule

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// piece is a cell that shows something.
type piece struct {
	text   string
	cell   read.Cell
	column int
	place  source.Place
}

// piecesOf leaves out blanks, rules of dashes, struck cells, and all but the first column of a merged range.
func piecesOf(sheet *read.Sheet, r read.Row) (pieces []piece) {
	for i, c := range r.All {
		_, faulty := c.Fault()
		if !c.FromLeft() && (faulty || !isFiller(c.Text())) {
			pieces = append(pieces, piece{c.Text(), c, i, sheet.At(r, i)})
		}
	}
	return pieces
}

// isFiller is true of a blank, and of a line drawn or left to be signed on.
func isFiller(text string) bool {
	return text == "" || strings.Trim(text, "-–—_=+:.~` ") == "" && text != "=" || strings.Trim(text, "*") == "" && len(text) > 3
}

func startsWithDigit(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsDigit(r) || r >= utf8.RuneSelf && unicode.Is(unicode.No, r)
}

// isFigure is true of a short text that starts as a number or a date does.
func isFigure(text string) bool {
	return startsWithDigit(strings.TrimLeft(text, "-+.#<>≥≤~ ")) && strings.Count(text, " ") < 3
}

// isAmount is true of a number that could be a load or a size.
func isAmount(text string) bool {
	return isFigure(text) && slices.ContainsFunc([]string{"lbf", "in", "in-lbf", "psi"}, func(base string) bool {
		_, err := quantity.Parse(text, base, quantity.Style{DecimalComma: quantity.DecimalMark(text) == ','})
		return err == nil
	})
}

// isMark is true of a name such as A-1 or R12: one word with a letter and a digit.
func isMark(text string) bool {
	return !strings.ContainsAny(text, " :=(") && strings.ContainsAny(text, "0123456789") && strings.ContainsFunc(text, unicode.IsLetter)
}

func isSentence(text string) bool {
	words := len(strings.Fields(text))
	return words >= 5 || words >= 3 && strings.HasSuffix(text, ".")
}

func isLabel(text string) bool { return strings.HasSuffix(text, ":") }

var (
	footnoteStart = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?i:notes?:?\s*)?([*†‡]+|\(\d{1,2}\)|\[\d{1,2}\]|\([a-h]\)|[¹²³⁴-⁹]+)`)
	})
	pageNumber = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?i:page|sheet) \d+( of \d+)?$`) })
	// A postal code follows a town and its state.
	townAndState = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[A-Z][A-Za-z .]+, [A-Z]{2}$`) })
	itemNumber   = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\d{1,2}[.)]?|[a-hA-H][.)]|[#•·-])(\s+|$)`) })
)

// footnoteMark is the mark with which a footnote starts, if any. A note's plain number is none: it may be about all rows.
func footnoteMark(text string) string {
	found := footnoteStart().FindStringSubmatch(text)
	if found == nil {
		return ""
	}
	return found[1]
}

// withoutNumbering drops the mark or number with which a note starts.
func withoutNumbering(text string) string {
	if footnoteMark(text) != "" {
		return strings.TrimSpace(footnoteStart().ReplaceAllString(text, ""))
	}
	return itemNumber().ReplaceAllString(text, "")
}

// carries reports whether a text holds a footnote's mark, and not a longer one.
func carries(text, mark string) bool {
	_, after, found := strings.Cut(text, mark)
	first, _ := utf8.DecodeRuneInString(mark)
	return found && (!strings.HasPrefix(after, string(first)) || carries(strings.TrimLeft(after, string(first)), mark))
}
