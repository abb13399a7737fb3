// Package reports draws a checker.Result in each output format. It decides
// nothing: every status, verdict and ratio is the checker's.
package reports

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
)

// Options says how to draw a Result. A format ignores those that do not bear on it.
type Options struct {
	// Color adds terminal colours to the text format.
	Color bool
	// Explain adds the calculation to the text and JSON formats.
	Explain bool
	// Width is the column at which the text format wraps; 0 means 100.
	Width int
	// Previous is the result of an earlier submittal, against which a letter marks its items.
	Previous *checker.Result
	// Head is that of a letter whose Result has no Review.
	Head checker.Head
	// Extent is how much the html and pdf formats hold; "" means ExtentFull.
	Extent Extent
}

// Format is one way to write a Result.
type Format struct {
	Name string
	// Summary says in a phrase what the format is.
	Summary string
	// Extensions are the endings of its files, with the dot, the usual one first.
	Extensions []string
	MediaType  string
	// Binary is true for a format that a terminal cannot show.
	Binary bool
	// Detail is what the format needs of a run; see also DetailFor.
	Detail checker.Detail

	// A format has write if it draws a whole Result at once, and else open or paper.
	write func(io.Writer, *checker.Result, Options) error
	open  func(io.Writer, Run, Options) RecordStream
	// explains and compares say whether it uses Options.Explain and Options.Previous.
	explains, compares bool
	// bare is true if it prints no assumptions and no load cases.
	bare bool
	// summaryPast, if set, is the number of anchorages past which it leaves out the findings that pass.
	summaryPast int
	// paper is set for the formats that use Options.Extent.
	paper func() paper
}

// Past this many anchorages, a workbook lists only the findings that fail or are incomplete, and text leaves out the assumptions.
const mostFullyListed = 2000

// Run is what is known of a Result before its first anchorage is.
type Run struct {
	Job   checker.Job
	Units checker.Units
	// Anchorages is the number of anchorages, or of an inspection's records.
	Anchorages int
}

// Formats lists every format, the default first.
func Formats() []Format {
	return []Format{
		{
			Name: "text", Summary: "a report for the terminal", Extensions: []string{".txt"},
			MediaType: "text/plain; charset=utf-8", open: openText, explains: true, summaryPast: mostFullyListed,
		},
		{
			Name: "json", Summary: "the whole result, for programs", Extensions: []string{".json"},
			MediaType: "application/json", open: openJSON, explains: true,
		},
		{
			Name: "jsonl", Summary: "a line of JSON for each anchorage", Extensions: []string{".jsonl", ".ndjson"},
			MediaType: "application/jsonl", open: openJSONLines, explains: true,
		},
		{
			Name: "csv", Summary: "a row for each anchorage", Extensions: []string{".csv"},
			MediaType: "text/csv; charset=utf-8", Detail: checker.DetailSummary, open: openCSV, bare: true,
		},
		{
			Name: "xlsx", Summary: "a workbook with summary and findings sheets", Extensions: []string{".xlsx"},
			MediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", Binary: true,
			open: openWorkbook, summaryPast: mostFullyListed,
		},
		{
			Name: "junit", Summary: "a test case for each anchorage, for build servers", Extensions: []string{".xml"},
			MediaType: "application/xml", Detail: checker.DetailSummary, open: openJUnit, bare: true,
		},
		{
			Name: "letter", Summary: "a numbered correction list, ready to paste", Extensions: []string{".txt"},
			MediaType: "text/plain; charset=utf-8", Detail: checker.DetailSummary, write: writeLetter, compares: true,
		},
		{
			Name: "html", Summary: "the full report with drawings, as one web page", Extensions: []string{".html", ".htm"},
			MediaType: "text/html; charset=utf-8", Detail: checker.DetailCalculation, paper: newHTML,
		},
		{
			Name: "pdf", Summary: "the full report with drawings, to print and file", Extensions: []string{".pdf"},
			MediaType: "application/pdf", Binary: true, Detail: checker.DetailCalculation, paper: newPDF,
		},
		{
			Name: "letter-pdf", Summary: "the letter on a letterhead, to sign", Extensions: []string{".pdf"},
			MediaType: "application/pdf", Binary: true, Detail: checker.DetailSummary, write: writeLetterPDF, compares: true,
		},
	}
}

// Lookup finds a format by its name, in any letter case.
func Lookup(name string) (Format, error) {
	var names []string
	for _, format := range Formats() {
		if strings.EqualFold(format.Name, name) {
			return format, nil
		}
		names = append(names, format.Name)
	}
	return Format{}, fmt.Errorf("unknown format %q; the formats are %s", name, strings.Join(names, ", "))
}

// ForFile finds the format that a file name's extension stands for.
func ForFile(name string) (Format, bool) {
	extension := strings.ToLower(filepath.Ext(name))
	for _, format := range Formats() {
		if slices.Contains(format.Extensions, extension) {
			return format, true
		}
	}
	return Format{}, false
}

// Compares reports whether the format is a letter, which uses Options.Previous and Options.Head.
func (f Format) Compares() bool { return f.compares }

// Prints reports whether the format uses Options.Extent, and can draw a site report.
func (f Format) Prints() bool { return f.paper != nil }

// Draws gives an error if the format has no way to show what a job finds.
func (f Format) Draws(job checker.Job) error {
	if job == checker.JobSuggest && !slices.Contains([]string{"text", "json", "jsonl"}, f.Name) {
		return fmt.Errorf("suggestions are written as text, json or jsonl, not as %s", f.Name)
	}
	return nil
}

// DetailFor is the least detail from which the format can draw a run.
func (f Format) DetailFor(run Run, options Options) checker.Detail {
	switch {
	case f.explains && options.Explain:
		return checker.DetailCalculation
	case f.paper != nil && options.Extent == ExtentSummary:
		return checker.DetailFindings
	case run.Job == checker.JobChecklist, run.Job == checker.JobSuggest, f.compares && options.Previous != nil:
		return max(f.Detail, checker.DetailFindings)
	case f.summaryPast > 0 && run.Anchorages > f.summaryPast:
		return checker.DetailSummary
	case f.bare && run.Job == checker.JobCheck:
		return checker.DetailVerdict
	}
	return f.Detail
}

// Write draws a whole Result.
func (f Format) Write(w io.Writer, result *checker.Result, options Options) error {
	if f.write != nil {
		return f.write(w, result, options)
	}
	stream := f.Stream(w, Run{Job: result.Job, Units: result.Units, Anchorages: len(result.Anchorages) + len(result.Installations)}, options)
	defer stream.Close()
	for _, anchorage := range result.Anchorages {
		if err := stream.Add(anchorage); err != nil {
			return err
		}
	}
	rest := *result
	rest.Anchorages = nil
	return stream.Finish(&rest)
}
