package store

import (
	"bufio"
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"runtime"
	"slices"
)

// rowOf reads a line of an export. It stops at the first key or value that does not belong, and so never holds much more than the line.
func rowOf(line []byte, project string, columns []column) ([]any, error) {
	mismatch := errors.New("its columns are not those of its version")
	line, blobs := withoutBlobs(line, columns)
	decoder := json.NewDecoder(bytes.NewReader(line))
	opening, _ := decoder.Token()
	if opening != json.Delim('{') || !json.Valid(line) {
		return nil, errors.New("it is not one JSON object")
	}
	values, seen := make([]any, len(columns)), make([]bool, len(columns))
	for decoder.More() {
		key, err := decoder.Token()
		at := slices.IndexFunc(columns, func(c column) bool { return key == c.name })
		if err != nil || at < 0 || seen[at] {
			return nil, mismatch
		}
		decode := decoded[string]
		switch columns[at].kind {
		case "BLOB":
			decode = decoded[[]byte]
		case "INTEGER":
			decode = decoded[int64]
		}
		if values[at], err = decode(decoder); err != nil {
			return nil, fmt.Errorf("%s: %w", key, err)
		}
		if blobs[at] != nil {
			values[at] = blobs[at]
		}
		seen[at] = true
	}
	if slices.Contains(seen, false) {
		return nil, mismatch
	}
	return append([]any{project}, values...), nil
}

// withoutBlobs decodes each BLOB where it lies, and leaves an empty text in its place. The JSON decoder would copy it twice over.
func withoutBlobs(line []byte, columns []column) (_ []byte, blobs [][]byte) {
	blobs = make([][]byte, len(columns))
	for i, c := range columns {
		if c.kind != "BLOB" {
			continue
		}
		_, rest, found := bytes.Cut(line, []byte(`"`+c.name+`":"`))
		text, _, ends := bytes.Cut(rest, []byte(`"`))
		blob, err := base64.StdEncoding.AppendDecode(nil, text)
		if found && ends && err == nil {
			line, blobs[i] = slices.Concat(line[:len(line)-len(rest)], rest[len(text):]), blob
		}
	}
	return line, blobs
}

// longLines is bufio.ScanLines, but for searching a line only once however many reads it takes.
func longLines() bufio.SplitFunc {
	searched := 0
	return func(data []byte, atEOF bool) (int, []byte, error) {
		if !atEOF && bytes.IndexByte(data[searched:], '\n') < 0 {
			searched = len(data)
			return 0, nil, nil
		}
		searched = 0
		return bufio.ScanLines(data, atEOF)
	}
}

// collectAfter frees the copies of a large row. SQLite makes its own, outside the heap, and the collector leaves no room for them.
func collectAfter(values []any) {
	const large = 8 << 20
	isLarge := slices.ContainsFunc(values, func(value any) bool {
		blob, _ := value.([]byte)
		return len(blob) > large
	})
	if isLarge {
		clear(values)
		runtime.GC()
	}
}

func decoded[T any](decoder *json.Decoder) (any, error) {
	var value *T
	if err := decoder.Decode(&value); err != nil || value == nil {
		return nil, err
	}
	return *value, nil
}
