package rulebook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
)

func (l *linker) linkChecks() {
	for _, kind := range []CheckKind{Listing, Condition, FailureMode, Interaction, OnSite} {
		for _, b := range l.blocks[string(kind)] {
			if kind != Listing || b.Has("finding") {
				l.linkCheck(kind, b)
			}
		}
	}
	slices.SortStableFunc(l.out.Checks, func(a, b *Check) int { return a.Cites[0].Section.Index - b.Cites[0].Section.Index })
}

func (l *linker) linkCheck(kind CheckKind, b *rulefile.Block) {
	check := &Check{
		ID: b.Name, Title: l.Text(b, "title"), Kind: kind, Place: b.Place, When: l.expression(b.Get("when"), formula.TypeBool),
		Declared: l.Flag(b, "declared"), BeyondScope: l.Flag(b, "beyond_scope"), Repeats: l.Text(b, "repeats"), WhenText: l.Text(b, "when"),
		Common: l.Flag(b, "common"), Silent: l.Flag(b, "silent"), Expected: l.wholeAnchorage(b.Get("expected"), formula.TypeBool),
		Announced: l.wholeAnchorage(b.Get("announced"), formula.TypeBool),
	}
	switch kind {
	case Listing:
		check.ID, check.Table, check.Require = l.Text(b, "finding"), l.tables[b.Name], l.ref("listed("+b.Name+")")
	case FailureMode, Interaction:
		l.linkStrengthCheck(check, b)
	default:
		check.Require, check.RequireText = l.expression(b.Get("require"), formula.TypeBool), l.Text(b, "require")
	}
	check.Cites = l.cites(b, check.ID, l.Text(b, "group"))
	check.OfPrintout = strings.HasPrefix(check.ID, "printout_")
	if check.Common {
		check.Cites, check.Incidental = l.filedSomewhere(check.Cites), b.Has("group") && len(l.mentions[check.ID]) == 0
	} else if l.rest != nil && (len(check.Cites) == 0 || check.Cites[0].Section == nil) {
		check.Cites = slices.Insert(check.Cites, 0, Citation{Section: l.rest})
	}
	l.linkRetest(check, b)
	switch {
	case len(check.Cites) == 0 || check.Cites[0].Section == nil:
		l.Fail(b.Place, "%s cites no section of %s: give it a `section`, or name it in a section's `rules`", check.ID, l.out.Number)
	case slices.ContainsFunc(l.out.Checks, func(other *Check) bool { return other.ID == check.ID }):
		l.Fail(b.Place, "two findings have the id %s", check.ID)
	case check.Require != nil && l.placeCheck(check):
		check.Required, check.Submitted = l.template(b, "required", check.Scope), l.template(b, "submitted", check.Scope)
		check.Otherwise, check.Asks = l.template(b, "otherwise", check.Scope), l.template(b, "asks", check.Scope)
		l.out.Checks = append(l.out.Checks, check)
	}
}

func (l *linker) linkRetest(check *Check, b *rulefile.Block) {
	for _, path := range l.List(b.Get("retest")) {
		check.Retest = append(check.Retest, l.declaredFact(path))
	}
	if b.Has("no_lower") {
		check.NoLower = l.declaredFact(l.Quoted(b.Get("no_lower")))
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
			l.Fail(check.Place, "%s uses a value of each %s; say which one with a governing block", check.ID, node.Scope.Name)
			return false
		case node.OnSite && check.Kind != OnSite:
			l.Fail(check.Place, "%s reads the inspection record, so it must be an inspect block", check.ID)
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

func (l *linker) linkStrengthCheck(check *Check, b *rulefile.Block) {
	ratio := l.ref(b.Name + ".ratio")
	if ratio == nil {
		return
	}
	check.Demand, check.Capacity, check.Ratio = l.linked[b.Name+".demand"], l.linked[b.Name+".capacity"], ratio.Def()
	check.Area = l.expression(b.Get("area"), formula.TypeShape)
	check.RequireText = l.Text(b, "demand") + " <= " + l.Text(b, "capacity")
	check.Require, _ = l.out.Env.Compile(b.Name + ".ratio <= 1")
}

// linkStrength defines a mode's demand, capacity and ratio. The ratio is 0 where the mode does not apply.
func (l *linker) linkStrength(b *rulefile.Block, part string) (*formula.Def, error) {
	def := formula.Def{Name: b.Name + "." + part, Type: formula.TypeNumber}
	switch part {
	case "demand", "capacity":
		def.Expr = l.expression(b.Get(part), formula.TypeNumber)
		if def.Expr == nil {
			return nil, nil
		}
		def.Unit = def.Expr.Unit
		return l.define(b.Place, def, l.out.Env.Root, def.Expr), nil
	case "ratio":
		return l.linkRatio(b, def)
	}
	return nil, fmt.Errorf("write %[1]s.demand, %[1]s.capacity or %[1]s.ratio", b.Name)
}

func (l *linker) linkRatio(b *rulefile.Block, def formula.Def) (*formula.Def, error) {
	when := "true"
	if b.Has("when") {
		if l.expression(b.Get("when"), formula.TypeBool) == nil {
			return nil, nil
		}
		when = l.Text(b, "when")
	}
	ratio, err := l.out.Env.Compile(fmt.Sprintf("(%s) ? %[2]s.demand / %[2]s.capacity : 0", when, b.Name))
	if err != nil {
		l.reportUnlessKnown(b.Place, err)
		return nil, nil
	}
	capacity := l.linked[b.Name+".capacity"]
	def.Title, def.Expr = l.Text(b, "title")+" ratio", ratio
	def.Compute = func(f *formula.Frame) formula.Value {
		v := ratio.Eval(f)
		// A ratio below zero would pass whatever the load.
		if v.Kind == formula.Number && (v.Num < 0 || v.Num > 0 && capacity.In(f).Num < 0) {
			return formula.Errorf("a demand or a strength is negative")
		}
		return v
	}
	defined := l.define(b.Place, def, l.out.Env.Root, ratio)
	quotient, _ := l.out.Env.Compile(b.Name + ".demand / " + b.Name + ".capacity")
	l.out.Values[defined] = &Value{Def: defined, Cites: l.cites(b, b.Name), Place: b.Place, Quotient: quotient}
	return defined, nil
}
