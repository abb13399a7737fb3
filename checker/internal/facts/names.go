package facts

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
)

// The names that identify an anchorage or a record. They are read like facts, but no rule sees them.
const (
	IDName        = "id"
	ReportName    = "report"
	AnchorageName = "anchorage"
)

// Heading is what a column's heading or a key means.
type Heading struct {
	Fact *Fact
	// Sense and Unit are set where the heading gives them.
	Sense, Unit string
}

// Names finds the facts of a submittal, or of a log, by the names that people give them.
type Names struct {
	facts   []*Fact
	byName  map[string]*Fact
	objects map[string]string
	// synonyms holds folded names in falling order of precedence: full names, declared synonyms, then short names, titles and symbols.
	synonyms func() [3]map[string][]Heading
}

func (s *Schema) names(log bool) *Names {
	n := &Names{facts: s.identity(log), byName: map[string]*Fact{}, objects: map[string]string{}}
	for _, fact := range s.Facts {
		if strings.HasPrefix(fact.Path, RecordPrefix) == log {
			n.facts = append(n.facts, fact)
		}
	}
	for _, fact := range n.facts {
		n.byName[fact.Name()] = fact
		if object, _, nested := strings.Cut(fact.Name(), "."); nested {
			n.objects[Fold(object)] = object
		}
	}
	n.synonyms = sync.OnceValue(n.indexSynonyms)
	return n
}

func (s *Schema) identity(log bool) []*Fact {
	if log {
		return []*Fact{{Path: IDName, Kind: Text, Also: s.headings["record"]}, {Path: AnchorageName, Kind: Text, Also: s.headings[IDName]}}
	}
	return []*Fact{{Path: IDName, Kind: Text, Also: s.headings[IDName]}, {Path: ReportName, Kind: Report, Also: s.headings[ReportName]}}
}

func (n *Names) indexSynonyms() [3]map[string][]Heading {
	tiers := [3]map[string][]Heading{{}, {}, {}}
	add := func(tier int, heading Heading, names ...string) {
		for _, name := range names {
			if key := Fold(name); key != "" && !slices.Contains(tiers[tier][key], heading) {
				tiers[tier][key] = append(tiers[tier][key], heading)
			}
		}
	}
	for _, fact := range n.facts {
		add(0, Heading{Fact: fact}, fact.Path, fact.Name())
		add(1, Heading{Fact: fact}, fact.Also...)
		for _, sense := range fact.Senses {
			add(1, Heading{Fact: fact, Sense: sense.Name}, sense.Also...)
		}
		_, short, _ := strings.Cut(fact.Path, ".")
		add(2, Heading{Fact: fact}, short, fact.Title, fact.Symbol)
	}
	return tiers
}

// Object returns the name of the object, such as "concrete", that a key spells.
func (n *Names) Object(typed string) (string, bool) {
	object, found := n.objects[Fold(typed)]
	return object, found
}

// Find reads a heading, or a key inside an object, with the unit that it may carry.
// An unrecognised one gives an *UnknownError.
func (n *Names) Find(object, typed string) (Heading, error) {
	name := typed
	if object != "" {
		name = object + "." + typed
	}
	if fact := n.byName[name]; fact != nil {
		return Heading{Fact: fact}, nil
	}
	for _, reading := range readings(typed) {
		matches := n.match(object, reading.name)
		fitting := slices.DeleteFunc(slices.Clone(matches), func(h Heading) bool { return !h.Fact.takesUnit(reading.unit) })
		switch {
		case len(fitting) == 1:
			fitting[0].Unit = reading.unit
			return fitting[0], nil
		case len(fitting) > 1:
			return Heading{}, ambiguous(typed, fitting)
		case len(matches) > 0 && reading.bracketed:
			return Heading{}, fmt.Errorf("%s gives a unit that does not fit %s", quantity.Quote(typed), matches[0].Fact.Name())
		}
	}
	return Heading{}, &UnknownError{Typed: typed, object: object, names: n}
}

func (n *Names) match(object, name string) []Heading {
	key := Fold(name)
	for _, tier := range n.synonyms() {
		matches := slices.DeleteFunc(slices.Clone(tier[key]), func(h Heading) bool { return !h.Fact.within(object) })
		if len(matches) > 0 {
			return matches
		}
	}
	return nil
}

func ambiguous(typed string, headings []Heading) error {
	names := make([]string, len(headings))
	for i, heading := range headings {
		names[i] = heading.Fact.Name()
	}
	return fmt.Errorf("%s is ambiguous: it could be %s; use one of these names", quantity.Quote(typed), strings.Join(names, " or "))
}

func (f *Fact) within(object string) bool {
	return object == "" || strings.HasPrefix(f.Path, object+".")
}

// BaseUnit is the unit of a bare number, for every kind that has one.
func (f *Fact) BaseUnit() string {
	if f.Kind == Size || f.Kind == Points {
		return "in"
	}
	return f.Unit
}

// Numeric reports whether the fact is typed as one number.
func (f *Fact) Numeric() bool { return f.Kind == Number || f.Kind == Count || f.Kind == Size }

func (f *Fact) takesUnit(unit string) bool {
	return unit == "" || (f.Numeric() || f.Kind == Points) && quantity.Converts(unit, f.BaseUnit())
}

// reading is one way to split a heading into a name and a unit.
type reading struct {
	name, unit string
	bracketed  bool
}

// readings gives the likeliest first: "Tension (kN)", then the whole heading, then "Tension, kN" and "tension_kn".
func readings(typed string) []reading {
	const longestHeading = 200
	if len(typed) > longestHeading {
		return nil
	}
	text := strings.TrimRight(Tidy(quantity.Plain(typed)), " *:?")
	var found []reading
	if open := strings.LastIndexAny(text, "(["); open > 0 && strings.ContainsAny(text[len(text)-1:], ")]") {
		switch inner := strings.TrimSpace(text[open+1 : len(text)-1]); {
		case quantity.IsUnit(inner):
			found = append(found, reading{text[:open], inner, true})
		case slices.Contains([]string{"", "yn", "yesno", "truefalse", "optional", "required", "yyyymmdd", "yyyymm"}, Fold(inner)):
			found = append(found, reading{name: text[:open]})
		}
	}
	// Folding drops these signs, and with them the unit.
	if name := strings.TrimRight(text, `%'"`); name != text {
		return append(found, reading{name, text[len(name):], true})
	}
	found = append(found, reading{name: text})
	for i, c := range text {
		if strings.ContainsRune(" _,-/", c) && quantity.IsUnit(text[i+1:]) {
			found = append(found, reading{name: text[:i], unit: strings.TrimSpace(text[i+1:])})
		}
	}
	return found
}
