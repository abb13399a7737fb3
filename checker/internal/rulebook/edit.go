package rulebook

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
)

// Edit is the change of some characters of an expression or a cell.
func (w Written) Edit(offset, width int, text string) rulefile.Edit {
	return rulefile.Edit{Place: rulefile.Within(w.Expression, offset, width), Text: text}
}

// Written is an expression, or a table's constant, as it stands in a rule file.
type Written struct {
	facts.Expression
	IsConstant bool
}

// DecidingText lists the expressions and table cells of a loaded report that can bear on a verdict.
func (c *Catalog) DecidingText(report *Report) []Written {
	names := map[string]bool{}
	for _, onSite := range []bool{false, true} {
		for def := range report.Deciding(onSite) {
			names[def.Name] = true
		}
	}
	for def := range report.Doubting() {
		names[def.Name] = true
	}
	rules, _ := c.Rules(report.Key)
	var m rulefile.Reader
	var written []Written
	for _, b := range slices.Concat(rules.Layers...) {
		for _, a := range b.Attributes {
			isCheck := slices.Contains([]CheckKind{Condition, OnSite, FailureMode, Interaction}, CheckKind(b.Kind)) || b.Kind == "measured" || b.Kind == "refuse" || b.Kind == "adverse" || b.Kind == "doubt"
			isFormula := slices.Contains([]string{"expr", "when", "fails", "require", "demand", "capacity", "in", "by"}, a.Name)
			if b.Kind == "supply" && names[a.Name] || isFormula && (isCheck || namespace(b.Kind) == "value" && names[b.Name]) {
				written = append(written, Written{Expression: m.Quoted(a)})
			}
			if b.Kind == "doubt" && a.Name == "given" {
				for _, pair := range m.Pairs(a) {
					written = append(written, Written{Expression: m.Quoted(pair)})
				}
			}
		}
	}
	for _, table := range report.Tables {
		written = append(written, table.decidingCells(names)...)
	}
	return written
}

func (t *Table) decidingCells(names map[string]bool) []Written {
	var written []Written
	for i, column := range t.Columns {
		isKey := slices.ContainsFunc(t.Keys, func(k Key) bool { return k.Column == i })
		if !names[t.Name+"."+column.Name] && (!isKey || !names[t.Name] && t.Finding == "") {
			continue
		}
		for _, row := range t.Rows {
			cell := row.Cells[i]
			if cell.Formula != nil {
				written = append(written, Written{Expression: facts.Expression{Text: cell.Text[1:], Place: rulefile.Within(cell.Expression, 1, 0)}})
			} else if cell.Text != "-" || column.Type == formula.TypeNumber {
				written = append(written, Written{cell.Expression, true})
			}
		}
	}
	return written
}

// LoadEdited links a report again with one edit. It is nil if the rules then have a mistake.
func (c *Catalog) LoadEdited(number string, edit rulefile.Edit) *Report {
	rules, readable := c.Edited(number, edit)
	if !readable {
		return nil
	}
	report, problems := c.link(rules, nil)
	if len(problems) > 0 {
		return nil
	}
	return report
}
