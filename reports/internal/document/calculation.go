package document

import (
	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// addCalculation sets out every finding's steps. A value is worked once, under the first finding that uses it.
func (e entry) addCalculation(part *Part) {
	part.addTable("Anchor forces", e.forces())
	table := Table{Columns: []Column{{Title: "Quantity", Width: 128}, {Title: "Formula and numbers"}, {Title: "Result", Width: 64, Right: true}, {Title: "Source", Width: 100}}}
	worked := map[string]bool{}
	for _, f := range e.Findings {
		headed := false
		for _, step := range f.Steps {
			if worked[step.Key] {
				continue
			}
			worked[step.Key] = true
			if !headed {
				table.addBand(e.stepsHeading(f))
				headed = true
			}
			table.add(e.step(step, f)...)
		}
	}
	if len(table.Rows) == 0 {
		return
	}
	note := "Each value is worked once, where it is first needed. Numbers are rounded for display only."
	if e.units == checker.UnitsSI {
		note += " The equations are inch-pound, and so are the numbers put into them."
	}
	part.add(Heading("Calculation"), Paragraph(muted(note)), table)
}

func (e entry) stepsHeading(f checker.Finding) typeset.Text {
	outcome := words.Status(f.Status)
	if f.Ratio != nil {
		outcome += ", ratio " + words.Ratio(*f.Ratio, f.Status)
	}
	return typeset.Join(" · ", e.prose(words.Join(" ", words.Filed(f, e.Report), f.Title)).Bold(), muted(f.Load), bold(outcome).In(statusColor(f.Status)))
}

func (e entry) step(s checker.Step, f checker.Finding) []Cell {
	where := s.Where
	if where == f.Load {
		where = ""
	}
	symbol := typeset.Math(s.Symbol).Bold()
	var substitution, because typeset.Text
	if s.Substitution != "" && s.Substitution != s.Formula {
		substitution = typeset.Math("= " + s.Substitution).In(typeset.Navy)
	}
	if s.Because != "" {
		because = typeset.Math("since " + s.Because).In(typeset.Muted)
	}
	return []Cell{
		cell(e.prose(s.Title), muted(where)),
		cell(typeset.Join(" = ", symbol, typeset.Math(s.Formula)), substitution, because),
		cell(bold(s.Result)),
		e.cites(s.Cites),
	}
}
