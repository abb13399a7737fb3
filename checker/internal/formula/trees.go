package formula

import (
	"errors"
	"sync"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
)

// Trees gives parsed expressions. It is safe for concurrent use.
type Trees struct {
	// Skims is for rules that are known to have no mistake.
	Skims bool
	// byText remembers them, since reports share most of their rules.
	byText sync.Map
}

// Prepare parses an expression that will soon be compiled. Compile reports its mistakes.
func (t *Trees) Prepare(text string) { _, _ = t.parse(text) }

// parse gives an *Error for a mistake.
func (t *Trees) parse(text string) (ast.Node, error) {
	if t == nil {
		return parse(text)
	}
	known, _ := t.byText.Load(text)
	node, understood := known.(ast.Node)
	if understood {
		return node, nil
	}
	if t.Skims {
		node, understood = skim(text)
	}
	if !understood {
		var err error
		if node, err = parse(text); err != nil {
			return nil, err
		}
	}
	t.byText.Store(text, node)
	return node, nil
}

func parse(text string) (ast.Node, error) {
	misread := misreadFigure(text)
	if misread != nil {
		return nil, misread
	}
	tree, err := parser.Parse(text)
	var syntax *file.Error
	switch {
	case errors.As(err, &syntax):
		return nil, &Error{Offset: syntax.From, Width: syntax.To - syntax.From, Err: errors.New(syntax.Message)}
	case err != nil:
		return nil, &Error{Err: err}
	}
	return tree.Node, nil
}
