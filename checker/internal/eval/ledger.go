package eval

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// Account is what the outcome of the ledger or of a search of remarks is about. One part is set.
type Account struct {
	// Stated is an adverse fact, and Bearing is why it is so.
	Stated  *facts.Stated
	Bearing *rulebook.Bearing
	Unread  []facts.Unread
	// Quotes holds the remarks that contradict the facts. ReadBy is the fact that can set them aside.
	Quotes []Quote
	ReadBy *facts.Fact
}

// Idle is a stated fact that did not bear on the result. Reason is empty where the report's own rules had no need of it.
type Idle struct {
	Stated *facts.Stated
	Reason string
}

// appendLedger accounts for each stated fact that the checks did not read, and for what the reader did not understand.
func (e *Evaluation) appendLedger(outcomes []Outcome) []Outcome {
	// Asking whether a value is adverse reads it, so what the checks read is taken down first, and once.
	if !e.accounted {
		e.accounted, e.used = true, append(e.used[:0], e.Read...)
		for i := 0; e.Approved != e.Run && i < len(e.Approved.Read); i++ {
			e.used[i] = e.used[i] || e.Approved.Read[i]
		}
	}
	e.Idle = e.Idle[:0]
	unread := slices.Concat(e.Anchorage.Unread, e.record.Unread)
	account := func(sheet facts.Sheet) {
		for i := range sheet {
			index := sheet[i].Fact.Index
			if !e.used[index] || e.Report.Ledger.Bearings[index] != nil {
				outcomes, unread = e.account(&sheet[i], outcomes, unread)
			}
		}
	}
	account(e.Anchorage.Project)
	account(e.Anchorage.Facts)
	for _, load := range e.Anchorage.Loads {
		account(load)
	}
	account(e.record.Facts)
	if len(unread) > 0 {
		outcomes = append(outcomes, Outcome{Check: e.Report.Ledger.Unaccounted, Status: Incomplete, Frame: e.Root, Account: &Account{Unread: unread}})
	}
	return outcomes
}

func (e *Evaluation) account(stated *facts.Stated, outcomes []Outcome, unread []facts.Unread) ([]Outcome, []facts.Unread) {
	ledger, fact := &e.Report.Ledger, stated.Fact
	slot, bearing, read := e.Report.Facts[fact.Index], ledger.Bearings[fact.Index], e.used[fact.Index]
	if bearing != nil && bearing.When != nil && (!read || !ledger.Decided()[slot.Stated]) {
		outcomes = append(outcomes, Outcome{Check: &bearing.Check})
		o := &outcomes[len(outcomes)-1]
		e.govern(o, func(o *Outcome) { o.decideBearing(bearing) })
		outcomes = outcomes[:len(outcomes)-1]
		if o.Status != NotApplicable {
			o.Account = &Account{Stated: stated, Bearing: bearing}
			return appendOnce(outcomes, *o), unread
		}
	}
	switch {
	case read || fact.IsLabel():
	case slot != nil && ledger.Used()[slot.Stated]:
		e.Idle = append(e.Idle, Idle{Stated: stated})
	case bearing != nil:
		e.Idle = append(e.Idle, Idle{stated, bearing.Harmless})
	default:
		unread = append(unread, facts.Unread{
			Text: fact.Name() + " = " + fact.Format(stated.Value, false), Place: stated.Place,
			Reason: "no rule of " + e.Report.Number + " reads it or declares it harmless",
		})
	}
	return outcomes, unread
}

// appendOnce keeps a fact of several load cases from giving its finding twice.
func appendOnce(outcomes []Outcome, o Outcome) []Outcome {
	for i := range outcomes {
		if outcomes[i].Check == o.Check {
			return outcomes
		}
	}
	return append(outcomes, o)
}

func (o *Outcome) decideBearing(bearing *rulebook.Bearing) {
	frame := o.Frame
	switch adverse := bearing.When.Eval(frame); {
	case adverse.False():
	case adverse.Kind == formula.Broken:
		o.undecided(adverse)
	case adverse.True() && bearing.Fails != nil && bearing.Fails.Eval(frame).True():
		o.Status = Fail
	default:
		o.Status = Incomplete
	}
}
