package rulebook

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
)

// TypeOf is the type that a kind of fact has in expressions.
func TypeOf(kind facts.Kind) formula.Type {
	switch kind {
	case facts.Number, facts.Count:
		return formula.TypeNumber
	case facts.YesNo:
		return formula.TypeBool
	case facts.Date, facts.Month:
		return formula.TypeDate
	case facts.Points:
		return formula.TypePoints
	default:
		return formula.TypeText
	}
}

func (l *linker) wordsOf(fact *facts.Fact) []string {
	var words []string
	if fact.Kind == facts.Product {
		for _, product := range l.out.Products {
			words = append(words, product.Name)
		}
	}
	if fact.Kind == facts.Choice {
		for _, word := range fact.Words {
			words = append(words, word.Name)
		}
	}
	return words
}

// slotFor makes room for a fact as stated, which is unknown unless the submittal fills it.
func (l *linker) slotFor(fact *facts.Fact) *FactSlot {
	if l.out.Facts[fact.Index] == nil {
		scope, lacking := l.out.Env.Root, formula.Lacking(fact.Path)
		if strings.HasPrefix(fact.Path, facts.LoadPrefix) {
			scope = l.out.Env.Loads
		}
		stated, _ := formula.Define(formula.Def{
			Name: fact.Path, Title: fact.Title, Symbol: fact.Symbol, Unit: fact.Unit, Type: TypeOf(fact.Kind), Words: l.wordsOf(fact),
			Given:   true,
			Watch:   &fact.Index,
			OnSite:  strings.HasPrefix(fact.Path, facts.RecordPrefix),
			Compute: func(*formula.Frame) formula.Value { return lacking },
		}, scope)
		l.out.Facts[fact.Index] = &FactSlot{Fact: fact, Stated: stated, Def: stated}
	}
	return l.out.Facts[fact.Index]
}

func (l *linker) linkFact(fact *facts.Fact) *formula.Def {
	slot := l.slotFor(fact)
	fact = cmp.Or(l.declarations[fact.Path], fact)
	if fact.Default.Text == "" {
		return slot.Def
	}
	fallback, allowed := l.compile(fact.Default, slot.Stated.Type), formula.Constant(formula.Truth(true), formula.TypeBool, l.out.Env.Root)
	if fact.DefaultWhen.Text != "" {
		allowed = l.compile(fact.DefaultWhen, formula.TypeBool)
	}
	withDefault := *slot.Stated
	withDefault.Given = false
	withDefault.Compute = func(f *formula.Frame) formula.Value {
		stated := slot.Stated.In(f)
		if stated.Known() {
			return stated
		}
		may := allowed.Eval(f)
		if may.False() {
			return stated
		} else if !may.True() {
			return orBroken(may)
		}
		f.Run.Assumed = append(f.Run.Assumed, slot.Def)
		return fallback.Eval(f)
	}
	slot.Def = l.define(fact.Place, withDefault, slot.Stated.Scope, formula.Ref(slot.Stated), fallback, allowed)
	return slot.Def
}

func (l *linker) linkQuestion(question, subject string) (*formula.Def, error) {
	if question == "listed" {
		return l.linkListed(subject)
	}
	fact := l.schema.Fact(subject)
	if fact == nil {
		return nil, fmt.Errorf("%s takes a fact: %s", question, unknownName{subject, l}.Error())
	}
	slot := l.slotFor(fact)
	def := formula.Def{Name: question + "(" + subject + ")", Type: formula.TypeBool}
	switch question {
	case "bare", "metric":
		return l.linkUnitMark(slot, question, def), nil
	case "namesakes":
		if slot.Stated.Type != formula.TypeNumber || slot.Stated.Scope != l.out.Env.Loads {
			return nil, fmt.Errorf("namesakes takes a number of a load case, and %s is not one", subject)
		}
		return l.linkNamesakes(slot), nil
	case "stated":
		def.Title, def.OfPresence = fact.Title+" stated", true
		def.Compute = func(f *formula.Frame) formula.Value {
			// Before the inspection, what a record will state is not yet known.
			if slot.Stated.OnSite && !f.Run.HasRecord {
				return slot.Stated.In(f)
			}
			return formula.Truth(slot.Stated.In(f).Known())
		}
	case "given":
		def.OfPresence = true
		def.Compute = func(f *formula.Frame) formula.Value {
			v := slot.Stated.In(f)
			if !v.Known() {
				return v
			}
			return formula.Truth(true)
		}
	case "needs":
		def.OfPresence = true
		def.Compute = func(*formula.Frame) formula.Value { return formula.Lacking(subject) }
	default:
		def.Type, def.Given = formula.TypeText, true
		def.Compute = func(*formula.Frame) formula.Value { return formula.Nothing }
	}
	defined := l.define(fact.Place, def, slot.Stated.Scope, formula.Ref(slot.Stated))
	if question == "sense" {
		slot.Sense = defined
	}
	return defined, nil
}

// linkUnitMark defines whether a fact was typed with no unit, or with a metric one. Asking does not read the fact.
func (l *linker) linkUnitMark(slot *FactSlot, question string, def formula.Def) *formula.Def {
	def.Given, def.OnSite = true, slot.Stated.OnSite
	def.Compute = func(*formula.Frame) formula.Value { return formula.Truth(false) }
	mark := l.define(slot.Fact.Place, def, slot.Stated.Scope)
	if question == "bare" {
		slot.Bare = mark
	} else {
		slot.Metric = mark
	}
	return mark
}
