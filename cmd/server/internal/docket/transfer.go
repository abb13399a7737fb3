package docket

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// FileName names a download after the project, with nothing that a file system would refuse.
func (p *Project) FileName(ending string) string {
	label := p.Details.Permit
	if label == "" {
		label = p.Details.Name
	}
	words := strings.FieldsFunc(label, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) && r != '-'
	})
	return strings.TrimSpace(fmt.Sprintf("%.60s %s", strings.Join(words, " "), ending))
}

// Import adds an exported project, under a new id if asCopy is set. Before any of it is kept, every revision
// must open, and vet must pass what is not the docket's.
func (c Clerk) Import(archive io.ReaderAt, size int64, asCopy bool, vet func(tx store.Tx, project string) error) (*Folder, error) {
	id, err := c.store.Import(c.ctx, archive, size, asCopy, func(staged *store.Store, id string) error {
		if err := staged.View(c.ctx, func(tx store.Tx) error { return vet(tx, id) }); err != nil {
			return err
		}
		f, err := NewOffice(staged, c.checker).Clerk(c.ctx, c.by, c.limits).Open(id)
		if err != nil {
			return err
		}
		if f.Details.Name == "" {
			return errors.New("the project has no name")
		}
		for _, revision := range f.Revisions {
			if _, err := f.sources(revision.Files); err != nil {
				return err
			}
			if _, err := f.review(revision); err != nil {
				return err
			}
			clear(f.dossiers)
		}
		// The summaries are worked out afresh, and not taken on trust.
		return f.save()
	})
	if err != nil {
		return nil, err
	}
	return c.Open(id)
}
