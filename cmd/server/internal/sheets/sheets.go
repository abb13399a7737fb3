// Package sheets makes rules of the data sheets that come with a request or belong to a project.
// A form asks again at every keystroke, so the last few sets are remembered.
package sheets

import (
	"crypto/sha256"
	"fmt"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/recent"
)

// Most is how many data sheets a request or a project may have.
const Most = 20

// The sheets of a request or a project may hold this much together, since their rules stay in memory.
const mostReports, mostAnchors = 100, 3000

// Rules is a checker with some data sheets' reports, and what was found in those sheets.
type Rules struct {
	*checker.Checker
	Sheets []*checker.DataSheet
}

// Shelf makes Rules. The zero value is ready, and safe for concurrent use.
type Shelf struct{ made recent.Few[*Rules] }

// With adds data sheets to a checker. admit is asked before each, unless the work has been done before.
func (s *Shelf) With(base *checker.Checker, files []checker.Source, admit func() error) (*Rules, error) {
	if len(files) == 0 {
		return &Rules{Checker: base, Sheets: []*checker.DataSheet{}}, nil
	}
	if len(files) > Most {
		return nil, checker.Problems{{Message: fmt.Sprintf("there are %d data sheets, and the limit is %d; one sheet can hold many reports", len(files), Most)}}
	}
	key := fmt.Sprintf("%p", base)
	for _, file := range files {
		key += fmt.Sprintf(" %q %x", file.Name, sha256.Sum256(file.Data))
	}
	rules := s.made.Get(key)
	if rules != nil {
		return rules, nil
	}
	rules, err := load(base, files, admit)
	if err == nil {
		s.remember(key, rules)
	}
	return rules, err
}

// remember lets a large set take the place of all others, so that the shelf never holds two.
func (s *Shelf) remember(key string, rules *Rules) {
	reports, anchors := sizeOf(rules.Sheets)
	if reports > mostReports/4 || anchors > mostAnchors/4 {
		s.made.Forget()
	}
	s.made.Put(key, rules)
}

func load(base *checker.Checker, files []checker.Source, admit func() error) (rules *Rules, err error) {
	rules = &Rules{}
	var options []checker.Option
	for _, file := range files {
		if err := admit(); err != nil {
			return nil, err
		}
		sheet, err := checker.ReadDataSheet(file)
		if err != nil {
			return nil, err
		}
		rules.Sheets, options = append(rules.Sheets, sheet), append(options, checker.WithDataSheet(sheet))
		if err := checkSize(rules.Sheets); err != nil {
			return nil, err
		}
	}
	rules.Checker, err = base.With(options...)
	return rules, err
}

func sizeOf(sheets []*checker.DataSheet) (reports, anchors int) {
	for _, sheet := range sheets {
		reports += len(sheet.Reports)
		for _, report := range sheet.Reports {
			anchors += report.Anchors
		}
	}
	return reports, anchors
}

func checkSize(sheets []*checker.DataSheet) error {
	reports, anchors := sizeOf(sheets)
	if reports <= mostReports && anchors <= mostAnchors {
		return nil
	}
	return checker.Problems{{Message: fmt.Sprintf(
		"together the data sheets are past the limit of %d reports, or of %d sizes and embedments; give only those that the job uses", mostReports, mostAnchors)}}
}
