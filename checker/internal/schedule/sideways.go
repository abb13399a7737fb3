package schedule

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/read"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// readSideways reads a table that has its names down the side, and an anchorage or a load case in each further column.
func (l *layout) readSideways(rows []read.Row, pieces []piece) int {
	at := slices.IndexFunc(pieces[:min(len(pieces), 2)], func(p piece) bool { return l.lookUp("", p.text).is(l.key) })
	if at < 0 && len(pieces) > 2 && (l.isOneOf("form_columns", pieces[0].text) || l.isOneOf("stand_in_id", pieces[0].text)) && slices.ContainsFunc(pieces[max(2, len(pieces)-2):], endsInMark) {
		at = 0
	}
	if at < 0 || at+1 == len(pieces) {
		return 0
	}
	side, ids := pieces[at].column, pieces[at+1:]
	if len(ids) > 2 && l.isSideNotes(ids[len(ids)-1].text) {
		ids = ids[:len(ids)-1]
	}
	if slices.ContainsFunc(ids, l.isNoID) {
		return 0
	}
	block := rows[:l.sidewaysLength(rows, side)]
	if !l.runsAcross(block, side, len(ids)) {
		return 0
	}
	start := len(l.lines)
	for start > 0 && l.lookUp("", l.lines[start-1].Cell(side).Text()).Fact != nil && len(l.lines[start-1].pieces) > at+2 && !l.rate(l.sheet, l.lines[start-1].Row).paired {
		start--
	}
	var named []read.Row
	for _, ln := range l.lines[start:] {
		named = append(named, ln.Row)
	}
	l.lines = l.lines[:start]
	keyRow := len(named)
	var between []line
	for _, r := range block {
		cells := piecesOf(l.sheet, r)
		if len(cells) == 1 && !l.lookUp("", cells[0].text).isFact() {
			between = append(between, line{r, cells})
		} else if !l.passesOverRow(r, cells) {
			named = append(named, r)
		}
	}
	l.addSideways(named, side, keyRow)
	l.lines = between
	return len(block)
}

// endsInMark is true of "BP-1" and of "Base plate BP-1".
func endsInMark(p piece) bool {
	return !isSentence(p.text) && isMark(p.text[strings.LastIndex(p.text, " ")+1:])
}

// sidewaysLength counts the rows down to the last that has a name at the side.
func (l *layout) sidewaysLength(rows []read.Row, side int) int {
	length := 1
	for i := 1; i < min(len(rows), read.MaxColumns); i++ {
		pieces, label := piecesOf(l.sheet, rows[i]), rows[i].Cell(side).Text()
		n, rated := l.lookUp("", label), l.rate(l.sheet, rows[i])
		_, checklist := l.checklistHeadedBy(pieces)
		switch {
		case checklist || n.is(l.key) || rated.isHeadings() && rated.strong >= 2:
			return length
		case n.isFact() || len(pieces) > 1 && rows[i].Number == rows[i-1].Number+1 && withoutNumbering(label) == label && !isLabel(label):
			length = i + 1
		case len(pieces) > 1:
			return length
		}
	}
	return length
}

// isNoID is true of a heading, a label or a sentence.
func (l *layout) isNoID(p piece) bool {
	n := l.lookUp("", p.text)
	return isLabel(p.text) || isSentence(p.text) || (n.isFact() || n.role != facts.NoRole) && len(facts.Fold(p.text)) > 2 && !isMark(p.text) && !l.isOneOf("form_columns", p.text) && n.role != facts.AsideRole
}

// runsAcross tells such a table from a list of names with one value each.
func (l *layout) runsAcross(block []read.Row, side, ids int) bool {
	known, severalLoads := 0, false
	for _, r := range block[1:] {
		n := l.lookUp("", r.Cell(side).Text())
		if n.isFact() && len(facts.Fold(r.Cell(side).Text())) > 1 {
			known++
		}
		severalLoads = severalLoads || n.Fact != nil && n.Fact.IsForce() && isAmount(r.Cell(side+1).Text()) && isAmount(r.Cell(side+2).Text()) && !r.Cell(side+2).FromLeft()
	}
	return known >= 2 && 2*known >= len(block)-1-known && (ids > 1 || severalLoads)
}

// addSideways turns the rows into columns, and reads them as any table.
func (l *layout) addSideways(named []read.Row, side, keyRow int) {
	width := 0
	grid := make([][]read.Cell, len(named))
	for i, r := range named {
		grid[i], width = r.Cells(), max(width, r.Len())
	}
	var turned []read.Row
	for column := range width {
		cells := make([]read.Cell, len(named))
		for i := range named {
			if column < len(grid[i]) {
				cells[i] = grid[i][column].Own()
			}
		}
		if column == side {
			cells[keyRow] = read.Cell(l.key)
		}
		turned = append(turned, read.NewRow(column+1, cells))
	}
	sheet := l.sheet
	at := func(r read.Row, i int) source.Place {
		return sheet.At(named[min(max(i, 0), len(named)-1)], int(r.Number)-1)
	}
	headings := slices.Clone(turned[:side+1])
	var body, notes []read.Row
	for i, r := range turned[side+1:] {
		title := r.Cell(keyRow).Text()
		switch {
		case r.Len() == 0:
		case l.isOneOf("legend_columns", title) || l.holdsUnits(r) || i == 0 && l.continuesHeadings(turned[side], r, turned[side]):
			headings = append(headings, r)
		case l.isSideNotes(title) && !slices.ContainsFunc(r.Texts(), isAmount):
			notes = append(notes, r)
		default:
			body = append(body, r)
		}
	}
	t := l.newTable(headings, side, at)
	t.top, t.sideways = named[0].Number, true
	l.startTable(t)
	l.use(named...)
	for _, r := range notes {
		for i, cell := range r.All {
			if i != keyRow {
				l.addNote(t.scope, facts.Remark{Heading: t.column(i).title, Text: cell.Text(), Place: at(r, i)})
			}
		}
	}
	t.body = body
	l.tables, l.recognised = append(l.tables, t), true
}

// holdsUnits is true of a column with several units and no figure, whatever heads it and wherever it stands.
func (l *layout) holdsUnits(column read.Row) bool {
	units := 0
	for _, text := range column.Texts() {
		if isFigure(text) {
			return false
		}
		if len(text) > 1 && quantity.IsUnit(strings.Trim(text, "()[]")) {
			units++
		}
	}
	return units > 1
}

// isSideNotes is true of the heading of a column of notes beside the anchorages.
func (l *layout) isSideNotes(title string) bool {
	return !isMark(title) && (l.lookUp("", title).role == facts.RemarksRole || l.isOneOf("source_columns", title))
}
