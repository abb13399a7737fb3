package document

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/typeset"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// entry is an anchorage, or an inspection record, with its place in the document.
type entry struct {
	checker.Installation
	units checker.Units
	// part is the index of the entry's own part, or 0 if it has none.
	part int
	// governs is the status of the mode, or the interaction, that has the highest ratio.
	governs checker.Status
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

// Extent is how much a report holds.
type Extent int

// The extents: every calculation, a page for each anchorage or record, or the summary alone.
const (
	Full Extent = iota
	Governing
	Summary
)

// Builder lays a Result out as a summary followed by a part for each anchorage or record.
// Of each it keeps only what the summary needs.
type Builder struct {
	Job     checker.Job
	Units   checker.Units
	Extent  Extent
	entries []entry
}

// Add takes the next anchorage or record, and returns its part if it has one.
func (b *Builder) Add(item checker.Installation) (part Part, own bool) {
	e := newEntry(item, b.Units)
	switch {
	case b.Extent == Summary:
	case b.Job == checker.JobChecklist:
		part = e.checklist()
	case b.Extent == Governing:
		part = e.onePage(b.Job, everything)
	case b.Job == checker.JobInspect:
		part = e.record()
	default:
		part = e.review()
	}
	if b.Extent != Summary {
		e.part = len(b.entries) + 1
	}
	e.Anchorage = e.Reduced(checker.DetailSummary)
	e.Findings, e.Loads = slices.Clone(e.Findings), nil
	b.entries = append(b.entries, e)
	return part, e.part > 0
}

// Finish takes the rest of the Result.
func (b *Builder) Finish(rest *checker.Result) Document {
	return framed(wordingOf(b.Job).title, rest, headOf(rest).Permit, b.summary(rest))
}

func headOf(result *checker.Result) checker.Head {
	if result.Review == nil {
		return checker.Head{}
	}
	return result.Review.Head
}

func framed(title string, result *checker.Result, permit string, opening Part) Document {
	return Document{
		Title:   title,
		Project: words.Join(" · ", words.Labelled("Permit", permit), result.Project.Name, result.Project.Code, result.Project.Date),
		Footer:  words.Join(" · ", words.Join(" ", "anchorcheck", result.Program), words.Official),
		Opening: opening,
	}
}

func newEntry(item checker.Installation, units checker.Units) entry {
	e := entry{Installation: item, units: units, names: []string{item.ID, item.AnchorageID, item.Closes, item.ClosedBy}, governs: checker.StatusIncomplete}
	e.ID = cmp.Or(e.ID, "(no id)")
	for _, load := range e.Loads {
		e.names = append(e.names, load.Name)
		if e.Governing == nil || load.Name != e.Governing.Load {
			continue
		}
		mode, ok := load.Modes[e.Governing.Mode]
		if ok {
			e.governs = mode.Status
		} else if load.Interaction != nil {
			e.governs = load.Interaction.Status
		}
	}
	for _, other := range words.Others(e.Anchorage) {
		if other.Governs {
			e.governs = other.Status
		}
	}
	if e.governs == checker.StatusPass && e.RatioIsProvisional() {
		e.governs = checker.StatusIncomplete
	}
	return e
}

// appendSymbolic adds those of the entry's names that could be taken for a symbol with a subscript.
func (e entry) appendSymbolic(names []string) []string {
	for _, name := range e.names {
		if typeset.Prose(name).String() != typeset.Plain(name).String() {
			names = words.AppendNew(names, name)
		}
	}
	return names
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
