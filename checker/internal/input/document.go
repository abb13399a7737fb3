package input

import (
	"errors"
	"iter"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/quantity"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

type shape uint8

const (
	scalar shape = iota
	object
	list
	// computed is an HCL text with something inserted in it.
	computed
)

const notComputed = "nothing is computed here; write the value itself"

// node is a value of a JSON or HCL document, with the key under which it stands.
type node struct {
	shape shape
	key   string
	// text is a scalar as typed, and empty for null. For an HCL block it is the label.
	text string
	// block marks an HCL block, whose key may repeat.
	block           bool
	keyPlace, place source.Place
	children        iter.Seq[node]
}

func (n node) null() bool { return n.shape == scalar && n.text == "" }

// items yields a list's elements, or else the node itself.
func (n node) items() iter.Seq[node] {
	if n.shape == list {
		return n.children
	}
	return func(yield func(node) bool) { _ = n.null() || yield(n) }
}

// members yields an object's members, and reports any key that comes twice.
func members(d *draft, n node) iter.Seq[node] {
	return func(yield func(node) bool) {
		if n.shape != object {
			if !n.null() {
				d.fail(n.place, n.key, "expected names and values between { and }")
			}
			return
		}
		seen := map[string]source.Place{}
		for member := range n.children {
			switch first, repeated := seen[member.key]; {
			case d.full():
				return
			case len(seen) == maxKeys:
				d.fail(member.keyPlace, "", "the object is past the limit of %d keys", maxKeys)
				return
			case repeated && !member.block:
				d.fail(member.keyPlace, "", "duplicate key %s: it is already given at %s", quantity.Quote(member.key), first)
			case !yield(member):
				return
			default:
				seen[member.key] = member.keyPlace
			}
		}
	}
}

// readDocument finds the project and the entries. A bare list is a list of entries.
func (f *file) readDocument(root node) {
	if root.shape == list {
		f.addEntries(root)
		return
	}
	// One file may hold both a submittal and its log.
	var other source.Place
	before := len(f.entries)
	for member := range members(f.shared, root) {
		switch key := facts.Fold(member.key); {
		case key == f.item || key == f.item+"s":
			f.addEntries(member)
		case key == projectObject && !f.log:
			f.readObject(f.shared, projectObject, member)
		case key == f.other().item || key == f.other().item+"s":
			other = member.keyPlace
		case key == "schema" || isRemark(member.key) || f.ignores(member.key):
		default:
			f.fail(member.keyPlace, "unknown key %s%s", quantity.Quote(member.key), f.topLevelHint(member.key))
		}
	}
	if other.File != nil && len(f.entries) == before {
		f.failOtherKind(other)
	}
}

func (f *file) topLevelHint(key string) string {
	if hint := source.DidYouMean(key, []string{projectObject, f.item + "s"}); hint != "" {
		return hint
	}
	return "; facts belong inside one of the " + f.item + "s"
}

func (f *file) addEntries(entries node) {
	for n := range entries.items() {
		if f.refusal.TooLarge || !f.add(f.idOf(n), n.place, func(d *draft) { f.readEntry(d, n) }) {
			return
		}
	}
}

func (f *file) idOf(n node) string {
	if n.shape != object {
		return ""
	}
	if n.text != "" {
		return facts.Tidy(n.text)
	}
	for member := range members(&draft{}, n) {
		if heading, err := f.names.Find("", member.key); err == nil && heading.Fact.Path == facts.IDName && member.shape == scalar {
			return facts.Tidy(member.text)
		}
	}
	return ""
}

func (f *file) readEntry(d *draft, n node) {
	f.readLabel(d, "", facts.IDName, n)
	for member := range members(d, n) {
		name, isObject := f.names.Object(member.key)
		switch {
		case !f.log && (name == loadsObject || facts.Fold(member.key) == "load"):
			f.readLoads(d, member)
		case isObject:
			f.readObject(d, name, member)
		default:
			f.readMember(d, "", member)
		}
	}
	if len(d.load) > 0 {
		d.endLoad(n.place)
	}
}

// readLabel takes an HCL block's label for one of its facts.
func (f *file) readLabel(d *draft, within, name string, n node) {
	if n.block && n.text != "" {
		f.readMember(d, within, node{key: name, text: n.text, keyPlace: n.place, place: n.place})
	}
}

func (f *file) readLoads(d *draft, loads node) {
	loose := d.load
	defer func() { d.load = loose }()
	for n := range loads.items() {
		d.load = nil
		f.readObject(d, loadsObject, n)
		if !d.endLoad(n.place) || d.full() {
			return
		}
	}
}

func (f *file) readObject(d *draft, name string, n node) {
	f.readLabel(d, name, "name", n)
	for member := range members(d, n) {
		f.readMember(d, name, member)
	}
}

func (f *file) readMember(d *draft, within string, n node) {
	if f.ignores(n.key) {
		return
	}
	heading, err := f.names.Find(within, n.key)
	var unknown *facts.UnknownError
	switch {
	case errors.As(err, &unknown):
		if !isRemark(n.key) && d.surveyDate == nil {
			d.fail(n.keyPlace, "", "unknown key %s%s", quantity.Quote(n.key), unknown.Hint())
		}
	case err != nil:
		d.fail(n.keyPlace, "", "%v", err)
	case n.shape == scalar:
		d.state(heading, n.text, quantity.Style{}, n.place)
	case n.shape == list && heading.Fact.Kind == facts.Points:
		readPoints(d, heading, n)
	case n.shape == computed:
		d.fail(n.place, heading.Fact.Name(), notComputed)
	default:
		d.fail(n.place, heading.Fact.Name(), "expected one value, not a list or a block")
	}
}

// readPoints reads a list of [x, y] or of {"x": …, "y": …}.
func readPoints(d *draft, heading facts.Heading, points node) {
	var pairs [][2]string
	for point := range points.children {
		pair, ok := coordinates(point)
		if !ok {
			d.fail(point.place, heading.Fact.Name(), "a point is one x and one y, as in [6, 0]")
			return
		}
		if pairs = append(pairs, pair); len(pairs) > facts.MaxPoints {
			break
		}
	}
	value, err := facts.PointsOf(pairs, quantity.Style{Unit: heading.Unit})
	d.stateParsed(heading, value, err, points.place)
}

func coordinates(point node) (pair [2]string, ok bool) {
	if point.children == nil {
		return pair, false
	}
	axis := 0
	for n := range point.children {
		if point.shape == object {
			axis = slices.Index([]string{"x", "y"}, strings.ToLower(n.key))
		}
		if axis < 0 || axis > 1 || pair[axis] != "" || n.shape != scalar || len(n.text) > maxValueSize {
			return pair, false
		}
		pair[axis] = n.text
		axis++
	}
	return pair, pair[0] != "" && pair[1] != ""
}
