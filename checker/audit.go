package checker

import (
	"errors"

	"github.com/anchorcheck/anchorcheck/checker/internal/audit"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
)

// Audit is what a report's examples show of its rules.
type Audit struct {
	Report string `json:"report"`
	// An example has one run, or one for each line of its cases.
	Examples     int `json:"examples"`
	Runs         int `json:"runs"`
	Expectations int `json:"expectations"`
	// Failures holds each expectation that is not met, and each mistake in an example.
	Failures  Problems   `json:"failures,omitempty"`
	Misprints []Misprint `json:"misprints,omitempty"`

	Sections []SectionCoverage `json:"sections"`
	Checks   []CheckCoverage   `json:"checks"`
	// Holes holds each section that nothing accounts for, and each check that the examples do not prove.
	Holes Problems `json:"holes,omitempty"`
}

// Misprint is a value that a report prints and its own provisions do not give.
type Misprint struct {
	Erratum string `json:"erratum"`
	Section string `json:"section,omitempty"`
	Example string `json:"example"`
	// Case holds the facts of its line in the example's table.
	Case     string `json:"case,omitempty"`
	Name     string `json:"name"`
	Printed  string `json:"printed"`
	Computed string `json:"computed"`
}

// SectionCoverage says when a section is enforced, or why it is not.
type SectionCoverage struct {
	Section     string `json:"section"`
	Title       string `json:"title"`
	PlanReview  bool   `json:"plan_review"`
	OnSite      bool   `json:"on_site"`
	Informative string `json:"informative,omitempty"`
}

// CheckCoverage says whether examples show a check passing, and stopping an anchorage.
type CheckCoverage struct {
	ID      string `json:"id"`
	Passing bool   `json:"passing"`
	Failing bool   `json:"failing"`
	// CanPass and CanFail are false where the report leaves only one outcome, or none.
	CanPass bool `json:"can_pass"`
	CanFail bool `json:"can_fail"`
}

// Audit runs a report's examples. Its error is for an unknown report, or holds the Problems of rules that do not load.
func (c *Checker) Audit(report string) (*Audit, error) {
	number, err := c.knownReport(report)
	if err != nil {
		return nil, err
	}
	results, problems := audit.Test(c.catalog, number)
	if len(problems) > 0 {
		return nil, publicProblems(problems)
	}
	a := &Audit{
		Report: number, Examples: results.Examples, Runs: results.Runs, Expectations: results.Expectations,
		Failures: publicProblems(results.Failures), Sections: sectionCoverage(results.Report), Holes: publicProblems(results.Holes()),
	}
	for _, misprint := range results.Misprints {
		a.Misprints = append(a.Misprints, Misprint(misprint))
	}
	for _, check := range results.Report.Checks {
		proof := results.ProofOf(check)
		a.Checks = append(a.Checks, CheckCoverage{check.ID, proof.Passing, proof.Stopping, proof.CanPass, proof.CanStop})
	}
	return a, nil
}

// Lint gives everything wrong with the rules that can be found without a submittal.
func (c *Checker) Lint() Problems { return publicProblems(audit.Lint(c.catalog)) }

// knownReport reads a report's number as people type it.
func (c *Checker) knownReport(typed string) (string, error) {
	number := facts.ReportNumber(typed)
	if !c.catalog.Has(number) {
		return "", errors.New(c.unknownReport(typed))
	}
	return number, nil
}
