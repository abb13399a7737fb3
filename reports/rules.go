package reports

import (
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/terminal"
)

// WriteTests writes, as text, how each report's examples came out.
func WriteTests(w io.Writer, audits []*checker.Audit, options Options) error {
	return terminal.Tests(w, audits, options.forRules())
}

// WriteCoverage writes, as text, what accounts for each section and proves each check.
func WriteCoverage(w io.Writer, audits []*checker.Audit, options Options) error {
	return terminal.Coverage(w, audits, options.forRules())
}

func (o Options) forRules() terminal.Options { return terminal.Options{Color: o.Color, Width: o.Width} }
