package reports

import (
	"bufio"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// csvTable keeps its writer's first error until finish asks for it.
type csvTable struct {
	out     *bufio.Writer
	job     checker.Job
	columns []sheetColumn
	// held is the latest row, which is of item. The last one also carries what was passed over, so that no row is added for it.
	held sheetRow
	item checker.Installation
}

func openCSV(w io.Writer, run Run, _ Options) RecordStream {
	const buffered = 32 << 10
	table := &csvTable{out: bufio.NewWriterSize(w, buffered), job: run.Job, columns: append(mainColumns(run.Job), passedOverColumn)}
	_ = table.writeRow(func(column *sheetColumn) string { return column.name })
	return listed{table}
}

func (t *csvTable) add(item checker.Installation) error {
	if err := t.writeHeld(); err != nil {
		return err
	}
	t.item, t.held = item, sheetRow{}
	for _, row := range mainRows(t.job, &t.item) {
		if err := t.writeHeld(); err != nil {
			return err
		}
		t.held = row
	}
	return nil
}

func (t *csvTable) writeHeld() error {
	if t.held.Installation == nil {
		return nil
	}
	return t.writeRow(func(column *sheetColumn) string { return csvCell(column, t.held) })
}

func (t *csvTable) writeRow(cell func(*sheetColumn) string) error {
	line := t.out.AvailableBuffer()
	for i := range t.columns {
		line = append(appendQuoted(line, cell(&t.columns[i])), ',')
	}
	line[len(line)-1] = '\n'
	_, err := t.out.Write(line)
	return err
}

// appendQuoted writes a cell with no line break as encoding/csv does, which takes several times as long over a sentence.
func appendQuoted(line []byte, cell string) []byte {
	if cell == "" {
		return line
	}
	first, _ := utf8.DecodeRuneInString(cell)
	if !strings.Contains(cell, ",") && !strings.Contains(cell, `"`) && !unicode.IsSpace(first) && cell != `\.` {
		return append(line, cell...)
	}
	return append(append(append(line, '"'), strings.ReplaceAll(cell, `"`, `""`)...), '"')
}

func csvCell(column *sheetColumn, row sheetRow) string {
	switch {
	case column.text != nil:
		return inertText(column.text(row))
	case column.count != nil && column.count(row) > 0:
		return strconv.Itoa(column.count(row))
	case column.ratio != nil && column.ratio(row) != nil:
		return strconv.FormatFloat(*column.ratio(row), 'f', -1, 64)
	}
	return ""
}

// inertText makes text safe in a csv file, which has no types: an apostrophe stops a spreadsheet from running it.
func inertText(text string) string {
	if !isPrintableASCII(text) {
		text = words.Clean(text)
	}
	if looksLikeFormula(text) {
		return "'" + text
	}
	return text
}

func isPrintableASCII(text string) bool {
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			return false
		}
	}
	return true
}

func looksLikeFormula(text string) bool {
	switch first, _ := utf8.DecodeRuneInString(strings.TrimSpace(text)); first {
	case '=', '+', '-', '@', '＝', '＋', '－', '＠':
		return true
	}
	return false
}

func (t *csvTable) finish(rest *checker.Result) error {
	run, open := wholeRun(rest)
	if open {
		if err := t.add(run); err != nil {
			return err
		}
	}
	t.held.passedOver = rest.PassedOver
	if err := t.writeHeld(); err != nil {
		return err
	}
	return t.out.Flush()
}

func (t *csvTable) Close() error { return nil }
