// Package formula compiles and evaluates the expressions of rule files. It is a tool of rulebook,
// which compiles them, and of eval, which runs them.
//
// expr parses them. Its virtual machine is not used, because every operation
// must carry unknown facts along and stop at NaN, Inf and division by zero.
// A Node is run as steps; operations.go says what each means, and a tape is a shortcut for groups and rows.
package formula

import (
	"fmt"
	"math"
	"slices"
	"time"
)

// Kind is what a Value holds.
type Kind uint8

// The kinds. Unknown, Unlisted and Broken take over any operation that meets them.
const (
	unset Kind = iota
	// Number also holds dates, as days since 1970.
	Number
	Bool
	Text
	// Object holds geometry, a table row or a governing item in Ref.
	Object
	// None is the known absence of a thing: no edge, or a mode that does not govern.
	None
	// Unknown lacks the facts that Missing lists.
	Unknown
	// Unlisted depends on a table that has no row for this anchorage.
	Unlisted
	// Broken is an error in the arithmetic.
	Broken
)

// Value is the result of an expression, or a stated fact.
type Value struct {
	Kind Kind
	// Slack is how far a number typed in SI may miss an inch-pound limit and still meet it.
	Slack float32
	Num   float64
	Ref   any
}

// Nothing is the value `none`.
var Nothing = Value{Kind: None}

// Num makes a number, or an error if it is not finite.
func Num(x float64) Value {
	if !finite(x) {
		return Errorf("the result is not a finite number")
	}
	return Value{Kind: Number, Num: x}
}

func finite(x float64) bool { return x-x == 0 }

// Truth makes a yes or a no.
func Truth(b bool) Value {
	if b {
		return Value{Kind: Bool, Num: 1}
	}
	return Value{Kind: Bool}
}

// Str makes a text.
func Str(s string) Value { return Value{Kind: Text, Ref: s} }

const secondsPerDay = 24 * 60 * 60

// Day makes a date from the calendar day of t.
func Day(t time.Time) Value {
	midnight := time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
	return Num(float64(midnight.Unix() / secondsPerDay))
}

// Wrap makes a value of a geometric or other object.
func Wrap(object any) Value { return Value{Kind: Object, Ref: object} }

// Lacking makes a value that is unknown for want of a fact.
func Lacking(path string) Value { return Value{Kind: Unknown, Ref: []string{path}} }

// Errorf makes a broken value.
func Errorf(format string, args ...any) Value {
	return Value{Kind: Broken, Ref: &Fault{Cause: fmt.Sprintf(format, args...)}}
}

// Fault is why a value is broken. In is the innermost named value in which it arose.
type Fault struct {
	Cause string
	In    *Def
}

// Known reports whether v is an answer, `none` included.
func (v Value) Known() bool { return v.Kind > unset && v.Kind <= None }

// True reports whether v is known to be yes.
func (v Value) True() bool { return v.Kind == Bool && v.Num != 0 }

// False reports whether v is known to be no.
func (v Value) False() bool { return v.Kind == Bool && v.Num == 0 }

// Text is empty unless v is a text.
func (v Value) Text() string {
	text, _ := v.Ref.(string)
	return text
}

// Date reads a number as a day.
func (v Value) Date() time.Time { return time.Unix(int64(v.Num)*secondsPerDay, 0).UTC() }

// Missing lists the facts that an unknown value lacks, sorted.
func (v Value) Missing() []string {
	_, paths := v.lacks()
	return paths
}

// Merge combines two values of which at least one is not known. An error beats
// a missing table row, which beats missing facts; missing facts add up.
func Merge(a, b Value) Value {
	first, _ := a.Ref.([]string)
	second, _ := b.Ref.([]string)
	if a.Kind == Unknown && b.Kind == Unknown && !slices.Equal(first, second) {
		paths := slices.Concat(first, second)
		slices.Sort(paths)
		return Value{Kind: Unknown, Ref: slices.Compact(paths)}
	}
	if b.Kind > a.Kind {
		return b
	}
	return a
}

const relativeTolerance = 1e-9

// Compare orders two numbers under the one tolerance policy: -1, 0 or 1.
func Compare(a, b Value) int {
	// Zero is the same in every unit, so it earns no slack: the thinnest sheet is still there.
	slack := max(a.Slack, b.Slack)
	if slack > 0 && a.Num != 0 && b.Num != 0 {
		// Slack is stored short; the margin keeps exactly 0.5 mm inside it.
		return order(a.Num, b.Num, float64(slack)*(1+1e-6))
	}
	return order(a.Num, b.Num, 0)
}

func order(a, b, slack float64) int {
	switch difference, tolerance := a-b, relativeTolerance*max(math.Abs(a), math.Abs(b))+slack; {
	case difference > tolerance:
		return 1
	case difference < -tolerance:
		return -1
	}
	return 0
}

// Equal reports whether two known values are the same, numbers within tolerance.
func Equal(a, b Value) bool {
	switch {
	case a.Kind != b.Kind:
		return false
	case a.Kind == Number:
		return Compare(a, b) == 0
	case a.Kind == Text:
		return a.Text() == b.Text()
	}
	return a.Kind != Object && a.Num == b.Num
}
