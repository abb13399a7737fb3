package rulebook

import (
	"path"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// IdleFiles gives a problem for each shared file that no report uses. Every report must have loaded.
func (c *Catalog) IdleFiles() []source.Problem {
	idle := slices.Clone(c.shared)
	for _, f := range c.reports {
		used := c.used(new(mistakes), f.reportBlock())
		idle = slices.DeleteFunc(idle, func(file *ruleFile) bool { return slices.Contains(used, file) })
	}
	var m mistakes
	for _, file := range idle {
		place := source.Place{File: &source.File{Name: path.Join(file.tree.Name, file.path)}}
		if file.holdsExamples() {
			m.report(place, "these examples are never run; examples belong in a report's folder")
		} else {
			m.report(place, "no report uses this file")
		}
	}
	return m.problems
}
