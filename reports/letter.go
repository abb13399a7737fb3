package reports

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// letterPage writes plain paragraphs. They are not wrapped, so that they flow where they are pasted.
type letterPage struct {
	out *bufio.Writer
	// subject is "anchorage" or "record"; document is "submittal" or "log".
	subject, document string
	number            int
}

func writeLetter(w io.Writer, result *checker.Result, options Options) error {
	page := &letterPage{out: bufio.NewWriter(w), subject: "anchorage", document: "submittal"}
	if result.Job == checker.JobInspect {
		page.subject, page.document = "record", "log"
	}
	corrections := checker.Corrections(result, options.Previous)
	items := page.merge(corrections)
	page.opening(result)
	if options.Previous != nil {
		page.paragraph(standingCounts(items))
	}
	for part := range letterParts {
		page.items(part, items)
	}
	page.deviations(result.Installations)
	page.notes(result)
	page.paragraph(words.Official)
	return page.out.Flush()
}

func (p *letterPage) line(indent int, text string) {
	fmt.Fprintf(p.out, "%*s%s\n", indent, "", words.Clean(text))
}

func (p *letterPage) paragraph(text string) {
	p.line(0, "")
	p.line(0, text)
}

// numbered starts the next item and returns the indent of its further lines.
func (p *letterPage) numbered(text string) int {
	p.number++
	label := fmt.Sprintf("%d. ", p.number)
	p.paragraph(label + text)
	return len(label)
}

// named names anchorages or records: "Anchorages A-1 and A-2".
func (p *letterPage) named(ids []string) string {
	if len(ids) == 1 {
		return words.Join(" ", words.Capital(p.subject), ids[0])
	}
	return words.Capital(p.subject) + "s " + words.List(ids)
}

func (p *letterPage) opening(result *checker.Result) {
	title, count, tally := "Plan review of concrete anchorage", len(result.Anchorages), words.Tally{}
	for _, anchorage := range result.Anchorages {
		tally[anchorage.Verdict]++
	}
	counts := tally.String()
	if result.Job == checker.JobInspect {
		title, count, counts = "Special inspection of concrete anchorage", len(result.Installations), words.RecordTally(result.Installations)
	}
	p.line(0, words.Join(": ", title, result.Project.Name))
	if basis := words.Join(", ", result.Project.Code, result.Project.Date); basis != "" {
		p.line(0, basis)
	}
	text := "Result: " + words.Verdict(result.Verdict) + "."
	if count > 0 {
		var editions []string
		for _, edition := range result.Reports {
			editions = append(editions, words.Edition(edition))
		}
		text += " This review covers " + words.Join(" under ", words.Count(count, p.subject), words.List(editions)) + ": " + counts + "."
	}
	if result.Verdict == checker.VerdictPass {
		text += " No corrections are required."
	}
	p.paragraph(text)
	for _, problem := range result.Errors {
		p.paragraph("The input could not be used: " + words.Sentence(problem.Error()))
	}
}

func (p *letterPage) items(part letterPart, items []*letterItem) {
	headed := false
	for _, item := range items {
		if item.part != part {
			continue
		}
		if !headed {
			p.paragraph(part.heading())
			headed = true
		}
		indent := p.numbered(words.Join(" ", standingLabel(item.standing), item.heading()))
		for _, text := range item.cases.texts {
			p.line(indent, words.Sentence(words.Join(": ", p.named(item.cases.ids[text]), text)))
		}
	}
}

func (p *letterPage) deviations(records []checker.Installation) {
	accepted := slices.DeleteFunc(slices.Clone(records), func(r checker.Installation) bool {
		return r.Verdict != checker.VerdictPass || len(r.Deviations) == 0
	})
	if len(accepted) > 0 {
		p.paragraph("DEVIATIONS FOR THE ENGINEER TO ACCEPT")
	}
	for _, record := range accepted {
		p.numbered(fmt.Sprintf("Record %s (anchorage %s) differs from the approved design and still meets the report. %s.",
			record.ID, record.AnchorageID, joinEach(record.Deviations, words.Deviation)))
	}
}

// notes gives the notices, and the anchorages that have no record.
func (p *letterPage) notes(result *checker.Result) {
	var notes idsByText
	add := func(a checker.Anchorage) {
		for _, notice := range a.Notices {
			notes.add(words.Join(" ", notice.Message, bracketed(words.Cites(notice.Cites, ""))), a.ID)
		}
	}
	for _, anchorage := range result.Anchorages {
		add(anchorage)
	}
	for _, record := range result.Installations {
		add(record.Anchorage)
	}
	var waiting []string
	for _, progress := range result.Progress {
		if progress.Records == 0 {
			waiting = append(waiting, progress.Anchorage)
		}
	}
	if len(notes.texts)+len(waiting) > 0 {
		p.paragraph("NOTES")
	}
	for _, text := range notes.texts {
		p.paragraph(p.named(notes.ids[text]) + ": " + text)
	}
	if len(waiting) > 0 {
		p.paragraph("There is no inspection record yet for " + words.List(waiting) + ".")
	}
}

func bracketed(text string) string {
	if text == "" {
		return ""
	}
	return "(" + text + ")"
}
