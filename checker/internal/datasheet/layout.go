package datasheet

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/datasheet/vocabulary"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
)

// A scanner cuts one tab into blocks.
type scanner struct {
	*Findings
	tab          *read.Sheet
	blocks       []*block
	current      *block
	title        string
	decimalComma bool
}

func scan(tab *read.Sheet, findings *Findings) []*block {
	s := &scanner{Findings: findings, tab: tab, decimalComma: hasDecimalCommas(tab)}
	previous := int32(0)
	for _, row := range tab.Rows {
		s.take(s.cellsOf(row), row.Number > previous+1)
		previous = row.Number
	}
	for _, note := range tab.Notes {
		s.passOver(note.Place, "a comment, a picture or hidden text")
	}
	return s.blocks
}

func (s *scanner) cellsOf(row read.Row) []cell {
	cells := make([]cell, row.Len())
	for i, c := range row.All {
		cells[i] = cell{text: c.Text(), exact: c.Exact(), copied: c.FromLeft(), place: s.tab.At(row, i)}
		cause, faulty := c.Fault()
		_, struck := c.Struck()
		if faulty {
			cells[i].fault = cause
		} else if struck {
			cells[i].fault = "this is struck out"
		}
	}
	return cells
}

func (s *scanner) take(cells []cell, afterGap bool) {
	own := slices.DeleteFunc(slices.Clone(cells), func(c cell) bool { return c.isBlank() || c.copied })
	if len(own) == 0 || strings.HasPrefix(own[0].text, "# ") {
		return
	}
	words := vocabulary.Get().Words
	switch {
	case len(own) == 1 && (afterGap || !s.is(conditionList)):
		s.takeAlone(own[0])
	case columnOf(cells, "condition") >= 0 && columnOf(cells, "section") >= 0:
		s.start(conditionList).head(cells)
	case columnOf(cells, "item") >= 0 && columnOf(cells, "entry") == columnOf(cells, "item")+1:
		s.start(itemized).first = columnOf(cells, "entry")
	case columnOf(cells, words.Symbol...) >= 0 || columnOf(cells, words.Unit...) >= 0:
		s.takePrintedHeader(cells)
	case s.continuesRows(own[0], afterGap):
		s.current.addEntry(cells)
	case namesColumns(own):
		s.start(byRows).head(cells)
	default:
		s.takeContent(cells, own[0], afterGap)
	}
}

func (s *scanner) is(shape shape) bool { return s.current != nil && s.current.shape == shape }

// continuesRows holds of an answer under its heading, though it may also spell a symbol, as the range D does.
// After an empty row, where a new table may start, the symbol's own spelling is taken for the symbol.
func (s *scanner) continuesRows(first cell, afterGap bool) bool {
	column := int(first.place.Column) - 1
	if !s.is(byRows) || column >= len(s.current.lines) || !isAnswer(first.text, s.current.lines[column].label.Symbol) {
		return false
	}
	return !afterGap || !isSpeltAsName(first.text)
}

func (s *scanner) start(shape shape) *block {
	s.current = &block{shape: shape, title: s.title, symbol: -1, unit: -1, decimalComma: s.decimalComma}
	s.blocks, s.title = append(s.blocks, s.current), ""
	return s.current
}

// takeAlone takes a title, the heading of a group of lines, a note, or a name that is left blank.
func (s *scanner) takeAlone(c cell) {
	switch {
	case tableTitle().MatchString(c.text):
		s.current, s.title = nil, c.text
	case isName(c.text):
	case s.is(printed) && len(s.current.lines) == 0:
		s.current.title += " " + c.text
	case s.is(printed):
		s.current.heading, s.current.outer = c.text, nil
		s.passOver(c.place, "a heading or a note")
	default:
		s.passOver(c.place, "a heading or a note")
	}
}

var tableTitle = pattern(`(?i)^\s*table\b`)

func (s *scanner) takeContent(cells []cell, first cell, afterGap bool) {
	name, _ := splitUnit(first.text)
	isDetail := vocabulary.Get().Detail(name) != nil
	endsConditions := isDetail || afterGap && isName(first.text) && !isConditionName(first.text)
	switch {
	case s.is(byRows) && !isName(first.text), s.is(conditionList) && !endsConditions:
		s.current.addEntry(cells)
	case s.is(printed) && (!isDetail || !afterGap):
		if !s.current.addPrinted(cells) {
			s.passOver(first.place, "the line above, in other units")
		}
	default:
		repeats := s.current != nil && slices.ContainsFunc(s.current.lines, func(l *line) bool { return vocabulary.Fold(l.label.Symbol) == vocabulary.Fold(name) })
		if !s.is(listed) && !s.is(itemized) || (repeats || afterGap) && startsTable(name) {
			s.start(listed).first = int(first.place.Column)
		}
		s.current.addListed(cells)
	}
}

// columnOf gives the last column that holds one of the words, or -1.
func columnOf(cells []cell, words ...string) int {
	for i, c := range slices.Backward(cells) {
		if vocabulary.Among(c.text, words...) {
			return i
		}
	}
	return -1
}

// hasDecimalCommas goes by the numbers that can be read only one way, and without any by the delimiter.
func hasDecimalCommas(tab *read.Sheet) bool {
	marks := map[byte]int{}
	for _, row := range tab.Rows {
		for _, c := range row.All {
			if !c.Exact() {
				marks[quantity.DecimalMark(c.Text())]++
			}
		}
	}
	return marks[','] > marks['.'] || marks[','] == marks['.'] && tab.Delimiter == ';'
}
