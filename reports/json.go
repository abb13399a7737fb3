package reports

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/spool"
)

// jsonDocument holds the anchorages back, already encoded, so that the verdict can stand first.
type jsonDocument struct {
	w     io.Writer
	job   checker.Job
	items spool.Spool
	count int

	encoded bytes.Buffer
	encoder *json.Encoder
}

func openJSON(w io.Writer, run Run, _ Options) Stream {
	document := &jsonDocument{w: w, job: run.Job}
	document.encoder = jsonEncoder(&document.encoded)
	return listed{document}
}

func jsonEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder
}

// jsonItem leaves a record's own fields out of an anchorage.
func jsonItem(job checker.Job, item *checker.Installation) any {
	if job == checker.JobInspect {
		return item
	}
	return &item.Anchorage
}

// encode returns indented JSON that is good until the next call.
func (d *jsonDocument) encode(value any, prefix string) ([]byte, error) {
	d.encoded.Reset()
	d.encoder.SetIndent(prefix, "  ")
	err := d.encoder.Encode(value)
	return bytes.TrimSpace(d.encoded.Bytes()), err
}

func (d *jsonDocument) add(item checker.Installation) error {
	const indent = "    "
	encoded, err := d.encode(jsonItem(d.job, &item), indent)
	if err != nil {
		return err
	}
	separator := ","
	if d.count++; d.count == 1 {
		separator = ""
	}
	_, err = fmt.Fprintf(&d.items, "%s\n%s%s", separator, indent, encoded)
	return err
}

func (d *jsonDocument) finish(rest *checker.Result) error {
	head, err := d.encode(rest, "")
	if err != nil {
		return err
	}
	out := bufio.NewWriter(d.w)
	if d.count == 0 {
		fmt.Fprintf(out, "%s\n", head)
		return out.Flush()
	}
	key := "anchorages"
	if d.job == checker.JobInspect {
		key = "installations"
	}
	fmt.Fprintf(out, "%s,\n  %q: [", bytes.TrimSuffix(head, []byte("\n}")), key)
	err = d.items.CopyTo(out)
	fmt.Fprint(out, "\n  ]\n}\n")
	return cmp.Or(err, out.Flush())
}

func (d *jsonDocument) Close() error { return d.items.Close() }
