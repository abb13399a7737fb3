package formula

import "strings"

// Outcomes says whether a condition may come out yes, and whether no, as far as
// its form shows. `false` is never yes, and asking for a fact is never no.
func (n *Node) Outcomes() (yes, no bool) {
	switch {
	case n.form == literal:
		return n.constant.True(), n.constant.False()
	case n.form == name && strings.HasPrefix(n.def.Name, "given("):
		return true, false
	case n.form == name && strings.HasPrefix(n.def.Name, "needs("):
		return false, false
	case n.form == name && n.def.Expr != nil:
		return n.def.Expr.Outcomes()
	case n.form != choice && n.operator != "and" && n.operator != "or":
		return true, true
	}
	firstYes, firstNo := n.args[len(n.args)-2].Outcomes()
	lastYes, lastNo := n.args[len(n.args)-1].Outcomes()
	switch n.operator {
	case "and":
		return firstYes && lastYes, firstNo || lastNo
	case "or":
		return firstYes || lastYes, firstNo && lastNo
	}
	return firstYes || lastYes, firstNo || lastNo
}
