package terminal

import (
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// A shared remark names this many anchorages, and counts the rest.
const mostNamed = 8

// roll merges a remark that many anchorages share, so that it is made once.
type roll[T any] struct {
	entries []*rollEntry[T]
	byKey   map[string]*rollEntry[T]
}

type rollEntry[T any] struct {
	remark T
	ids    []string
	count  int
}

func (r *roll[T]) add(key string, remark T, id string) *rollEntry[T] {
	entry := r.byKey[key]
	if entry == nil {
		if r.byKey == nil {
			r.byKey = map[string]*rollEntry[T]{}
		}
		entry = &rollEntry[T]{remark: remark}
		r.byKey[key], r.entries = entry, append(r.entries, entry)
	}
	if entry.count++; entry.count <= mostNamed {
		entry.ids = append(entry.ids, id)
	}
	return entry
}

// who names those concerned, out of a total.
func (e *rollEntry[T]) who(total int) string {
	switch {
	case e.count == total && total > 1:
		return "all " + words.Number(total)
	case e.count > len(e.ids):
		return strings.Join(e.ids, ", ") + " and " + words.Number(e.count-len(e.ids)) + " more"
	}
	return strings.Join(e.ids, ", ")
}

// remarks gathers the notices and assumptions of many anchorages or records.
type remarks struct {
	notices     roll[checker.Notice]
	assumptions roll[string]
}

func (r *remarks) add(a checker.Anchorage) {
	for _, notice := range a.Notices {
		r.notices.add(notice.Message+words.Cites(notice.Cites, ""), notice, a.ID)
	}
	var phrases []string
	for _, assumption := range a.Assumptions {
		phrases = words.AppendNew(phrases, assumption.Message)
	}
	for _, phrase := range phrases {
		r.assumptions.add(phrase, phrase, a.ID)
	}
}

func (p *page) remarks(r *remarks, total int) {
	var phrases []string
	for _, entry := range r.assumptions.entries {
		phrase := entry.remark
		if entry.count < total {
			phrase += " (" + words.Number(entry.count) + " of " + words.Number(total) + ")"
		}
		phrases = append(phrases, phrase)
	}
	if len(phrases) > 0 {
		p.heading(bold, "Assumed:", plain.span(words.Sentence(strings.Join(phrases, "; "))))
	}
	if len(r.notices.entries) > 0 {
		p.heading(yellow, "Notices")
	}
	for _, entry := range r.notices.entries {
		p.notice(entry.remark, "", faint.span("Concerns "+entry.who(total)+"."))
	}
}
