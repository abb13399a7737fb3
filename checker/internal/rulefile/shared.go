package rulefile

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// SharedFile is a file that a report can name in `uses`.
type SharedFile struct {
	Path   string
	Source *source.File
	Blocks []*Block
}

func (l *Library) usable() []*ruleFile {
	return slices.DeleteFunc(slices.Clone(l.shared), func(f *ruleFile) bool { return f.holdsExamples() || f.holdsFacts() || f.holdsWords() })
}

// ReadAhead has another core parse the shared files, most of which any report uses, while the submittal is read.
func (l *Library) ReadAhead() {
	go func() {
		for _, f := range l.usable() {
			f.once.Do(f.parse)
		}
	}()
}

// Shared reads the files that a report can use, apart from examples and those that every report gets for its facts and words.
func (l *Library) Shared() ([]SharedFile, []source.Problem) {
	files := l.usable()
	problems := parseAll(files)
	shared := make([]SharedFile, len(files))
	for i, f := range files {
		shared[i] = SharedFile{f.stem(), f.source, f.blocks}
	}
	return shared, problems
}

// About gives the file's opening comment, as far as its first paragraph goes.
func (f SharedFile) About() string {
	var words []string
	for line := range strings.Lines(string(f.Source.Text)) {
		comment, isComment := strings.CutPrefix(line, "# ")
		if !isComment {
			break
		}
		words = append(words, strings.Fields(comment)...)
	}
	return strings.Join(words, " ")
}

// Comment gives the comment that stands right above a block.
func (b *Block) Comment() string {
	lines := strings.Split(string(b.Place.File.Text), "\n")
	var words []string
	for i := int(b.Place.Line) - 2; i >= 0 && strings.HasPrefix(lines[i], "#"); i-- {
		words = append(strings.Fields(lines[i][1:]), words...)
	}
	return strings.Join(words, " ")
}
