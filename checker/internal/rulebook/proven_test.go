package rulebook_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/rules"
)

func TestBuiltInRulesHaveNoMistakeInWhatIsReadLate(t *testing.T) {
	catalog, problems := rulebook.Open(rulefile.Tree{Name: "rules", Files: rules.Files, BuiltIn: true})
	for _, problem := range append(problems, catalog.Thorough().LoadAll()...) {
		t.Errorf("%s: %s", problem.Place, problem.Message)
	}
}

func builtInWith(own string) *rulebook.Catalog {
	catalog, _ := rulebook.Open(rulefile.Tree{Name: "rules", BuiltIn: true, Files: fstest.MapFS{
		"facts/all.hcl": {Data: []byte(declared)}, "shared/all.hcl": {}, "t-1/report.hcl": {Data: []byte(header)}, "t-1/own.hcl": {Data: []byte(own)},
	}})
	return catalog
}

func TestAMistakeInABuiltInExpressionKeepsItsPlace(t *testing.T) {
	problems := builtInWith(`value "a" { expr = "1 + missing" }`).LoadAll()
	if len(problems) != 1 || problems[0].Place.Column != 25 {
		t.Errorf("got %v", problems)
	}
}

func TestAMistakeInWhatIsReadLateIsNeverPassedOver(t *testing.T) {
	catalog := builtInWith(block(`remark "r"`, `title = "R"`, `says = "hot-dip"`))
	problems := catalog.Thorough().LoadAll()
	if len(problems) != 1 || !strings.Contains(problems[0].Message, "can never match") {
		t.Errorf("linked thoroughly, it gives %v", problems)
	}
	report, _ := catalog.Report("T-1")
	says := report.Remarks.Troubles[0].Says
	defer func() {
		stopped, _ := recover().(string)
		if !strings.Contains(stopped, "own.hcl:3") {
			t.Errorf("read late, it gives %q", stopped)
		}
	}()
	says()
}
