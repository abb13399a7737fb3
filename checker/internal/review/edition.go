package review

import (
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

func knownEdition(rules *rulebook.Catalog, number, date string) (string, error) {
	var dates []string
	for _, key := range rules.Editions(number) {
		report, problems := rules.Report(key)
		if report == nil {
			return "", Problems(problems)
		}
		if report.Date().Text == date {
			return key, nil
		}
		dates = append(dates, report.Date().Text)
	}
	return "", fmt.Errorf("no edition of %s is dated %q; those loaded are dated %s", number, date, strings.Join(dates, ", "))
}

// noteEdition says which edition was used. The choice among several is an assumption, unless the submittal states one.
func (r Writer) noteEdition(a *result.Anchorage) {
	a.Edition = r.Report.Date().Text
	if !r.Report.OneOfSeveral || r.Detail == result.DetailVerdict {
		return
	}
	_, stated := r.Anchorage.Facts.Find(rulebook.EditionFact)
	if !stated {
		a.Assumptions = append(a.Assumptions, result.Assumption{
			Fact: rulebook.EditionFact, Message: "the " + r.Report.Date().Printed + " edition of " + r.Report.Number + ", of the several that are loaded",
		})
	}
}
