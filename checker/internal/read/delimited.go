package read

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

const (
	delimiters = ",;\t|"
	// sampleRows is how many rows are tried with each delimiter.
	sampleRows = 60
)

// delimitedContent reads CSV and TSV, whatever the extension says of the delimiter.
func delimitedContent(name string, text []byte, options Options) (Content, *Refusal) {
	s := &Sheet{File: &source.File{Name: name, Grid: true}, Unterminated: !bytes.HasSuffix(text, []byte("\n"))}
	first, _, _ := bytes.Cut(text, []byte("\n"))
	declared, found := bytes.CutPrefix(bytes.TrimRight(first, "\r"), []byte("sep="))
	if found && len(declared) == 1 && strings.Contains(delimiters, string(declared)) {
		s.Delimiter, text = rune(declared[0]), text[len(first):]
	} else {
		s.Delimiter = delimiterOf(text, options.Fit)
	}
	split := s.splitRows
	if isUnquoted(text) {
		split = s.splitLines
	}
	refusal := split(bytes.TrimRight(text, "\r\n"))
	if refusal != nil {
		return Content{}, refusal
	}
	return Content{Sheets: []*Sheet{s}}, nil
}

func delimiterOf(text []byte, fit func([]Row) int) rune {
	start := text[:min(len(text), maxRowSize)]
	best, bestFit, bestCells := ',', 0, 0
	present := slices.DeleteFunc([]rune(delimiters), func(delimiter rune) bool { return !bytes.ContainsRune(start, delimiter) })
	if len(present) == 1 {
		return present[0]
	}
	for _, delimiter := range present {
		rows, score, cells := sample(start, delimiter), 0, 0
		if fit != nil {
			score = fit(rows)
		}
		for _, r := range rows {
			cells += r.Len()
		}
		if score > bestFit || score == bestFit && cells > bestCells {
			best, bestFit, bestCells = delimiter, score, cells
		}
	}
	return best
}

func sample(text []byte, delimiter rune) (rows []Row) {
	records := newRecords(bytes.NewReader(text), delimiter)
	for len(rows) < sampleRows {
		cells, err := records.Read()
		if err != nil {
			break
		}
		r := NewRow(len(rows)+1, cells[:min(len(cells), MaxColumns)])
		if r.Len() > 0 {
			rows = append(rows, r)
		}
	}
	return rows
}

func newRecords(text io.Reader, delimiter rune) *csv.Reader {
	r := csv.NewReader(text)
	r.Comma, r.FieldsPerRecord, r.ReuseRecord = delimiter, -1, true
	// An inch mark is a quote in the middle of a cell.
	r.LazyQuotes = true
	r.TrimLeadingSpace = delimiter != '\t'
	return r
}

// splitRows numbers the rows as a spreadsheet does: a line break inside a cell starts no new row.
func (s *Sheet) splitRows(text []byte) *Refusal {
	text, unclosed := quoteDittos(text, byte(s.Delimiter))
	held := &leash{Reader: bytes.NewReader(text)}
	records := newRecords(held, s.Delimiter)
	breaks, widest, number := 0, 0, 0
	for {
		cells, err := records.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return refuse(s.At(Row{Number: int32(number + 1)}, -1), "the row is past the limit of %d MB, or has a quote that is never closed", maxRowSize/megabyte)
		}
		held.slacken()
		line, _ := records.FieldPos(0)
		number = line - breaks
		for i, cell := range cells {
			inner := strings.Count(cell, "\n")
			breaks += inner
			open := unclosed && i == len(cells)-1 && records.InputOffset() == int64(len(text))
			if open && (inner > 0 || strings.ContainsRune(cell, s.Delimiter)) || inner > 0 && holdsRows(cell, byte(s.Delimiter), widest) {
				return refuse(s.At(Row{Number: int32(number)}, i), "a quote opens here and is not closed, so what follows runs into this cell")
			}
		}
		widest = max(widest, len(cells))
		refusal := s.add(NewRow(number, cells))
		if refusal != nil {
			return refusal
		}
	}
}

// add keeps a row, unless it is blank.
func (s *Sheet) add(r Row) *Refusal {
	switch {
	case r.packed == "":
	case r.Width > MaxColumns && r.Len() > MaxColumns:
		refusal := refuse(s.At(r, -1), "the row is past the limit of %d columns", MaxColumns)
		refusal.TooLarge = true
		return refusal
	case len(s.Rows) == MaxRows:
		return TooLarge(s.At(r, -1), "the table is past the limit of %d rows", MaxRows)
	default:
		s.Rows = append(s.Rows, r)
	}
	return nil
}
