package schedule

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
)

// column is what a table's column holds.
type column struct {
	name
	// title is its heading, with the parts from several rows joined.
	title string
	// loadCase names its load case, where a row holds several.
	loadCase string
	// spanned is set where one merged heading stands over this column and the one before.
	spanned, filled bool
	// folded is set once its cells have gone into the column before.
	folded bool
	// group is the name of a load under which this column is one of several, as Zone 1 is under Tension.
	group string
	// last is the lowest part of its heading, and over the part or the group above that.
	last, over string
	usual      *usualCells
}

// readColumns gives each column its meaning. A blank cell in a row of groups continues the group to its left.
func (t *table) readColumns() {
	width := 0
	for _, r := range t.headings {
		width = max(width, r.Len())
	}
	t.columns = make([]column, width)
	groups := make([]string, len(t.headings))
	for i := range t.columns {
		var parts, carried []string
		c, last := &t.columns[i], 0
		for row, r := range t.headings {
			text := facts.Tidy(r.Cell(i).Text())
			if !facts.Blank(strings.Trim(text, "[]")) && !slices.Contains(parts, text) && (len(parts) == 0 || !t.isOneOf("form_columns", text)) {
				parts, last, c.spanned = append(parts, text), row, r.Cell(i).FromLeft()
			}
		}
		for row, r := range t.headings {
			if r.Cell(i) != "" {
				groups[row] = facts.Tidy(r.Cell(i).Text())
				clear(groups[row+1:])
			} else if row < last && groups[row] != "" {
				carried = append(carried, groups[row])
			}
			// A merged group shows where it ends.
			if r.Cell(i).FromLeft() || r.Cell(i).FromAbove() {
				groups[row] = ""
			}
		}
		if len(carried) > 0 && i > 0 && t.columns[i-1].group == carried[len(carried)-1] && t.isVariant(strings.Join(parts, " ")) {
			parts, carried = slices.Insert(parts, 0, t.columns[i-1].group), carried[:len(carried)-1]
		}
		c.title = strings.Join(parts, " ")
		if len(parts) == 0 {
			continue
		}
		t.readColumn(i, parts, carried)
		stacked := slices.Concat([]string{""}, carried, parts)
		c.last, c.over = stacked[len(stacked)-1], stacked[len(stacked)-2]
		if len(parts) > 1 && c.Fact != nil && c.Fact.IsForce() && t.lookUp("", c.over).Fact == c.Fact && t.isVariant(c.last) {
			c.group = c.over
		}
	}
}

// isVariant is true of a name, such as Rev 1 or Roof, that alone would be passed over, but under a load tells its columns apart.
func (t *table) isVariant(text string) bool {
	n := t.lookUp("", text)
	return n.role == facts.AsideRole && !n.ignored && !t.mentions("ratios", text)
}

// readColumn tries the whole heading first. Failing that one part is the name, and the others say something of it.
func (t *table) readColumn(i int, parts, carried []string) {
	c := &t.columns[i]
	c.name = t.lookUp("", c.title)
	if len(carried) > 0 && !c.ignored {
		grouped := t.lookUp("", carried[len(carried)-1]+" "+c.title)
		// Tension and Shear under DCR are ratios, and no loads.
		ratio := grouped.watch.adverse != nil && i > 0 && t.columns[i-1].watch.adverse != nil && t.columns[i-1].over == carried[len(carried)-1]
		if ratio || grouped.Fact != nil && c.Fact == nil && !c.isAside() || grouped.role == facts.RestatedRole || grouped.role == facts.LimitRole {
			c.name, c.title, carried = grouped, carried[len(carried)-1]+" "+c.title, carried[:len(carried)-1]
		}
	}
	var others []string
	if c.Fact == nil && c.role == facts.NoRole {
		others = t.readParts(c, parts, carried)
	}
	for _, text := range others {
		t.readContext(i, text, true)
	}
	for _, text := range carried {
		t.readContext(i, text, false)
	}
	if c.Fact != nil && c.Fact.IsForce() && c.loadCase == "" {
		for _, implied := range c.Says {
			if implied.Fact.Kind == facts.Choice {
				c.loadCase = strings.TrimSpace(c.loadCase + " " + implied.Text)
			}
		}
	}
}

// readParts finds the longest run of parts that is a name, the lowest first, and gives the other parts.
func (t *table) readParts(c *column, parts, carried []string) []string {
	for _, wanted := range []func(name) bool{
		func(n name) bool { return n.Fact != nil || n.ignored }, name.isFact, func(n name) bool { return n.role != facts.NoRole },
	} {
		for length := len(parts); length > 0; length-- {
			for start := len(parts) - length; start >= 0; start-- {
				title, others := strings.Join(parts[start:start+length], " "), slices.Concat(parts[:start], parts[start+length:])
				n := t.lookUp("", title)
				for _, group := range slices.Concat(carried, others) {
					object, found := t.names.Object(group)
					if found && t.lookUp(object, title).Fact != nil {
						n = t.lookUp(object, title)
					}
				}
				// An unknown name is not made harmless by the group that it stands under, nor a group's name taken for it.
				below := slices.ContainsFunc(parts[start+length:], func(part string) bool {
					return n.Fact == nil && n.role != facts.NoRole || n.Fact != nil && !n.Fact.Numeric() && !t.lookUp("", title+" "+part).isFact() && !strings.HasPrefix(part, "(")
				})
				if wanted(n) && (!below || n.ignored) {
					c.name = n
					return others
				}
			}
		}
	}
	return nil
}
