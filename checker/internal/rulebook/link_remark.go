package rulebook

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/formula"
	"github.com/anchorcheck/anchorcheck/checker/internal/freetext"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
)

// TextKind is where free text stands.
type TextKind string

// The kinds of free text.
const (
	InDesign   TextKind = "design"
	InRecord   TextKind = "record"
	InLoadName TextKind = "load case name"
	// InRecordField is a record's fact that is text, such as its lot or gauge.
	InRecordField TextKind = "record field"
)

// Trouble is something that a remark may report, and that the facts do not show.
type Trouble struct {
	ID, Title string
	// It is reported by affirming one of Says, or by denying one of Denies.
	Says, Denies func() freetext.Phrases
	In           []TextKind
	// When, if set, holds where that contradicts the facts.
	When *formula.Node
	// UnlessOwn passes over words that are in the names of the report itself.
	UnlessOwn bool
}

// Remarks holds the rules for free text.
type Remarks struct {
	Language func() *freetext.Language
	Troubles []*Trouble
	// Numbers are what When calls the first and second number in a phrase.
	Numbers [2]*formula.Def
	// OwnNames are those of the report, its holder and its products.
	OwnNames []string
	// Design and Record are zero if the rules do not search remarks.
	Design, Record RemarkCheck

	memo signMemo
}

// RemarkCheck gives the finding on the remarks of a design or a record. ReadBy is the fact that sets them aside.
type RemarkCheck struct {
	*Check
	ReadBy *FactSlot
}

func (l *linker) linkRemarks() {
	remarks := &l.out.Remarks
	remarks.Language = func() *freetext.Language { return new(freetext.Language) }
	for i, name := range []string{"remark.number", "remark.second_number"} {
		remarks.Numbers[i] = l.constant(name, formula.TypeNumber, formula.Nothing)
	}
	for _, b := range l.blocks["remarks"] {
		remarks.Language = l.language(b)
		remarks.Design = RemarkCheck{l.commonCheck("remarks", "Remarks on the design", b), l.fact(l.Quoted(b.Get("read_by")))}
		remarks.Record = RemarkCheck{l.commonCheck("site_remarks", "Remarks in the record", b), l.fact(l.Quoted(b.Get("read_on_site_by")))}
		remarks.Record.Kind = OnSite
	}
	for _, b := range l.blocks["remark"] {
		remarks.Troubles = append(remarks.Troubles, l.linkTrouble(b))
	}
	remarks.OwnNames = []string{l.out.Number, l.out.Title, l.out.Holder}
	for _, product := range l.out.Products {
		remarks.OwnNames = append(append(remarks.OwnNames, product.Name), product.Also...)
	}
}

func (l *linker) linkTrouble(b *rulefile.Block) *Trouble {
	trouble := &Trouble{
		ID: b.Name, Title: l.Text(b, "title"), Says: l.phrases(b, "says"), Denies: l.phrases(b, "denies"),
		When: l.wholeAnchorage(b.Get("when"), formula.TypeBool), UnlessOwn: l.Flag(b, "unless_own"),
	}
	kinds := []TextKind{InDesign, InRecord, InLoadName, InRecordField}
	for _, kind := range l.List(b.Get("in")) {
		trouble.In = append(trouble.In, TextKind(kind.Text))
		if !slices.Contains(kinds, TextKind(kind.Text)) {
			l.Fail(kind.Place, "a remark is in one of %q", kinds)
		}
	}
	if !b.Has("in") {
		trouble.In = []TextKind{InDesign, InRecord}
	}
	return trouble
}

func (l *linker) language(b *rulefile.Block) func() *freetext.Language {
	return deferred(l, blockPart{block: b}, func(r *rulefile.Reader) *freetext.Language { return readLanguage(r, b) })
}

func readLanguage(r *rulefile.Reader, b *rulefile.Block) *freetext.Language {
	phrases := func(name string) freetext.Phrases { return readPhrases(r, b, name) }
	return &freetext.Language{
		Denials: phrases("denials"), Afterthoughts: phrases("afterthoughts"), Fillers: phrases("fillers"),
		Breaks: phrases("breaks"), Alternatives: phrases("alternatives"), Hedges: phrases("hedges"),
		Answers: phrases("answers"), Idioms: phrases("idioms"), Numerals: strings.Fields(r.Text(b, "numerals")),
	}
}

func (l *linker) phrases(b *rulefile.Block, name string) func() freetext.Phrases {
	return deferred(l, blockPart{b, name}, func(r *rulefile.Reader) freetext.Phrases { return readPhrases(r, b, name) })
}

func readPhrases(r *rulefile.Reader, b *rulefile.Block, name string) freetext.Phrases {
	phrases, err := freetext.Parse(r.Quoted(b.Get(name)).Text)
	if err != nil {
		r.Fail(b.Get(name).Place, "%v", err)
	}
	return phrases
}
