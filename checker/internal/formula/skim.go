package formula

import (
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser/operator"
)

// skim reads the plain forms of expression several times as fast as expr's parser, and a test holds
// the two to the same meaning. It keeps no places, so it serves only rules that have no mistake.
// It reports false at anything that it does not know.
func skim(text string) (ast.Node, bool) {
	s := skimmer{rest: text}
	s.next()
	node := s.expression(0)
	return node, !s.lost && s.token == ""
}

type skimmer struct {
	// token is empty at the end, and once lost.
	token, rest string
	lost        bool
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func startsName(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' }

func isKeyword(token string) bool {
	switch token {
	case "in", "or", "and", "not", "matches", "contains", "startsWith", "endsWith", "let", "if", "else", "nil":
		return true
	}
	return false
}

// next takes the token that was ahead. A name with its dots is one token.
func (s *skimmer) next() string {
	taken, rest, length := s.token, s.rest, 1
	for rest != "" && (rest[0] == ' ' || rest[0] == '\n') {
		rest = rest[1:]
	}
	switch {
	case rest == "":
		length = 0
	case startsName(rest[0]) || isDigit(rest[0]):
		for length < len(rest) && (startsName(rest[length]) || isDigit(rest[length]) || rest[length] == '.') {
			length++
		}
	case rest[0] == '\'':
		length += strings.IndexByte(rest[1:], '\'') + 1
	case len(rest) > 1 && strings.IndexByte("&|=!<>*?", rest[0]) >= 0 && strings.IndexByte("&|=*?", rest[1]) >= 0:
		length = 2
	}
	s.token, s.rest = rest[:length], rest[length:]
	return taken
}

func (s *skimmer) giveUp() ast.Node {
	*s = skimmer{lost: true}
	return nil
}

func (s *skimmer) expect(token string) {
	if s.next() != token {
		s.giveUp()
	}
}

// expression reads as far as the operators bind at least so tightly.
func (s *skimmer) expression(precedence int) ast.Node {
	left, previous := s.operand(), ""
	for {
		sign := s.token
		op, isBinary := operator.Binary[sign]
		if !isBinary || op.Precedence < precedence {
			break
		}
		if sign == "|" || previous == "??" && sign != "??" {
			return s.giveUp()
		}
		previous = sign
		if operator.IsComparison(sign) {
			left = s.comparisons(left, op.Precedence)
			continue
		}
		s.next()
		if op.Associativity == operator.Left {
			op.Precedence++
		}
		left = &ast.BinaryNode{Operator: sign, Left: left, Right: s.expression(op.Precedence)}
	}
	if precedence > 0 || s.token != "?" {
		return left
	}
	s.next()
	then := s.expression(0)
	s.expect(":")
	return &ast.ConditionalNode{Ternary: true, Cond: left, Exp1: then, Exp2: s.expression(0)}
}

// comparisons reads a < b < c as a < b && b < c.
func (s *skimmer) comparisons(left ast.Node, precedence int) (all ast.Node) {
	for operator.IsComparison(s.token) {
		pair := &ast.BinaryNode{Operator: s.next(), Left: left, Right: s.expression(precedence + 1)}
		left = pair.Right
		if all == nil {
			all = pair
		} else {
			all = &ast.BinaryNode{Operator: "&&", Left: all, Right: pair}
		}
	}
	return all
}

func (s *skimmer) operand() ast.Node {
	switch token := s.next(); {
	case token == "" || isKeyword(token):
	case token == "!" || token == "-":
		return &ast.UnaryNode{Operator: token, Node: s.expression(operator.Unary[token].Precedence)}
	case token == "(":
		inner := s.expression(0)
		s.expect(")")
		return inner
	case token == "[":
		return &ast.ArrayNode{Nodes: s.list("]")}
	case token == "true" || token == "false":
		return &ast.BoolNode{Value: token == "true"}
	case token[0] == '\'' && len(token) > 1 && !strings.ContainsAny(token, "\\\n"):
		return &ast.StringNode{Value: token[1 : len(token)-1]}
	case isDigit(token[0]) && strings.Trim(token, "0123456789.") == "":
		number, err := strconv.ParseFloat(token, 64)
		if err == nil {
			return &ast.FloatNode{Value: number}
		}
	case startsName(token[0]) && s.token == "(":
		s.next()
		return &ast.BuiltinNode{Name: token, Arguments: s.list(")")}
	case startsName(token[0]):
		return &ast.IdentifierNode{Value: token}
	}
	return s.giveUp()
}

func (s *skimmer) list(end string) []ast.Node {
	var items []ast.Node
	for s.token != end && !s.lost {
		if items != nil {
			s.expect(",")
		}
		items = append(items, s.expression(0))
	}
	s.next()
	return items
}
