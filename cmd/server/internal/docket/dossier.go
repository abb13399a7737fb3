package docket

import (
	"errors"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker"
)

// dossier is all that a check found, and the facts that it found it from. Requests share one, so it is never changed.
type dossier struct {
	Result  *checker.Result `json:"result"`
	Entries []checker.Entry `json:"entries"`
	Changes Changes         `json:"changes,omitzero"`
	// Answers are the facts that the check was given besides the files.
	Answers []checker.Input `json:"answers,omitempty"`
}

// largestRemembered is the most anchorages in a dossier that stays in memory.
const largestRemembered = 1000

func (f *Folder) dossier(revision *Revision) (*dossier, error) {
	digest := revision.Dossier
	whole := f.dossiers[digest]
	if whole == nil {
		whole = f.clerk.dossiers.Get(digest)
	}
	if whole != nil {
		return whole, nil
	}
	anchorages := 0
	for _, count := range revision.Counts {
		anchorages += count
	}
	if err := f.clerk.limits.Recall(anchorages); err != nil {
		return nil, err
	}
	whole = new(dossier)
	if err := f.unpack(digest, whole); err != nil {
		return nil, err
	}
	if whole.Result == nil || len(whole.Entries) != len(whole.Result.Anchorages) {
		return nil, errors.New("a stored result is damaged")
	}
	f.dossiers[digest] = whole
	if len(whole.Entries) <= largestRemembered {
		f.clerk.dossiers.Put(digest, whole)
	}
	return whole, nil
}

// only is the dossier of the anchorage at an index.
func (d dossier) only(index int) dossier {
	result := *d.Result
	result.Anchorages = result.Anchorages[index : index+1]
	d.Result, d.Entries = &result, d.Entries[index:index+1]
	return d
}

// withRulings is a copy with the rulings among some events beside its findings.
func (d dossier) withRulings(events []Event) *dossier {
	result := *d.Result
	result.Anchorages = slices.Clone(result.Anchorages)
	for i, anchorage := range result.Anchorages {
		result.Anchorages[i].Findings = slices.Clone(anchorage.Findings)
	}
	var rulings []checker.Ruling
	for _, e := range events {
		rulings = append(rulings, e.Rulings...)
	}
	checker.ApplyRulings(&result, d.Entries, rulings)
	d.Result = &result
	return &d
}
