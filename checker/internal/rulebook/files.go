package rulebook

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// The few file names that mean something, so that a check parses no more than it needs.
const (
	factsFolder    = "facts"
	reportFile     = "report.hcl"
	factsFile      = "facts.hcl"
	examplesPrefix = "examples"

	largestRuleFile = 1 << 20
)

// Tree is a folder of rule files. Name is how messages refer to it.
type Tree struct {
	Name  string
	Files fs.FS
	// Trusted spares the built-in files a second pass that guards the parser.
	Trusted bool
}

// A ruleFile is parsed once, when it is first needed.
type ruleFile struct {
	tree Tree
	// path is in the tree; key is the same with the report's folder always in front.
	path, key string

	once   sync.Once
	source *source.File
	blocks []*block
	facts  []*facts.Fact
	mistakes
}

func (t Tree) list() ([]*ruleFile, error) {
	var files []*ruleFile
	err := fs.WalkDir(t.Files, ".", func(name string, entry fs.DirEntry, err error) error {
		switch hidden := name != "." && strings.HasPrefix(path.Base(name), "."); {
		case err != nil:
			return err
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && strings.EqualFold(path.Ext(name), ".hcl"):
			files = append(files, &ruleFile{tree: t, path: name, key: name})
		}
		return nil
	})
	return files, err
}

func (f *ruleFile) folder() string {
	folder, _, _ := strings.Cut(f.key, "/")
	return folder
}

func (f *ruleFile) holdsFacts() bool {
	return f.folder() == factsFolder || path.Base(f.path) == factsFile
}
func (f *ruleFile) holdsExamples() bool { return strings.HasPrefix(path.Base(f.path), examplesPrefix) }

// parseAll uses every core, since parsing is most of a cold start.
func parseAll(files []*ruleFile) []source.Problem {
	var parsing sync.WaitGroup
	for _, f := range files {
		parsing.Go(func() { f.once.Do(f.parse) })
	}
	parsing.Wait()
	var problems []source.Problem
	for _, f := range files {
		problems = append(problems, f.problems...)
	}
	return problems
}

func (f *ruleFile) read() ([]byte, error) {
	file, err := f.tree.Files.Open(f.path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(file, largestRuleFile+1))
	if len(text) > largestRuleFile {
		return nil, fmt.Errorf("a rule file may have at most %d bytes", largestRuleFile)
	}
	// A file gives the same rules and the same digest however an editor saved it.
	return bytes.ReplaceAll(bytes.TrimPrefix(text, []byte("\uFEFF")), []byte("\r\n"), []byte("\n")), err
}

func (f *ruleFile) parse() {
	f.source = &source.File{Name: path.Join(f.tree.Name, f.path)}
	var err error
	if f.source.Text, err = f.read(); err != nil {
		f.report(source.Place{File: f.source}, "%v", err)
		return
	}
	if !f.tree.Trusted {
		f.problems = f.source.Problems(f.source.UnsafeHCL())
	}
	if len(f.problems) == 0 {
		f.parseSource()
	}
}

func (f *ruleFile) parseSource() {
	parsed, diagnostics := hclsyntax.ParseConfig(f.source.Text, f.source.Name, hcl.InitialPos)
	body, ok := parsed.Body.(*hclsyntax.Body)
	if f.problems = f.source.Problems(diagnostics); !ok || len(f.problems) > 0 {
		return
	}
	for name, a := range body.Attributes {
		f.report(f.source.At(a.NameRange), "%q must stand inside a block", name)
	}
	all := grammars()
	allowed := slices.DeleteFunc(slices.Collect(maps.Keys(all)), func(kind string) bool { return kind == "part" })
	for _, syntax := range body.Blocks {
		if (syntax.Type == "example") != f.holdsExamples() {
			f.report(f.source.At(syntax.DefRange()), "examples, and nothing else, belong in files named %s*.hcl", examplesPrefix)
		} else if syntax.Type == "fact" {
			f.readFact(syntax)
		} else if b := f.readBlock(f.source, syntax, all, allowed); b != nil {
			f.blocks = append(f.blocks, b)
		}
	}
}

func (f *ruleFile) readFact(syntax *hclsyntax.Block) {
	if !f.holdsFacts() {
		f.report(f.source.At(syntax.DefRange()), "a fact belongs in the report's %s", factsFile)
		return
	}
	fact, problems := facts.Decode(f.source, syntax)
	if f.problems = append(f.problems, problems...); len(problems) == 0 {
		f.facts = append(f.facts, fact)
	}
}
