package reports

import (
	"fmt"
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/document"
	"github.com/anchorcheck/anchorcheck/reports/internal/drawing"
	"github.com/anchorcheck/anchorcheck/reports/internal/htmlpage"
	"github.com/anchorcheck/anchorcheck/reports/internal/pdffile"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// mostPrinted bounds a printed report, which is held in memory and has several pages an anchorage.
const mostPrinted = 1000

// mostPrintedLines bounds it where anchorages have long calculations, many load cases or many anchors.
const mostPrintedLines = 140_000

// printedLines adds up, roughly, what a printed report must hold.
type printedLines int

func (lines *printedLines) add(anchorage *checker.Anchorage) error {
	const linesPerLoad, forcesPerLine = 20, 4
	for i := range anchorage.Findings {
		*lines += printedLines(len(anchorage.Findings[i].Steps))
	}
	for i := range anchorage.Loads {
		*lines += printedLines(linesPerLoad + len(anchorage.Loads[i].Forces)/forcesPerLine)
	}
	if *lines > mostPrintedLines {
		return fmt.Errorf("a printed report holds at most %s lines of calculation and load tables, and %s takes this one past that; split the input, or use xlsx or csv",
			words.Number(mostPrintedLines), words.Clean(anchorage.ID))
	}
	return nil
}

func writeHTML(w io.Writer, result *checker.Result, _ Options) error {
	return writePrinted(w, result, htmlpage.Write)
}

func writePDF(w io.Writer, result *checker.Result, _ Options) error {
	return writePrinted(w, result, pdffile.Write)
}

func writePrinted(w io.Writer, result *checker.Result, write func(io.Writer, document.Document) error) error {
	var lines printedLines
	for i := range result.Anchorages {
		if err := lines.add(&result.Anchorages[i]); err != nil {
			return err
		}
	}
	for i := range result.Installations {
		if err := lines.add(&result.Installations[i].Anchorage); err != nil {
			return err
		}
	}
	return write(w, document.Build(result))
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
