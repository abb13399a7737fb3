package schedule

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
)

// scan goes once through a table's cells, for what can only be told from all of them.
func (t *table) scan() {
	commas, points, dittos := false, false, false
	words := t.names.Texts("dittos")
	above := make([]read.Cell, len(t.columns))
	for _, r := range t.body {
		for i, cell := range r.All {
			// Under a heading, the same cell again tells nothing more.
			if i < len(above) && t.columns[i].title != "" {
				if cell == above[i] {
					continue
				}
				above[i] = cell
			}
			text := cell.Text()
			if cell == "" || i >= len(t.columns) && !t.isNoteBeside(r, i, text) {
				continue
			}
			c := t.column(i)
			if c.title == "" && t.isNoteBeside(r, i, text) && cell == cell.Own() {
				t.addNote(t.nearby, facts.Remark{Text: text, Place: t.at(r, i)})
			}
			if !c.filled {
				_, struck := cell.Struck()
				c.filled = !struck && (text == "" || !facts.Blank(text))
			}
			if !startsWithDigit(text) {
				dittos = dittos || isDitto(text, words)
			}
			// Points count only in a file with semicolons, and once is enough.
			telling := t.sheet.Delimiter == ';' && !points || mayHoldComma(text)
			if telling && !commas && c.Fact != nil && c.Fact.Numeric() && !cell.Exact() {
				mark := quantity.DecimalMark(text)
				commas, points = commas || mark == ',', points || mark == '.'
			}
		}
	}
	// Where no number can be read only one way, semicolons suggest decimal commas.
	t.decimalComma = commas || t.sheet.Delimiter == ';' && !points
	if dittos {
		t.resolveDittos(words)
	}
	t.compareWidths()
}

// mayHoldComma allows for the other forms of a comma, which are not ASCII.
func mayHoldComma(text string) bool {
	for i := range len(text) {
		if text[i] == ',' || text[i] >= utf8.RuneSelf {
			return true
		}
	}
	return false
}

// isNoteBeside is true of words in a column with no heading, unless a stray comma may have pushed them there.
func (t *table) isNoteBeside(r read.Row, i int, text string) bool {
	return strings.Count(text, " ") >= 2 && !isFigure(text) && (t.sheet.Delimiter == 0 || i > len(t.columns) && r.Cell(i-1) == "")
}

func isDitto(text string, words []string) bool {
	const longest = 16
	if text == "" || len(text) > longest {
		return false
	}
	if text[0] < 'A' || text[0] == '^' || text[0] >= utf8.RuneSelf {
		return slices.Contains([]string{`"`, `""`, "''", "“", "”", "″", "〃", "’’", "↓", "↑", "^"}, strings.Trim(text, "- "))
	}
	text = strings.TrimSuffix(text, ".")
	return slices.ContainsFunc(words, func(word string) bool { return len(word) == len(text) && strings.EqualFold(word, text) })
}

// resolveDittos replaces each with the cell above. A further load case's blanks stand for its anchorage's cells.
func (t *table) resolveDittos(words []string) {
	above := make([]read.Cell, len(t.columns))
	for row, r := range t.body {
		cells := r.Cells()
		id := r.Cell(t.key).Text()
		continues := !t.log && (id == "" || t.key >= 0 && id == above[t.key].Text())
		for i := range above {
			switch c := &t.columns[i]; {
			case i < len(cells) && isDitto(cells[i].Text(), words) && above[i] == "" && c.Fact != nil:
				cells[i] = read.Faulty("this ditto mark has no value above it")
			case i < len(cells) && isDitto(cells[i].Text(), words):
				cells[i] = above[i].Own()
			case i < len(cells) && cells[i] != "":
				above[i] = cells[i]
			case !continues || c.Fact != nil && isLoad(c.Fact):
				above[i] = ""
			}
		}
		t.body[row] = r.With(cells)
	}
}

// routeFootnotes gives a footnote with a mark to the rows that carry the mark. If a heading does, or no row, it stays with the table.
func (l *layout) routeFootnotes() {
	const mostRouted = 20 // each takes a pass over the rows
	scopes, routed := []*scope{l.head, l.foot}, 0
	for _, t := range l.tables {
		scopes = append(scopes, t.nearby, t.scope, t.scope.parent)
	}
	for _, s := range scopes {
		for i := len(s.notes) - 1; i >= 0 && routed < mostRouted; i-- {
			mark := footnoteMark(s.notes[i].Text)
			if mark == "" {
				continue
			}
			routed++
			if !l.markedAbove(&s.notes[i], mark) && l.giveToRows(s.notes[i].Remark, mark) {
				s.notes = slices.Delete(s.notes, i, i+1)
			}
		}
	}
}

// markedAbove reports whether a heading or a title carries a footnote's mark, and notes which headings do.
func (l *layout) markedAbove(n *note, mark string) (marked bool) {
	for _, t := range l.tables {
		for _, c := range t.columns {
			if carries(c.title, mark) {
				n.columns, marked = append(n.columns, c.Fact), true
			}
		}
	}
	return marked || slices.ContainsFunc(l.head.notes, func(title note) bool { return footnoteMark(title.Text) == "" && carries(title.Text, mark) })
}

func (l *layout) giveToRows(remark facts.Remark, mark string) (given bool) {
	for _, t := range l.tables {
		for _, r := range t.body {
			// A mark ends its value: (4) before a call-out counts anchors, and 1.2*D is a product.
			if slices.ContainsFunc(r.Texts(), func(text string) bool {
				return carries(text, mark) && strings.Trim(text[strings.LastIndex(text, mark):], "*†‡()[], 0123456789¹²³⁴⁵⁶⁷⁸⁹"+mark) == ""
			}) {
				t.remark(r.Number, remark)
				given = true
			}
		}
	}
	return given
}
