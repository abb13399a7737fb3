package reports

import (
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
)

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
func (f Format) Stream(w io.Writer, run Run, options Options) Stream {
	if f.open != nil {
		return f.open(w, run, options)
	}
	return &gathering{
		refusal: f.admit(run.Anchorages), bounded: f.most > 0,
		write: func(result *checker.Result) error { return f.Write(w, result, options) },
	}
}

type gathering struct {
	anchorages []checker.Anchorage
	write      func(*checker.Result) error
	// refusal stops a run that is too large at its first anchorage.
	refusal error
	bounded bool
	lines   printedLines
}

func (g *gathering) Add(anchorage checker.Anchorage) error {
	g.anchorages = append(g.anchorages, anchorage)
	if g.bounded && g.refusal == nil {
		g.refusal = g.lines.add(&anchorage)
	}
	return g.refusal
}

func (g *gathering) Finish(rest *checker.Result) error {
	whole := *rest
	whole.Anchorages = g.anchorages
	return g.write(&whole)
}

func (g *gathering) Close() error { return nil }

// listing is a format that treats a record as it does an anchorage: one after another.
type listing interface {
	add(checker.Installation) error
	// finish gets a Result without its anchorages or records.
	finish(*checker.Result) error
	io.Closer
}

// listed makes a Stream of a listing.
type listed struct{ listing }

func (l listed) Add(anchorage checker.Anchorage) error {
	return l.add(checker.Installation{Anchorage: anchorage})
}

func (l listed) Finish(result *checker.Result) error {
	for _, record := range result.Installations {
		if err := l.add(record); err != nil {
			return err
		}
	}
	rest := *result
	rest.Installations = nil
	return l.finish(&rest)
}

// runErrors lists the problems of the whole run as an item with no id, so that a listing cannot lose them.
func runErrors(result *checker.Result) checker.Installation {
	return checker.Installation{Anchorage: checker.Anchorage{
		Verdict: checker.VerdictError, Errors: result.Errors,
		Findings: []checker.Finding{}, Notices: []checker.Notice{}, Loads: []checker.Load{},
	}}
}
