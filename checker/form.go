package checker

import (
	"slices"
	"strings"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// Need is why a form offers a fact.
type Need string

// The needs.
const (
	NeedStated Need = "stated"
	// NeedMissing is a fact without which a finding is incomplete.
	NeedMissing Need = "missing"
	// NeedAssumed is a fact whose default stands in for it.
	NeedAssumed Need = "assumed"
	// NeedAlternative is one of a set of facts, such as the edges, that has a default only because another is stated.
	NeedAlternative Need = "alternative"
	// NeedOptional is a fact that the rules looked for and did without.
	NeedOptional Need = "optional"
)

// Field is a fact that bears on one anchorage or record as it now stands.
type Field struct {
	Fact string `json:"fact"`
	// LoadCase counts from 1, and is 0 for a fact that belongs to no load case.
	LoadCase int  `json:"load_case,omitempty"`
	Need     Need `json:"need"`
}

// Fields lists what a form for one anchorage should offer: the facts that its
// evaluation reads, so an answer may add or remove some. A value that cannot be
// read counts as left out. The list is empty if the anchorage cannot be evaluated.
func (c *Checker) Fields(submittal *Submittal, index int) []Field {
	submitted := submittal.input.Anchorage(index)
	submitted.Problems = nil
	report, _ := c.reportFor(submitted)
	if report == nil {
		return nil
	}
	evaluation := eval.Start(report, submitted, time.Now())
	defer evaluation.Release()
	return fieldsOf(evaluation)
}

// RecordFields is Fields for one record of a log.
func (c *Checker) RecordFields(submittal *Submittal, log *Log, index int) []Field {
	record := log.input.Record(index)
	at := submittal.input.IndexOf(record.Anchorage)
	if at < 0 {
		return nil
	}
	submitted := submittal.input.Anchorage(at)
	report, problems := c.reportFor(submitted)
	if len(problems) > 0 {
		return nil
	}
	design := eval.Start(report, submitted, time.Now())
	defer design.Release()
	built, _, _ := design.AsBuilt(record)
	defer built.Release()
	// The measurements are read beside the approved design, and all else as built.
	return fieldsOf(built, design.Root)
}

func fieldsOf(e *eval.Evaluation, alsoReadIn ...*formula.Frame) []Field {
	if len(e.Refusals()) > 0 {
		return nil
	}
	missing := missingByFrame(e)
	e.Notices()
	var fields []Field
	for _, slot := range e.Report.Facts {
		if slot == nil || strings.HasPrefix(slot.Fact.Path, facts.RecordPrefix) != e.HasRecord {
			continue
		}
		for i, frame := range e.Frames(slot.Stated.Scope) {
			read := slot.Stated.Settled(frame) || slices.ContainsFunc(alsoReadIn, slot.Stated.Settled)
			lacked := missing[lack{slot, frame}] || read && missing[lack{slot, e.Root}]
			if !read && !lacked {
				continue
			}
			field := Field{Fact: slot.Fact.Name(), Need: needOf(slot, frame, lacked)}
			if frame != e.Root {
				field.LoadCase = i + 1
			}
			fields = append(fields, field)
		}
	}
	return fields
}

// lack is a fact that is missing from the anchorage, or from one load case.
type lack struct {
	slot  *rulebook.FactSlot
	frame *formula.Frame
}

// missingByFrame looks at every load case, since one that fails hides what another lacks.
func missingByFrame(e *eval.Evaluation) map[lack]bool {
	missing := map[lack]bool{}
	for _, governing := range e.Decide() {
		for _, frame := range e.Frames(governing.Check.Scope) {
			for _, path := range e.DecideIn(governing.Check, frame).Cause.Missing() {
				slot := e.Report.Fact(path)
				if slot.Stated.Scope == e.Report.Env.Root {
					missing[lack{slot, e.Root}] = true
				} else {
					missing[lack{slot, frame}] = true
				}
			}
		}
	}
	return missing
}

func needOf(slot *rulebook.FactSlot, frame *formula.Frame, lacked bool) Need {
	switch defaulted := slot.Def.Settled(frame) && slot.Def.In(frame).Known(); {
	case slot.Stated.In(frame).Known():
		return NeedStated
	case lacked:
		return NeedMissing
	case defaulted && slot.Fact.DefaultWhen.Text != "":
		return NeedAlternative
	case defaulted:
		return NeedAssumed
	}
	return NeedOptional
}
