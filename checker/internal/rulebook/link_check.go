package rulebook

import (
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
)

func (l *linker) linkChecks() {
	for _, kind := range []CheckKind{Listing, Condition, FailureMode, Interaction, OnSite} {
		for _, b := range l.blocks[string(kind)] {
			if kind != Listing || b.has("finding") {
				l.linkCheck(kind, b)
			}
		}
	}
	slices.SortStableFunc(l.out.Checks, func(a, b *Check) int { return a.Cites[0].Section.Index - b.Cites[0].Section.Index })
}

func (l *linker) linkCheck(kind CheckKind, b *block) {
	check := &Check{
		ID: b.name, Title: l.text(b, "title"), Kind: kind, Place: b.place, When: l.expression(b.get("when"), formula.TypeBool),
		Declared: l.flag(b, "declared"), BeyondScope: l.flag(b, "beyond_scope"), Repeats: l.text(b, "repeats"), WhenText: l.text(b, "when"),
	}
	switch kind {
	case Listing:
		check.ID, check.Table, check.Require = l.text(b, "finding"), l.tables[b.name], l.ref("listed("+b.name+")")
	case FailureMode, Interaction:
		l.linkStrengthCheck(check, b)
	default:
		check.Require, check.RequireText = l.expression(b.get("require"), formula.TypeBool), l.text(b, "require")
	}
	check.Cites = l.cites(b, check.ID, l.text(b, "group"))
	switch {
	case len(check.Cites) == 0 || check.Cites[0].Section == nil:
		l.report(b.place, "%s cites no section of %s: give it a `section`, or name it in a section's `rules`", check.ID, l.out.Number)
	case slices.ContainsFunc(l.out.Checks, func(other *Check) bool { return other.ID == check.ID }):
		l.report(b.place, "two findings have the id %s", check.ID)
	case check.Require != nil && l.placeCheck(check):
		check.Required, check.Submitted = l.template(b, "required", check.Scope), l.template(b, "submitted", check.Scope)
		check.Otherwise, check.Asks = l.template(b, "otherwise", check.Scope), l.template(b, "asks", check.Scope)
		l.out.Checks = append(l.out.Checks, check)
	}
}

// placeCheck settles whether a check is made once or for each load case.
func (l *linker) placeCheck(check *Check) bool {
	env := l.out.Env
	check.Scope = env.Root
	if check.Ratio != nil {
		check.Scope = env.Loads
	}
	for _, node := range []*formula.Node{check.When, check.Require, check.Area} {
		switch {
		case node == nil:
		case !env.Loads.Within(node.Scope):
			l.report(check.Place, "%s uses a value of each %s; say which one with a governing block", check.ID, node.Scope.Name)
			return false
		case node.OnSite && check.Kind != OnSite:
			l.report(check.Place, "%s reads the inspection record, so it must be an inspect block", check.ID)
			return false
		case node.Scope == env.Loads:
			check.Scope = env.Loads
		}
	}
	return true
}

// ref is nil if the name's mistake has been reported.
func (l *linker) ref(name string) *formula.Node {
	if def, err := l.resolve(name); err == nil {
		return formula.Ref(def)
	}
	return nil
}

func (l *linker) linkStrengthCheck(check *Check, b *block) {
	ratio := l.ref(b.name + ".ratio")
	if ratio == nil {
		return
	}
	check.Demand, check.Capacity, check.Ratio = l.linked[b.name+".demand"], l.linked[b.name+".capacity"], ratio.Def()
	check.Area = l.expression(b.get("area"), formula.TypeShape)
	check.RequireText = l.text(b, "demand") + " <= " + l.text(b, "capacity")
	check.Require, _ = l.out.Env.Compile(b.name + ".ratio <= 1")
}

// linkStrength defines a mode's demand, capacity and ratio. The ratio is 0 where the mode does not apply.
func (l *linker) linkStrength(b *block, part string) (*formula.Def, error) {
	def := formula.Def{Name: b.name + "." + part, Type: formula.TypeNumber}
	switch part {
	case "demand", "capacity":
		if def.Expr = l.expression(b.get(part), formula.TypeNumber); def.Expr == nil {
			return nil, nil
		}
		def.Unit, def.Compute = def.Expr.Unit, def.Expr.Eval
		return l.define(b.place, def, l.out.Env.Root, def.Expr), nil
	case "ratio":
		return l.linkRatio(b, def)
	}
	return nil, fmt.Errorf("write %[1]s.demand, %[1]s.capacity or %[1]s.ratio", b.name)
}

func (l *linker) linkRatio(b *block, def formula.Def) (*formula.Def, error) {
	when := "true"
	if b.has("when") {
		if l.expression(b.get("when"), formula.TypeBool) == nil {
			return nil, nil
		}
		when = l.text(b, "when")
	}
	ratio, err := l.out.Env.Compile(fmt.Sprintf("(%s) ? %[2]s.demand / %[2]s.capacity : 0", when, b.name))
	if err != nil {
		l.reportUnlessKnown(b.place, err)
		return nil, nil
	}
	capacity := l.linked[b.name+".capacity"]
	def.Title, def.Expr = l.text(b, "title")+" ratio", ratio
	def.Compute = func(f *formula.Frame) formula.Value {
		v := ratio.Eval(f)
		// A ratio below zero would pass whatever the load.
		if v.Kind == formula.Number && (v.Num < 0 || v.Num > 0 && capacity.In(f).Num < 0) {
			return formula.Errorf("a demand or a strength is negative")
		}
		return v
	}
	defined := l.define(b.place, def, l.out.Env.Root, ratio)
	quotient, _ := l.out.Env.Compile(b.name + ".demand / " + b.name + ".capacity")
	l.out.Values[defined] = &Value{Def: defined, Cites: l.cites(b, b.name), Place: b.place, Quotient: quotient}
	return defined, nil
}
