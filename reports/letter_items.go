package reports

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// letterPart is a headed part of a letter.
type letterPart int

const (
	partCorrections letterPart = iota
	partRequests
	partResolved
	letterParts
)

func (p letterPart) heading() string {
	return [letterParts]string{"CORRECTIONS", "REQUESTS FOR INFORMATION", "RESOLVED"}[p]
}

// letterItem is one numbered item: like corrections of any number of anchorages.
type letterItem struct {
	part     letterPart
	standing checker.Standing
	// title is a finding's title, or the question that asks for fact.
	title, fact string
	cites       []checker.Cite
	cases       idsByText
}

// idsByText gathers the anchorages of which the same is said, in the order met.
type idsByText struct {
	texts []string
	ids   map[string][]string
}

func (m *idsByText) add(text, id string) {
	if m.ids == nil {
		m.ids = map[string][]string{}
	}
	if m.ids[text] == nil {
		m.texts = append(m.texts, text)
	}
	m.ids[text] = append(m.ids[text], id)
}

func (i *letterItem) heading() string {
	cites := words.Cites(i.cites, "")
	if i.fact != "" {
		return i.title + " " + words.Sentence(words.Join("; it is needed for ", "Please state it as "+i.fact, cites))
	}
	return words.Sentence(words.Join(" ", i.title, bracketed(cites)))
}

// merge makes one item of the corrections that have the same subject and standing.
func (p *letterPage) merge(corrections []checker.Correction) []*letterItem {
	type key struct {
		standing              checker.Standing
		report, finding, fact string
	}
	var items []*letterItem
	byKey := map[key]*letterItem{}
	for _, correction := range corrections {
		item := newLetterItem(correction)
		k := key{standing: item.standing, fact: correction.Fact}
		if correction.Fact == "" && len(correction.Findings) > 0 {
			k.report, k.finding = correction.Report, correction.Findings[0].ID
		}
		if byKey[k] == nil {
			byKey[k], items = item, append(items, item)
		}
		item = byKey[k]
		for _, cite := range citesOf(correction) {
			if !slices.Contains(item.cites, cite) {
				item.cites = append(item.cites, cite)
			}
		}
		item.cases.add(p.caseText(correction), correction.ID)
	}
	return items
}

func newLetterItem(c checker.Correction) *letterItem {
	item := &letterItem{part: partRequests, standing: c.Standing, fact: c.Fact}
	switch {
	case len(c.Errors) > 0:
		item.title = "Correct the entries that could not be checked"
	case c.Fact != "":
		item.title = words.Question(c.Findings[0], c.Fact)
	default:
		item.part, item.title = partCorrections, c.Findings[0].Title
	}
	switch c.Standing {
	case checker.StandingResolved:
		item.part = partResolved
	case checker.StandingUnconfirmed:
		item.standing = checker.StandingOpen
	}
	return item
}

// citesOf gives all that a finding cites, or the section of each finding that waits for a fact.
func citesOf(c checker.Correction) []checker.Cite {
	var cites []checker.Cite
	for _, finding := range c.Findings {
		if c.Fact == "" {
			return finding.Cites
		}
		cites = append(cites, finding.Cites[:min(1, len(finding.Cites))]...)
	}
	return cites
}

// caseText is what an item says of one anchorage.
func (p *letterPage) caseText(c checker.Correction) string {
	switch {
	case c.Standing == checker.StandingResolved:
		return ""
	case c.Withdrawn:
		return "Not in this submittal. Resubmit, or confirm that the work is withdrawn."
	case c.Standing == checker.StandingUnconfirmed:
		return "This could not be checked again from what was submitted."
	case len(c.Errors) > 0:
		return joinEach(c.Errors, checker.Problem.Error)
	case c.Fact != "":
		return ""
	}
	finding := c.Findings[0]
	text := words.Sentence(words.Preamble(finding))
	if finding.Submitted != "" {
		text += " The " + p.document + " shows " + words.Sentence(finding.Submitted)
	}
	if finding.Required != "" {
		text += " The report requires " + words.Sentence(finding.Required)
	}
	return strings.TrimSpace(text)
}

func standingLabel(standing checker.Standing) string {
	switch standing {
	case checker.StandingNew:
		return "[New]"
	case checker.StandingOpen:
		return "[Still open]"
	case checker.StandingResolved:
		return "[Resolved]"
	}
	return ""
}

func standingCounts(items []*letterItem) string {
	counts := map[checker.Standing]int{}
	for _, item := range items {
		counts[item.standing]++
	}
	return fmt.Sprintf("Items since the previous review: %d resolved, %d still open, %d new.",
		counts[checker.StandingResolved], counts[checker.StandingOpen], counts[checker.StandingNew])
}
