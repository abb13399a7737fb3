package reports

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/mitchellh/go-wordwrap"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

const (
	projectObject, loadsObject = "project", "loads"

	unitsAdvice = `A bare number is in the unit shown; any other must be typed, as in "76 mm" or "1.2 kips".`
)

// hclPage writes HCL. Its writer keeps the first error until it is flushed.
type hclPage struct{ *bufio.Writer }

func (b Blank) writeHCL(w io.Writer) error {
	p := hclPage{bufio.NewWriter(w)}
	p.comment("", b.title)
	p.comment("", `Type each answer between its quotes. `+unitsAdvice+
		` A fact that starts with # is needed only in some situations; remove the # to state it.`)
	for _, entry := range b.entries {
		runs := byObject(entry.facts)
		if len(runs) > 0 && objectOf(runs[0][0]) == projectObject {
			p.object("", runs[0])
			runs = runs[1:]
		}
		fmt.Fprintf(p, "\n# Copy this block for each further %s.\n", b.entry)
		fmt.Fprintf(p, "%s %s {\n  %s = %s\n", b.entry, hclText(entry.id), b.key.Path, hclText(entry.key))
		for _, run := range runs {
			p.object("  ", run)
		}
		fmt.Fprintln(p, "}")
	}
	return p.Flush()
}

// hclText quotes a text. Package hclwrite would, but its imports slow every start of the program.
func hclText(text string) string {
	return strings.NewReplacer("${", "$${", "%{", "%%{").Replace(strconv.Quote(words.Clean(text)))
}

func (p hclPage) object(indent string, facts []checker.FactInfo) {
	fmt.Fprintln(p)
	object := objectOf(facts[0])
	if object == "" {
		p.facts(indent, facts)
		return
	}
	if object == loadsObject {
		p.comment(indent, "Copy this block for each further load case.")
	}
	fmt.Fprintf(p, "%s%s {\n", indent, object)
	p.facts(indent+"  ", facts)
	fmt.Fprintf(p, "%s}\n", indent)
}

func (p hclPage) facts(indent string, facts []checker.FactInfo) {
	for i, fact := range facts {
		if i > 0 {
			fmt.Fprintln(p)
		}
		p.comment(indent, help(fact))
		if fact.Usual {
			fmt.Fprintf(p, "%s%s = \"\"\n", indent, nameOf(fact))
		} else {
			fmt.Fprintf(p, "%s# %s = \"\"\n", indent, nameOf(fact))
		}
	}
}

func (p hclPage) comment(indent, text string) {
	const width = 94
	for line := range strings.SplitSeq(wordwrap.WrapString(words.Clean(text), width), "\n") {
		fmt.Fprintf(p, "%s# %s\n", indent, line)
	}
}

// jsonObject keeps its members in order, which a map would not.
type jsonObject []jsonMember

type jsonMember struct {
	name  string
	value any
}

func (o jsonObject) MarshalJSON() ([]byte, error) {
	members := make([]string, len(o))
	for i, member := range o {
		single, err := json.Marshal(map[string]any{member.name: member.value})
		if err != nil {
			return nil, err
		}
		members[i] = string(single[1 : len(single)-1])
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

func (b Blank) writeJSON(w io.Writer) error {
	var document jsonObject
	var entries []jsonObject
	for _, entry := range b.entries {
		members := jsonObject{{"id", entry.id}, {b.key.Path, entry.key}}
		for _, run := range byObject(entry.facts) {
			var unstated jsonObject
			for _, fact := range run {
				unstated = append(unstated, jsonMember{name: nameOf(fact)})
			}
			switch object := objectOf(run[0]); object {
			case "":
				members = append(members, unstated...)
			case projectObject:
				document = jsonObject{{object, unstated}}
			case loadsObject:
				members = append(members, jsonMember{object, []jsonObject{unstated}})
			default:
				members = append(members, jsonMember{object, unstated})
			}
		}
		entries = append(entries, members)
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(append(document, jsonMember{b.entry + "s", entries}))
}

func (b Blank) writeCSV(w io.Writer) error {
	var headings []string
	for _, column := range b.columns() {
		headings = append(headings, heading(column))
	}
	// Without the mark, Excel garbles a heading's degree sign.
	if slices.ContainsFunc(headings, func(h string) bool { return len(h) != len([]rune(h)) }) {
		headings[0] = "\uFEFF" + headings[0]
	}
	rows := [][]string{headings}
	for _, entry := range b.entries {
		row := make([]string, len(headings))
		row[0], row[1] = entry.id, inertText(entry.key)
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}
