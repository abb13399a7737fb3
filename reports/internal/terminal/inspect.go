package terminal

import (
	"bufio"
	"cmp"
	"io"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// Inspection lays out the review of an inspection log.
func Inspection(w io.Writer, result *checker.Result, options Options) error {
	out := bufio.NewWriter(w)
	p := newPage(out, options)
	records := result.Installations
	if len(records) == 0 && len(result.Errors) > 0 {
		p.problems(0, result.Errors)
		return cmp.Or(p.err, out.Flush())
	}
	p.banner(result.Verdict, words.Count(len(records), "record")+":", plain.span(words.RecordTally(records)))
	p.problems(0, result.Errors)
	p.records(records)
	var shared remarks
	for _, record := range records {
		p.record(record, p.Explain || len(records) == 1)
		shared.add(record.Anchorage)
	}
	p.deviations(records)
	p.progress(result.Progress)
	p.remarks(&shared, len(records))
	p.colophon(result)
	return cmp.Or(p.err, out.Flush())
}

func (p *page) records(records []checker.Installation) {
	var rows [][]span
	for _, record := range records {
		s, text := verdictStyle(record.Verdict), ""
		if record.Verdict != checker.VerdictPass {
			text = note(record.Anchorage)
		} else if len(record.Deviations) > 0 {
			text = words.Count(len(record.Deviations), "deviation")
		}
		if record.ClosedBy != "" {
			s = faint
		}
		rows = append(rows, []span{
			plain.span(record.ID), plain.span(record.AnchorageID), plain.span(record.Date),
			s.span(words.Verdict(record.Verdict)), plain.span(words.Join("; ", words.Closure(record), text)),
		})
	}
	p.line("")
	p.table([]column{{title: "Record"}, {title: "Anchorage"}, {title: "Date"}, {title: "Verdict"}, {}}, slices.Values(rows), p.clipped)
}

// record details a record that does not pass, or any record in full.
func (p *page) record(record checker.Installation, full bool) {
	if record.Verdict == checker.VerdictPass && !full {
		return
	}
	p.line("")
	p.banner(record.Verdict, record.ID, remark(record.AnchorageID, record.Report, record.Date, record.Inspector),
		bold.span(words.Closure(record)))
	p.problems(margin, record.Errors)
	p.failures(record.Report, words.WithStatus(record.Findings, checker.StatusFail), "As built")
	open := words.WithStatus(record.Findings, checker.StatusIncomplete)
	p.requests(record.Report, open)
	p.undecided(record.Report, open)
	if record.Verdict != checker.VerdictPass && len(record.Deviations) > 0 {
		p.paragraph(margin, append([]span{bold.span("Differs from the approved design:")}, deviationSpans(record)...)...)
	}
	if full {
		p.strengths(record.Anchorage)
		p.passes(record.Anchorage)
	}
	if p.Explain {
		p.calculation(record.Anchorage)
	}
}

func deviationSpans(record checker.Installation) []span {
	var items []string
	for _, deviation := range record.Deviations {
		items = append(items, words.Deviation(deviation))
	}
	return series(plain, items)
}

// deviations lists the work that differs from the design and still passes.
func (p *page) deviations(records []checker.Installation) {
	headed := false
	for _, record := range records {
		if record.Verdict != checker.VerdictPass || len(record.Deviations) == 0 {
			continue
		}
		if !headed {
			p.heading(yellow, "Deviations for the engineer to accept")
			headed = true
		}
		spans := deviationSpans(record)
		if ratio := words.GoverningRatio(record.Anchorage); ratio != "" {
			spans = append(spans, faint.whole("[as built, ratio "+ratio+": "+note(record.Anchorage)+"]"))
		}
		p.entry(bold.span(record.ID+" ("+record.AnchorageID+")"), margin+2, spans...)
	}
}

func (p *page) progress(progress []checker.Progress) {
	var rows [][]span
	var waiting []string
	for _, a := range progress {
		if a.Records == 0 {
			waiting = append(waiting, a.Anchorage)
			continue
		}
		row := []span{plain.span(a.Anchorage)}
		for _, n := range []int{a.Records, a.Pass, a.Fail, a.Incomplete, a.Unreadable, a.Closed} {
			row = append(row, plain.span(words.Number(n)))
		}
		rows = append(rows, append(row, span{}))
	}
	if len(rows) > 0 {
		p.heading(bold, "Records by anchorage")
		p.table([]column{
			{"Anchorage", false}, {"Records", true}, {"Pass", true}, {"Fail", true}, {"Incomplete", true},
			{"Not checked", true}, {"Closed", true}, {},
		}, slices.Values(rows), p.clipped)
	}
	if len(waiting) > 0 {
		p.heading(yellow, "No record yet:", plain.span(words.List(waiting)+"."))
	}
}
