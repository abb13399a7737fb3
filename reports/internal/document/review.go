package document

import (
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/drawing"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// review is an anchorage's part of a plan review.
func (e entry) review() Part {
	part := e.opening("Anchorage", e.Report, verdictBadge(e.Verdict), e.standing())
	e.addDrawings(&part, e.Anchorage)
	part.addTable("Utilization", e.utilization())
	part.addTable("Submitted strengths against computed", e.claims())
	e.addInputs(&part)
	part.addTable("Findings, in the order of "+e.Report, e.findings())
	e.addCalculation(&part)
	return part
}

// opening starts an entry's part with its title, verdict, errors and notices.
func (e entry) opening(kind, context string, badge Badge, lines []typeset.Text) Part {
	part := Part{Name: e.ID + " · " + badge.Word}
	part.add(Title{typeset.Plain(kind + " " + e.ID), e.prose(words.Join(" · ", e.Description, context))}, Banner{badge, cell(lines...).Lines})
	part.addTable("Input that could not be used", problems(e.Errors))
	table := Table{Columns: []Column{{}, {Width: citeWidth}}}
	for _, notice := range e.Notices {
		table.addShaded(typeset.Amber.Tint(), cell(typeset.Join(" ", bold("Notice."), e.prose(notice.Message))), e.cites(notice.Cites))
	}
	if len(table.Rows) > 0 {
		part.add(table)
	}
	return part
}

// standing says what keeps the entry from passing, and what governs its strength.
func (e entry) standing() []typeset.Text {
	var lines []typeset.Text
	if e.Verdict == checker.VerdictError {
		lines = append(lines, bold("Not checked, for the reasons below."))
	}
	for _, status := range []checker.Status{checker.StatusFail, checker.StatusIncomplete} {
		var titles []string
		for _, f := range words.WithStatus(e.Findings, status) {
			titles = append(titles, f.Title)
		}
		const mostTitles = 4
		if more := len(titles) - mostTitles; more > 1 {
			titles = append(titles[:mostTitles], "and "+words.Number(more)+" more")
		}
		if len(titles) > 0 {
			lines = append(lines, typeset.Join(" ", bold(words.Status(status)+":"), e.prose(strings.Join(titles, "; ")+".")))
		}
	}
	if g := e.Governing; g != nil {
		lines = append(lines, typeset.Join(" ", bold("Highest ratio "+words.GoverningRatio(e.Anchorage)+":"), e.prose(words.Join(", under ", g.Title, g.Load)+".")))
	}
	if e.Inspection != "" {
		lines = append(lines, typeset.Join(" ", bold("Special inspection:"), typeset.Plain(e.Inspection+".")))
	}
	return lines
}

func (e entry) addDrawings(part *Part, shown checker.Anchorage) {
	if views := drawing.Views(shown, e.units); len(views) > 0 {
		part.add(Figures(views))
	}
}

// addInputs lists the stated facts in two columns, those of each load case under its name.
func (e entry) addInputs(part *Part) {
	table := Table{Columns: []Column{{Width: 148}, {}, {Width: 148}, {}}}
	var loads []string
	byLoad := map[string][]checker.Input{}
	for _, input := range e.Inputs {
		loads = words.AppendNew(loads, input.Load)
		byLoad[input.Load] = append(byLoad[input.Load], input)
	}
	e.addInputRows(&table, byLoad[""])
	for _, load := range loads {
		table.addBand(bold("Load case " + load))
		e.addInputRows(&table, byLoad[load])
	}
	part.addTable("Inputs and assumptions", table)
	if len(e.Assumptions) > 0 {
		part.add(Paragraph(typeset.Join(" ", bold("Assumed, as not stated:"), e.prose(words.Assumptions(e.Assumptions)+"."))))
	}
}

// addInputRows fills the left pair of columns first, so that related facts stay together.
func (e entry) addInputRows(table *Table, inputs []checker.Input) {
	rows := (len(inputs) + 1) / 2
	for row := range rows {
		cells := make([]Cell, 4)
		for side, i := range []int{row, row + rows} {
			if i < len(inputs) {
				cells[2*side], cells[2*side+1] = cell(e.prose(inputs[i].Title).In(typeset.Muted)), plain(inputs[i].Value)
			}
		}
		table.add(cells...)
	}
}

func (e entry) findings() Table {
	table := Table{Columns: []Column{{Title: "Status", Width: statusWidth}, {Title: "Finding"}, {Title: "Sections", Width: citeWidth}}}
	for _, f := range e.Findings {
		shade := typeset.None
		if isOpen(f) {
			shade = statusColor(f.Status).Tint()
		}
		table.addShaded(shade, Cell{Badge: statusBadge(f.Status)}, e.finding(f), e.cites(f.Cites))
	}
	return table
}

// finding gives a finding's title and message, what it rests on, and what it asks for.
func (e entry) finding(f checker.Finding) Cell {
	text := typeset.Join(" ", e.prose(words.Sentence(f.Title)).Bold(), e.prose(f.Message))
	if f.Basis == checker.BasisDeclared && f.Status == checker.StatusPass {
		text = typeset.Join(" ", text, muted("(As declared.)"))
	}
	if f.Status == checker.StatusNotApplicable {
		text = text.In(typeset.Muted)
	}
	lines := []typeset.Text{text}
	if len(f.FailingLoads) > 1 {
		lines = append(lines, muted("Fails under "+words.List(f.FailingLoads)+"."))
	}
	return cell(append(lines, e.prose(strings.Join(f.Questions, " ")).In(typeset.Muted))...)
}
