package reports

import (
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/document"
	"github.com/anchorcheck/anchorcheck/reports/internal/drawing"
	"github.com/anchorcheck/anchorcheck/reports/internal/htmlpage"
	"github.com/anchorcheck/anchorcheck/reports/internal/pdffile"
)

// mostPrinted bounds a printed report, which is held in memory and has several pages an anchorage.
const mostPrinted = 1000

func writeHTML(w io.Writer, result *checker.Result, _ Options) error {
	return htmlpage.Write(w, document.Build(result))
}

func writePDF(w io.Writer, result *checker.Result, _ Options) error {
	return pdffile.Write(w, document.Build(result))
}

// Drawings returns an anchorage's plan and then its section, each an <svg> element
// meant for a white background. They hold no style, script or link, and their text
// is escaped. A view is left out if too little is known to draw it; both need
// checker.DetailCalculation.
func Drawings(anchorage checker.Anchorage, units checker.Units) []string {
	var svgs []string
	for _, view := range drawing.Views(anchorage, units) {
		svgs = append(svgs, view.SVG())
	}
	return svgs
}
