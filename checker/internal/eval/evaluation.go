// Package eval holds one anchorage against its report's rules, and decides each check.
// It takes the facts from schedule and the rules from rulebook; review words its outcomes.
package eval

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Evaluation computes values on demand and remembers them. It is not for concurrent use.
type Evaluation struct {
	Report    *rulebook.Report
	Anchorage facts.Anchorage
	*formula.Run

	// Idle holds, after Decide, the stated facts that did not bear on the outcomes.
	Idle []Idle
	// UntilFailure spares Decide the doubts once something fails as stated.
	UntilFailure bool

	// answers holds the answers to doubts that an outcome may refer to.
	answers      []*Answer
	readByDoubts []bool

	// precedent may be nil. omitsSettled is true while the outcomes lack the checks that it settles.
	precedent    *precedent
	omitsSettled bool

	record facts.Record
	// used notes, once accounted is set, the facts that the checks read.
	used      []bool
	accounted bool

	today time.Time
	root  [1]*formula.Frame
	// outcomes and rival are the room that Decide reuses.
	outcomes []Outcome
	rival    Outcome
	// listed holds the place in Report.Checks of each check that applies, in the order of the outcomes.
	listed []int
	// leftOpen is true if some value could not be stated.
	leftOpen bool
	// unmeasured gives, for each fact that a record could have replaced, what the record lacked.
	unmeasured map[string][]string
}

var released = sync.Pool{New: func() any { return &Evaluation{Run: new(formula.Run)} }}

// Start sets out an anchorage's facts for plan review.
func Start(report *rulebook.Report, anchorage facts.Anchorage, today time.Time) *Evaluation {
	return start(report, anchorage, today, nil)
}

func start(report *rulebook.Report, anchorage facts.Anchorage, today time.Time, like *precedent) *Evaluation {
	e, _ := released.Get().(*Evaluation)
	e.Report, e.Anchorage, e.today, e.unmeasured = report, anchorage, today, nil
	e.record, e.accounted, e.leftOpen, e.precedent = facts.Record{}, false, false, like
	if like == nil {
		e.begin()
	} else {
		e.beginLike(like)
	}
	e.root[0] = e.Root
	return e
}

func (e *Evaluation) begin() {
	e.Read = append(e.Read, make([]bool, len(e.Report.Facts))...)
	e.Approved, e.Root = e.Run, e.NewFrame(e.Report.Env.Root, nil)
	e.Report.Today.Set(e.Root, formula.Day(e.today))
	// With no load case there is one that states nothing, so every strength is incomplete.
	for range max(1, len(e.Anchorage.Loads)) {
		e.Loads = append(e.Loads, e.NewFrame(e.Report.Env.Loads, e.Root))
	}
	e.state(e.Anchorage.Project, e.Root)
	e.state(e.Anchorage.Facts, e.Root)
	for i, load := range e.Anchorage.Loads {
		e.state(load, e.Loads[i])
		e.Loads[i].Name = loadName(load, i)
	}
}

func loadName(load facts.Sheet, index int) string {
	name, ok := load.Find(facts.LoadPrefix + "name")
	if ok {
		return name.Value.Text()
	}
	return "Load " + strconv.Itoa(index+1)
}

func (e *Evaluation) state(sheet facts.Sheet, frame *formula.Frame) {
	for _, stated := range sheet {
		slot := e.Report.Facts[stated.Fact.Index]
		if slot == nil {
			continue
		}
		if stated.Fact.Kind == facts.Product {
			product, doubt := e.Report.Product(stated, sheet)
			if doubt != nil {
				e.leaveOpen(*doubt)
				continue
			}
			stated.Value = product
		}
		if slot.Sense != nil && stated.Sense != "" {
			slot.Sense.Set(frame, formula.Str(stated.Sense))
		}
		setValue(slot, frame, &stated)
	}
}

func setValue(slot *rulebook.FactSlot, frame *formula.Frame, stated *facts.Stated) {
	slot.Stated.Set(frame, stated.Value)
	if slot.Bare != nil {
		slot.Bare.Set(frame, formula.Truth(stated.Bare))
	}
	if slot.Metric != nil {
		slot.Metric.Set(frame, formula.Truth(stated.Metric))
	}
}

// leaveOpen asks about a value, once, in place of stating it.
func (e *Evaluation) leaveOpen(doubt facts.Unread) {
	e.leftOpen = true
	if !slices.Contains(e.Anchorage.Unread, doubt) {
		e.Anchorage.Unread = append(slices.Clip(e.Anchorage.Unread), doubt)
	}
}

// Release hands the evaluation's memory on. Nothing of it may be used afterwards.
func (e *Evaluation) Release() {
	for _, answer := range e.answers {
		answer.release()
	}
	e.answers, e.UntilFailure, e.omitsSettled = e.answers[:0], false, false
	e.Reset()
	released.Put(e)
}

// Frames gives the anchorage's frame, or each load case's.
func (e *Evaluation) Frames(scope *formula.Scope) []*formula.Frame {
	if scope == e.Report.Env.Root {
		return e.root[:]
	}
	return e.Loads
}

// Code is the project's code, or the report's first where the project's is unknown or not listed.
func (e *Evaluation) Code() rulebook.Code {
	index := e.Report.Code.In(e.Root)
	if index.Kind == formula.Number {
		return e.Report.Codes[int(index.Num)]
	}
	return e.Report.Codes[0]
}

// Refusals gives what is impossible about the submittal as a whole.
func (e *Evaluation) Refusals() []source.Problem {
	problems := e.Oversized(mostLoadedAnchors, "one anchorage")
	if len(problems) > 0 {
		return problems
	}
	var refused, broken []source.Problem
	refusals := e.Report.Refusals
	if e.precedent != nil {
		refusals = e.precedent.refusals
	}
	for _, refusal := range refusals {
		for i, frame := range e.Frames(refusal.When.Scope) {
			switch holds := refusal.When.Eval(frame); {
			case holds.True():
				message, _ := refusal.Message.Render(frame, false)
				problem := source.Problem{Place: e.placeOf(refusal.Fact, i), Field: refusal.Fact.Name(), Message: message}
				if frame != e.Root && strings.HasPrefix(problem.Field, facts.LoadPrefix) {
					problem.LoadCase = i + 1
				}
				refused = append(refused, problem)
			case holds.Kind == formula.Broken:
				broken = append(broken, e.Fault(holds, e.Anchorage.Place))
			}
		}
	}
	if len(refused) > 0 {
		return refused
	}
	return broken
}

func (e *Evaluation) placeOf(fact *facts.Fact, load int) source.Place {
	sheet := slices.Concat(e.Anchorage.Project, e.Anchorage.Facts, e.record.Facts)
	if load < len(e.Anchorage.Loads) {
		sheet = append(sheet, e.Anchorage.Loads[load]...)
	}
	stated, ok := sheet.Find(fact.Path)
	if ok {
		return stated.Place
	}
	return e.Anchorage.Place
}

// Fault words a broken value as a problem at the rule in which it arose, or else at fallback.
func (e *Evaluation) Fault(broken formula.Value, fallback source.Place) source.Problem {
	fault, _ := broken.Ref.(*formula.Fault)
	value := e.Report.Values[fault.In]
	if value != nil {
		return value.Place.Problemf("%s cannot be computed for %s: %s", fault.In.Name, e.Anchorage.ID, fault.Cause)
	}
	return fallback.Problemf("a rule cannot be evaluated for %s: %s", e.Anchorage.ID, fault.Cause)
}

// Defaults lists the facts whose defaults have been read so far, in the schema's order.
func (e *Evaluation) Defaults() []*facts.Fact {
	defaults := make([]*facts.Fact, len(e.Assumed))
	for i, def := range e.Assumed {
		defaults[i] = e.Report.Fact(def.Name).Fact
	}
	slices.SortFunc(defaults, func(a, b *facts.Fact) int { return a.Index - b.Index })
	return slices.Compact(defaults)
}
