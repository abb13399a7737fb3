package server

import (
	"cmp"
	"errors"
	"net/http"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

func (c *call) projectRecords(f *docket.Folder) (records []*sitelog.Record, err error) {
	err = c.Store.View(c.ctx, func(tx store.Tx) (err error) {
		records, err = sitelog.Records(tx, f.ID)
		return err
	})
	return records, err
}

func (c *call) measureRecords(f *docket.Folder) (extent sitelog.Extent, err error) {
	err = c.Store.View(c.ctx, func(tx store.Tx) (err error) {
		extent, err = sitelog.Measure(tx, f.ID)
		return err
	})
	return extent, err
}

// checkName refuses a name for a record, version or photo that would not survive a log or an address.
func checkName(field, name string) error {
	const longest = 80
	if !utf8.ValidString(name) || utf8.RuneCountInString(name) > longest || name != strings.Join(strings.Fields(name), " ") ||
		strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return badRequest(field, "give up to %d printable characters, with single spaces and none at the ends", longest)
	}
	return nil
}

// putRecord keeps even a record with mistakes in its values, since a phone may hold the only copy. It then never passes.
func (c *call) putRecord() error {
	id, q := c.request.PathValue("record"), c.query
	if err := cmp.Or(checkName("record", id), checkName("version", q.version), checkNames("replaces", q.replaces)); err != nil {
		return err
	}
	sent, err := c.readBody()
	if err != nil {
		return err
	}
	if len(sent) > sitelog.LargestRecord {
		return newProblem(http.StatusRequestEntityTooLarge, "the record is past the limit of %d KB", sitelog.LargestRecord/kilobyte)
	}
	body, err := sitelog.BodyOf(id, sent)
	if err != nil {
		return badRequest("", "%v", err)
	}
	f, err := c.openProject()
	if err != nil {
		return err
	}
	if q.revision > len(f.Revisions) {
		return badRequest("revision", "the project has no revision %d", q.revision)
	}
	version := sitelog.Version{
		Name: q.version, Body: body, Replaces: q.replaces, Revision: cmp.Or(q.revision, sitelog.WorkingRevision(f)), By: c.user.Name, At: time.Now(),
	}
	// What would make the whole log unreadable must not get into it.
	if _, err := entryOf(c.Checker, id, version); err != nil {
		return err
	}
	return c.keep(func(tx store.Tx) (*sitelog.Record, bool, error) { return sitelog.Put(tx, f.ID, id, version) })
}

func checkNames(field string, names []string) error {
	const most = 50
	if len(names) > most {
		return badRequest(field, "give it at most %d times", most)
	}
	for _, name := range names {
		if err := checkName(field, name); err != nil {
			return err
		}
	}
	return nil
}

// entryOf reads one version as texts that a form can edit.
func entryOf(rules *checker.Checker, id string, version sitelog.Version) (checker.Entry, error) {
	log, err := rules.ReadLog(checker.ReadOptions{}, sitelog.Log(sitelog.Row{Label: id, Version: version}))
	if err != nil {
		return checker.Entry{}, err
	}
	if log.Len() != 1 {
		return checker.Entry{}, badRequest("", "the body must be one record of a log")
	}
	return log.Entries()[0], nil
}

// keep answers, once a write is on the disk, with 201 if it added something and 200 if it was a repeat.
func (c *call) keep(put func(store.Tx) (*sitelog.Record, bool, error)) error {
	var record *sitelog.Record
	var added bool
	err := c.Store.Update(c.ctx, func(tx store.Tx) (err error) {
		record, added, err = put(tx)
		return err
	})
	switch {
	case err != nil:
		return err
	case added:
		return c.answer(record)
	}
	return sendJSON(c.w, http.StatusOK, mediaJSON, record)
}

func (c *call) putPhoto() error {
	path := c.request.PathValue
	if err := checkName("photo", path("photo")); err != nil {
		return err
	}
	if c.request.ContentLength > c.limits.body {
		return newProblem(http.StatusRequestEntityTooLarge, "%v", sitelog.PhotoTooLarge())
	}
	data, err := c.readBody()
	if err != nil {
		return err
	}
	err = sitelog.CheckPhoto(data)
	switch {
	case errors.Is(err, sitelog.ErrPhotoTooLarge):
		return newProblem(http.StatusRequestEntityTooLarge, "%v", err)
	case err != nil:
		return newProblem(http.StatusUnsupportedMediaType, "%v", err)
	}
	return c.keep(func(tx store.Tx) (*sitelog.Record, bool, error) {
		return sitelog.PutPhoto(tx, path("project"), path("record"), path("photo"), data)
	})
}

func (c *call) photo() error {
	path := c.request.PathValue
	return c.sendKept("photo.jpg", mediaJPEG, func(tx store.Tx) ([]byte, error) {
		return sitelog.Photo(tx, path("project"), path("record"), path("photo"))
	})
}

func (c *call) kept(read func(store.Tx) ([]byte, error)) (data []byte, err error) {
	err = c.Store.View(c.ctx, func(tx store.Tx) (err error) {
		data, err = read(tx)
		return err
	})
	return data, err
}

func (c *call) sendKept(name, mediaType string, read func(store.Tx) ([]byte, error)) error {
	data, err := c.kept(read)
	if err == nil {
		c.download(name, mediaType, data)
	}
	return err
}

func (c *call) download(name, mediaType string, data []byte) {
	c.saveAs(name)
	send(c.w, http.StatusOK, mediaType, data)
}
