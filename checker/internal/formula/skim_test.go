package formula

import (
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser"
	"pgregory.net/rapid"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
	"github.com/anchorcheck/anchorcheck/rules"
)

// plainer leaves one form where the compiler takes two alike.
type plainer struct{}

func (plainer) Visit(node *ast.Node) {
	switch n := (*node).(type) {
	case *ast.IntegerNode:
		*node = &ast.FloatNode{Value: float64(n.Value)}
	case *ast.MemberNode:
		path, _, ok := dotted(n)
		if ok {
			*node = &ast.IdentifierNode{Value: path}
		}
	case *ast.CallNode:
		*node = &ast.BuiltinNode{Name: n.Callee.String(), Arguments: n.Arguments}
	}
}

// skimsAlike is true too of a text that the skimmer leaves to expr.
func skimsAlike(text string) bool {
	skimmed, understood := skim(text)
	if !understood {
		return true
	}
	tree, err := parser.Parse(text)
	if err != nil {
		return false
	}
	ast.Walk(&tree.Node, plainer{})
	return ast.Dump(tree.Node) == ast.Dump(skimmed)
}

// inner finds the placeholders of a phrase and the formulas of a table.
var inner = regexp.MustCompile(`\{([^}]*?)(?: as [^ }]+)?\}|(?:^|[|\n])\s*=([^|\n]*)`)

func textsIn(attributes []syntax.Attribute, blocks []*syntax.Block) (texts []string) {
	for _, a := range attributes {
		// Lists hold words, and no expression.
		if a.Form == syntax.Object {
			texts = append(texts, textsIn(a.Items, nil)...)
		}
		texts = append(texts, a.Text)
		for _, found := range inner.FindAllStringSubmatch(a.Text, -1) {
			texts = append(texts, found[1]+found[2])
		}
	}
	for _, b := range blocks {
		texts = append(texts, textsIn(b.Attributes, b.Blocks)...)
	}
	return texts
}

func TestEveryBuiltInExpressionSkimsToTheSame(t *testing.T) {
	skimmed := map[string]bool{}
	err := fs.WalkDir(rules.Files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".hcl") || strings.Contains(name, "/examples") {
			return err
		}
		file := &source.File{Name: name}
		file.Text, err = fs.ReadFile(rules.Files, name)
		top, _ := syntax.ParseBuiltIn(file)
		for _, text := range textsIn(nil, top.Blocks) {
			_, understood := skim(text)
			if !understood || skimmed[text] {
				continue
			}
			skimmed[text] = true
			if !skimsAlike(text) {
				t.Errorf("%s: %q is skimmed differently from how expr parses it", name, text)
			}
		}
		return err
	})
	if err != nil || len(skimmed) < 1000 {
		t.Fatalf("%d texts are skimmed: %v", len(skimmed), err)
	}
}

func TestOperatorsBindAlikeWhenSkimmed(t *testing.T) {
	operands := rapid.SampledFrom([]string{"a", "b.c", "-2", "0.5", "!d", "'e f'", "true", "max(a, 1)", "(a + 1)", "[1, 2]", "a ? 1 : b"})
	signs := rapid.SampledFrom(strings.Fields("+ - * / ^ ** < <= > >= == != && || ?? in and or | % ? :"))
	rapid.Check(t, func(t *rapid.T) {
		text := operands.Draw(t, "operand")
		for range 6 {
			text += " " + signs.Draw(t, "sign") + " " + operands.Draw(t, "operand")
			if !skimsAlike(text) {
				t.Fatalf("%q is skimmed differently from how expr parses it", text)
			}
		}
	})
}

func TestSkimmingLeavesWhatItDoesNotKnowToExpr(t *testing.T) {
	for _, text := range []string{"", "a +", "(a", "max(a b)", "'open", `'it\'s'`, "1e3", "1.2.3", "a not in [1]", "a ?? b + 1", "a ? b"} {
		_, understood := skim(text)
		if understood {
			t.Errorf("%q is skimmed", text)
		}
	}
}
