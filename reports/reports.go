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
	open  func(io.Writer, Options) Stream
}

// Formats lists every format, the default first.
func Formats() []Format {
	return []Format{
		{
			Name: "json", Summary: "the whole result, for programs", Extensions: []string{".json"},
			MediaType: "application/json", write: writeJSON,
		},
		{
			Name: "html", Summary: "the full report with drawings, as one web page", Extensions: []string{".html", ".htm"},
			MediaType: "text/html; charset=utf-8", Detail: checker.DetailCalculation, write: writeHTML,
		},
		{
			Name: "pdf", Summary: "the full report with drawings, to print and file", Extensions: []string{".pdf"},
			MediaType: "application/pdf", Binary: true, Detail: checker.DetailCalculation, write: writePDF,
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

// DetailFor is the detail that the format needs for a job on so many anchorages.
func (f Format) DetailFor(job checker.Job, _ int, options Options) checker.Detail {
	switch {
	case options.Explain:
		return checker.DetailCalculation
	case job != checker.JobCheck:
		return max(f.Detail, checker.DetailFindings)
	}
	return f.Detail
}

// Write draws a whole Result.
func (f Format) Write(w io.Writer, result *checker.Result, options Options) error {
	if f.write != nil {
		return f.write(w, result, options)
	}
	stream := f.open(w, options)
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

// Stream writes a Result whose anchorages arrive one at a time.
type Stream interface {
	// Add takes the next anchorage. It suits checker.Options.Each.
	Add(checker.Anchorage) error
	// Finish takes the rest of the Result and completes the output.
	Finish(*checker.Result) error
	// Close frees what the stream holds, finished or not.
	io.Closer
}

// Stream starts an output. A format that needs the whole Result holds the anchorages until Finish.
func (f Format) Stream(w io.Writer, options Options) Stream {
	if f.open != nil {
		return f.open(w, options)
	}
	return &gathering{write: func(result *checker.Result) error { return f.write(w, result, options) }}
}

type gathering struct {
	anchorages []checker.Anchorage
	write      func(*checker.Result) error
}

func (g *gathering) Add(anchorage checker.Anchorage) error {
	g.anchorages = append(g.anchorages, anchorage)
	return nil
}

func (g *gathering) Finish(rest *checker.Result) error {
	whole := *rest
	whole.Anchorages = g.anchorages
	return g.write(&whole)
}

func (g *gathering) Close() error { return nil }
