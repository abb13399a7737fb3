package syntax

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// ParseBuiltIn is Parse for the files that are compiled into the program. HCL's
// parser alone takes longer over them than a whole cold check may, so they are
// only skimmed: a test holds that both ways give the same for each of them.
// It checks no grammar, and must not be used on anyone else's files.
func ParseBuiltIn(file *source.File) (*Block, []source.Problem) {
	s, _ := skimmers.Get().(*skimmer)
	defer skimmers.Put(s)
	*s = skimmer{file: file, text: string(file.Text), line: 1, stack: s.stack[:0]}
	top := s.body(&Block{})
	if !s.lost && s.at == len(s.text) {
		return top, nil
	}
	return Parse(file)
}

// skimmers lets one file after another use the same stack.
var skimmers = sync.Pool{New: func() any { return new(skimmer) }}

type skimmer struct {
	file     *source.File
	text     string
	at, line int
	// column counts the characters of this line before counted.
	counted, column int
	// lost is set at anything that the skimmer does not know.
	lost bool
	// stack holds the attributes of the blocks and values that are open.
	stack []Attribute
}

// next passes over space, commas and comments, and gives the next byte, or 0 at the end.
func (s *skimmer) next() byte {
	for ; s.at < len(s.text) && !s.lost; s.at++ {
		switch c := s.text[s.at]; c {
		case ' ', '\t', ',':
		case '\n':
			s.newLine()
		case '#':
			comment, _, _ := strings.Cut(s.text[s.at:], "\n")
			s.at += len(comment) - 1
		default:
			return c
		}
	}
	return 0
}

func (s *skimmer) here() source.Place {
	s.counted, s.column = s.at, s.column+utf8.RuneCountInString(s.text[s.counted:s.at])
	return source.Place{File: s.file, Line: int32(s.line), Column: int32(s.column + 1)}
}

// newLine is called at the end of a line.
func (s *skimmer) newLine() { s.line, s.counted, s.column = s.line+1, s.at+1, 0 }

// since runs from a place to here.
func (s *skimmer) since(start source.Place) source.Place {
	end := s.here()
	if end.Line == start.Line {
		start.Width = end.Column - start.Column
	}
	return start
}

func (s *skimmer) body(block *Block) *Block {
	base := len(s.stack)
	for c := s.next(); c != 0 && c != '}'; c = s.next() {
		name, place := s.word()
		if s.next() == '=' {
			s.at++
			s.push(name, place)
			continue
		}
		inner := &Block{Kind: name, Place: place}
		for s.next() == '"' {
			label, _ := s.word()
			inner.Labels, inner.Place = append(inner.Labels, label), s.since(inner.Place)
		}
		s.expect('{')
		block.Blocks = append(block.Blocks, s.body(inner))
		s.expect('}')
	}
	block.Attributes = s.pop(base)
	return block
}

func (s *skimmer) expect(c byte) {
	if s.next() != c {
		s.lost = true
		return
	}
	s.at++
}

// push reads a value, which in a list has no name.
func (s *skimmer) push(name string, namePlace source.Place) {
	var form Form
	var text string
	var items []Attribute
	c := s.next()
	place := s.here()
	switch c {
	case '[', '{':
		form, items = s.items(c)
	case '<':
		form, text = Heredoc, s.heredoc()
	case '"':
		form, text = Quoted, s.quoted()
	default:
		form, text = Bare, s.bare()
	}
	s.stack = append(s.stack, Attribute{})
	a := &s.stack[len(s.stack)-1]
	a.Name, a.NamePlace, a.Form, a.Text, a.Place, a.Items = name, namePlace, form, text, s.since(place), items
}

func (s *skimmer) pop(base int) []Attribute {
	popped := append([]Attribute(nil), s.stack[base:]...)
	s.stack = s.stack[:base]
	return popped
}

// word reads a name, a label or a key.
func (s *skimmer) word() (text string, place source.Place) {
	place = s.here()
	if s.text[s.at] == '"' {
		text = s.quoted()
	} else {
		text = s.bare()
	}
	return text, s.since(place)
}

func (s *skimmer) quoted() string {
	rest := s.text[s.at+1:]
	end := strings.IndexByte(rest, '"')
	if end >= 0 && strings.IndexByte(rest[:end], '\\') < 0 {
		s.at += end + 2
		return rest[:end]
	}
	raw, err := strconv.QuotedPrefix(s.text[s.at:])
	if err != nil {
		s.lost = true
		return ""
	}
	s.at += len(raw)
	return unquoted(raw)
}

func (s *skimmer) bare() string {
	start, end := s.at, s.at
	for end < len(s.text) && !endsBare(s.text[end]) {
		end++
	}
	s.at, s.lost = end, s.lost || end == start
	return s.text[start:end]
}

func endsBare(c byte) bool {
	return c <= ' ' || c == ',' || c == '=' || c == ']' || c == '}' || c == '{'
}

func (s *skimmer) items(open byte) (Form, []Attribute) {
	form, end, base := List, byte(']'), len(s.stack)
	if open == '{' {
		form, end = Object, '}'
	}
	s.at++
	for c := s.next(); c != 0 && c != end; c = s.next() {
		if form == List {
			s.push("", source.Place{})
			continue
		}
		key, place := s.word()
		s.expect('=')
		s.push(key, place)
	}
	s.expect(end)
	return form, s.pop(base)
}

func (s *skimmer) heredoc() string {
	opening, rest, _ := strings.Cut(s.text[s.at:], "\n")
	marker, length := strings.TrimLeft(opening, "<-"), 0
	s.at += len(opening)
	for line := range strings.Lines(rest) {
		s.newLine()
		s.at += len(strings.TrimSuffix(line, "\n")) + 1
		if strings.TrimSpace(line) == marker {
			return rest[:length]
		}
		length += len(line)
	}
	s.lost = true
	return ""
}
