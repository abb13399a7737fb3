package datasheet

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/datasheet/vocabulary"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
)

// A tab is one of a data sheet as it is written. Its rows that start with "# " are advice.
type tab struct {
	name string
	rows [][]string
	// headings holds the indexes of the rows that head a table.
	headings []int
	// widths are those of the first columns.
	widths []float64
}

func (t *tab) add(cells ...string) { t.rows = append(t.rows, cells) }

func (t *tab) head(advice string, cells ...string) {
	if len(t.rows) > 0 {
		t.add()
	}
	if advice != "" {
		t.add("# " + advice)
	}
	t.headings = append(t.headings, len(t.rows))
	t.add(cells...)
}

// A drawer lays a sheet out as Read takes it.
type drawer struct {
	sheet  *Sheet
	family *vocabulary.Family
}

func tabsFor(sheet *Sheet) []*tab {
	d := drawer{sheet, vocabulary.Get().Family(sheet.Family)}
	return []*tab{d.details(), d.figures(), d.conditions(), d.examples()}
}

func (d drawer) details() *tab {
	s, t := d.sheet, &tab{name: "Report", widths: []float64{22, 44, 110}}
	var products []string
	for _, product := range s.Products {
		products = append(products, strings.Join(append([]string{product.Name}, product.Also...), " = "))
	}
	entries := map[string]string{
		"report": s.Number, "family": s.Family, "products": strings.Join(products, "; "), "title": s.Title, "holder": s.Holder,
		"issuer": s.Issuer, "issued": s.Issued, "revised": s.Revised, "renewal": s.Renewal, "codes": strings.Join(s.Codes, "; "),
	}
	t.head("Copy these from the report's first page and its conditions of use.", "item", "entry", "help")
	details := vocabulary.Get().Details
	for _, detail := range details[:len(details)-1] {
		t.add(detail.Name, entries[detail.Name], detail.Help)
	}
	for _, table := range d.family.Tables {
		for _, name := range table.Figures {
			if len(table.Keys) == 0 {
				t.add(withUnit(d.family.Term(name)), d.text(name, nil), d.family.Term(name).Title)
			}
		}
	}
	t.add(details[len(details)-1].Name, "", details[len(details)-1].Help)
	return t
}

func withUnit(term *vocabulary.Term) string {
	if term.Unit == "" {
		return term.Symbol
	}
	return term.Symbol + " (" + term.Unit + ")"
}

// text is a figure as it would be typed for an entry, or blank.
func (d drawer) text(name string, keys Keys) string {
	term := d.family.Term(name)
	if keys[name] != "" {
		return keys[name]
	}
	isIt := func(c Cell) bool { return c.Figure == name && c.matches(keys) }
	at, varying := slices.IndexFunc(d.sheet.Cells, isIt), slices.IndexFunc(d.sheet.Varying, isIt)
	switch {
	case varying >= 0:
		return d.sheet.Varying[varying].Fault
	case at < 0:
		return ""
	case d.sheet.Cells[at].Value.Kind != formula.Number:
		return show(d.sheet.Cells[at].Value, term)
	case term.Beyond != "":
		return d.family.Term(term.Beyond).Symbol + " + " + numberText(d.sheet.Cells[at].Value.Num, term.Unit)
	}
	// Without separators, so that it reads alike whatever the decimal mark.
	return strings.ReplaceAll(numberText(d.sheet.Cells[at].Value.Num, term.Unit), ",", "")
}

// entries lists the keys for which the sheet has one of the figures.
func (d drawer) entries(figures, keys []string) []Keys {
	var entries []Keys
	seen := map[string]bool{}
	for _, cell := range d.sheet.Cells {
		own, id := firstOfEach(cell.Keys), ""
		for _, key := range keys {
			id += own[key] + "\n"
		}
		if slices.Contains(figures, cell.Figure) && !seen[id] {
			seen[id], entries = true, append(entries, own)
		}
	}
	return entries
}

func (d drawer) figures() *tab {
	t := &tab{name: "Figures", widths: []float64{62, 22, 8}}
	t.add("# Give each entry a column, or paste the report's own tables over these. NA means that a figure does not govern; a blank is missing.")
	// The essential tables are drawn as one.
	whole := &vocabulary.Table{Title: "A column for each size; repeat a column to give another set of limits"}
	tables := []*vocabulary.Table{whole}
	for _, table := range d.family.Tables {
		if table.Essential {
			whole.Keys, whole.Figures = distinct(slices.Concat(whole.Keys, table.Keys)), slices.Concat(whole.Figures, table.Figures, table.Helpers)
		} else if len(table.Keys) > 0 {
			tables = append(tables, table)
		}
	}
	for _, table := range tables {
		advice, figures := table.Title, table.Figures
		if table != whole {
			figures = slices.Concat(table.Figures, table.Helpers)
		}
		if table.Uses != nil {
			advice += ", if the report gives them"
		}
		t.head(advice+".", blanksHeading...)
		entries := d.entries(figures, table.Keys)
		for _, name := range slices.Concat(table.Keys, figures) {
			term := d.family.Term(name)
			if term == nil || term.Derived || name == setKey {
				continue
			}
			row := []string{titleOf(term), term.Symbol, term.Unit}
			for _, keys := range entries {
				row = append(row, d.text(name, keys))
			}
			t.add(row...)
		}
	}
	return t
}

func titleOf(term *vocabulary.Term) string {
	var words []string
	for _, word := range term.Words {
		words = append(words, word.Name)
	}
	if !term.IsKey || len(words) == 0 {
		return term.Title
	}
	return term.Title + ": " + strings.Join(words, ", ")
}

func (d drawer) conditions() *tab {
	t := &tab{name: "Conditions", widths: []float64{30, 22, 125}}
	t.head(`Give each its section, or write "`+vocabulary.Get().Words.Absent[0]+`". Skip those on steel decks and supplements that you do not list.`,
		"condition", "section", wordsHeading)
	for _, condition := range d.family.Conditions {
		citation := d.sheet.Conditions[condition.Name]
		section := strings.Join(citation.Sections, "; ")
		if citation.Absent {
			section = vocabulary.Get().Words.Absent[0]
		}
		t.add(condition.Name, section, condition.Says)
	}
	t.add("# Add in your own words whatever else the report requires. Each becomes a question for the submitter or the inspector.")
	names := map[bool]string{false: furtherCondition, true: furtherOnSite}
	for _, extra := range d.sheet.Extras {
		t.add(names[extra.OnSite], strings.Join(extra.Sections, "; "), extra.Words)
	}
	t.add(furtherCondition)
	t.add(furtherOnSite)
	return t
}

func (d drawer) examples() *tab {
	t := &tab{name: "Examples"}
	var headings []string
	for _, term := range d.family.Terms {
		isOwn := term.Fact != "" && term.Name != "flute" || strengthNamed(term.Name) != nil
		if isOwn {
			headings, t.widths = append(headings, withUnit(term)), append(t.widths, max(16, float64(len(withUnit(term))+2)))
		}
	}
	t.head("If the report prints strengths of one anchor far from edges, give each a row. They are checked against the figures.", headings...)
	return t
}
