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
	// byText remembers what expr's parser gave, since reports share most of their rules.
	byText sync.Map
}

// parse gives an *Error for a mistake.
func (t *Trees) parse(text string) (ast.Node, error) {
	if t == nil {
		return parse(text)
	}
	if t.Skims {
		node, understood := skim(text)
		if understood {
			return node, nil
		}
	}
	parsed, known := t.byText.Load(text)
	if !known {
		parsed, _ = t.byText.LoadOrStore(text, sync.OnceValues(func() (ast.Node, error) { return parse(text) }))
	}
	return parsed.(func() (ast.Node, error))()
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
