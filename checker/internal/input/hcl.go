package input

import (
	"cmp"
	"slices"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
	"github.com/zclconf/go-cty/cty"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// hclFile turns HCL's syntax tree into nodes. It evaluates nothing but plain
// texts, since HCL would take an unquoted 2-1/2 for one and a half.
type hclFile struct {
	*file
	source *source.File
}

func (f *file) readHCL(text []byte) {
	h := hclFile{f, &source.File{Name: f.name, Text: text}}
	if len(text) > maxHCLSize || countSigns(text) > maxHCLSigns {
		f.failTooLarge(f.whole(), "the file is past HCL's limit of %d MB, or of %d words and signs", maxHCLSize/megabyte, maxHCLSigns)
		return
	}
	if diagnostics := h.source.UnsafeHCL(); diagnostics != nil {
		h.failSyntax(diagnostics)
		return
	}
	parsed, diagnostics := hclsyntax.ParseConfig(text, f.name, hcl.InitialPos)
	if diagnostics.HasErrors() {
		h.failSyntax(diagnostics)
		return
	}
	if body, ok := parsed.Body.(*hclsyntax.Body); ok {
		f.readDocument(h.body(body))
	}
}

// countSigns is at least the number of HCL's tokens, within a small factor, and costs no memory.
func countSigns(text []byte) (count int) {
	inWord := false
	for _, b := range text {
		letter := 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9' || b == '_'
		if b != ' ' && b != '\t' && (!letter || !inWord) {
			count++
		}
		inWord = letter
	}
	return count
}

func (h hclFile) failSyntax(diagnostics hcl.Diagnostics) {
	for _, problem := range h.source.Problems(diagnostics[:min(len(diagnostics), maxProblems+1)]) {
		h.fail(problem.Place, "%s", problem.Message)
	}
}

func (h hclFile) body(body *hclsyntax.Body) node {
	children := make([]node, 0, len(body.Attributes)+len(body.Blocks))
	for _, attribute := range body.Attributes {
		child := h.expression(attribute.Expr)
		child.key, child.keyPlace = attribute.Name, h.source.At(attribute.NameRange)
		children = append(children, child)
	}
	for _, block := range body.Blocks {
		children = append(children, h.block(block))
	}
	slices.SortFunc(children, func(a, b node) int {
		return cmp.Or(cmp.Compare(a.keyPlace.Line, b.keyPlace.Line), cmp.Compare(a.keyPlace.Column, b.keyPlace.Column))
	})
	return node{shape: object, children: slices.Values(children)}
}

func (h hclFile) block(block *hclsyntax.Block) node {
	n := h.body(block.Body)
	n.block, n.key = true, block.Type
	n.keyPlace, n.place = h.source.At(block.TypeRange), h.source.At(block.DefRange())
	if len(block.Labels) > 0 {
		n.text = block.Labels[0]
	}
	if len(block.Labels) > 1 {
		h.fail(h.source.At(block.LabelRanges[1]), "a block has at most one name")
	}
	return n
}

func (h hclFile) expression(expr hclsyntax.Expression) node {
	n := node{place: h.source.At(expr.Range())}
	var children []node
	switch e := expr.(type) {
	case *hclsyntax.TupleConsExpr:
		for _, item := range e.Exprs {
			children = append(children, h.expression(item))
		}
		n.shape, n.children = list, slices.Values(children)
	case *hclsyntax.ObjectConsExpr:
		for _, item := range e.Items {
			key, child := h.expression(item.KeyExpr), h.expression(item.ValueExpr)
			child.key, child.keyPlace = key.text, key.place
			children = append(children, child)
		}
		n.shape, n.children = object, slices.Values(children)
	case *hclsyntax.ObjectConsKeyExpr:
		return h.expression(e.Wrapped)
	case *hclsyntax.TemplateExpr:
		n.text, n.shape = literalText(e)
	case *hclsyntax.TemplateWrapExpr, *hclsyntax.FunctionCallExpr, *hclsyntax.ConditionalExpr, *hclsyntax.ForExpr:
		n.shape = computed
	default:
		if typed := string(expr.Range().SliceBytes(h.source.Text)); typed != "null" {
			n.text = typed
		}
	}
	return n
}

func literalText(template *hclsyntax.TemplateExpr) (string, shape) {
	var text []byte
	for _, part := range template.Parts {
		literal, ok := part.(*hclsyntax.LiteralValueExpr)
		if !ok || literal.Val.Type() != cty.String {
			return "", computed
		}
		text = append(text, literal.Val.AsString()...)
	}
	return string(text), scalar
}
