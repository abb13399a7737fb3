package rulebook

import (
	"maps"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
)

// Reached is a set of names.
type Reached = map[*formula.Def]bool

// Reach adds every name on which the check's status may depend.
func (c *Check) Reach(reached Reached) {
	c.When.ReachLive(reached)
	if !c.When.Always(false) {
		c.Require.ReachLive(reached)
	}
}

// Deciding gives the names that can bear on a verdict at plan review, or on site.
func (r *Report) Deciding(onSite bool) Reached {
	reached := Reached{}
	for _, check := range r.Checks {
		if (check.Kind == OnSite) == onSite {
			check.Reach(reached)
		}
	}
	if onSite {
		for _, measure := range r.Measures {
			measure.Expr.ReachLive(reached)
		}
	}
	return reached
}

// decidedByItself leaves out the checks that no section takes: one of those may read a fact and not judge it.
func (r *Report) decidedByItself() Reached {
	reached := make(Reached, len(r.Values))
	for _, check := range r.Checks {
		if !check.Unfiled() {
			check.Reach(reached)
		}
	}
	for _, measure := range r.Measures {
		measure.Expr.ReachLive(reached)
	}
	return reached
}

// Doubting gives the names on which it depends whether a doubt arises, and what its other answer is.
func (r *Report) Doubting() Reached {
	reached := Reached{}
	for _, doubt := range r.Doubts {
		for _, node := range doubt.nodes() {
			node.ReachLive(reached)
		}
	}
	return reached
}

// Asked gives the names on which a finding, a deviation or a notice may depend.
func (r *Report) Asked() Reached {
	reached := r.Deciding(false)
	maps.Copy(reached, r.Deciding(true))
	maps.Copy(reached, r.Doubting())
	for _, notice := range r.Notices {
		notice.When.ReachLive(reached)
	}
	for _, check := range r.Checks {
		check.Expected.ReachLive(reached)
	}
	for _, claim := range r.Audit.Claims {
		reached[claim.Claimed.Stated] = true
	}
	// What can fail a record under any report is offered in every log.
	for index, bearing := range r.Ledger.Bearings {
		if bearing != nil && bearing.Kind == OnSite && bearing.Fails != nil {
			reached[r.Facts[index].Stated] = true
		}
	}
	return reached
}

// Used gives every name that anything in the rules reads or prints.
func (r *Report) Used() Reached { return r.usedWith(r.Doubts) }

func (r *Report) usedWith(doubts []*Doubt) Reached {
	nodes := append(slices.Collect(maps.Values(r.Summary.Drawn)), formula.Ref(r.Code))
	templates := []*Template{r.Summary.Description, r.Summary.Inspection}
	for _, c := range r.Checks {
		nodes, templates = append(nodes, c.When, c.Require, c.Area, c.Expected, c.Announced), append(templates, c.Required, c.Submitted, c.Otherwise, c.Asks)
	}
	for _, n := range r.Notices {
		nodes, templates = append(nodes, n.When), append(templates, n.Message)
	}
	for _, refusal := range r.Refusals {
		nodes, templates = append(nodes, refusal.When), append(templates, refusal.Message)
	}
	for _, doubt := range doubts {
		nodes = append(nodes, doubt.nodes()...)
	}
	for _, m := range r.Measures {
		nodes = append(nodes, m.Expr, m.Deviates)
	}
	for _, s := range r.Sections {
		nodes = append(nodes, s.When)
	}
	if r.Remarks.Design.Check != nil {
		nodes = append(nodes, formula.Ref(r.Remarks.Design.ReadBy.Def), formula.Ref(r.Remarks.Record.ReadBy.Def))
	}
	reached := make(Reached, len(r.Values)+len(r.Facts))
	for _, node := range append(nodes, r.Audit.nodes()...) {
		node.Reach(reached)
	}
	r.Sampling.reach(reached)
	for _, template := range templates {
		template.Reach(reached)
	}
	return reached
}

func (a Audit) nodes() []*formula.Node {
	nodes, changes := []*formula.Node{a.Allowance, a.Match}, slices.Clone(a.Basis)
	for _, claim := range a.Claims {
		nodes = append(nodes, formula.Ref(claim.Claimed.Stated), claim.Computed)
		for _, choice := range claim.Choices {
			nodes, changes = append(nodes, choice.When, choice.Computed), append(changes, choice.Changes...)
		}
	}
	for _, mistake := range a.Mistakes {
		changes = append(changes, mistake.Changes...)
	}
	for _, change := range changes {
		nodes = append(nodes, change.Expr)
	}
	return nodes
}

// Cited reports whether the section is among the citations.
func (s *Section) Cited(citations []Citation) bool {
	return slices.ContainsFunc(citations, func(c Citation) bool { return c.Section == s })
}

// Feeds reports whether one of the names comes from the section: a value that cites it, or a cell that it prints.
func (r *Report) Feeds(s *Section, names Reached) bool {
	for def := range names {
		value := r.Values[def]
		if value != nil && (s.Cited(value.Cites) || value.Table != nil && s.Prints(value.Table)) {
			return true
		}
	}
	return false
}

// Prints reports whether any row of the table comes from the section.
func (s *Section) Prints(table *Table) bool {
	return slices.ContainsFunc(table.Rows, func(row *Row) bool { return row.Part == s })
}

// Section is nil if the report declares none with this name.
func (r *Report) Section(name string) *Section {
	i := slices.IndexFunc(r.Sections, func(s *Section) bool { return s.Name() == name })
	if i >= 0 {
		return r.Sections[i]
	}
	return nil
}

// IsErratum tells an erratum from a plain notice.
func (n *Notice) IsErratum() bool { return n.Problem != "" }
