package rulebook

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Example is an example block as written. It holds only text, so it can be run against any loading of its report.
type Example struct {
	Name  string
	Place source.Place
	// Each of these has no Text if it is absent.
	Section, Like, Within, Erratum facts.Expression
	Given, Expect                  []Entry
	// Cases holds each line of the table, under its headings.
	Cases [][]Entry
}

// Entry is a name and its value.
type Entry struct{ Name, Value facts.Expression }

// Examples reads the examples of a report that the catalog has: its own, and those among the shared files that it uses.
func (c *Catalog) Examples(number string) ([]*Example, []source.Problem) {
	own := c.reports[number]
	m, files := mistakes{parseAll(own.files)}, slices.Clone(own.files)
	if header := own.reportBlock(); header != nil {
		files = append(files, c.used(&m, header)...)
	}
	files = slices.DeleteFunc(files, func(f *ruleFile) bool { return !f.holdsExamples() })
	m.problems = append(m.problems, parseAll(files)...)
	var examples []*Example
	for _, b := range blocksOf(files) {
		examples = append(examples, &Example{
			Name: b.name, Place: b.place, Section: m.typed(b.get("section")), Like: m.typed(b.get("like")),
			Within: m.typed(b.get("within")), Erratum: m.typed(b.get("erratum")),
			Given: m.entries(b.get("given")), Expect: m.entries(b.get("expect")), Cases: m.cases(b),
		})
	}
	return examples, Tidy(m.problems)
}

// typed reads a value as it is typed, in quotes or not, so that 1.50 keeps its last digit.
func (m *mistakes) typed(a attribute) facts.Expression {
	if len(a.Items) > 0 {
		m.report(a.Place, "%s must be a single value; put a list of points in quotes", a.Name)
	}
	return facts.Expression{Text: a.Text, Place: a.Place}
}

func (m *mistakes) entries(a attribute) []Entry {
	var entries []Entry
	for _, pair := range m.pairs(a) {
		entries = append(entries, Entry{facts.Expression{Text: pair.Name, Place: pair.Place}, m.typed(pair)})
	}
	return entries
}

func (m *mistakes) cases(b *block) [][]Entry {
	if !b.has("cases") {
		return nil
	}
	records := m.grid(b.get("cases"), false)
	var lines [][]Entry
	for i := 1; i < len(records); i++ {
		line := make([]Entry, len(records[i]))
		for j, cell := range records[i] {
			line[j] = Entry{records[0][j], cell}
		}
		lines = append(lines, line)
	}
	return lines
}
