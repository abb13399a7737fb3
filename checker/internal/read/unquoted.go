package read

import (
	"bytes"
	"math"
	"strings"
)

// isUnquoted is true of a text with no quote, whose lines, with the empty ones before them, are well within the limit of a row.
func isUnquoted(text []byte) bool {
	size := 0
	for line := range bytes.Lines(text) {
		size += len(line)
		if size > maxRowSize/2 {
			return false
		}
		if len(line) > len("\r\n") {
			size = 0
		}
	}
	return bytes.IndexByte(text, '"') < 0
}

// splitLines is splitRows for an unquoted text, where each line is a row.
func (s *Sheet) splitLines(text []byte) *Refusal {
	var scratch []byte
	number := 0
	for line := range bytes.Lines(text) {
		number++
		scratch = append(scratch[:0], bytes.TrimRight(line, "\r\n")...)
		refusal := s.add(lineRow(number, scratch, byte(s.Delimiter)))
		if refusal != nil {
			return refusal
		}
	}
	return nil
}

// lineRow is NewRow for the cells of a line, which it packs in place.
func lineRow(number int, line []byte, delimiter byte) Row {
	width, start, used, trimmed := 0, 0, 0, true
	for end := 0; end <= len(line); end++ {
		if end < len(line) {
			if line[end] != delimiter {
				continue
			}
			line[end] = cellEnd
		}
		if end > start {
			used, trimmed = end, trimmed && isInk(line[start]) && isInk(line[end-1])
		}
		width, start = width+1, end+1
	}
	if !trimmed {
		return NewRow(number, strings.Split(string(line), string([]byte{cellEnd})))
	}
	return Row{Number: int32(number), Width: int16(min(width, math.MaxInt16)), packed: string(line[:used])}
}

// isInk is true of a byte that can be no part of any kind of space.
func isInk(c byte) bool { return ' ' < c && c <= '~' }
