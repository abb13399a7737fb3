package inspection

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/review"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// writeUp gives a record's final review, with what the rest of the log says of it.
func (in inspection) writeUp(record facts.Record, position int, e *entry) result.Installation {
	if e.problem != nil {
		record.Problems = append(slices.Clip(record.Problems), *e.problem)
	}
	installation, _ := in.inspect(record, position, in.options, &e.sample)
	if installation.Verdict == result.VerdictError {
		return installation
	}
	installation.ClosedBy = e.closedBy
	for _, finding := range e.late {
		add(&installation, finding)
	}
	if installation.Governing != nil {
		installation.Governing.Provisional = installation.RatioIsProvisional()
	}
	return installation
}

func add(installation *result.Installation, finding result.Finding) {
	installation.Findings = append(installation.Findings, finding)
	installation.Verdict = installation.Verdict.Worse(result.Verdict(finding.Status))
}

// inspect reviews one record by itself, and fills in its sample. It also gives the report, unless the record cannot be judged.
func (in inspection) inspect(record facts.Record, position int, options review.Options, sampled *sample) (result.Installation, *rulebook.Report) {
	installation := result.Installation{
		AnchorageID: record.Anchorage, Date: review.StatedText(record.Facts, "record.date"),
		Inspector: review.StatedText(record.Facts, "record.inspector"), Closes: review.StatedText(record.Facts, "record.closes"),
	}
	problems := slices.Clip(record.Problems)
	var submitted facts.Anchorage
	var report *rulebook.Report
	designs := in.designsOf(position)
	approved := designs.find(record.Anchorage)
	if approved != nil {
		submitted, installation.AnchorageID = designs.submittal.Anchorage(approved.index), approved.id
	} else if record.Anchorage != "" || len(problems) == 0 {
		problems = append(problems, designs.unknown(record, position))
	}
	if len(problems) == 0 {
		report, problems = review.ReportFor(in.rules, submitted)
	}
	if len(problems) == 0 {
		installation.Anchorage, installation.Deviations, problems = in.reviewAsBuilt(report, submitted, record, options, sampled)
	}
	installation.Site = notesOf(record, *sampled)
	if len(problems) > 0 {
		installation.Anchorage = review.Unchecked(record.ID, submitted.Report, problems)
	}
	installation.ID = record.ID
	if installation.Verdict == result.VerdictError {
		return installation, nil
	}
	if installation.Verdict != result.VerdictFail {
		referToEngineer(&installation, approved.objection(), options)
	}
	return installation, report
}

func notesOf(record facts.Record, sampled sample) result.SiteNotes {
	text := func(name string) string { return review.StatedText(record.Facts, facts.RecordPrefix+name) }
	holes, _ := record.Facts.Find(facts.RecordPrefix + "abandoned_holes")
	notes := result.SiteNotes{
		Location: text("location"), Lot: text("lot"), Gauge: text("gauge"), Calibrated: text("calibration_date"),
		Installed: sampled.installed, Tested: sampled.tested, AbandonedHoles: int(holes.Value.Num),
	}
	for name := range strings.FieldsFuncSeq(text("carried_over"), func(r rune) bool { return r == ',' || r == ';' }) {
		notes.CarriedOver = append(notes.CarriedOver, strings.TrimSpace(name))
	}
	return notes
}

// referToEngineer says what a record that does not fail by itself leaves for the engineer.
func referToEngineer(i *result.Installation, objection *result.Finding, options review.Options) {
	if len(i.Deviations) > 0 {
		i.Notices = append(i.Notices, result.Notice{
			ID: "deviation", Cites: []result.Cite{},
			Message: "The work differs from the approved design. Nothing fails as built, but the engineer must accept the deviation.",
		})
	}
	switch {
	case objection == nil:
	case objection.Status == result.StatusFail:
		i.Notices = append(i.Notices, result.Notice{
			ID: "design_fails", Cites: []result.Cite{},
			Message: "The design as submitted fails plan review, though nothing fails as built. Check the submittal, and refer it to the engineer.",
		})
		add(i, *objection)
	case i.Verdict == result.VerdictPass:
		add(i, *objection)
	}
	options.ApplyStrict(&i.Anchorage)
}

func (in inspection) reviewAsBuilt(report *rulebook.Report, submitted facts.Anchorage, record facts.Record, options review.Options, sampled *sample) (result.Anchorage, []result.Deviation, []source.Problem) {
	approved := eval.Start(report, submitted, options.Today)
	defer approved.Release()
	built, changes, problems := approved.AsBuilt(record)
	defer built.Release()
	problems = append(problems, approved.Refusals()...)
	if len(problems) > 0 {
		return result.Anchorage{}, nil, problems
	}
	r := review.Writer{Evaluation: built, Options: &options}
	anchorage := r.WriteUp()
	in.tryEveryDirection(&anchorage, report, submitted, record, options)
	*sampled = sampleOf(built, anchorage)
	var deviations []result.Deviation
	for _, change := range changes {
		def := change.Slot.Def
		deviations = append(deviations, result.Deviation{
			Fact: def.Name, Title: def.Title,
			Approved: r.Display(change.Approved, def.Type, def.Unit), AsBuilt: r.Display(change.AsBuilt, def.Type, def.Unit),
		})
	}
	return anchorage, deviations, nil
}
