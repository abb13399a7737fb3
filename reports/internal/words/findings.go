package words

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
)

// WithStatus returns the findings that have a status.
func WithStatus(findings []checker.Finding, status checker.Status) []checker.Finding {
	var chosen []checker.Finding
	for _, finding := range findings {
		if finding.Status == status {
			chosen = append(chosen, finding)
		}
	}
	return chosen
}

// Request asks for one missing fact.
type Request struct {
	Fact     string
	Question string
	// Cites holds the section of each finding that waits for the fact.
	Cites []checker.Cite
}

// Requests asks once for each fact that the findings lack.
func Requests(findings []checker.Finding) []Request {
	var requests []Request
	for _, finding := range findings {
		for _, fact := range finding.Missing {
			at := slices.IndexFunc(requests, func(r Request) bool { return r.Fact == fact })
			if at < 0 {
				at = len(requests)
				requests = append(requests, Request{Fact: fact, Question: Question(finding, fact)})
			}
			requests[at].Cites = append(requests[at].Cites, finding.Cites[:min(1, len(finding.Cites))]...)
		}
	}
	return requests
}

// Question asks for a fact that a finding lacks.
func Question(finding checker.Finding, fact string) string {
	if at := slices.Index(finding.Missing, fact); at >= 0 && len(finding.Questions) == len(finding.Missing) {
		return finding.Questions[at]
	}
	return "What is " + fact + "?"
}

// MissingFacts lists the paths of the facts that the findings lack, each once.
func MissingFacts(findings []checker.Finding) []string {
	var facts []string
	for _, finding := range findings {
		facts = AppendNew(facts, finding.Missing...)
	}
	return facts
}

// Sentence ends a text with a full stop, unless it is empty or has an ending.
func Sentence(text string) string {
	if text == "" || strings.ContainsAny(text[len(text)-1:], ".?!") {
		return text
	}
	return text + "."
}

// Preamble is what a finding's message says before it gives what is required and what was submitted.
func Preamble(finding checker.Finding) string {
	if finding.Required == "" {
		return finding.Message
	}
	return finding.Note
}

// Deviation says how a measurement differs from the approved design.
func Deviation(deviation checker.Deviation) string {
	return deviation.Title + ": approved " + deviation.Approved + ", as built " + deviation.AsBuilt
}

// Edition names a report with its dates.
func Edition(edition checker.Edition) string {
	dates := "issued " + edition.Issued
	if edition.Revised != "" {
		dates += ", revised " + edition.Revised
	}
	return edition.Number + " (" + dates + ")"
}

// Tally counts anchorages or records by verdict.
type Tally map[checker.Verdict]int

// Total is the number counted.
func (t Tally) Total() int {
	total := 0
	for _, n := range t {
		total += n
	}
	return total
}

// String gives the counts, the worst first: "2 fail, 1 incomplete, 9 pass".
func (t Tally) String() string {
	var parts []string
	for _, verdict := range []checker.Verdict{checker.VerdictError, checker.VerdictFail, checker.VerdictIncomplete, checker.VerdictPass} {
		switch n := t[verdict]; {
		case n > 0 && verdict == checker.VerdictError:
			parts = append(parts, Number(n)+" not checked")
		case n > 0:
			parts = append(parts, Number(n)+" "+string(verdict))
		}
	}
	return strings.Join(parts, ", ")
}

// RecordTally gives the counts of an inspection. A closed record counts as closed alone.
func RecordTally(records []checker.Installation) string {
	open, closed := Tally{}, ""
	for _, record := range records {
		if record.ClosedBy == "" {
			open[record.Verdict]++
		}
	}
	if n := len(records) - open.Total(); n > 0 {
		closed = Number(n) + " closed"
	}
	return Join(", ", open.String(), closed)
}

// Closure says which record this one closes or is closed by, if any.
func Closure(record checker.Installation) string {
	var parts []string
	if record.Closes != "" {
		parts = append(parts, "closes "+record.Closes)
	}
	if record.ClosedBy != "" {
		parts = append(parts, "closed by "+record.ClosedBy)
	}
	return strings.Join(parts, ", ")
}
