package checker_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

// Whatever fact is added to a passing design, under any report, it is weighed or it is listed as passed over.
// Those that the report's own rules ask for count as weighed.
func TestEveryStatedFactIsWeighedOrListed(t *testing.T) {
	c := builtIn()
	for _, number := range c.ReportNumbers() {
		example := must(c.Example(number))
		design := sheet{}
		for _, texts := range append(example.Loads, example.Facts) {
			for path, text := range texts {
				design[path] = text
			}
		}
		own := must(c.Describe(number)).Facts
		for _, fact := range c.Facts() {
			asked := slices.ContainsFunc(own, func(f checker.FactInfo) bool { return f.Path == fact.Path })
			// What a printout says of itself is weighed beside a printout alone.
			if asked || fact.Owner == checker.OwnerRecord || strings.Contains(fact.Path, "printout") {
				continue
			}
			for _, value := range valuesOf(fact) {
				submittal, err := c.ReadSubmittal(checker.ReadOptions{}, design.with(sheet{fact.Path: value}).source())
				if err != nil {
					continue
				}
				got := must(c.Check(t.Context(), submittal, checker.Options{}))
				if got.Verdict == checker.VerdictPass && !listsAsPassedOver(got, fact.Path) {
					t.Errorf("%s: %s = %s passes unremarked", number, fact.Path, value)
				}
			}
		}
	}
}

func valuesOf(fact checker.FactInfo) []string {
	switch fact.Kind {
	case "yes/no":
		return []string{"yes", "no"}
	case "number", "count":
		return []string{"1", "400"}
	}
	return fact.Words
}

func listsAsPassedOver(result *checker.Result, name string) bool {
	return slices.ContainsFunc(result.PassedOver, func(p checker.PassedOver) bool { return strings.HasPrefix(p.Reason, name+":") && p.Place != "" })
}

func TestAnAdverseCellOfARecordCountsUnderAReportThatIsSilent(t *testing.T) {
	for want, cells := range map[checker.Verdict][]sheet{
		checker.VerdictFail: {{"proof_passed": false}, {"presence": "none"}, {"instructions_followed": false}, {"result": "Nonconforming"}},
		checker.VerdictIncomplete: {
			{"flute": "lower"}, {"deck_hole": 0.5}, {"concrete_age": 2}, {"moisture": "submerged"}, {"steel_clean": false},
			{"turns_loosened": 2}, {"result": "pending"}, {"orientation": "overhead"},
		},
		checker.VerdictPass: {{"presence": "periodic"}, {"result": "OK"}, {"concrete_age": 40}, {"cracked": true}, {"brush": "none"}},
	} {
		for _, cell := range cells {
			if got := inspected(t, cell); got.Verdict != want {
				t.Errorf("%v: %s, want %s", cell, got.Verdict, want)
			}
		}
	}
}

func TestARejectionIsQuotedInTheInspectorsWord(t *testing.T) {
	record := inspected(t, sheet{"result": "No good"}).Installations[0]
	if f := findingOf(t, record.Anchorage, "stated_record_result"); !strings.Contains(f.Message, "No good") || f.Cites[0].Section != "5.17" {
		t.Errorf("got %+v", f)
	}
}

func TestAFactThatNothingAccountsForBlocksThePassAndTheLint(t *testing.T) {
	c := must(loadRules(t, requiring("concrete.fc > 1")))
	a := review(c, sheet{"id": "A-1", "report": "T-1", "project.code": "2021 IBC", "concrete.fc": 2500, "concrete.thickness": 1}, checker.DetailFindings)
	if f := findingOf(t, a, "not_understood"); a.Verdict != checker.VerdictIncomplete || !strings.Contains(f.Message, "concrete.thickness") {
		t.Errorf("%s, with %+v", a.Verdict, f)
	}
	if lint := c.Lint().Error(); !strings.Contains(lint, "T-1 neither reads concrete.thickness") {
		t.Errorf("the lint gave %s", lint)
	}
}

func TestACheckThatWasNotEvaluatedIsNeverResolved(t *testing.T) {
	c := builtIn()
	run := func(s sheet) *checker.Result { return must(c.Check(t.Context(), submittalOf(c, s), checker.Options{})) }
	overloaded := screw.with(sheet{"loads.tension": 9000})
	unlisted := run(overloaded.with(sheet{"anchor.embedment": 1}))
	if f := findingOf(t, unlisted.Anchorages[0], "tension_breakout"); f.Status != checker.StatusIncomplete || f.BlockedBy != "size" {
		t.Errorf("got %+v", f)
	}
	standings := map[string]checker.Standing{}
	for _, correction := range checker.Corrections(unlisted, run(overloaded)) {
		standings[correction.Findings[0].ID] = correction.Standing
	}
	if standings["tension_breakout"] != checker.StandingUnconfirmed || standings["size"] != checker.StandingNew {
		t.Errorf("got %v", standings)
	}
}

func TestASummaryKeepsTheChecksThatCouldNotBeEvaluated(t *testing.T) {
	unlisted := screw.with(sheet{"anchor.embedment": 1})
	for _, detail := range []checker.Detail{checker.DetailVerdict, checker.DetailSummary} {
		if f := findingOf(t, review(builtIn(), unlisted, detail), "tension_breakout"); f.Status != checker.StatusIncomplete || f.BlockedBy == "" {
			t.Errorf("at detail %d: %+v", detail, f)
		}
	}
}
