package reports

import (
	"bufio"
	"encoding/json"
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
)

type jsonLines struct {
	out     *bufio.Writer
	encoder *json.Encoder
	job     checker.Job
}

func openJSONLines(w io.Writer, run Run, _ Options) Stream {
	out := bufio.NewWriterSize(w, 1<<16)
	return listed{&jsonLines{out: out, encoder: jsonEncoder(out), job: run.Job}}
}

func (l *jsonLines) add(item checker.Installation) error {
	return l.encoder.Encode(jsonItem(l.job, &item))
}

func (l *jsonLines) finish(rest *checker.Result) error {
	if len(rest.Errors) > 0 {
		if err := l.add(runErrors(rest)); err != nil {
			return err
		}
	}
	return l.out.Flush()
}

func (l *jsonLines) Close() error { return nil }
