package inspection

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/review"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// inEveryDirection gives the record with each distance that names no direction put to all that it omits.
// It also gives those distances, and the facts that would replace them.
func inEveryDirection(schema *facts.Schema, record facts.Record) (worst facts.Record, unnamed []facts.Stated, paths []string) {
	worst = record
	for i, stated := range record.Facts {
		if stated.Sense == "" {
			continue
		}
		for _, group := range schema.LogNames().Texts("directions") {
			directions := strings.Fields(group)
			if directions[0] != stated.Fact.Path {
				continue
			}
			unnamed, paths = append(unnamed, stated), append(paths, directions...)
			worst.Facts = slices.Clone(worst.Facts)
			worst.Facts[i].Sense = ""
			for _, path := range directions[1:] {
				_, given := record.Facts.Find(path)
				if !given && schema.Fact(path) != nil {
					other := worst.Facts[i]
					other.Fact = schema.Fact(path)
					worst.Facts = append(worst.Facts, other)
				}
			}
		}
	}
	return worst, unnamed, paths
}

// tryEveryDirection keeps a record from passing on a guess at the side of an edge, or the direction of a spacing.
func (in inspection) tryEveryDirection(reviewed *result.Anchorage, report *rulebook.Report, submitted facts.Anchorage, record facts.Record, options review.Options) {
	worst, unnamed, paths := inEveryDirection(in.rules.Schema, record)
	if len(unnamed) == 0 || reviewed.Verdict == result.VerdictFail {
		return
	}
	approved := eval.Start(report, submitted, options.Today)
	defer approved.Release()
	built, _, problems := approved.AsBuilt(worst)
	defer built.Release()
	w := review.Writer{Evaluation: built, Options: &review.Options{Today: options.Today, Units: options.Units, Detail: result.DetailFindings}}
	other := w.WriteUp()
	if len(problems) == 0 && reviewed.Verdict.Worse(other.Verdict) == reviewed.Verdict {
		return
	}
	finding := result.Finding{
		ID: "site_directions", Status: result.StatusIncomplete, Title: "Sides and directions", Basis: result.BasisObserved, Missing: paths,
		Cites: []result.Cite{}, Required: "work that passes whichever side or direction was measured",
		Note: "Record each near edge under its own side, and each spacing along x or y.",
	}
	var figures, causes []string
	for _, stated := range unnamed {
		figures = append(figures, fmt.Sprintf("%s (%s)", stated.Fact.Format(stated.Value, options.Units == result.UnitsSI), stated.Place))
	}
	for _, f := range other.Findings {
		if string(f.Status) == string(other.Verdict) {
			if len(causes) == 0 {
				finding.Cites = f.Cites
			}
			causes = append(causes, strings.ToLower(f.Title))
		}
	}
	finding.Submitted = fmt.Sprintf("%s with none named; if that holds in every direction, the work does not pass on %s",
		strings.Join(figures, " and "), strings.Join(causes, "; "))
	finding.Message = "Required: " + finding.Required + ". Recorded: " + finding.Submitted + ". " + finding.Note
	reviewed.Findings, reviewed.Verdict = append(reviewed.Findings, finding), reviewed.Verdict.Worse(result.VerdictIncomplete)
}
