package server

import (
	"fmt"
	"strconv"
	"time"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// signing is an inspector's signature on every unsigned record of theirs that has a date.
type signing struct {
	Date string `json:"date"`
	// Name is the inspector as the records name them. Where users sign in, the report bears the user's own name.
	Name  string `json:"name"`
	Notes string `json:"notes,omitempty"`
	// Versions names, by record, the version that the inspector has seen.
	Versions map[string]string `json:"versions"`
	// Signature is a PNG or JPEG file.
	Signature []byte `json:"signature,omitempty"`
}

func (s signing) check() error {
	const longestNotes = 8000
	var unfit error
	if len(s.Signature) > 0 {
		unfit = docket.CheckPicture(s.Signature)
	}
	switch {
	case unfit != nil:
		return badRequest("signature", "%v", unfit)
	case len(s.Notes) > longestNotes:
		return badRequest("notes", "they are past the limit of %d bytes", longestNotes)
	case s.Name == "" || s.Date == "":
		return badRequest("", "a day is signed by the inspector and for the date that its records name; give both")
	}
	return nil
}

// covered picks the records that are signed. None of the day's may be left out, so that a failure cannot be.
func (s signing) covered(inspection *sitelog.Inspection) (records []*sitelog.Record, judged []checker.Installation, err error) {
	for i, row := range inspection.Rows {
		installation := inspection.Result.Installations[i]
		switch {
		case row.Signed > 0 || installation.Date != s.Date || installation.Inspector != s.Name:
			continue
		case len(row.Current()) > 1:
			return nil, nil, docket.Refusal(fmt.Sprintf("record %s has versions that disagree; say which is right before signing", row.ID))
		case installation.Verdict == checker.VerdictError:
			// Once frozen, it could never be closed.
			return nil, nil, docket.Refusal(fmt.Sprintf("record %s cannot be read; put it right before signing", row.ID))
		case s.Versions[row.ID] != row.Version.Name:
			return nil, nil, docket.Refusal(fmt.Sprintf("record %s is new or has changed; look it over, and sign again", row.ID))
		}
		records, judged = append(records, row.Record), append(judged, installation)
	}
	if len(records) == 0 || len(records) != len(s.Versions) {
		return nil, nil, docket.Refusal(fmt.Sprintf("%s has %d unsigned records of %s, and %d were to be signed", s.Name, len(records), s.Date, len(s.Versions)))
	}
	return records, judged, nil
}

func (c *call) signDay() error {
	var s signing
	if err := c.decode(&s); err != nil {
		return err
	}
	if err := s.check(); err != nil {
		return err
	}
	f, inspection, err := c.inspectSite()
	if err != nil {
		return err
	}
	records, judged, err := s.covered(inspection)
	if err != nil {
		return err
	}
	report, err := inspection.Result.DailyReport(s.Date)
	if err != nil {
		return err
	}
	day := sitelog.SignedDay{Date: s.Date, Name: s.Name, At: time.Now().Truncate(time.Second)}
	if !c.user.local {
		day.Name = c.user.Name
	}
	report.Records, report.Notes = judged, s.Notes
	report.Signature = checker.Signature{Name: day.Name, Date: day.At.Format("2006-01-02 15:04 MST"), Image: s.Signature}
	_, drawn, err := c.drawSiteReport(f, inspection, report, "pdf")
	if err != nil {
		return err
	}
	err = c.Store.Update(c.ctx, func(tx store.Tx) (err error) {
		day, err = sitelog.Sign(tx, f.ID, day, records, drawn)
		return err
	})
	if err != nil {
		return err
	}
	return c.answer(day)
}

func (c *call) signedDay() error {
	f, err := c.openProject()
	if err != nil {
		return err
	}
	// What is no number finds no day.
	number, _ := strconv.Atoi(c.request.PathValue("day"))
	return c.sendKept(f.FileName(fmt.Sprintf("signed report %d.pdf", number)), mediaPDF, func(tx store.Tx) ([]byte, error) {
		return sitelog.SignedReport(tx, f.ID, number)
	})
}
