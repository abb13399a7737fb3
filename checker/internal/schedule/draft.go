package schedule

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

const projectObject, loadsObject = "project", "loads"

// draft collects the values of one anchorage or record, from whichever format.
type draft struct {
	identity, project, facts facts.Sheet
	// load is the load case being filled; endLoad moves it to loads.
	load     facts.Sheet
	loads    []facts.Sheet
	remarks  []facts.Remark
	unread   []facts.Unread
	problems []source.Problem
	// sizes is how many facts of each part its table has columns for, if that is known.
	sizes [parts]int
	// spare is room for its sheets, if it has been lent any.
	spare []facts.Stated
	// refused is set for an entry that cannot be read at all, of which nothing more is asked.
	refused bool
	// scopes are those of the rows read so far. Their remarks are added last.
	scopes []*scope
	// quantity may count the anchors, or the places where the anchorage occurs.
	quantity *facts.Stated
	dates    quantity.DateOrder
	// surveyDate, if set, is shown each date, and nothing is parsed.
	surveyDate func(text string)
	// typed, if not nil, keeps each value as it stood.
	typed map[source.Place]typing
}

func (d *draft) fail(place source.Place, field, format string, args ...any) {
	switch {
	case d.full():
	case len(d.problems) == maxProblems:
		d.problems = append(d.problems, place.Problemf("there are more mistakes; only the first %d are listed", maxProblems))
	default:
		problem := source.Problem{Place: place, Field: field, Message: fmt.Sprintf(format, args...)}
		if strings.HasPrefix(field, facts.LoadPrefix) {
			problem.LoadCase = len(d.loads) + 1
		}
		d.problems = append(d.problems, problem)
	}
}

// full reports whether there are so many mistakes that reading on is of no use.
func (d *draft) full() bool { return len(d.problems) > maxProblems }

func shorten(id string) string {
	if len(id) <= maxIDLength {
		return id
	}
	return fmt.Sprintf("%.*s", maxIDLength, id)
}

// part is one of a draft's sheets.
type part uint8

const (
	identityPart part = iota
	projectPart
	ownPart
	loadPart
	parts
)

var usualSizes = [parts]int{identityPart: 2, projectPart: 4, ownPart: 28, loadPart: 8}

func partOf(fact *facts.Fact) part {
	switch {
	case isLoad(fact):
		return loadPart
	case strings.HasPrefix(fact.Path, facts.ProjectPrefix):
		return projectPart
	case !strings.Contains(fact.Path, "."):
		return identityPart
	}
	return ownPart
}

func (d *draft) sheet(p part) *facts.Sheet {
	switch p {
	case identityPart:
		return &d.identity
	case projectPart:
		return &d.project
	case loadPart:
		return &d.load
	}
	return &d.facts
}

func isLoad(fact *facts.Fact) bool { return strings.HasPrefix(fact.Path, facts.LoadPrefix) }

// isTitleFact is true of a fact that names or dates, and that a document may well give in more than one way.
func isTitleFact(fact *facts.Fact) bool {
	return fact.IsLabel() || fact.Path == facts.ProjectPrefix+"date"
}

func indexOf(sheet facts.Sheet, fact *facts.Fact) int {
	for i := range sheet {
		if sheet[i].Fact == fact {
			return i
		}
	}
	return -1
}

func (d *draft) states(fact *facts.Fact) bool { return indexOf(*d.sheet(partOf(fact)), fact) >= 0 }

// remark keeps free text.
func (d *draft) remark(heading, text string, place source.Place) {
	switch {
	case d.surveyDate != nil || facts.Blank(text):
	case len(text) > maxValueSize:
		d.fail(place, "", "the remark is past the limit of %d bytes", maxValueSize)
	default:
		d.remarks = append(d.remarks, facts.Remark{Heading: heading, Text: facts.Tidy(text), Place: place})
	}
}

// add keeps a fact once. Stated again, it must agree.
func (d *draft) add(stated facts.Stated) { d.addAt(partOf(stated.Fact), &stated, stated.Place) }

// addAt adds a copy of a fact of this part, as stated at a place.
func (d *draft) addAt(p part, stated *facts.Stated, place source.Place) {
	sheet := d.sheet(p)
	if *sheet == nil {
		*sheet = d.newSheet(cmp.Or(d.sizes[p], usualSizes[p]))
	}
	if indexOf(*sheet, stated.Fact) < 0 {
		*sheet = append(*sheet, *stated)
		(*sheet)[len(*sheet)-1].Place = place
		return
	}
	again := *stated
	again.Place = place
	if err := sheet.Add(again); err != nil {
		d.fail(place, stated.Fact.Name(), "%v", err)
	}
}

func (d *draft) newSheet(size int) (sheet facts.Sheet) {
	if len(d.spare) < size {
		return make(facts.Sheet, 0, size)
	}
	sheet, d.spare = d.spare[:0:size], d.spare[size:]
	return sheet
}

// loadBegun reports whether anything has been given for the open load case, readable or not.
func (d *draft) loadBegun() bool {
	return len(d.load) > 0 || slices.ContainsFunc(d.problems, func(p source.Problem) bool { return p.LoadCase > len(d.loads) })
}

// endLoad closes the load case, and reports whether there is room for more.
func (d *draft) endLoad(place source.Place) bool {
	if len(d.loads) == maxLoadCases {
		d.fail(place, loadsObject, "the anchorage is past the limit of %d load cases", maxLoadCases)
		return false
	}
	d.loads, d.load = append(d.loads, d.load), nil
	return true
}

// inherit fills gaps with what is stated for every entry. The project is the
// same for all, so there a different value is a mistake.
func (d *draft) inherit(shared *draft) {
	if len(d.project) == 0 {
		d.project = slices.Clip(shared.project)
	} else {
		for _, stated := range shared.project {
			d.add(stated)
		}
	}
	d.unread = append(d.unread, shared.unread...)
	d.identity = fillGaps(d.identity, shared.identity)
	d.facts = fillGaps(d.facts, shared.facts)
	d.load = fillGaps(d.load, shared.load)
	for i := range d.loads {
		d.loads[i] = fillGaps(d.loads[i], shared.load)
	}
}

func fillGaps(sheet, from facts.Sheet) facts.Sheet {
	for _, stated := range from {
		if indexOf(sheet, stated.Fact) < 0 {
			sheet = append(sheet, stated)
		}
	}
	return sheet
}

func (d *draft) forID() string {
	id, named := d.identity.Find(facts.IDName)
	if !named {
		return ""
	}
	return " for " + quantity.Quote(id.Value.Text())
}

// require asks for an id, a report or an anchorage's name, without which an entry cannot be checked.
func (d *draft) require(name string, place source.Place) {
	_, found := d.identity.Find(name)
	if !found && !d.refused && !slices.ContainsFunc(d.problems, func(p source.Problem) bool { return p.Field == name }) {
		d.fail(place, name, "no %s is given%s", name, d.forID())
	}
}
