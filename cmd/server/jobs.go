package server

import (
	"cmp"
	"context"
	"net/http"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

func (c *call) check() error     { return c.review(c.Checker.Check) }
func (c *call) checklist() error { return c.review(c.Checker.Checklist) }

func (c *call) suggest() error { return c.review(c.Checker.Suggest) }

func (c *call) review(do func(context.Context, *checker.Submittal, checker.Options) (*checker.Result, error)) error {
	submittal, err := c.readSubmittal()
	if err != nil {
		return err
	}
	return c.judge(submittal, submittal.Len(), func(options checker.Options) (*checker.Result, error) {
		return do(c.ctx, submittal, options)
	})
}

func (c *call) inspect() error {
	submittal, log, err := c.readBoth()
	if err != nil {
		return err
	}
	return c.judge(submittal, log.Len(), func(options checker.Options) (*checker.Result, error) {
		return c.Checker.Inspect(c.ctx, submittal, log, options)
	})
}

// judge runs a job at the detail that the format needs, and answers with the bytes that the command line writes.
func (c *call) judge(submittal *checker.Submittal, count int, decide func(checker.Options) (*checker.Result, error)) error {
	job, format := c.route.job, c.query.format
	if err := format.Draws(job); err != nil {
		return badRequest("format", "%v", err)
	}
	if err := c.Checker.KnowsNotices(c.query.allowedNotices); err != nil {
		return badRequest("allow_notice", "%v", err)
	}
	previous, err := c.readPrevious()
	if err != nil {
		return err
	}
	drawing := c.drawing()
	drawing.Previous = previous
	run := reports.Run{Job: job, Units: c.query.units, Anchorages: count}
	detail := format.DetailFor(run, drawing)
	if detail == checker.DetailCalculation || job == checker.JobSuggest {
		if err := c.admitCalculations(submittal, count); err != nil {
			return err
		}
	}
	options := checker.Options{Units: c.query.units, Detail: detail, Strict: c.query.strict, AllowNotices: c.query.allowedNotices}
	body := c.newSpool()
	defer body.close()
	faults, err := streamed(format.RecordStream(body, run, drawing), options, decide)
	if err != nil {
		return err
	}
	if len(faults) == 0 || c.query.partial {
		if format.MediaType != mediaJSON {
			c.saveAs("anchorcheck-" + string(job) + format.Extensions[0])
		}
		body.send(c.w, http.StatusOK, format.MediaType, "", "")
		return nil
	}
	// The refusal holds the result as JSON. For another format it is decided again, which is cheaper than to hold it.
	if format.MediaType != mediaJSON {
		body = c.newSpool()
		defer body.close()
		asJSON, _ := reports.Lookup("json")
		if _, err := streamed(asJSON.RecordStream(body, run, drawing), options, decide); err != nil {
			return err
		}
	}
	return withFaults(http.StatusUnprocessableEntity, faults).writeWithResult(c.w, body)
}

// streamed draws each anchorage or record as it is decided, so that the result is never held whole, and gives the input's mistakes.
func streamed(stream reports.RecordStream, options checker.Options, decide func(checker.Options) (*checker.Result, error)) ([]fault, error) {
	defer stream.Close()
	var faults []fault
	options.Each = func(anchorage checker.Anchorage) error {
		faults = append(faults, faultsOf(anchorage.ID, anchorage.Errors)...)
		return stream.Add(anchorage)
	}
	options.EachRecord = func(record checker.Installation) error {
		faults = append(faults, faultsOf(record.ID, record.Errors)...)
		return stream.AddRecord(record)
	}
	rest, err := decide(options)
	if err != nil {
		return nil, err
	}
	return append(faultsIn(rest), faults...), stream.Finish(rest)
}

func (c *call) drawing() reports.Options {
	return reports.Options{Explain: c.query.explain, Extent: c.query.extent}
}

// draw writes a result in the format that was asked for, and stops at the anchorage in hand once the client has gone.
func (c *call) draw(w *spool, result *checker.Result, options reports.Options) error {
	format := c.query.format
	if !format.Prints() || len(result.Anchorages) == 0 {
		return format.Write(w, result, options)
	}
	stream := format.Stream(w, reports.Run{Job: result.Job, Units: result.Units, Anchorages: len(result.Anchorages)}, options)
	defer stream.Close()
	for _, anchorage := range result.Anchorages {
		if err := cmp.Or(c.ctx.Err(), stream.Add(anchorage)); err != nil {
			return err
		}
	}
	rest := *result
	rest.Anchorages = nil
	return stream.Finish(&rest)
}

func (c *call) readPrevious() (*checker.Result, error) {
	switch sources := c.files[partPrevious]; {
	case len(sources) == 0:
		return nil, nil
	case len(sources) > 1 || !c.query.format.Compares():
		return nil, badRequest(partPrevious, "one earlier result marks the items of a letter; ask for format=letter")
	default:
		return checker.ReadResult(sources[0], c.route.job)
	}
}
