package typeset

import (
	"regexp"
	"strings"
	"sync"
)

const subscript = `[\pL\d]+(?:,[\pL\d]+)*`

var (
	// Only a lone number or letter is raised; any other exponent keeps its caret.
	scripts = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`_(` + subscript + `)| ?\^ ?(\d+(?:\.\d+)?|\pL+(?:_` + subscript + `)?)(\(| ?\^)?`)
	})
	// In a sentence a symbol is a single letter, which leaves names such as edge_left alone.
	symbolInProse = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?:^|[\s(/\dφ])\pL['′]?(_` + subscript + `)(_?)`)
	})
)

// Math sets a formula: an underscore starts a subscript and a caret an exponent.
func Math(formula string) Text {
	var text Text
	done := 0
	for _, m := range scripts().FindAllStringSubmatchIndex(formula, -1) {
		text = append(text, Plain(formula[done:m[0]])...)
		switch {
		case m[2] >= 0:
			text = append(text, Span{Text: formula[m[2]:m[3]], Script: Subscript})
		case m[6] < 0 && !strings.Contains(formula[m[4]:m[5]], "_"):
			text = append(text, Span{Text: formula[m[4]:m[5]], Script: Superscript})
		default:
			text = append(append(text, Span{Text: "^"}), Math(formula[m[4]:m[1]])...)
		}
		done = m[1]
	}
	return append(text, Plain(formula[done:])...)
}

// Prose sets a sentence, with subscripts in symbols such as h_ef. The verbatim
// names are the user's own, and stay as they were typed.
func Prose(sentence string, verbatim ...string) Text {
	if !strings.Contains(sentence, "_") {
		return Plain(sentence)
	}
	for i, name := range verbatim {
		if strings.Contains(name, "_") && strings.Contains(sentence, name) {
			return proseAround(sentence, name, verbatim[i+1:])
		}
	}
	var text Text
	done := 0
	for _, m := range symbolInProse().FindAllStringSubmatchIndex(sentence, -1) {
		if m[4] == m[5] {
			text = append(append(text, Plain(sentence[done:m[2]])...), Math(sentence[m[2]:m[3]])...)
			done = m[3]
		}
	}
	return append(text, Plain(sentence[done:])...)
}

func proseAround(sentence, name string, others []string) Text {
	var text Text
	for i, part := range strings.Split(sentence, name) {
		if i > 0 {
			text = append(text, Plain(name)...)
		}
		text = append(text, Prose(part, others...)...)
	}
	return text
}
