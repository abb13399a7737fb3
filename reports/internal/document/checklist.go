package document

import (
	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// checklist is the form that an inspector carries for one anchorage.
func (e entry) checklist() Part {
	part := e.opening("Checklist for", e.Report, headline(checker.JobChecklist, e.Verdict),
		append([]typeset.Text{typeset.Join(" ", bold("Plan review:"), typeset.Plain(words.Verdict(e.Verdict)+"."))}, e.standing()...))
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

// headline is the word in a banner. A checklist is not headed by a pass, which would read as that of the inspection.
func headline(job checker.Job, verdict checker.Verdict) Badge {
	if job == checker.JobChecklist && verdict == checker.VerdictPass {
		return Badge{"TO VERIFY", statusColor(checker.StatusDeferred)}
	}
	return verdictBadge(verdict)
}

func (e entry) items() Table {
	const blankWidth = 104
	table := Table{Columns: []Column{
		{Title: "OK", Width: 24}, {Title: "No", Width: 24}, {Title: "Requirement"}, {Title: "Sections", Width: 84}, {Title: "Measured or seen", Width: blankWidth},
	}}
	for _, f := range words.WithStatus(e.Findings, checker.StatusDeferred) {
		requirement := cell(e.prose(f.Title).Bold(), e.message(f))
		table.add(tickBox(), tickBox(), requirement, e.cites(f.Cites), blank("", blankWidth))
	}
	return table
}
