package docket

import (
	"maps"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker"
)

// remarksRead speaks of the remarks in one set of files, so it must not clear those of the next.
const remarksRead = "documents.remarks_read"

// Submit adds a revision and checks it. One that replaces the latest, as when the wrong
// file was sent, answers the same letter as that did; any other answers the latest.
func (f *Folder) Submit(sources []checker.Source, own Reading, replaces bool) (*checker.Result, error) {
	event := Event{Submittal: &Submittal{Revision: len(f.Revisions) + 1, Own: own}}
	switch latest := f.Latest(); {
	case replaces:
		if err := f.underReview(); err != nil {
			return nil, err
		}
		event.Submittal.Follows, event.Submittal.Earlier = latest.Follows, latest.Earlier
	case latest != nil:
		_, items, err := f.ruled(latest)
		if err != nil {
			return nil, err
		}
		event.Submittal.Follows, event.Numbers = latest.Revision, numbersOf(items)
		if event.Submittal.Earlier, err = f.pack(items); err != nil {
			return nil, err
		}
	}
	for _, source := range sources {
		event.Submittal.Files = append(event.Submittal.Files, f.keep(source.Name, source.Data))
	}
	f.record(event)
	if event.Submittal.Revision > 1 && f.Details.Facts[remarksRead] != "" {
		details := f.Details
		details.Reading = details.under(Reading{Facts: map[string]string{remarksRead: ""}})
		f.record(Event{Details: &details})
	}
	return f.check()
}

// Recheck checks the latest revision under today's rules and details, which reopens its review.
func (f *Folder) Recheck(seen int) error {
	if f.Latest() == nil {
		return f.underReview()
	}
	if err := f.unchangedSince(seen, movesTheGround); err != nil {
		return err
	}
	_, err := f.check()
	return err
}

func (f *Folder) check() (*checker.Result, error) {
	latest := f.Latest()
	check := Check{Reading: f.Details.under(latest.Own), Day: now(), Counts: map[checker.Verdict]int{}}
	rules, submittal, err := f.readWith(latest, check.Reading)
	if err != nil {
		return nil, err
	}
	if err := f.clerk.limits.Check(submittal.Len()); err != nil {
		return nil, err
	}
	result, err := rules.Check(f.clerk.ctx, submittal, checker.Options{Today: check.Day})
	if err != nil {
		return nil, err
	}
	for _, anchorage := range result.Anchorages {
		check.Counts[anchorage.Verdict]++
	}
	check.Result = *result
	check.Result.Anchorages, check.Result.PassedOver = nil, nil

	whole, t := &dossier{Result: result, Entries: submittal.Entries()}, titlesOf(rules)
	for _, fact := range slices.Sorted(maps.Keys(check.Reading.Facts)) {
		whole.Answers = append(whole.Answers, checker.Input{Fact: fact, Title: t.of(fact), Value: t.withUnit(fact, check.Reading.Facts[fact])})
	}
	if latest.Follows > 0 {
		before, err := f.dossier(f.Revisions[latest.Follows-1])
		if err != nil {
			return nil, err
		}
		whole.Changes = compare(latest.Follows, before, whole, t)
	}
	if check.Dossier, err = f.pack(whole); err != nil {
		return nil, err
	}
	f.dossiers[check.Dossier] = whole
	f.record(Event{Check: &check})
	return whole.withRulings(f.Events).Result, nil
}
