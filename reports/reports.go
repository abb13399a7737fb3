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
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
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

	// A format has write if it draws a whole Result at once, or open if it can take an anchorage at a time.
	write func(io.Writer, *checker.Result, Options) error
	open  func(io.Writer, Run, Options) Stream
	// explains and compares say whether it uses Options.Explain and Options.Previous.
	explains, compares bool
	// summaryPast, if set, is the number of anchorages past which it leaves out the findings that pass.
	summaryPast int
	// most, if set, is the number of anchorages or records past which it refuses a run.
	most int
}

// Past this many anchorages, a workbook lists only the findings that fail or are incomplete, and text leaves out the assumptions.
const mostFullyListed = 2000

// Run is what is known of a Result before its first anchorage is.
type Run struct {
	Job        checker.Job
	Units      checker.Units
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
			MediaType: "text/csv; charset=utf-8", Detail: checker.DetailSummary, open: openCSV,
		},
		{
			Name: "xlsx", Summary: "a workbook with summary and findings sheets", Extensions: []string{".xlsx"},
			MediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", Binary: true,
			open: openWorkbook, summaryPast: mostFullyListed,
		},
		{
			Name: "junit", Summary: "a test case for each anchorage, for build servers", Extensions: []string{".xml"},
			MediaType: "application/xml", Detail: checker.DetailSummary, open: openJUnit,
		},
		{
			Name: "letter", Summary: "a numbered correction list, ready to paste", Extensions: []string{".txt"},
			MediaType: "text/plain; charset=utf-8", Detail: checker.DetailSummary, write: writeLetter, compares: true,
		},
		{
			Name: "html", Summary: "the full report with drawings, as one web page", Extensions: []string{".html", ".htm"},
			MediaType: "text/html; charset=utf-8", Detail: checker.DetailCalculation, write: writeHTML, most: mostPrinted,
		},
		{
			Name: "pdf", Summary: "the full report with drawings, to print and file", Extensions: []string{".pdf"},
			MediaType: "application/pdf", Binary: true, Detail: checker.DetailCalculation, write: writePDF, most: mostPrinted,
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

// Compares reports whether the format uses Options.Previous.
func (f Format) Compares() bool { return f.compares }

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
	case run.Job != checker.JobCheck, f.compares && options.Previous != nil:
		return max(f.Detail, checker.DetailFindings)
	case f.summaryPast > 0 && run.Anchorages > f.summaryPast:
		return checker.DetailSummary
	}
	return f.Detail
}

func (f Format) admit(count int) error {
	if f.most > 0 && count > f.most {
		return fmt.Errorf("the %s format holds at most %s anchorages or records, and this run has %s; split the input, or use xlsx or csv",
			f.Name, words.Number(f.most), words.Number(count))
	}
	return nil
}

// Write draws a whole Result.
func (f Format) Write(w io.Writer, result *checker.Result, options Options) error {
	if err := f.admit(len(result.Anchorages) + len(result.Installations)); err != nil {
		return err
	}
	if f.write != nil {
		return f.write(w, result, options)
	}
	stream := f.open(w, Run{Job: result.Job, Units: result.Units, Anchorages: len(result.Anchorages)}, options)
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
