package formula

import (
	"strings"

	"github.com/expr-lang/expr/ast"
)

// gapMark sorts before every fact's path.
const gapMark = "?"

// Gap makes a value that is unknown because the rules themselves lack something, which no submittal can give.
func Gap(what string) Value { return Lacking(gapMark + what) }

// Gaps lists what the rules lack for an unknown value, as phrases.
func (v Value) Gaps() []string {
	marked, _ := v.lacks()
	var gaps []string
	for _, gap := range marked {
		gaps = append(gaps, strings.TrimPrefix(gap, gapMark))
	}
	return gaps
}

func (v Value) lacks() (gaps, paths []string) {
	all, _ := v.Ref.([]string)
	count := 0
	for count < len(all) && strings.HasPrefix(all[count], gapMark) {
		count++
	}
	return all[:count], all[count:]
}

// compileGap reads lacking('what'), a condition that is never decided.
func (env Env) compileGap(at ast.Node, args []ast.Node) (*Node, error) {
	for _, arg := range args {
		what, isText := arg.(*ast.StringNode)
		if isText && len(args) == 1 {
			gap := Gap(what.Value)
			return &Node{Type: TypeBool, Scope: env.Root, compute: func(*Frame) Value { return gap }, form: measure, operator: "lacking"}, nil
		}
	}
	return nil, mistake(at, "lacking takes one phrase in quotes")
}
