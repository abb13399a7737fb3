package docket

import (
	"cmp"
	"encoding/json"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// Stationery is what every letter of this department has.
type Stationery struct {
	// Version is what an edit must give, to show what its author has seen.
	Version int `json:"version"`
	checker.Letterhead
	// Title stands under the name of whoever signs.
	Title string `json:"title,omitempty"`
}

const (
	stationerySetting = "letterhead"
	mostLines         = 5
	largestLogo       = 512 << 10
)

// Stationery gives the department's letterhead.
func (c Clerk) Stationery() (s Stationery, err error) {
	err = c.store.View(c.ctx, func(tx store.Tx) error {
		body, version, err := tx.Setting(stationerySetting)
		if err == nil && version > 0 {
			err = json.Unmarshal(body, &s)
		}
		s.Version = version
		return err
	})
	return s, err
}

// SetStationery changes the letterhead of the letters to come.
func (c Clerk) SetStationery(s Stationery) error {
	err := cmp.Or(tidy("department", &s.Department, longestLine), tidy("title", &s.Title, longestLine), checkLogo(s.Logo))
	for i := range s.Lines {
		err = cmp.Or(err, tidy("lines", &s.Lines[i], longestLine))
	}
	if len(s.Lines) > mostLines {
		err = mistake("lines", "a letterhead has room for %d lines", mostLines)
	}
	if err != nil {
		return err
	}
	body, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return c.store.Update(c.ctx, func(tx store.Tx) error { return tx.AddSetting(stationerySetting, s.Version, body) })
}

// checkLogo finds a bad picture now, and not on the day of a letter.
func checkLogo(logo []byte) error {
	if len(logo) == 0 {
		return nil
	}
	if len(logo) > largestLogo {
		return mistake("logo", "a logo may have up to %d KB", largestLogo>>10)
	}
	if err := CheckPicture(logo); err != nil {
		return mistake("logo", "%v", err)
	}
	return nil
}
