package formula

import "github.com/expr-lang/expr/ast"

func (env Env) compileUnary(at *ast.UnaryNode) (*Node, error) {
	n, err := env.combine(at, &Node{form: unary, operator: at.Operator}, at.Node)
	if err != nil {
		return nil, err
	}
	switch at.Operator {
	case "!", "not":
		n.Type, n.operator = TypeBool, "not"
	case "-":
		n.Type, n.Unit = TypeNumber, n.args[0].Unit
	default:
		return nil, mistake(at, "the operator %s is not part of the rule language", at.Operator)
	}
	return n, n.takes(at, n.Type)
}

func (env Env) compileBinary(at *ast.BinaryNode) (*Node, error) {
	if at.Operator == "in" {
		return env.compileAmong(at)
	}
	n, err := env.combine(at, &Node{form: binary, operator: at.Operator, Type: TypeBool}, at.Left, at.Right)
	if err != nil {
		return nil, err
	}
	left, right := n.args[0], n.args[1]
	switch at.Operator {
	case "&&", "and":
		n.operator = "and"
		return n, n.takes(at, TypeBool)
	case "||", "or":
		n.operator = "or"
		return n, n.takes(at, TypeBool)
	case "==", "!=":
		return n, canEqual(at, left, right)
	case "<", "<=", ">", ">=":
		if left.Type == TypeDate {
			return n, n.takes(at, TypeDate)
		}
		return n, n.takes(at, TypeNumber)
	case "+", "-", "*", "/", "**", "^":
		return n, n.makeArithmetic(at)
	}
	return nil, mistake(at, "the operator %s is not part of the rule language", at.Operator)
}

func canEqual(at ast.Node, a, b *Node) error {
	t, ok := commonType(a, b)
	switch {
	case !ok:
		return mistake(at, "wrong type: a %s cannot be compared with a %s", a.Type, b.Type)
	case a.Type == TypeNone || b.Type == TypeNone:
		return nil
	case t != TypeNumber && t != TypeText && t != TypeBool && t != TypeDate:
		return mistake(at, "wrong type: a %s can only be compared with none", t)
	}
	if a.form == literal {
		a, b = b, a
	}
	if b.form == literal && t == TypeText {
		if err := a.CanBe(b.constant.Text()); err != nil {
			return mistake(at, "%w", err)
		}
	}
	return nil
}

func (n *Node) makeArithmetic(at ast.Node) error {
	left, right := n.args[0], n.args[1]
	if n.operator == "**" {
		n.operator = "^"
	}
	n.Type = TypeNumber
	switch n.operator {
	case "+", "-":
		n.Unit = firstUnit(n.args)
		if left.Type == TypeDate && right.Type == TypeNumber {
			n.Type = TypeDate
			return nil
		}
	case "*":
		if left.Unit == "" || right.Unit == "" {
			n.Unit = firstUnit(n.args)
		}
	case "/":
		if right.Unit == "" {
			n.Unit = left.Unit
		}
	}
	return n.takes(at, TypeNumber)
}

func (env Env) compileAmong(at *ast.BinaryNode) (*Node, error) {
	list, ok := at.Right.(*ast.ArrayNode)
	if !ok || len(list.Nodes) == 0 {
		return nil, mistake(at, "`in` takes a list such as ['C', 'D']; write a range with >= and <=")
	}
	n, err := env.combine(at, &Node{form: among, Type: TypeBool}, append([]ast.Node{at.Left}, list.Nodes...)...)
	if err != nil {
		return nil, err
	}
	subject, options := n.args[0], n.args[1:]
	for i, option := range options {
		if option.form != literal {
			return nil, mistake(list.Nodes[i], "a list after `in` holds plain words or numbers")
		}
		if err := canEqual(list.Nodes[i], subject, option); err != nil {
			return nil, err
		}
	}
	return n, nil
}

func (env Env) compileChoice(at *ast.ConditionalNode) (*Node, error) {
	n, err := env.combine(at.Cond, &Node{form: choice}, at.Cond, at.Exp1, at.Exp2)
	if err != nil {
		return nil, err
	}
	condition, yes, no := n.args[0], n.args[1], n.args[2]
	if condition.Type != TypeBool {
		return nil, mistake(at.Cond, "wrong type: a condition must be yes or no, not a %s", condition.Type)
	}
	var ok bool
	n.Type, ok = commonType(yes, no)
	if !ok {
		return nil, mistake(at.Exp2, "wrong type: one branch is a %s and the other a %s", yes.Type, no.Type)
	}
	n.Unit = firstUnit(n.args[1:])
	return n, nil
}
