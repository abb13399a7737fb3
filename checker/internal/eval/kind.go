package eval

import (
	"encoding/binary"
	"math"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
)

// A precedent costs about as much as twenty checks, and some 50 kB.
const likeBeforePrecedent, mostKinds = 20, 500

// Precedents spares the rows of one schedule what they share. Anchorages are of one kind if they differ in their
// figures alone: in the numbers of their concrete, layout and loads. It is safe for concurrent use.
type Precedents struct {
	// Brief lets Decide leave out the checks that raise nothing whatever the figures are, and Defaults list some that were not read.
	Brief bool

	mutex sync.Mutex
	kinds map[*rulebook.Report]map[string]*kind
}

type kind struct {
	seen      int
	precedent atomic.Pointer[precedent]
}

// Start is the package's Start, with the same outcomes. Every call must give the same day. p may be nil.
func (p *Precedents) Start(report *rulebook.Report, anchorage facts.Anchorage, today time.Time) *Evaluation {
	if p == nil {
		return Start(report, anchorage, today)
	}
	k, isDue := p.kindOf(report, anchorage)
	if isDue {
		k.precedent.Store(Start(report, anchorage, today).asPrecedent(p.Brief))
	}
	return start(report, anchorage, today, k.precedent.Load())
}

// kindOf also reports, once for each kind, that enough of it have come to be worth a precedent.
func (p *Precedents) kindOf(report *rulebook.Report, anchorage facts.Anchorage) (*kind, bool) {
	key := appendLikeness(appendLikeness(make([]byte, 0, 1024), anchorage.Project), anchorage.Facts)
	for _, load := range anchorage.Loads {
		key = appendLikeness(key, load)
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	k := p.kinds[report][string(key)]
	if k == nil {
		if p.kinds == nil {
			p.kinds = map[*rulebook.Report]map[string]*kind{}
		}
		if p.kinds[report] == nil || len(p.kinds[report]) == mostKinds {
			p.kinds[report] = map[string]*kind{}
		}
		k = new(kind)
		p.kinds[report][string(key)] = k
	}
	k.seen++
	return k, k.seen == likeBeforePrecedent
}

func isFigure(stated *facts.Stated) bool {
	return stated.Value.Kind == formula.Object || holdsFigure(stated.Fact) && stated.Value.Known()
}

func holdsFigure(fact *facts.Fact) bool {
	return (fact.Kind == facts.Number || fact.Kind == facts.Count) && !strings.HasPrefix(fact.Path, "anchor.")
}

// appendLikeness writes all that the rules can learn of a sheet but the numbers of its figures and whether those are bare.
func appendLikeness(key []byte, sheet facts.Sheet) []byte {
	key = binary.LittleEndian.AppendUint32(key, uint32(len(sheet)))
	for i := range sheet {
		stated := &sheet[i]
		key = appendText(binary.LittleEndian.AppendUint32(key, uint32(stated.Fact.Index)), stated.Sense)
		if isFigure(stated) {
			key = append(key, 0, byte(formula.Truth(stated.Metric).Num))
			continue
		}
		v := &stated.Value
		key = appendText(append(key, byte(v.Kind), byte(formula.Truth(stated.Bare).Num), byte(formula.Truth(stated.Metric).Num)), v.Text())
		if v.Kind != formula.Text {
			key = binary.LittleEndian.AppendUint32(binary.LittleEndian.AppendUint64(key, math.Float64bits(v.Num)), math.Float32bits(v.Slack))
		}
	}
	return key
}

func appendText(key []byte, text string) []byte {
	if text == "" {
		return append(key, 0)
	}
	return append(binary.AppendUvarint(key, uint64(len(text))), text...)
}
