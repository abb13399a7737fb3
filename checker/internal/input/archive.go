package input

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// archive is a workbook's ZIP file. It is examined before excelize opens it,
// because excelize bounds little, and takes damaged XML for the end of a sheet.
type archive struct {
	parts map[string]*zip.File
	// sheets holds each worksheet's part by the sheet's name.
	sheets      map[string]*zip.File
	sharedTexts int
	// stale is set by programs that write formulas without calculating them.
	stale bool
	// rows and cells count what the sheets surveyed so far hold.
	rows, cells int
	// vetted holds the parts that excelize is given.
	vetted []*zip.File
}

// tooLargeError is a limit of size that a workbook is past.
type tooLargeError string

func (e tooLargeError) Error() string { return string(e) }

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func openArchive(data []byte, unpackedLimit int64) (*archive, error) {
	const mostParts = 10_000
	if bytes.Count(data, []byte("PK\x01\x02")) > mostParts {
		return nil, tooLargeError(fmt.Sprintf("the workbook is past the limit of %d parts", mostParts))
	}
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	a := &archive{parts: map[string]*zip.File{}, sheets: map[string]*zip.File{}}
	// archive/zip refuses a part that is longer than it says.
	room := uint64(unpackedLimit)
	for _, part := range files.File {
		if part.UncompressedSize64 > room {
			return nil, tooLargeError(fmt.Sprintf("unpacked, the workbook is past the limit of %.4g MB", float64(unpackedLimit)/megabyte))
		}
		room -= part.UncompressedSize64
		a.parts[partKey(part.Name)] = part
	}
	return a, a.vet()
}

// vet checks every part but the worksheets, and finds those.
func (a *archive) vet() error {
	if a.parts["xl/workbook.xml"] == nil {
		return errors.New("it holds no Excel workbook")
	}
	targets := map[string]*zip.File{}
	var sheets []xml.StartElement
	visit := func(element xml.StartElement) {
		switch element.Name.Local {
		case "Relationship":
			if target := attribute(element, "Target"); strings.HasSuffix(attribute(element, "Type"), "/worksheet") {
				if !strings.HasPrefix(target, "/") {
					target = path.Join("xl", target)
				}
				targets[attribute(element, "Id")] = a.parts[partKey(target)]
			}
		case "sheet":
			sheets = append(sheets, element)
		case "calcPr":
			full := attribute(element, "fullCalcOnLoad")
			a.stale = full == "1" || full == "true"
		case "si":
			a.sharedTexts++
		}
	}
	for _, name := range []string{"[content_types].xml", "_rels/.rels", "xl/workbook.xml", "xl/_rels/workbook.xml.rels",
		"xl/styles.xml", "xl/theme/theme1.xml", "xl/sharedstrings.xml"} {
		if err := a.vetPart(name, visit); err != nil {
			return err
		}
	}
	if len(sheets) > maxSheets {
		return tooLargeError(fmt.Sprintf("the workbook is past the limit of %d sheets", maxSheets))
	}
	for _, sheet := range sheets {
		// A chart's sheet is no worksheet.
		if part, isWorksheet := targets[attribute(sheet, "id")]; isWorksheet {
			name := attribute(sheet, "name")
			if part == nil || a.sheets[name] != nil || slices.Contains(a.vetted, part) {
				return fmt.Errorf("the sheet %q is missing or listed twice", name)
			}
			a.sheets[name], a.vetted = part, append(a.vetted, part)
		}
	}
	return nil
}

func (a *archive) vetPart(name string, visit func(xml.StartElement)) error {
	part, room := a.parts[name], maxOtherTags
	if part == nil {
		return nil
	}
	if name == "xl/sharedstrings.xml" {
		room = maxSharedTextTags
	}
	a.vetted = append(a.vetted, part)
	return walkXML(part, func(token xml.Token) error {
		if element, ok := token.(xml.StartElement); ok {
			if room--; room < 0 {
				return tooLargeError("the workbook is past the limit on its number of texts or styles")
			}
			visit(element)
		}
		return nil
	})
}

// repack leaves out pictures and all else that is not read.
func (a *archive) repack() (io.Reader, error) {
	var packed bytes.Buffer
	out := zip.NewWriter(&packed)
	for _, part := range a.vetted {
		if err := out.Copy(part); err != nil {
			return nil, err
		}
	}
	return &packed, out.Close()
}

// walkXML visits the tokens of a part, which must be well formed and not too deep.
func walkXML(part *zip.File, visit func(xml.Token) error) error {
	content, err := part.Open()
	if err != nil {
		return err
	}
	defer content.Close()
	held := &leash{Reader: content}
	decoder := xml.NewDecoder(held)
	// Cells, shared texts and styles all end at this depth or above it.
	const pieceDepth = 4
	for depth := 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch token.(type) {
		case xml.StartElement:
			if depth++; depth > maxDepth {
				return fmt.Errorf("the nesting is past the limit of %d levels", maxDepth)
			}
		case xml.EndElement:
			if depth--; depth < pieceDepth {
				held.slacken()
			}
		}
		if err := visit(token); err != nil {
			return err
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
