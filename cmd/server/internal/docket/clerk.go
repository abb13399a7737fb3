package docket

import (
	"context"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"slices"
	"time"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/recent"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sheets"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// Office is what all requests share. Make one with NewOffice.
type Office struct {
	store   *store.Store
	checker *checker.Checker
	// turns keeps two changes to one project from being worked out at once.
	turns    [64]chan struct{}
	dossiers recent.Few[*dossier]
	shelf    sheets.Shelf
}

// NewOffice keeps projects in a store, and checks them with a checker.
func NewOffice(s *store.Store, c *checker.Checker) *Office {
	o := &Office{store: s, checker: c}
	for i := range o.turns {
		o.turns[i] = make(chan struct{}, 1)
	}
	return o
}

// Limits holds a clerk's work within the limits of a request.
type Limits struct {
	// Read reads a submittal.
	Read func(*checker.Checker, checker.ReadOptions, []checker.Source) (*checker.Submittal, error)
	// Check is asked before a number of anchorages are checked to be stored, and Recall before their stored result is unpacked.
	Check, Recall func(anchorages int) error
	// Sheets is asked before each data sheet is read.
	Sheets func() error
	// Fetch is asked before a revision's files are taken from the store.
	Fetch func(bytes int) error
}

// Clerk works on projects for one request.
type Clerk struct {
	*Office
	ctx    context.Context
	by     string
	limits Limits
}

// Clerk acts in a person's name.
func (o *Office) Clerk(ctx context.Context, by string, limits Limits) Clerk {
	return Clerk{o, ctx, by, limits}
}

// Refusal is an act that the project's state does not allow.
type Refusal string

func (r Refusal) Error() string { return string(r) }

// Folder is a project in a clerk's hands. Its methods that change it may be called only within Create or Amend.
type Folder struct {
	*Project
	clerk Clerk
	// saved is the version that the store has; added holds the files that it lacks.
	saved    int
	added    map[string][]byte
	dossiers map[string]*dossier
}

func (c Clerk) folder(p *Project) *Folder {
	return &Folder{Project: p, clerk: c, saved: p.Version(), added: map[string][]byte{}, dossiers: map[string]*dossier{}}
}

// Open reads a project, or gives store.ErrNotFound.
func (c Clerk) Open(id string) (*Folder, error) {
	var p *Project
	err := c.store.View(c.ctx, func(tx store.Tx) (err error) {
		p, err = Load(tx, id)
		return err
	})
	if err != nil {
		return nil, err
	}
	return c.folder(p), nil
}

// Create makes a project.
func (c Clerk) Create(details Details) (*Folder, error) {
	f := c.folder(&Project{ID: store.NewID(), Revisions: []*Revision{}})
	if err := f.Edit(0, details); err != nil {
		return nil, err
	}
	return f, f.save()
}

// Amend changes a project. All that change does is on the disk when it returns nil, and otherwise none of it.
func (c Clerk) Amend(id string, change func(*Folder) error) (*Folder, error) {
	turn := c.turns[crc32.ChecksumIEEE([]byte(id))%uint32(len(c.turns))]
	select {
	case turn <- struct{}{}:
		defer func() { <-turn }()
	case <-c.ctx.Done():
		return nil, c.ctx.Err()
	}
	f, err := c.Open(id)
	if err != nil {
		return nil, err
	}
	if err := change(f); err != nil {
		return nil, err
	}
	return f, f.save()
}

func (f *Folder) record(e Event) {
	e.Stamp = Stamp{Version: f.Version() + 1, By: f.clerk.by, At: now()}
	f.take(e)
}

func now() time.Time { return time.Now().Truncate(time.Second) }

// unchangedSince refuses an act that was typed against an older version, if a later event clashes with it.
func (f *Folder) unchangedSince(seen int, clashes func(Event) bool) error {
	if seen < 0 || seen > f.Version() {
		return fmt.Errorf("%w: the project has no version %d", store.ErrStale, seen)
	}
	later := f.Events[seen:]
	at := slices.IndexFunc(later, clashes)
	if at < 0 {
		return nil
	}
	return fmt.Errorf("%w (%s, %s), so yours was not saved", store.ErrStale, later[at].By, later[at].At.Format("2006-01-02 15:04 MST"))
}

func (f *Folder) save() error {
	summaries, err := f.summaries()
	if err != nil {
		return err
	}
	return f.clerk.store.Update(f.clerk.ctx, func(tx store.Tx) error {
		if f.saved == 0 {
			if err := tx.AddProject(f.ID); err != nil {
				return err
			}
		}
		for _, data := range f.added {
			if err := tx.AddFile(f.ID, data); err != nil {
				return err
			}
		}
		for _, event := range f.Events[f.saved:] {
			body, err := json.Marshal(event)
			if err == nil {
				err = tx.AddEvent(f.ID, event.Version, body)
			}
			if err != nil {
				return err
			}
		}
		for name, body := range summaries {
			if err := tx.SetSummary(f.ID, name, body); err != nil {
				return err
			}
		}
		return nil
	})
}
