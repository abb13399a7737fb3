package document

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// summary is the first part. The signature and what needs action come first, so that a long list cannot push them off page one.
func summary(result *checker.Result, entries []entry) Part {
	job := wordingOf(result.Job)
	part := Part{Name: "Summary"}
	part.add(
		Title{typeset.Plain(job.title), typeset.Join(" · ", bold(result.Project.Name), typeset.Plain(words.Join(" · ", result.Project.Code, result.Project.Date)))},
		Banner{headline(result.Job, result.Verdict), []typeset.Text{bold(tally(result.Job, entries)), typeset.Plain(words.Official)}},
		blanks(job.signer, "Signature", "Date"),
	)
	part.addTable("Input that could not be used", problems(result.Errors))
	part.addTable(job.open, openItems(job.noun, entries))
	part.addTable("Deviations for the engineer to accept", workingDeviations(entries))
	part.addTable("Notices", notices(entries))
	if result.Job == checker.JobInspect {
		part.addTable("Approved anchorages", progress(result.Progress))
		part.addTable("Records", recordList(entries))
	} else {
		part.addTable("Anchorages", anchorageList(result.Job, entries))
	}
	part.addTable("To reproduce this result", provenance(result))
	return part
}

// tally counts the entries by verdict: "3 anchorages: 1 fail, 2 pass."
func tally(job checker.Job, entries []entry) string {
	if len(entries) == 0 {
		return "Nothing was checked."
	}
	records := make([]checker.Installation, len(entries))
	for i, e := range entries {
		records[i] = e.Installation
	}
	sentence := words.Count(len(entries), wordingOf(job).noun) + ": " + words.RecordTally(records) + "."
	if job == checker.JobChecklist {
		return "Plan review of " + sentence + " Nothing here has been inspected yet."
	}
	return sentence
}

func anchorageList(job checker.Job, entries []entry) Table {
	const barWidth = 52
	table := Table{Columns: []Column{{Title: "Anchorage", Width: idWidth}, {Title: "Anchor and report"}}}
	if job == checker.JobChecklist {
		table.Columns = append(table.Columns, Column{Title: "Inspection", Width: 70}, Column{Title: "Plan review", Width: verdictWidth})
	} else {
		table.Columns = append(table.Columns, Column{Title: "Governs", Width: 112}, Column{Title: "Ratio", Width: ratioWidth, Right: true},
			Column{Width: barWidth}, Column{Title: "Verdict", Width: verdictWidth})
	}
	for _, e := range entries {
		cells := []Cell{link(e.ID, e.part), cell(typeset.Join(", ", e.prose(e.Description), muted(e.Report)))}
		switch {
		case job == checker.JobChecklist:
			cells = append(cells, plain(words.Capital(e.Inspection)))
		case e.Governing == nil:
			cells = append(cells, Cell{}, Cell{}, Cell{})
		default:
			cells = append(cells, cell(e.prose(e.Governing.Title), e.provisional()), cell(bold(words.GoverningRatio(e.Anchorage))),
				bar(e.Governing.Ratio, e.governingStatus(), barWidth))
		}
		table.add(append(cells, Cell{Badge: verdictBadge(e.Verdict)})...)
	}
	return table
}

// governingStatus is the status of the mode, or the interaction, that has the highest ratio.
func (e entry) governingStatus() checker.Status {
	for _, load := range e.Loads {
		if load.Name != e.Governing.Load {
			continue
		}
		if mode, ok := load.Modes[e.Governing.Mode]; ok {
			return mode.Status
		}
		if load.Interaction != nil {
			return load.Interaction.Status
		}
	}
	return checker.StatusIncomplete
}

func openItems(noun string, entries []entry) Table {
	table := Table{Columns: []Column{{Title: words.Capital(noun), Width: idWidth}, {Title: "Status", Width: statusWidth}, {Title: "Finding"}, {Title: "Section", Width: citeWidth}}}
	for _, e := range entries {
		id := link(e.ID, e.part)
		if e.ClosedBy != "" {
			id.Lines = append(id.Lines, muted("closed by "+e.ClosedBy))
		}
		for _, problem := range e.Errors {
			table.add(id, Cell{Badge: Badge{words.Capital(string(checker.VerdictError)), typeset.Red}}, plain(problem.Error()), Cell{})
		}
		for _, f := range e.Findings {
			// Many findings may wait for one fact, so the facts are listed in their place.
			if isOpen(f) && (f.Status == checker.StatusFail || len(f.Missing) == 0) {
				table.add(id, Cell{Badge: statusBadge(f.Status)}, e.finding(f), cell(muted(words.Filed(f, ""))))
			}
		}
		for _, request := range words.Requests(words.WithStatus(e.Findings, checker.StatusIncomplete)) {
			question := typeset.Join(" ", e.prose(request.Question), muted("("+request.Fact+")"))
			table.add(id, Cell{Badge: statusBadge(checker.StatusIncomplete)}, cell(question), cell(muted(words.Cites(request.Cites, ""))))
		}
	}
	return table
}

// notices gives each notice once, with the entries on which it bears.
func notices(entries []entry) Table {
	table := Table{Columns: []Column{{Title: "Applies to", Width: idWidth}, {Title: "Notice"}, {Title: "Source", Width: citeWidth}}}
	type key struct{ message, cites string }
	var order []key
	ids := map[key][]string{}
	for _, e := range entries {
		for _, notice := range e.Notices {
			k := key{notice.Message, words.Cites(notice.Cites, "")}
			if ids[k] == nil {
				order = append(order, k)
			}
			ids[k] = append(ids[k], e.ID)
		}
	}
	for _, k := range order {
		who := strings.Join(ids[k], ", ")
		if len(entries) > 1 && len(ids[k]) == len(entries) {
			who = "All"
		}
		table.addShaded(typeset.Amber.Tint(), plain(who), cell(typeset.Prose(k.message, ids[k]...)), cell(muted(k.cites)))
	}
	return table
}

func problems(all []checker.Problem) Table {
	table := Table{Columns: []Column{{Title: "Where", Width: 150}, {Title: "Problem"}}}
	for _, p := range all {
		table.add(cell(typeset.Plain(p.Place), muted(p.Field)), cell(typeset.Plain(p.Message), muted(strings.TrimSpace(p.Source))))
	}
	return table
}

func provenance(result *checker.Result) Table {
	table := Table{Columns: []Column{{Width: idWidth}, {}}}
	labelled := func(label, value string) string {
		if value == "" {
			return ""
		}
		return label + " " + value
	}
	for _, r := range result.Reports {
		dates := words.Join(", ", labelled("issued", r.Issued), labelled("revised", r.Revised), labelled("renewal", r.Renewal))
		table.add(cell(bold(r.Number)), cell(typeset.Plain(words.Join("; ", r.Title, r.Holder, dates)), muted(labelled("Rules digest", r.RulesDigest))))
	}
	table.add(cell(bold("Input digest")), plain(result.InputDigest))
	table.add(cell(bold("Program")), plain(labelled("anchorcheck", result.Program)))
	table.Rows = slices.DeleteFunc(table.Rows, func(row Row) bool { return len(row.Cells[1].Lines) == 0 })
	return table
}
