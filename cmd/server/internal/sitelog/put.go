package sitelog

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// BodyOf takes a log's record as JSON, and gives it without its id and with its keys in order, so that two that say the same are equal.
func BodyOf(id string, sent []byte) (json.RawMessage, error) {
	sent = bytes.TrimPrefix(sent, []byte("\ufeff"))
	decoder := json.NewDecoder(bytes.NewReader(sent))
	opening, _ := decoder.Token()
	if opening != json.Delim('{') || !json.Valid(sent) {
		return nil, errors.New("the body must be one record of a log, as a JSON object")
	}
	values := map[string]json.RawMessage{}
	for decoder.More() {
		token, _ := decoder.Token()
		key, _ := token.(string)
		var value json.RawMessage
		if decoder.Decode(&value) != nil || values[key] != nil {
			return nil, fmt.Errorf("the record gives %q twice", key)
		}
		values[key] = value
	}
	// An id that is a number stands as it is written.
	own := string(values["id"])
	_ = json.Unmarshal(values["id"], &own)
	if own != "" && !strings.EqualFold(strings.TrimSpace(own), id) {
		return nil, fmt.Errorf("the record's id is %q, but its address names %q", own, id)
	}
	delete(values, "id")
	return json.Marshal(values)
}

// Put adds a version to a record, unless it is a repeat. One with no name is named for what it says and replaces.
// Later versions keep the record's revision. After an error the transaction must be given up.
func Put(tx store.Tx, project, id string, v Version) (_ *Record, added bool, err error) {
	records, err := load(tx, "project = ? AND record = ?", project, id)
	if err != nil {
		return nil, false, err
	}
	replaces, err := json.Marshal(v.Replaces)
	if err != nil {
		return nil, false, err
	}
	if v.Name == "" {
		v.Name = store.Digest(slices.Concat(v.Body, replaces))[:20]
	}
	if len(records) > 0 {
		record := records[0]
		if record.hasHad(v) {
			return record, false, nil
		}
		id, v.Revision, err = record.ID, record.Revision, record.takes(v)
	}
	if err != nil {
		return nil, false, err
	}
	_, err = tx.Exec(`INSERT INTO record_versions VALUES (?, ?, ?, ?, ?, ?, ?, ?)`, project, id, v.Name, string(replaces), v.Revision, string(v.Body), v.By, v.At.Unix())
	if err == nil {
		err = WithinLimits(tx, project)
	}
	if err != nil {
		return nil, false, err
	}
	record, err := recordNamed(tx, project, id)
	return record, true, err
}

// hasHad is true of a version that was sent before, or that neither says nor replaces anything new.
func (r *Record) hasHad(v Version) bool {
	return slices.ContainsFunc(r.Versions, func(known Version) bool {
		return known.says(v) && (known.Name == v.Name || len(v.Replaces) == 0 || known.Current && r.Signed > 0)
	})
}

func (r *Record) takes(v Version) error {
	switch {
	case r.Signed > 0:
		return docket.Refusal(fmt.Sprintf("record %s is in a signed day and cannot change; make the correction a new record that closes it", r.ID))
	case slices.ContainsFunc(r.Versions, func(known Version) bool { return known.Name == v.Name }):
		return docket.Refusal(fmt.Sprintf("record %s already has another version named %s", r.ID, v.Name))
	case len(r.Versions) >= mostVersions:
		return docket.Refusal(fmt.Sprintf("record %s has %d versions, which is the limit; make a new record that closes it", r.ID, mostVersions))
	}
	return nil
}
