package rulefile

import (
	"crypto/sha256"
	"fmt"
	"path"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// Rules is what one report is linked from.
type Rules struct {
	// Layers holds the blocks of the shared files that it uses, and last its own. Each may replace what is before it.
	Layers [][]*Block
	// Digest covers every file that decides a result.
	Digest func() string
	// Key names this edition in the library.
	Key string
	// Declarations gives, by path, the declaration of a fact whose default holds in place of the schema's.
	Declarations map[string]*facts.Fact
}

// Rules reads those of a report that the library has, apart from its examples.
func (l *Library) Rules(number string) (Rules, []source.Problem) {
	layers, problems := l.layersOf(l.reports[number])
	if len(problems) > 0 {
		return Rules{}, problems
	}
	sum := sync.OnceValue(func() string { return digest(slices.Concat(layers...)) })
	return Rules{blocksByLayer(layers), sum, number, l.declarations(l.reports[number])}, nil
}

// layersOf parses the shared files that a report uses, and its own, apart from examples.
func (l *Library) layersOf(f *folder) ([][]*ruleFile, []source.Problem) {
	own := slices.DeleteFunc(slices.Clone(f.files), (*ruleFile).holdsExamples)
	problems := parseAll(own)
	if len(problems) > 0 {
		return nil, problems
	}
	var r Reader
	header := f.reportBlock()
	if header == nil {
		r.Fail(source.Place{File: own[0].source}, "%s in this folder has no report block", reportFile)
		return nil, r.Problems
	}
	layers := l.used(&r, header)
	for i, layer := range layers {
		layers[i] = slices.DeleteFunc(layer, (*ruleFile).holdsExamples)
	}
	r.Problems = append(r.Problems, parseAll(slices.Concat(layers...))...)
	return append(layers, own), r.Problems
}

// used gives the files of facts and words, and those that a report names. A family among them goes before the rest.
func (l *Library) used(r *Reader, header *Block) [][]*ruleFile {
	var layers [][]*ruleFile
	rest := slices.DeleteFunc(slices.Clone(l.shared), func(f *ruleFile) bool { return len(f.glossaries) == 0 })
	rest = append(rest, l.forEveryReport(r)...)
	for _, name := range r.List(header.Get("uses")) {
		files := l.named(r, name)
		family := slices.IndexFunc(files, (*ruleFile).startsFamily)
		if family < 0 {
			rest = append(rest, files...)
			continue
		}
		layers = append(append(layers, l.broughtBy(r, files[family])...), files)
	}
	// Whatever is named twice stays in its first layer.
	seen := map[*ruleFile]bool{}
	layers = append(layers, rest)
	for i, layer := range layers {
		layers[i] = slices.DeleteFunc(slices.Clone(l.shared), func(f *ruleFile) bool { return seen[f] || !slices.Contains(layer, f) })
		for _, f := range layer {
			seen[f] = true
		}
	}
	return layers
}

// forEveryReport gives the files that no report need name: the facts, and what a building code asks of any anchor.
func (l *Library) forEveryReport(r *Reader) []*ruleFile {
	const codesFolder = "codes/every-report"
	codes := slices.DeleteFunc(slices.Clone(l.shared), func(f *ruleFile) bool { return !f.isIn(codesFolder) })
	return append(l.named(r, facts.Expression{Text: factsFolder}), codes...)
}

// broughtBy gives a layer for the facts, and one for each name that a family uses.
func (l *Library) broughtBy(r *Reader, family *ruleFile) [][]*ruleFile {
	layers := [][]*ruleFile{l.forEveryReport(r)}
	// Its mistakes are reported with those of the other files.
	parseAll([]*ruleFile{family})
	for _, b := range family.blocks {
		if b.Kind == "family" {
			for _, name := range r.List(b.Get("uses")) {
				layers = append(layers, l.named(r, name))
			}
		}
	}
	return layers
}

// named gives a shared file, or one folder's files.
func (l *Library) named(r *Reader, name facts.Expression) []*ruleFile {
	wanted := l.current(name.Text)
	files := slices.DeleteFunc(slices.Clone(l.shared), func(f *ruleFile) bool { return !f.isNamed(wanted) })
	if len(files) == 0 {
		var known []string
		for _, f := range l.shared {
			known = append(known, f.stem(), path.Dir(f.key))
		}
		r.Fail(name.Place, "there is no shared rule file or folder %q%s", name.Text, source.DidYouMean(name.Text, known))
	}
	return files
}

func blocksByLayer(layers [][]*ruleFile) [][]*Block {
	blocks := make([][]*Block, len(layers))
	for i, layer := range layers {
		blocks[i] = blocksOf(layer)
	}
	return blocks
}

func blocksOf(files []*ruleFile) []*Block {
	var blocks []*Block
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
		for under := f.beneath; under != nil; under = under.beneath {
			hash.Write(under.source.Text)
		}
	}
	return fmt.Sprintf("sha256:%x", hash.Sum(nil))
}
