package reports

import (
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/terminal"
)

func openText(w io.Writer, run Run, options Options) Stream {
	look := terminal.Options{Color: options.Color, Explain: options.Explain, Width: options.Width, Units: run.Units}
	switch run.Job {
	case checker.JobInspect:
		return &gathering{write: func(result *checker.Result) error { return terminal.Inspection(w, result, look) }}
	case checker.JobSuggest:
		return &gathering{write: func(result *checker.Result) error { return terminal.Suggestions(w, result, look) }}
	case checker.JobChecklist:
		return terminal.NewChecklist(w, look)
	default:
		return terminal.NewCheck(w, look)
	}
}
