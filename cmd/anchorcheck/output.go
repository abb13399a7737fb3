package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

// More problems than this would scroll away; the result lists them all.
const mostProblemsEchoed = 20

var errInterrupted = errors.New("interrupted")

// output is a target being written. Its file is nil for stdout.
type output struct {
	target
	detail checker.Detail
	stream reports.RecordStream
	file   *pendingFile
}

// outputs hands one run to every target.
type outputs struct {
	list []output
	// detail is the most that any of them needs.
	detail checker.Detail
	// problems holds the first of the run's problemCount problems.
	problems     checker.Problems
	problemCount int
	written      []string
}

// write runs decide and writes its result to every target. Files appear whole or not at all.
func (j *job) write(ctx context.Context, anchorages int, decide func(context.Context, checker.Options) (*checker.Result, error)) (int, error) {
	// Catching SIGPIPE, too, lets unfinished files be removed when the reader of stdout goes away.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // A second interrupt ends the program at once.

	var out outputs
	defer out.close()
	if err := j.open(&out, reports.Run{Job: j.kind, Units: j.units, Anchorages: anchorages}); err != nil {
		return exitError, err
	}
	fitCollectorToRun(j.kind, out.detail, anchorages)
	bar := j.newProgress(anchorages, out.detail)
	step := func() {
		if bar != nil && j.printed && isTerminal(j.stdout) {
			bar.clear() // The rows show the progress now.
			bar = nil
		}
		bar.step()
	}
	result, err := decide(ctx, checker.Options{
		Units: j.units, Detail: out.detail, Strict: j.strict, AllowNotices: j.allowNotices,
		Each: func(a checker.Anchorage) error {
			step()
			return out.add(a)
		},
		EachRecord: func(record checker.Installation) error {
			step()
			return out.addRecord(record)
		},
	})
	bar.clear()
	if err == nil {
		err = out.finish(ctx, result)
		j.written = out.written
	}
	if err != nil && ctx.Err() != nil {
		err = errInterrupted
	}
	if err != nil {
		return exitError, err
	}
	verdict := result.Verdict
	if j.site.fallsShort {
		verdict = verdict.Worse(checker.VerdictIncomplete)
	}
	j.sumUp(&out, verdict)
	return exitCode(verdict), nil
}

func (j *job) open(out *outputs, run reports.Run) error {
	out.detail = checker.DetailVerdict
	for _, t := range j.targets {
		options := j.options(t)
		o := output{target: t, detail: t.format.DetailFor(run, options)}
		var w io.Writer = notingWriter{j.stdout, &j.printed}
		if t.path != standardStream {
			var err error
			if o.file, err = createFile(t.path); err != nil {
				return err
			}
			w = o.file
		}
		if j.site.kind != "" && t.format.Prints() {
			o.stream, o.detail = &siteStream{siteFlags: &j.site, w: w, format: t.format, head: j.paper.head}, checker.DetailSummary
		} else {
			o.stream = t.format.RecordStream(w, run, options)
		}
		out.list, out.detail = append(out.list, o), max(out.detail, o.detail)
	}
	return nil
}

// notingWriter notes that it has been written to.
type notingWriter struct {
	w       io.Writer
	written *bool
}

func (n notingWriter) Write(data []byte) (int, error) {
	*n.written = true
	return n.w.Write(data)
}

func (out *outputs) add(anchorage checker.Anchorage) error {
	out.note(anchorage.Errors)
	for _, o := range out.list {
		if err := o.stream.Add(out.fitted(o, anchorage)); err != nil {
			return err
		}
	}
	return nil
}

func (out *outputs) addRecord(record checker.Installation) error {
	out.note(record.Errors)
	for _, o := range out.list {
		fitted := record
		fitted.Anchorage = out.fitted(o, record.Anchorage)
		if err := o.stream.AddRecord(fitted); err != nil {
			return err
		}
	}
	return nil
}

// fitted makes an output the same whichever others are written beside it.
func (out *outputs) fitted(o output, anchorage checker.Anchorage) checker.Anchorage {
	if o.detail < out.detail {
		return anchorage.Reduced(o.detail)
	}
	return anchorage
}

func (out *outputs) note(problems []checker.Problem) {
	out.problemCount += len(problems)
	out.problems = append(out.problems, problems[:min(len(problems), mostProblemsEchoed-len(out.problems))]...)
}

// finish completes every file before it names any, and stdout last, where a failure can then still be reported.
func (out *outputs) finish(ctx context.Context, result *checker.Result) error {
	out.note(result.Errors)
	files := slices.DeleteFunc(slices.Clone(out.list), func(o output) bool { return o.file == nil })
	for _, o := range files {
		if err := o.stream.Finish(result); err != nil {
			return err
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	for _, o := range files {
		if err := o.file.commit(); err != nil {
			return err
		}
		out.written = append(out.written, o.path)
	}
	at := slices.IndexFunc(out.list, func(o output) bool { return o.file == nil })
	if at >= 0 {
		return out.list[at].stream.Finish(result)
	}
	return nil
}

func (out *outputs) close() {
	for _, o := range out.list {
		o.stream.Close()
		if o.file != nil {
			o.file.discard()
		}
	}
}

// sumUp says on stderr what the screen has not shown: the bad input, the verdict, and where the files went.
func (j *job) sumUp(out *outputs, verdict checker.Verdict) {
	shown := slices.ContainsFunc(out.list, func(o output) bool {
		return o.file == nil && (o.format.Name == textFormat().Name || isJSON(o.format))
	})
	if !shown && len(out.problems) > 0 {
		j.printProblems(out.problems)
		more := out.problemCount - len(out.problems)
		if more > 0 {
			fmt.Fprintf(j.stderr, "The result lists %d more errors.\n", more)
		}
	}
	j.advise(out.problems)
	if len(out.written) > 0 {
		fmt.Fprintf(j.stderr, "Result: %s. Wrote %s.\n", strings.ToUpper(string(verdict)), strings.Join(out.written, ", "))
	}
}
