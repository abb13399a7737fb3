package datasheet

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/datasheet/vocabulary"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

var (
	unitAtEnd = pattern(`(?s)^(.+?)\s*[(（\[]([^()\[\]]*)[)）\]]$`)
	setAtEnd  = pattern(`^(.*[^\d\s_,])[\s_,]*([1-9])$`)
)

// splitUnit parts a heading such as "h_ef (in)".
func splitUnit(heading string) (name, unit string) {
	parts := unitAtEnd().FindStringSubmatch(heading)
	if parts != nil && quantity.IsUnit(parts[2]) {
		return parts[1], parts[2]
	}
	return heading, ""
}

// numbered finds a limit with the number of its set after it, as in "h_min 2".
func numbered(family *vocabulary.Family, name string) (*vocabulary.Term, string) {
	parts := setAtEnd().FindStringSubmatch(name)
	if parts == nil {
		return nil, ""
	}
	term := family.Named(parts[1])
	if term == nil || !isInSets(family, term) {
		return nil, ""
	}
	return term, parts[2]
}

func isInSets(family *vocabulary.Family, term *vocabulary.Term) bool {
	table := family.TableOf(term.Name)
	return table != nil && table.MostSets > 0
}

// nameOf gives what a heading means in any family, or "".
func nameOf(heading string) string {
	name, _ := splitUnit(heading)
	detail := vocabulary.Get().Detail(name)
	if detail != nil {
		return detail.Name
	}
	for _, family := range vocabulary.Get().Families {
		term := family.Named(name)
		if term == nil {
			term, _ = numbered(family, name)
		}
		if term != nil {
			return term.Name
		}
	}
	return ""
}

func isName(heading string) bool { return nameOf(heading) != "" }

// isSpeltAsName minds the case, which tells the symbol d from the range D.
func isSpeltAsName(text string) bool {
	return slices.ContainsFunc(vocabulary.Get().Families, func(f *vocabulary.Family) bool {
		term := f.Named(text)
		return term != nil && (text == term.Symbol || slices.Contains(term.Also, text))
	})
}

// isAnswer reports whether a text is one of the words that a heading takes in any family.
func isAnswer(text, heading string) bool {
	return slices.ContainsFunc(vocabulary.Get().Families, func(f *vocabulary.Family) bool {
		term := f.Named(heading)
		if term == nil || term.Kind != vocabulary.Choice && term.Kind != vocabulary.YesNo {
			return false
		}
		_, err := asFact(term).Parse(text)
		return err == nil
	})
}

// startsTable holds of the names that come first in a table.
func startsTable(heading string) bool {
	return slices.Contains([]string{"report", productKey, diameterKey}, nameOf(heading))
}

func isConditionName(text string) bool {
	return slices.ContainsFunc(vocabulary.Get().Families, func(f *vocabulary.Family) bool { return conditionNamed(f, text) != nil })
}

func conditionNamed(family *vocabulary.Family, text string) *vocabulary.Condition {
	for _, c := range family.Conditions {
		if vocabulary.Among(text, c.Name) {
			return c
		}
	}
	return nil
}

// namesColumns tells a row of headings from a line that starts with a name.
func namesColumns(cells []cell) bool {
	const plainlyEnough = 4
	var names []string
	for _, c := range cells {
		if strings.ContainsAny(c.text[:min(1, len(c.text))], "0123456789") {
			return false
		}
		names = append(names, nameOf(c.text))
	}
	if !slices.ContainsFunc(cells[1:], func(c cell) bool { return !isAnswer(c.text, cells[0].text) }) {
		return false
	}
	count := len(slices.DeleteFunc(distinct(names), func(name string) bool { return name == "" }))
	return count >= plainlyEnough || count >= 2 && 2*count > len(cells)
}
