// Package source says where in a file something stands, and what is wrong there.
package source

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"github.com/hashicorp/hcl/v2"
)

// File is a text file, or one sheet of a schedule.
type File struct {
	Name  string
	Sheet string
	// Grid is true where places are rows and lettered columns.
	Grid bool
	// Text is the decoded content, for excerpts. A grid has none.
	Text []byte
}

// Place is a position in a File. Line and Column count from 1, and are 0 where unknown.
type Place struct {
	File                *File
	Line, Column, Width int32
}

// Problem is a mistake at a place. Field is the path of the fact concerned, if any.
type Problem struct {
	Place   Place
	Field   string
	Message string
}

// At is the place of an HCL range in this file.
func (f *File) At(r hcl.Range) Place {
	place := Place{File: f, Line: int32(r.Start.Line), Column: int32(r.Start.Column)}
	if r.End.Line == r.Start.Line {
		place.Width = int32(r.End.Column - r.Start.Column)
	}
	return place
}

// Problems converts HCL's errors in this file.
func (f *File) Problems(diagnostics hcl.Diagnostics) []Problem {
	var problems []Problem
	for _, d := range diagnostics {
		if d.Severity != hcl.DiagError {
			continue
		}
		place := Place{File: f}
		if d.Subject != nil {
			place = f.At(*d.Subject)
		}
		problems = append(problems, place.Problemf("%s. %s", d.Summary, d.Detail))
	}
	return problems
}

// Problemf is a problem at this place.
func (p Place) Problemf(format string, args ...any) Problem {
	return Problem{Place: p, Message: fmt.Sprintf(format, args...)}
}

// FileName is empty for a place in no file.
func (p Place) FileName() string {
	if p.File == nil {
		return ""
	}
	return p.File.Name
}

// SheetName is empty outside a workbook.
func (p Place) SheetName() string {
	if p.File == nil {
		return ""
	}
	return p.File.Sheet
}

func (p Place) String() string {
	text := p.FileName()
	if p.File == nil || !p.File.Grid {
		if p.Line > 0 {
			text += fmt.Sprintf(":%d:%d", p.Line, max(p.Column, 1))
		}
		return text
	}
	if p.File.Sheet != "" {
		text += fmt.Sprintf(", sheet %q", p.File.Sheet)
	}
	if p.Line > 0 {
		text += fmt.Sprintf(", row %d", p.Line)
	}
	if p.Column > 0 {
		text += ", column " + columnLetters(int(p.Column))
	}
	return text
}

func columnLetters(column int) string {
	if column == 0 {
		return ""
	}
	return columnLetters((column-1)/26) + string(rune('A'+(column-1)%26))
}

// A longer line, as in minified JSON, is no help to read.
const longestExcerpt = 400

// Excerpt returns the place's line and how many characters of it to underline.
func (p Place) Excerpt() (line string, width int) {
	if p.File == nil {
		return "", 0
	}
	number := int32(0)
	for text := range bytes.Lines(p.File.Text) {
		if number++; number != p.Line {
			continue
		}
		text = bytes.TrimRight(text, "\r\n")
		if len(text) > longestExcerpt {
			break
		}
		if p.Width > 0 {
			return string(text), int(p.Width)
		}
		return string(text), max(1, utf8.RuneCount(text)-int(p.Column)+1)
	}
	return "", 0
}
