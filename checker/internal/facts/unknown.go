package facts

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// UnknownError is a name that means no fact.
type UnknownError struct {
	Typed  string
	object string
	names  *Names
}

// Error offers the nearest name.
func (e *UnknownError) Error() string {
	return "unknown name " + quantity.Quote(e.Typed) + e.Hint()
}

// Hint is a clause that offers the nearest name, or says where the name belongs.
func (e *UnknownError) Hint() string {
	if e.object != "" {
		if elsewhere, err := e.names.Find("", e.Typed); err == nil {
			return fmt.Sprintf(" in %s; did you mean %q?", e.object, elsewhere.Fact.Name())
		}
	}
	name, _, _ := strings.Cut(e.Typed, "(")
	typed, meant := Fold(name), map[string]string{}
	for _, tier := range e.names.synonyms() {
		for key, headings := range tier {
			if !couldBeMisspelt(typed, key) || meant[key] != "" {
				continue
			}
			if i := slices.IndexFunc(headings, func(h Heading) bool { return h.Fact.within(e.object) }); i >= 0 {
				meant[key] = strings.TrimPrefix(headings[i].Fact.Name(), e.object+".")
			}
		}
	}
	if e.object == "" {
		maps.Copy(meant, e.names.objects)
	}
	if nearest := source.Nearest(typed, slices.Collect(maps.Keys(meant))); nearest != "" {
		return fmt.Sprintf("; did you mean %q?", meant[nearest])
	}
	return ""
}

// couldBeMisspelt spares most names the costly comparison: a slip leaves one end of a word alone.
func couldBeMisspelt(typed, name string) bool {
	return typed != "" && (typed[0] == name[0] || typed[len(typed)-1] == name[len(name)-1])
}
