package document

import (
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// entry is an anchorage, or an inspection record, with its place in the document.
type entry struct {
	checker.Installation
	units checker.Units
	// part is the index of the entry's own part.
	part int
	// names are those that the user chose, which messages may quote.
	names []string
}

// wording holds what differs in name alone between the jobs.
type wording struct{ title, noun, signer, open string }

func wordingOf(job checker.Job) wording {
	switch job {
	case checker.JobInspect:
		return wording{"Special inspection report", "record", "Special inspector", "Nonconforming or missing items"}
	case checker.JobChecklist:
		return wording{"Special inspection checklist", "anchorage", "Special inspector", "Open in plan review"}
	default:
		return wording{"Anchorage calculation report", "anchorage", "Reviewed by", "What fails or is missing"}
	}
}

// Build lays a Result out as a summary followed by a part for each anchorage or record.
func Build(result *checker.Result) Document {
	entries := entriesOf(result)
	doc := Document{
		Title:   wordingOf(result.Job).title,
		Project: words.Join(" · ", result.Project.Name, result.Project.Code, result.Project.Date),
		Footer:  words.Join(" · ", words.Join(" ", "anchorcheck", result.Program), words.Official),
		Parts:   []Part{summary(result, entries)},
	}
	for _, e := range entries {
		switch result.Job {
		case checker.JobInspect:
			doc.Parts = append(doc.Parts, e.record())
		case checker.JobChecklist:
			doc.Parts = append(doc.Parts, e.checklist())
		default:
			doc.Parts = append(doc.Parts, e.review())
		}
	}
	return doc
}

func entriesOf(result *checker.Result) []entry {
	var entries []entry
	add := func(installation checker.Installation) {
		e := entry{Installation: installation, units: result.Units, part: len(entries) + 1}
		e.names = []string{e.ID, e.AnchorageID, e.Closes, e.ClosedBy}
		for _, load := range e.Loads {
			e.names = append(e.names, load.Name)
		}
		if e.ID == "" {
			e.ID = "(no id)"
		}
		entries = append(entries, e)
	}
	for _, anchorage := range result.Anchorages {
		add(checker.Installation{Anchorage: anchorage})
	}
	for _, installation := range result.Installations {
		add(installation)
	}
	return entries
}

func (e entry) prose(sentence string) typeset.Text { return typeset.Prose(sentence, e.names...) }
func (e entry) force(lbf float64) Cell             { return plain(e.units.Format(lbf, "lbf")) }

// cites has a line for each source, and names them all but the entry's own report.
func (e entry) cites(cites []checker.Cite) Cell {
	var lines []typeset.Text
	for source := range strings.SplitSeq(words.Cites(cites, e.Report), "; ") {
		lines = append(lines, muted(source))
	}
	return cell(lines...)
}
