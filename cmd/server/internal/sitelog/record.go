// Package sitelog keeps a project's inspection records, photos and signed days, and has the records
// judged. It stands beside docket, between the server's routes and the store. Nothing in it is ever
// changed or deleted: a change is a new version that names the versions that it replaces.
package sitelog

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// The limits on what is stored. docs/site.md states them for users.
const (
	MostRecords   = 10_000
	mostVersions  = 50
	LargestRecord = 16 << 10
	// Those three multiply to far more than memory holds, so a project's versions are also limited together.
	mostVersionsInAll = 20_000
	mostBytesInAll    = 16 << 20
)

// Extent is how much a project's records come to, with all their versions.
type Extent struct{ Versions, Bytes int }

// Measure gives the extent of a project's records without reading them.
func Measure(tx store.Tx, project string) (e Extent, err error) {
	err = tx.QueryRow(`SELECT count(*), coalesce(sum(octet_length(body) + octet_length(replaces)), 0)
		FROM record_versions WHERE project = ?`, project).Scan(&e.Versions, &e.Bytes)
	return e, err
}

// WithinLimits refuses a project that has more than it may.
func WithinLimits(tx store.Tx, project string) error {
	e, err := Measure(tx, project)
	switch {
	case err != nil:
		return err
	case e.Versions > mostVersionsInAll || e.Bytes > mostBytesInAll:
		return docket.Refusal(fmt.Sprintf("a project's records may have %d versions and %d MB in all, which is the limit", mostVersionsInAll, mostBytesInAll>>20))
	case e.Versions <= MostRecords:
		return nil
	}
	// Each version that stands is judged as a record is.
	replaced, err := store.Value[int](tx, `SELECT count(DISTINCT old.rowid)
		FROM record_versions AS later CROSS JOIN json_each(later.replaces) AS named CROSS JOIN record_versions AS old
		WHERE later.project = ? AND (old.project, old.record, old.name) = (later.project, later.record, named.value) AND old.rowid < later.rowid`, project)
	if err == nil && e.Versions-replaced > MostRecords {
		return docket.Refusal(fmt.Sprintf("a project may have %d records, which is the limit; each of the versions that disagree counts as one", MostRecords))
	}
	return err
}

// Record is one record of the log, with all that was ever sent under its id.
type Record struct {
	ID string `json:"id"`
	// Revision is the one that it was made against, or 0 if the project had none; the first then stands for it.
	Revision int       `json:"revision"`
	Versions []Version `json:"versions"`
	Photos   []string  `json:"photos"`
	// Signed is the number of the signed day that froze it.
	Signed int `json:"signed,omitempty"`
}

// Version is a record as it was once sent.
type Version struct {
	Name string `json:"name"`
	// Body is the record as a log holds it, less its id.
	Body     json.RawMessage `json:"record"`
	Replaces []string        `json:"replaces,omitempty"`
	Revision int             `json:"revision"`
	// Current is true unless a later version replaces it. Two that are current are in conflict.
	Current bool      `json:"current"`
	By      string    `json:"by"`
	At      time.Time `json:"at"`
}

// Current lists the versions that stand, oldest first.
func (r *Record) Current() []Version {
	return slices.DeleteFunc(slices.Clone(r.Versions), func(v Version) bool { return !v.Current })
}

// settle marks the versions that stand. Of two that say the same, the first speaks for both, and to replace one is to replace both.
func (r *Record) settle() {
	speaker := map[string]*Version{}
	for i := range r.Versions {
		version := &r.Versions[i]
		for _, name := range version.Replaces {
			if speaker[name] != nil {
				speaker[name].Current = false
			}
		}
		first := slices.IndexFunc(r.Versions[:i], func(earlier Version) bool { return earlier.Current && earlier.says(*version) })
		if first < 0 {
			first, version.Current = i, true
		}
		speaker[version.Name] = &r.Versions[first]
	}
	r.Revision = r.Versions[0].Revision
}

func (v Version) says(other Version) bool { return bytes.Equal(v.Body, other.Body) }

// Records gives a project's records, in the order in which they first came.
func Records(tx store.Tx, project string) ([]*Record, error) { return load(tx, "project = ?", project) }

func recordNamed(tx store.Tx, project, id string) (*Record, error) {
	records, err := load(tx, "project = ? AND record = ?", project, id)
	switch {
	case err != nil:
		return nil, err
	case len(records) == 0:
		return nil, fmt.Errorf("the record was %w", store.ErrNotFound)
	}
	return records[0], nil
}

func load(tx store.Tx, where string, args ...any) ([]*Record, error) {
	records, byID := []*Record{}, map[string]*Record{}
	var id, replaces, body, photo string
	var v Version
	var at int64
	var day int
	err := each(tx, `SELECT record, name, replaces, revision, body, author, at FROM record_versions WHERE `+where+` ORDER BY rowid`, args,
		[]any{&id, &v.Name, &replaces, &v.Revision, &body, &v.By, &at}, func() error {
			v.Body, v.At, v.Replaces = json.RawMessage(body), time.Unix(at, 0).UTC(), nil
			if json.Unmarshal([]byte(replaces), &v.Replaces) != nil || !json.Valid(v.Body) || v.Body[0] != '{' {
				return fmt.Errorf("record %q is damaged; restore a backup", id)
			}
			if byID[id] == nil {
				byID[id] = &Record{ID: id, Photos: []string{}}
				records = append(records, byID[id])
			}
			byID[id].Versions = append(byID[id].Versions, v)
			return nil
		})
	if err != nil {
		return nil, err
	}
	for _, record := range records {
		record.settle()
	}
	err = each(tx, `SELECT record, name FROM record_photos WHERE `+where+` ORDER BY rowid`, args, []any{&id, &photo}, func() error {
		if byID[id] != nil {
			byID[id].Photos = append(byID[id].Photos, photo)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return records, each(tx, `SELECT record, day FROM signed_records WHERE `+where, args, []any{&id, &day}, func() error {
		if byID[id] != nil {
			byID[id].Signed = day
		}
		return nil
	})
}

// each scans every row of a query into the same places, and calls use for each.
func each(tx store.Tx, query string, args, into []any, use func() error) error {
	rows, err := tx.Query(query, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(into...); err != nil {
			return err
		}
		if err := use(); err != nil {
			return err
		}
	}
	return rows.Err()
}
