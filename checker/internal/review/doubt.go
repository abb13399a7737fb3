package review

import (
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/eval"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/result"
)

// doubted words a check that passes as stated and not under some other answer.
func (r Writer) doubted(f *result.Finding, o eval.Outcome) {
	r.ask(f, o)
	stated := o.Others[0].Stated
	f.Load = stated.Frame.Name
	if stated.Ratio.Kind == formula.Number {
		f.Ratio = &stated.Ratio.Num
	}
	var told, asks []string
	for _, other := range o.Others {
		told = append(told, r.bothAnswers(other))
		for _, step := range other.Answer.Steps() {
			if !step.Certain {
				asks = appendNew(asks, step.Doubt.Asks)
			}
		}
	}
	r.addOthers(f, o)
	f.Note = sentences(append(told, asks...)...)
	f.Message = sentences(f.Note, "Settled by: "+strings.Join(f.Missing, ", ")+".")
}

// bothAnswers sets how a check comes out as stated beside how it does otherwise.
func (r Writer) bothAnswers(other eval.Other) string {
	o, stated := other.Outcome, "it passes"
	switch {
	case other.Stated.Ratio.Kind == formula.Number:
		stated = "the ratio is " + ratioText(other.Stated.Ratio.Num)
	case o.Check.Ratio != nil && other.Stated.Status == eval.NotApplicable:
		stated = "the ratio is 0"
	case other.Stated.Status == eval.NotApplicable:
		stated = "it does not apply"
	}
	opening := "As stated "
	if other.Load >= 0 {
		opening = "For " + other.Stated.Frame.Name + " as stated "
	}
	return opening + stated + "; " + other.Answer.Phrase() + " " + r.otherwise(o)
}

func (r Writer) otherwise(o eval.Outcome) string {
	var f result.Finding
	switch {
	case o.Ratio.Kind == formula.Number:
		return "it is " + ratioText(o.Ratio.Num) + "."
	case o.Status == eval.Broken:
		return "it cannot be computed."
	case o.Cause.Kind == formula.Unknown:
		r.ask(&f, o)
		return "it " + strings.ToLower(f.Message[:1]) + f.Message[1:]
	}
	r.compare(&f, o)
	return "it does not pass. " + f.Message
}

// underCertainAnswer says of a finding that it is for an answer that the submittal itself calls for.
func (r Writer) underCertainAnswer(f *result.Finding, o eval.Outcome) {
	r.addOthers(f, o)
	f.Load = o.Others[0].Stated.Frame.Name
	note := r.bothAnswers(o.Others[0])
	if o.Ratio.Kind != formula.Number {
		note = "This is " + o.Others[0].Answer.Phrase() + "."
	}
	f.Note, f.Message = sentences(note, f.Note), sentences(note, f.Message)
}

func (r Writer) addOthers(f *result.Finding, o eval.Outcome) {
	for _, other := range o.Others {
		answer := result.OtherAnswer{Answer: other.Answer.Phrase(), Status: statusOf(other.Outcome)}
		if other.Load >= 0 {
			answer.Load = other.Stated.Frame.Name
		}
		if other.Outcome.Ratio.Kind == formula.Number {
			answer.Ratio = &other.Outcome.Ratio.Num
		}
		for _, step := range other.Answer.Steps() {
			answer.Doubts = append(answer.Doubts, step.Doubt.ID)
			for _, cite := range r.cites(step.Doubt.Cites, o.Frame) {
				if !slices.Contains(f.Cites, cite) {
					f.Cites = append(f.Cites, cite)
				}
			}
		}
		f.OtherAnswers = append(f.OtherAnswers, answer)
	}
}

// ratioText has two decimals, or as many more as show that a ratio is over 1.
func ratioText(ratio float64) string {
	const mostDecimals = 6
	text := strconv.FormatFloat(ratio, 'f', 2, 64)
	for decimals := 3; ratio > 1 && strings.TrimRight(text, "0") == "1." && decimals <= mostDecimals; decimals++ {
		text = strconv.FormatFloat(ratio, 'f', decimals, 64)
	}
	return text
}

// addOtherSteps lays out a check as stated and then under each other answer, after the facts that the answer changes.
func (c *calculation) addOtherSteps(o eval.Outcome) {
	for _, other := range o.Others {
		c.addOutcome(other.Stated)
		for _, step := range other.Answer.Steps() {
			for _, change := range step.Changes {
				if change.In(other.Load) {
					c.addChange(other.Answer, step, change)
				}
			}
		}
		c.addOutcome(other.Outcome)
	}
}

func (c *calculation) addChange(answer, step *eval.Answer, change eval.Change) {
	def, load := change.Slot.Stated, max(change.Load, 0)
	frame, was := answer.Loads[load].Of(def.Scope), change.Slot.Def.In(step.From.Loads[load])
	because := "it is not stated"
	if was.Known() {
		because = "it stands in place of " + c.resultOf(def, was)
	}
	added := result.Step{
		Key: step.Doubt.ID + ":" + c.key(formula.Use{Def: def, Frame: frame}), Title: def.Title, Symbol: def.Symbol,
		Result: c.resultOf(def, change.Value), Because: because, Where: where(frame), Cites: c.finding.Cites[:1],
	}
	if change.Value.Kind == formula.Number {
		added.Value = &change.Value.Num
	}
	c.finding.Steps = append(c.finding.Steps, added)
}

// governingOther gives the highest ratio, counting the answers that are certain.
func governingOther(governing *result.Governing, outcomes []eval.Outcome) *result.Governing {
	for i := range outcomes {
		o := &outcomes[i]
		if len(o.Others) > 0 && !o.Doubted() && o.Ratio.Kind == formula.Number && (governing == nil || o.Ratio.Num > governing.Ratio) {
			governing = &result.Governing{Load: o.Frame.Name + ", " + o.Others[0].Answer.Phrase(), Mode: o.Check.ID, Title: o.Check.Title, Ratio: o.Ratio.Num}
		}
	}
	return governing
}
