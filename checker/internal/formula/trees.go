package formula

import (
	"sync"

	"github.com/expr-lang/expr/parser"
)

// Trees gives parsed expressions. It is safe for concurrent use.
type Trees struct {
	// Skims is for rules that are known to have no mistake.
	Skims bool
	// byText remembers what expr's parser gave, since reports share most of their rules.
	byText sync.Map
}

type parsed struct {
	once sync.Once
	tree parser.Tree
	err  error
}

func (t *Trees) parse(text string) (parser.Tree, error) {
	if t != nil && t.Skims {
		node, understood := skim(text)
		if understood {
			return parser.Tree{Node: node}, nil
		}
	}
	p := new(parsed)
	if t != nil {
		entry, _ := t.byText.LoadOrStore(text, p)
		p, _ = entry.(*parsed)
	}
	p.once.Do(func() {
		var tree *parser.Tree
		tree, p.err = parser.Parse(text)
		p.tree = *tree
	})
	return p.tree, p.err
}
