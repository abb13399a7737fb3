package rulefile

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
	"github.com/anchorcheck/anchorcheck/checker/internal/syntax"
)

// The few file names that mean something, so that a check parses no more than it needs.
const (
	factsFolder    = "facts"
	familiesFolder = "families"
	familyFile     = "family.hcl"
	reportFile     = "report.hcl"
	factsFile      = "facts.hcl"
	wordsFolder    = "words"
	wordsFile      = "words.hcl"
	examplesPrefix = "examples"

	// SheetsFolder says what a data sheet may hold. Its built-in files are no rules.
	SheetsFolder = "sheets"

	largestRuleFile = 1 << 20
)

// Tree is a folder of rule files. Name is how messages refer to it.
type Tree struct {
	Name  string
	Files fs.FS
	// BuiltIn is true only for the files that are compiled into the program.
	BuiltIn bool
}

// A ruleFile is parsed once, when it is first needed.
type ruleFile struct {
	tree Tree
	// path is in the tree; key is the same with the report's folder always in front.
	path, key string

	// beneath is set for a changed copy of a released file. It is today's file, whose other blocks this one has too.
	beneath *ruleFile

	once       sync.Once
	source     *source.File
	blocks     []*Block
	facts      []*facts.Fact
	glossaries []*facts.Glossary
	Reader
}

func (t Tree) list() ([]*ruleFile, error) {
	var files []*ruleFile
	err := fs.WalkDir(t.Files, ".", func(name string, entry fs.DirEntry, err error) error {
		switch hidden := name != "." && strings.HasPrefix(path.Base(name), "."); {
		case err != nil:
			return err
		case entry.IsDir() && (hidden || name == SheetsFolder && t.BuiltIn):
			return fs.SkipDir
		case !hidden && !entry.IsDir() && strings.EqualFold(path.Ext(name), ".hcl"):
			files = append(files, &ruleFile{tree: t, path: name, key: name})
		}
		return nil
	})
	// The message names the folder already, and "stat ." would only confuse.
	failed, ok := errors.AsType[*fs.PathError](err)
	if ok && failed.Path == "." {
		err = failed.Err
	}
	return files, err
}

func (f *ruleFile) folder() string {
	folder, _, _ := strings.Cut(f.key, "/")
	return folder
}

func (f *ruleFile) stem() string { return strings.TrimSuffix(f.key, path.Ext(f.key)) }

func (f *ruleFile) isIn(folder string) bool {
	return (folder == "." || strings.HasPrefix(f.key, folder)) && path.Dir(f.key) == folder
}

// isNamed reports whether this is the file, or in the folder, that a report names.
func (f *ruleFile) isNamed(name string) bool { return f.stem() == name || f.isIn(name) }

func (f *ruleFile) startsFamily() bool { return path.Base(f.key) == familyFile }

func (f *ruleFile) holdsFacts() bool {
	return f.folder() == factsFolder || path.Base(f.path) == factsFile
}
func (f *ruleFile) holdsWords() bool {
	return f.folder() == wordsFolder || path.Base(f.path) == wordsFile
}
func (f *ruleFile) holdsExamples() bool { return strings.HasPrefix(path.Base(f.path), examplesPrefix) }

// parseAll uses every core, since parsing is much of a cold start.
func parseAll(files []*ruleFile) []source.Problem {
	var taken atomic.Int32
	parse := func() {
		for i := int(taken.Add(1)); i <= len(files); i = int(taken.Add(1)) {
			files[i-1].once.Do(files[i-1].parse)
		}
	}
	var helping sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(files)) - 1 {
		helping.Go(parse)
	}
	parse()
	helping.Wait()
	var problems []source.Problem
	for _, f := range files {
		problems = append(problems, f.Problems...)
	}
	return problems
}

func (f *ruleFile) read() ([]byte, error) {
	// On Windows, Go may call a file that OneDrive keeps irregular.
	if info, err := fs.Stat(f.tree.Files, f.path); err == nil && (info.Size() > largestRuleFile || !(info.Mode() &^ fs.ModeIrregular).IsRegular()) {
		return nil, fmt.Errorf("a rule file is a plain file of at most %d bytes", largestRuleFile)
	}
	text, err := fs.ReadFile(f.tree.Files, f.path)
	// A file gives the same rules and the same digest however an editor saved it.
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	if bytes.ContainsRune(text, '\r') {
		text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
	}
	return text, err
}

func (f *ruleFile) parse() {
	f.source = &source.File{Name: path.Join(f.tree.Name, f.path)}
	var err error
	if f.source.Text, err = f.read(); err != nil {
		f.Fail(source.Place{File: f.source}, "%v", err)
		return
	}
	f.parseSource()
}

func (f *ruleFile) parseSource() {
	parse := syntax.Parse
	if f.tree.BuiltIn && !f.holdsExamples() {
		parse = syntax.ParseBuiltIn
	}
	var top *syntax.Block
	top, f.Problems = parse(f.source)
	if top == nil {
		return
	}
	for _, a := range top.Attributes {
		f.Fail(a.NamePlace, "%q must stand inside a block", a.Name)
	}
	for _, parsed := range top.Blocks {
		switch {
		case (parsed.Kind == "example") != f.holdsExamples():
			f.Fail(parsed.Place, "examples, and nothing else, belong in files named %s*.hcl", examplesPrefix)
		case parsed.Kind == "fact":
			f.readFact(parsed)
		case facts.IsGlossary(parsed.Kind):
			f.readGlossary(parsed)
		default:
			f.addBlock(parsed)
		}
	}
}

func (f *ruleFile) addBlock(parsed *syntax.Block) {
	b := f.readBlock(parsed, topLevel())
	if b != nil {
		f.blocks = append(f.blocks, b)
	}
}

func (f *ruleFile) readFact(parsed *syntax.Block) {
	if !f.holdsFacts() {
		f.Fail(parsed.Place, "a fact belongs in the report's %s", factsFile)
		return
	}
	fact, problems := facts.Decode(parsed)
	f.Problems = append(f.Problems, problems...)
	if len(problems) == 0 {
		f.facts = append(f.facts, fact)
	}
}

func (f *ruleFile) readGlossary(parsed *syntax.Block) {
	if !f.holdsWords() {
		f.Fail(parsed.Place, "this block belongs in the report's %s", wordsFile)
		return
	}
	wording, problems := facts.DecodeGlossary(parsed)
	f.Problems, f.glossaries = append(f.Problems, problems...), append(f.glossaries, wording)
}
