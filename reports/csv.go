package reports

import (
	"encoding/csv"
	"io"
	"strconv"

	"github.com/anchorcheck/anchorcheck/checker"
)

type csvTable struct {
	out     *csv.Writer
	job     checker.Job
	columns []sheetColumn
	cells   []string
}

func openCSV(w io.Writer, run Run, _ Options) Stream {
	table := &csvTable{out: csv.NewWriter(w), job: run.Job, columns: mainColumns(run.Job)}
	for _, column := range table.columns {
		table.cells = append(table.cells, column.name)
	}
	// The writer keeps an error until finish asks for it.
	_ = table.out.Write(table.cells)
	return listed{table}
}

func (t *csvTable) add(item checker.Installation) error {
	for _, row := range mainRows(t.job, &item) {
		for i, column := range t.columns {
			t.cells[i] = csvCell(column, row)
		}
		if err := t.out.Write(t.cells); err != nil {
			return err
		}
	}
	return nil
}

func csvCell(column sheetColumn, row sheetRow) string {
	if column.text != nil {
		return column.cell(row)
	}
	if ratio := column.ratio(row); ratio != nil {
		return strconv.FormatFloat(*ratio, 'f', -1, 64)
	}
	return ""
}

func (t *csvTable) finish(rest *checker.Result) error {
	if len(rest.Errors) > 0 {
		if err := t.add(runErrors(rest)); err != nil {
			return err
		}
	}
	t.out.Flush()
	return t.out.Error()
}

func (t *csvTable) Close() error { return nil }
