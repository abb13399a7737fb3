package server

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"mime"
	"mime/multipart"
	"net/http"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
)

// The files that a request may bring.
const (
	partSubmittal, partLog, partPrevious = "submittal", "log", "previous"
	partProfile, partDataSheet           = "profile", "data_sheet"
)

// receive reads the body into files. It is a multipart form, a JSON object of named parts, or one bare file.
func (c *call) receive() error {
	body, err := c.readUpTo(c.limits.withPDFs)
	if err != nil {
		return err
	}
	if err := c.split(body); err != nil {
		return err
	}
	var size int64
	for _, file := range slices.Concat(slices.Collect(maps.Values(c.files))...) {
		if !isPDF(file) {
			size += int64(len(file.Data))
		}
	}
	if size > c.limits.body {
		return c.tooLarge()
	}
	return nil
}

// isPDF allows a little before the mark, as the reader does.
func isPDF(file checker.Source) bool {
	const leeway = 1024
	at := bytes.Index(file.Data[:min(len(file.Data), leeway)], []byte("%PDF"))
	return at == 0 || at > 0 && bytes.Contains(file.Data[max(0, len(file.Data)-leeway):], []byte("%%EOF"))
}

func (c *call) split(body []byte) error {
	c.files = map[string][]checker.Source{}
	mediaType, attributes, _ := mime.ParseMediaType(c.request.Header.Get("Content-Type"))
	if mediaType == "multipart/form-data" {
		return c.addForm(multipart.NewReader(bytes.NewReader(body), attributes["boundary"]))
	}
	if int64(len(body)) <= c.limits.body {
		parts := namedParts(body)
		if parts != nil {
			return c.addNamed(parts)
		}
	}
	return c.add(c.route.parts[0], c.route.parts[0]+extensions()[mediaType], body)
}

// extensions gives the ending of a bare file by its media type. Where there is none, the content tells the format.
func extensions() map[string]string {
	return map[string]string{
		mediaJSON: ".json", "text/csv": ".csv", "text/tab-separated-values": ".tsv", "application/hcl": ".hcl",
		mediaWorkbook: ".xlsx", "application/octet-stream": "",
	}
}

// add takes one file. Its name is only a label for messages, and is never opened.
func (c *call) add(part, name string, data []byte) error {
	if !slices.Contains(c.route.parts, part) {
		return badRequest(part, "there is no such part; the parts are %s", strings.Join(c.route.parts, ", "))
	}
	c.files[part] = append(c.files[part], checker.Source{Name: name, Data: data})
	return nil
}

func (c *call) addForm(form *multipart.Reader) error {
	for count := 1; ; count++ {
		part, err := form.NextPart()
		if err == io.EOF { //nolint:errorlint // A form that is cut off gives a wrapped EOF, which is no clean end.
			return nil
		}
		var data []byte
		if err == nil {
			data, err = io.ReadAll(part)
		}
		switch {
		case err != nil:
			return badRequest("", "the form cannot be read: %v", err)
		case count > c.limits.files:
			return newProblem(http.StatusRequestEntityTooLarge, "the request is past the limit of %d files", c.limits.files)
		}
		role := part.FormName()
		if role == "file" {
			role = partSubmittal
		}
		if err := c.add(role, cmp.Or(part.FileName(), role), data); err != nil {
			return err
		}
	}
}

// namedParts is nil unless the body is a JSON object with a submittal or a log in it.
func namedParts(body []byte) map[string]json.RawMessage {
	// Most bodies are a bare submittal, which need not be parsed twice.
	if !bytes.Contains(body, []byte(`"`+partSubmittal+`"`)) && !bytes.Contains(body, []byte(`"`+partLog+`"`)) {
		return nil
	}
	var parts map[string]json.RawMessage
	if json.Unmarshal(bytes.TrimPrefix(body, []byte("\ufeff")), &parts) != nil || parts[partSubmittal] == nil && parts[partLog] == nil {
		return nil
	}
	return parts
}

// addNamed takes a JSON string for the text of a file in any format.
func (c *call) addNamed(parts map[string]json.RawMessage) error {
	for _, part := range slices.Sorted(maps.Keys(parts)) {
		data := parts[part]
		text := ""
		if json.Unmarshal(data, &text) == nil {
			data = []byte(text)
		}
		if err := c.add(part, part, data); err != nil {
			return err
		}
	}
	return nil
}

func (c *call) readSubmittal() (*checker.Submittal, error) {
	return readPart(c, partSubmittal, c.Checker.ReadSubmittal)
}

func (c *call) readLog() (*checker.Log, error) { return readPart(c, partLog, c.Checker.ReadLog) }

func (c *call) readBoth() (*checker.Submittal, *checker.Log, error) {
	submittal, err := c.readSubmittal()
	if err != nil {
		return nil, nil, err
	}
	log, err := c.readLog()
	return submittal, log, err
}

func readPart[T interface{ Len() int }](c *call, part string, read func(checker.ReadOptions, ...checker.Source) (T, error)) (T, error) {
	if len(c.files[part]) == 0 {
		var none T
		return none, badRequest(part, "the request has no %s", part)
	}
	return readWithin(c, c.query.reading, c.files[part], read)
}

// readWithin lets a workbook or a PDF unpack to its full limit only once the call has a place among the large ones.
func readWithin[T interface{ Len() int }](c *call, options checker.ReadOptions, sources []checker.Source, read func(checker.ReadOptions, ...checker.Source) (T, error)) (T, error) {
	var none T
	if sizeWithoutPDFs(sources) > c.limits.hugeText {
		if err := c.take(c.huge); err != nil {
			return none, err
		}
	}
	share := func(bytes int64) int64 { return bytes / int64(max(1, countWorkbooks(sources))) }
	options.MaxUnpackedSize = share(c.limits.smallUnpacked)
	// A PDF of any size may unpack to a great deal.
	entries, err := none, checker.ErrTooLarge
	if !slices.ContainsFunc(sources, isPDF) {
		entries, err = read(options, sources...)
	}
	if errors.Is(err, checker.ErrTooLarge) {
		if err := c.take(c.large); err != nil {
			return none, err
		}
		options.MaxUnpackedSize = share(c.limits.unpacked)
		entries, err = read(options, sources...)
	}
	if err != nil {
		return none, err
	}
	return entries, c.admit(entries.Len(), c.limits.entries)
}

func sizeWithoutPDFs(sources []checker.Source) (size int) {
	for _, source := range sources {
		if !isPDF(source) {
			size += len(source.Data)
		}
	}
	return size
}

func countWorkbooks(sources []checker.Source) (count int) {
	for _, source := range sources {
		if bytes.HasPrefix(source.Data, []byte("PK")) {
			count++
		}
	}
	return count
}
