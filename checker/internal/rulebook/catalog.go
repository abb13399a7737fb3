package rulebook

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Catalog is every report that can be checked. It loads each when it is first
// asked for, and is safe for concurrent use.
type Catalog struct {
	Schema *facts.Schema
	// shared is sorted by key.
	shared  []*ruleFile
	reports map[string]*folder
}

// A folder holds one report's own files.
type folder struct {
	name  string
	files []*ruleFile

	once     sync.Once
	report   *Report
	problems []source.Problem
}

// Open indexes the built-in rules and any outside trees. An outside report
// replaces the whole of one with its number, and any other outside file
// replaces the one with its path. Outside rules are loaded at once, so that
// their mistakes are found whatever is then checked.
func Open(builtIn Tree, outside ...Tree) (*Catalog, []source.Problem) {
	c := &Catalog{reports: map[string]*folder{}}
	shared := map[string]*ruleFile{}
	var problems []source.Problem
	for i, tree := range append([]Tree{builtIn}, outside...) {
		problems = append(problems, c.add(tree, shared, i > 0)...)
	}
	c.shared = slices.SortedFunc(maps.Values(shared), func(a, b *ruleFile) int { return cmp.Compare(a.key, b.key) })
	if len(problems) == 0 {
		problems = c.readFacts()
	}
	if len(problems) == 0 && len(outside) > 0 {
		problems = c.LoadAll()
	}
	return c, Tidy(problems)
}

func (c *Catalog) add(tree Tree, shared map[string]*ruleFile, isOutside bool) []source.Problem {
	var m mistakes
	files, err := tree.list()
	if top := (source.Place{File: &source.File{Name: tree.Name}}); err != nil {
		m.report(top, "cannot read the rules: %v", err)
	} else if len(files) == 0 {
		m.report(top, "this folder holds no .hcl rule file")
	}
	if slices.ContainsFunc(files, func(f *ruleFile) bool { return f.path == reportFile }) {
		for _, f := range files {
			f.key = path.Join("report", f.path)
		}
	}
	folders := map[string]*folder{}
	for _, f := range files {
		if f.key == path.Join(f.folder(), reportFile) {
			folders[f.folder()] = &folder{name: f.folder()}
		}
	}
	for _, f := range files {
		if own := folders[f.folder()]; own != nil {
			own.files = append(own.files, f)
		} else {
			shared[f.key] = f
		}
	}
	if isOutside {
		m.problems = append(m.problems, parseAll(slices.DeleteFunc(slices.Clone(files), (*ruleFile).holdsExamples))...)
	}
	added := map[string]bool{}
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		number := strings.ToUpper(name)
		if b := folders[name].reportBlock(); isOutside && b != nil {
			if number = facts.ReportNumber(b.name); added[number] {
				m.report(b.place, "two folders define %s", number)
			}
		}
		c.reports[number], added[number] = folders[name], true
	}
	return m.problems
}

// reportBlock is nil until the folder's report.hcl is parsed.
func (f *folder) reportBlock() *block {
	for _, file := range f.files {
		if path.Base(file.path) != reportFile {
			continue
		}
		if i := slices.IndexFunc(file.blocks, func(b *block) bool { return b.kind == "report" }); i >= 0 {
			return file.blocks[i]
		}
	}
	return nil
}

func (c *Catalog) readFacts() []source.Problem {
	files := slices.Clone(c.shared)
	for _, number := range c.Numbers() {
		files = append(files, c.reports[number].files...)
	}
	files = slices.DeleteFunc(files, func(f *ruleFile) bool { return !f.holdsFacts() })
	problems := parseAll(files)
	if len(problems) > 0 {
		return problems
	}
	var all []*facts.Fact
	for _, f := range files {
		all = append(all, f.facts...)
	}
	c.Schema, problems = facts.NewSchema(all)
	return problems
}

// Numbers lists the reports, sorted.
func (c *Catalog) Numbers() []string { return slices.Sorted(maps.Keys(c.reports)) }

// Has reports whether there is a report with this number.
func (c *Catalog) Has(number string) bool { return c.reports[number] != nil }

// Report loads a report that the catalog has.
func (c *Catalog) Report(number string) (*Report, []source.Problem) {
	f := c.reports[number]
	f.once.Do(func() {
		f.report, f.problems = c.load(f)
		if f.problems = Tidy(f.problems); len(f.problems) > 0 {
			f.report = nil
		}
	})
	return f.report, f.problems
}

// LoadAll gives the mistakes in every report.
func (c *Catalog) LoadAll() []source.Problem {
	var problems []source.Problem
	for _, number := range c.Numbers() {
		_, more := c.Report(number)
		problems = append(problems, more...)
	}
	return Tidy(problems)
}

func (c *Catalog) load(f *folder) (*Report, []source.Problem) {
	used, own, problems := c.filesOf(f)
	if len(problems) > 0 {
		return nil, problems
	}
	report, problems := link(c.Schema, blocksOf(used), blocksOf(own))
	report.Digest = digest(slices.Concat(used, own))
	return report, problems
}

// filesOf parses the shared files that a report uses, and its own, apart from examples.
func (c *Catalog) filesOf(f *folder) (used, own []*ruleFile, problems []source.Problem) {
	own = slices.DeleteFunc(slices.Clone(f.files), (*ruleFile).holdsExamples)
	if problems := parseAll(own); len(problems) > 0 {
		return nil, nil, problems
	}
	var m mistakes
	header := f.reportBlock()
	if header == nil {
		m.report(source.Place{File: own[0].source}, "%s in this folder has no report block", reportFile)
		return nil, nil, m.problems
	}
	used = slices.DeleteFunc(c.used(&m, header), (*ruleFile).holdsExamples)
	return used, own, append(m.problems, parseAll(used)...)
}

// used gives the facts' files and those that the report names, each a file or one folder's files.
func (c *Catalog) used(m *mistakes, header *block) []*ruleFile {
	wanted := map[*ruleFile]bool{}
	for _, name := range append(m.list(header.get("uses")), facts.Expression{Text: factsFolder}) {
		found := false
		for _, f := range c.shared {
			if f.stem() == name.Text || path.Dir(f.key) == name.Text {
				wanted[f], found = true, true
			}
		}
		if !found {
			var known []string
			for _, f := range c.shared {
				known = append(known, f.stem(), path.Dir(f.key))
			}
			m.report(name.Place, "there is no shared rule file or folder %q%s", name.Text, source.DidYouMean(name.Text, known))
		}
	}
	return slices.DeleteFunc(slices.Clone(c.shared), func(f *ruleFile) bool { return !wanted[f] })
}

func blocksOf(files []*ruleFile) []*block {
	var blocks []*block
	for _, f := range files {
		blocks = append(blocks, f.blocks...)
	}
	return blocks
}

func digest(files []*ruleFile) string {
	hash := sha256.New()
	for _, f := range files {
		fmt.Fprintf(hash, "%s %d\n", path.Base(f.path), len(f.source.Text))
		hash.Write(f.source.Text)
	}
	return fmt.Sprintf("sha256:%x", hash.Sum(nil))
}

// Tidy sorts problems by place, and drops the repeats that shared files give.
func Tidy(problems []source.Problem) []source.Problem {
	order := func(a, b source.Problem) int {
		return cmp.Or(cmp.Compare(a.Place.FileName(), b.Place.FileName()), cmp.Compare(a.Place.Line, b.Place.Line),
			cmp.Compare(a.Place.Column, b.Place.Column), cmp.Compare(a.Message, b.Message))
	}
	slices.SortFunc(problems, order)
	return slices.CompactFunc(problems, func(a, b source.Problem) bool { return order(a, b) == 0 })
}
