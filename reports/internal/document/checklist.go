package document

import (
	"cmp"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// checklist is the form that an inspector carries for one anchorage.
func (e entry) checklist() Part {
	lines := append([]typeset.Text{typeset.Plain("This is the result of plan review, not of an inspection.")}, e.standing()...)
	part := e.opening("Checklist for", e.Report, lines)
	items := e.items()
	if len(items.Rows) == 0 {
		return part
	}
	part.add(blanks("Location", "Installer", "Date installed"))
	unloaded := e.Anchorage
	unloaded.Loads = nil
	e.addDrawings(&part, unloaded)
	part.addTable("Verify on site", items)
	part.add(blanks("Remarks"), blanks("Special inspector", "Signature", "Date"))
	return part
}

func (e entry) items() Table {
	const blankWidth = 104
	table := Table{Columns: []Column{
		{Title: "OK", Width: 24}, {Title: "No", Width: 24}, {Title: "Requirement"}, {Title: "Sections", Width: 84}, {Title: "Measured or seen", Width: blankWidth},
	}}
	for _, f := range e.Findings {
		if f.Status == checker.StatusDeferred {
			requirement := cell(e.prose(f.Title).Bold(), e.prose(words.Capital(cmp.Or(f.Required, f.Message))))
			table.add(tickBox(), tickBox(), requirement, e.cites(f.Cites), blank("", blankWidth))
		}
	}
	return table
}
