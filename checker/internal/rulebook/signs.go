package rulebook

import (
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/freetext"
)

// Sign is a phrase in a remark that reports a trouble, if the facts do not already show it.
type Sign struct {
	Trouble *Trouble
	freetext.Match
}

// signMemo spares searching a footnote or a load case's name again for every row.
type signMemo struct {
	sync.Mutex
	found map[searched][]Sign
}

type searched struct {
	kind          TextKind
	heading, text string
}

const mostRemembered = 1024

// Signs searches one remark. It is safe for concurrent use, and its result must not be changed.
func (r *Remarks) Signs(kind TextKind, heading, text string) []Sign {
	r.memo.Lock()
	signs, known := r.memo.found[searched{kind, heading, text}]
	r.memo.Unlock()
	if known {
		return signs
	}
	// A copy, since the text may be a slice of a whole file that a server has finished with.
	heading, text = strings.Clone(heading), strings.Clone(text)
	signs = r.search(kind, r.Language().Read(heading, text))
	r.memo.Lock()
	defer r.memo.Unlock()
	if r.memo.found == nil || len(r.memo.found) == mostRemembered {
		r.memo.found = map[searched][]Sign{}
	}
	r.memo.found[searched{kind, heading, text}] = signs
	return signs
}

func (r *Remarks) search(kind TextKind, text *freetext.Text) []Sign {
	var signs []Sign
	for _, trouble := range r.Troubles {
		if !slices.Contains(trouble.In, kind) {
			continue
		}
		for _, match := range append(text.Affirms(trouble.Says()), text.Denies(trouble.Denies())...) {
			// A drawing says what to do if; a record says what was.
			supposed := match.Hedged && kind == InDesign
			if !supposed && (!trouble.UnlessOwn || !freetext.Holds(r.OwnNames, match.Lead)) {
				signs = append(signs, Sign{trouble, match})
			}
		}
	}
	return signs
}
