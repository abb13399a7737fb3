package formula

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

const (
	// The largest expression, in bytes.
	longestExpression = 2000
	// A part that is used twice doubles the work at every step: a shorthand, or the b of a < b < c, which expr shares.
	mostTerms = 10_000
	// MaxDepth is the longest chain of names that depend on one another.
	MaxDepth = 200
)

// ErrTooDeep refuses a chain of names past MaxDepth.
var ErrTooDeep = errors.New("the chain of values that depend on one another is past the limit of " + strconv.Itoa(MaxDepth))

// Env is what an expression can see.
type Env struct {
	Root, Loads *Scope
	// Resolve finds a name such as "concrete.fc", or a question about one such as "stated(concrete.fc)".
	Resolve func(name string) (*Def, error)
	// Trees and Leaves, if set, let expressions share their parsing, and their names and literals.
	Trees  *Trees
	Leaves *Leaves
}

// Leaves holds one node for each name and each literal. It is not for concurrent use.
type Leaves struct {
	refs     map[*Def]*Node
	literals map[Value]*Node
}

// NewLeaves has room for about so many names.
func NewLeaves(names int) *Leaves { return &Leaves{make(map[*Def]*Node, names), map[Value]*Node{}} }

func (env Env) ref(def *Def) *Node {
	if env.Leaves == nil {
		return Ref(def)
	}
	n := env.Leaves.refs[def]
	if n == nil {
		n = Ref(def)
		env.Leaves.refs[def] = n
	}
	return n
}

func (env Env) literal(v Value, t Type) *Node {
	if env.Leaves == nil {
		return Constant(v, t, env.Root)
	}
	n := env.Leaves.literals[v]
	if n == nil {
		n = Constant(v, t, env.Root)
		env.Leaves.literals[v] = n
	}
	return n
}

// ErrNoSuchName is wrapped by Resolve for a name that nothing defines.
var ErrNoSuchName = errors.New("unknown name")

// Error is a mistake in an expression. Offset and Width count characters.
type Error struct {
	Offset, Width int
	Err           error
}

func (e *Error) Error() string { return e.Err.Error() }
func (e *Error) Unwrap() error { return e.Err }

func mistake(at ast.Node, format string, args ...any) error {
	where := at.Location()
	return &Error{Offset: where.From, Width: where.To - where.From, Err: fmt.Errorf(format, args...)}
}

// Compile parses and type-checks an expression. Its error is an *Error.
func (env Env) Compile(text string) (*Node, error) {
	if len(text) > longestExpression {
		return nil, &Error{Err: fmt.Errorf("the expression is longer than %d characters; split it into named values", longestExpression)}
	}
	tree, err := env.Trees.parse(text)
	if err != nil {
		return nil, err
	}
	node, err := env.compile(tree)
	if err == nil && node.depth > MaxDepth {
		return nil, &Error{Err: ErrTooDeep}
	}
	return node, err
}

func (env Env) compile(node ast.Node) (*Node, error) {
	switch n := node.(type) {
	case *ast.IntegerNode:
		return env.literal(Num(float64(n.Value)), TypeNumber), nil
	case *ast.FloatNode:
		return env.literal(Num(n.Value), TypeNumber), nil
	case *ast.BoolNode:
		return env.literal(Truth(n.Value), TypeBool), nil
	case *ast.StringNode:
		return env.literal(Str(n.Value), TypeText), nil
	case *ast.IdentifierNode, *ast.MemberNode:
		return env.compileName(n)
	case *ast.UnaryNode:
		return env.compileUnary(n)
	case *ast.BinaryNode:
		return env.compileBinary(n)
	case *ast.ConditionalNode:
		return env.compileChoice(n)
	case *ast.BuiltinNode:
		return env.compileCall(n, n.Name, n.Arguments)
	case *ast.CallNode:
		callee, ok := n.Callee.(*ast.IdentifierNode)
		if ok {
			return env.compileCall(callee, callee.Value, n.Arguments)
		}
	}
	return nil, mistake(node, "this form is not part of the rule language")
}

// dotted spells a name such as a.b.c, and gives the offset at which it starts.
func dotted(node ast.Node) (path string, offset int, ok bool) {
	switch n := node.(type) {
	case *ast.IdentifierNode:
		return n.Value, n.Location().From, true
	case *ast.MemberNode:
		property, isName := n.Property.(*ast.StringNode)
		path, offset, ok = dotted(n.Node)
		if ok && isName && !n.Optional {
			return path + "." + property.Value, offset, true
		}
	}
	return "", 0, false
}

func (env Env) compileName(node ast.Node) (*Node, error) {
	path, offset, ok := dotted(node)
	switch {
	case !ok:
		return nil, mistake(node, "only plain names may stand around a dot")
	case path == "none":
		return env.literal(Nothing, TypeNone), nil
	case path == "pi":
		pi := Constant(Num(math.Pi), TypeNumber, env.Root)
		pi.operator = "π"
		return pi, nil
	}
	compiled, err := env.Name(path)
	if err != nil {
		return nil, &Error{Offset: offset, Width: utf8.RuneCountInString(path), Err: err}
	}
	return compiled, nil
}

// Name compiles a name, which may look through governing items: "worst_row.c_a1".
func (env Env) Name(path string) (*Node, error) {
	def, err := env.Resolve(path)
	if err == nil {
		return env.ref(def), nil
	}
	head, rest, hasDot := strings.Cut(path, ".")
	if !hasDot || !errors.Is(err, ErrNoSuchName) {
		return nil, err
	}
	item, headErr := env.Resolve(head)
	if headErr != nil && !errors.Is(headErr, ErrNoSuchName) {
		return nil, headErr
	}
	if headErr != nil || item.Type != TypeItem {
		return nil, err
	}
	inner, err := env.Name(rest)
	if err != nil {
		return nil, err
	}
	if !item.Inner.Within(inner.Scope) {
		return nil, fmt.Errorf("%s is computed for each %s, but %s is a %s", rest, inner.Scope.Name, head, item.Inner.Name)
	}
	chooser := env.ref(item)
	return &Node{
		Type: inner.Type, Unit: inner.Unit, Scope: item.Scope, OnSite: item.OnSite || inner.OnSite,
		form: member, args: []*Node{chooser, inner}, depth: max(chooser.depth, inner.depth), terms: inner.terms,
	}, nil
}

// combine compiles the operands of a node, and gives it the innermost of their scopes.
func (env Env) combine(at ast.Node, node *Node, operands ...ast.Node) (*Node, error) {
	node.Scope, node.args = env.Root, make([]*Node, 0, len(operands))
	for _, operand := range operands {
		arg, err := env.compile(operand)
		if err != nil {
			return nil, err
		}
		scope, ok := deeper(node.Scope, arg.Scope)
		if !ok {
			return nil, mistake(at, "this mixes a value of each %s with one of each %s", node.Scope.Name, arg.Scope.Name)
		}
		node.Scope, node.OnSite, node.args = scope, node.OnSite || arg.OnSite, append(node.args, arg)
		node.depth, node.terms = max(node.depth, arg.depth), node.terms+arg.terms+1
		if node.terms > mostTerms {
			return nil, mistake(at, "written out in full, the expression is past the limit of %d terms", mostTerms)
		}
	}
	return node, nil
}

// Fits reports whether a value of this type may stand where another is wanted.
func (t Type) Fits(wanted Type) bool {
	return t == wanted || t == TypeRow && wanted == TypeAnchors
}

func (n *Node) takes(at ast.Node, wanted Type) error {
	for _, arg := range n.args {
		if !arg.Type.Fits(wanted) {
			return mistake(at, "wrong type: %s takes a %s, not a %s", n.operator, wanted, arg.Type)
		}
	}
	return nil
}

func commonType(a, b *Node) (Type, bool) {
	if a.Type == TypeNone {
		return b.Type, true
	}
	return a.Type, a.Type == b.Type || b.Type == TypeNone
}

func firstUnit(nodes []*Node) string {
	for _, n := range nodes {
		if n.Unit != "" {
			return n.Unit
		}
	}
	return ""
}

// CanBe refuses a word that the expression can never be, since such a test would quietly always come out one way.
func (n *Node) CanBe(word string) error {
	if n.def == nil || n.def.Words == nil || slices.Contains(n.def.Words, word) {
		return nil
	}
	return fmt.Errorf("%s is never %q%s", n.def.Name, word, source.DidYouMean(word, n.def.Words))
}
