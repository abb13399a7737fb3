// Package facts describes what a submittal or a log may state, and holds what one does state.
// It stands between schedule, which hands it each cell to parse, and eval, which reads the values.
package facts

import (
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Kind is how a fact is typed and understood.
type Kind string

// The kinds of fact, with the value that each becomes.
const (
	Number  Kind = "number"  // a number in the fact's Unit, if it has one
	Count   Kind = "count"   // a whole number
	YesNo   Kind = "yes/no"  // a truth value
	Choice  Kind = "choice"  // text: one of Words
	Text    Kind = "text"    // text, trimmed
	Date    Kind = "date"    // a day
	Month   Kind = "month"   // the last day of a month
	Size    Kind = "size"    // text: a nominal size such as "1-1/4" or "#4"
	Points  Kind = "points"  // an object: [][2]float64 in inches
	Code    Kind = "code"    // text: a year and one of Words, "2021 IBC"
	Report  Kind = "report"  // text: a report number, upper case with one hyphen
	Product Kind = "product" // text, later matched to the report's product names
)

// The first part of a path says what the fact belongs to. Any other is the anchorage's.
const (
	ProjectPrefix = "project."
	LoadPrefix    = "loads."
	RecordPrefix  = "record."
)

// Fact is one thing that a submittal or a log may state.
type Fact struct {
	// Index is the fact's position in its Schema.
	Index    int
	Path     string
	Kind     Kind
	Unit     string
	Title    string
	Symbol   string
	Question string
	// Also holds other column headings for it.
	Also []string
	// Senses holds the headings that say in which sense it is meant, such as nominal or effective.
	Senses []Word
	Words  []Word
	// WordsOf names the fact whose Words this one shares.
	WordsOf string
	// Min, Above and Max bound what is possible, not what a report allows.
	Min, Above, Max *float64
	// AllowNone lets a number be stated as "none".
	AllowNone bool
	// Default and DefaultWhen are expressions; Assumption is printed when the default is used.
	Default, DefaultWhen Expression
	Assumption           string
	// Example is a typical value, as it would be typed.
	Example string
	// Carries says how far a record's value holds for later records: "day", "lot" or "never".
	Carries string
	Place   source.Place

	schema *Schema
	learn  sync.Once
	learnt *vocabulary
}

// Word is an allowed answer and its synonyms.
type Word struct {
	Name string
	Also []string
}

// Expression is the text of an expression. Place is that of its first character.
type Expression struct {
	Text  string
	Place source.Place
}

// Name is the path as a user writes it: a log's facts have no prefix.
func (f *Fact) Name() string { return strings.TrimPrefix(f.Path, RecordPrefix) }

// IsLabel reports whether the program itself reads the fact, to name or order what it reports.
func (f *Fact) IsLabel() bool {
	switch f.Path {
	case ProjectPrefix + "name", LoadPrefix + "name", RecordPrefix + "date", RecordPrefix + "inspector", RecordPrefix + "closes",
		RecordPrefix + "location", RecordPrefix + "lot", RecordPrefix + "gauge", RecordPrefix + "calibration_date",
		RecordPrefix + "quantity", RecordPrefix + "quantity_tested", RecordPrefix + "carried_over":
		return true
	}
	return f.OfPrintout()
}

// Stated is a fact's value and where it was given.
type Stated struct {
	Fact  *Fact
	Value formula.Value
	// Sense is the name of one of the fact's Senses, or empty if the heading did not say.
	Sense string
	// Typed is the answer to a choice in the user's own word.
	Typed string
	// Bare marks a number that came with no unit, and Metric one that came in a metric unit.
	Bare, Metric bool
	Place        source.Place
}

// Sheet is a set of stated facts, each at most once.
type Sheet []Stated

// Find returns the stated fact with this path.
func (s Sheet) Find(path string) (Stated, bool) {
	for i := range s {
		if s[i].Fact.Path == path {
			return s[i], true
		}
	}
	return Stated{}, false
}

// Split sorts facts into an anchorage with one load case, and its record.
func (s Sheet) Split() (Anchorage, Record) {
	anchorage, record := Anchorage{Loads: make([]Sheet, 1)}, Record{}
	for _, stated := range s {
		switch path := stated.Fact.Path; {
		case strings.HasPrefix(path, LoadPrefix):
			anchorage.Loads[0] = append(anchorage.Loads[0], stated)
		case strings.HasPrefix(path, RecordPrefix):
			record.Facts = append(record.Facts, stated)
		default:
			anchorage.Facts = append(anchorage.Facts, stated)
		}
	}
	return anchorage, record
}

// Anchorage is one anchorage as submitted. With Problems it is not evaluated.
type Anchorage struct {
	ID          string
	Report      string
	Place       source.Place
	ReportPlace source.Place
	Project     Sheet
	Facts       Sheet
	Loads       []Sheet
	Remarks     []Remark
	Unread      []Unread
	Problems    []source.Problem
}

// Record is one entry of an inspection log. With Problems it is not evaluated.
type Record struct {
	ID        string
	Anchorage string
	Place     source.Place
	Facts     Sheet
	Remarks   []Remark
	Unread    []Unread
	Problems  []source.Problem
}
