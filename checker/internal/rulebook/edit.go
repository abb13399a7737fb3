package rulebook

import (
	"bytes"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Edit replaces Place.Width characters of a rule file.
type Edit struct {
	Place source.Place
	Text  string
}

// Edit is the change of some characters of an expression or a cell.
func (w Written) Edit(offset, width int, text string) Edit {
	return Edit{within(w.Expression, offset, width), text}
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
	used, own, _ := c.filesOf(c.reports[report.Number])
	var m mistakes
	var written []Written
	for _, b := range blocksOf(slices.Concat(used, own)) {
		for _, a := range b.attributes {
			isCheck := slices.Contains([]CheckKind{Condition, OnSite, FailureMode, Interaction}, CheckKind(b.kind)) || b.kind == "measured" || b.kind == "refuse"
			isFormula := slices.Contains([]string{"expr", "when", "require", "demand", "capacity", "in", "by"}, a.Name)
			if b.kind == "supply" && names[a.Name] || isFormula && (isCheck || namespace(b.kind) == "value" && names[b.name]) {
				written = append(written, Written{Expression: m.quoted(a)})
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
			if cell := row.Cells[i]; cell.Formula != nil {
				written = append(written, Written{Expression: facts.Expression{Text: cell.Text[1:], Place: within(cell.Expression, 1, 0)}})
			} else if cell.Text != "-" || column.Type == formula.TypeNumber {
				written = append(written, Written{cell.Expression, true})
			}
		}
	}
	return written
}

// LoadEdited links a report again with one edit. It is nil if the rules then have a mistake.
func (c *Catalog) LoadEdited(number string, edit Edit) *Report {
	used, own, _ := c.filesOf(c.reports[number])
	for _, files := range [][]*ruleFile{used, own} {
		i := slices.IndexFunc(files, func(f *ruleFile) bool { return f.source == edit.Place.File })
		if i < 0 {
			continue
		}
		edited := &ruleFile{tree: files[i].tree, path: files[i].path, key: files[i].key, source: &source.File{Name: edit.Place.File.Name, Text: edit.applied()}}
		if edited.parseSource(); len(edited.problems) > 0 {
			return nil
		}
		files[i] = edited
	}
	report, problems := link(c.Schema, blocksOf(used), blocksOf(own))
	if len(problems) > 0 {
		return nil
	}
	return report
}

func (e Edit) applied() []byte {
	lines := bytes.SplitAfter(e.Place.File.Text, []byte("\n"))
	line, from := bytes.Runes(lines[e.Place.Line-1]), e.Place.Column-1
	lines[e.Place.Line-1] = []byte(string(line[:from]) + e.Text + string(line[from+e.Place.Width:]))
	return bytes.Join(lines, nil)
}
