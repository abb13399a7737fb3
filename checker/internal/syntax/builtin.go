package syntax

import (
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
		name := s.value()
		if s.next() == '=' {
			s.push(name)
			continue
		}
		inner := &Block{Kind: name.Text, Place: name.Place}
		for s.next() == '"' {
			inner.Labels = append(inner.Labels, s.value().Text)
			inner.Place = s.since(inner.Place)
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

// push reads the value that follows a name.
func (s *skimmer) push(name Value) {
	s.expect('=')
	value := s.value()
	s.stack = append(s.stack, Attribute{name.Text, name.Place, value})
}

func (s *skimmer) pop(base int) []Attribute {
	popped := append([]Attribute(nil), s.stack[base:]...)
	s.stack = s.stack[:base]
	return popped
}

func (s *skimmer) value() Value {
	c := s.next()
	v, start := Value{Place: s.here()}, s.at
	switch c {
	case '[', '{':
		v.Form, v.Items = s.items(c)
	case '<':
		v.Form, v.Text = Heredoc, s.heredoc()
	case '"':
		for s.at++; s.at < len(s.text)-1 && s.text[s.at] != '"'; s.at++ {
			if s.text[s.at] == '\\' {
				s.at++
			}
		}
		s.at = min(s.at+1, len(s.text))
		v.Form, v.Text = Quoted, unquoted(s.text[start:s.at])
	default:
		for s.at < len(s.text) && !endsBare(s.text[s.at]) {
			s.at++
		}
		v.Form, v.Text, s.lost = Bare, s.text[start:s.at], s.lost || s.at == start
	}
	v.Place = s.since(v.Place)
	return v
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
		item := s.value()
		if form == Object {
			s.push(item)
		} else {
			s.stack = append(s.stack, Attribute{Value: item})
		}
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
