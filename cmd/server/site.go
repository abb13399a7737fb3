package server

import (
	"context"
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

// siteView is how a project's inspection stands, for the phone and for the reviewer.
type siteView struct {
	ID      string `json:"id"`
	Name    string `json:"name"`
	Permit  string `json:"permit,omitempty"`
	Address string `json:"address,omitempty"`
	// Revision is the one to which new records are tied. Edition changes whenever its forms may have.
	Revision int    `json:"revision"`
	Approved bool   `json:"approved"`
	Edition  string `json:"edition"`
	// User is the name of whoever has signed in.
	User         string              `json:"user,omitempty"`
	PhotoLimits  sitelog.PhotoLimits `json:"photo_limits"`
	Summary      []checker.Progress  `json:"summary"`
	Reservations []string            `json:"reservations"`
	Records      []*siteRecord       `json:"records"`
	Days         []sitelog.SignedDay `json:"days"`
}

type siteRecord struct {
	sitelog.Record
	Versions []siteVersion `json:"versions"`
	// Verdict is the worst of the current versions. It is empty until the project has a submittal.
	Verdict  checker.Verdict `json:"verdict,omitempty"`
	ClosedBy string          `json:"closed_by,omitempty"`
	// Findings holds what keeps it from passing, and Notes what else should be known.
	Findings []siteFinding `json:"findings,omitempty"`
	Notes    []string      `json:"notes,omitempty"`
}

type siteVersion struct {
	sitelog.Version
	Entry checker.Entry `json:"entry"`
}

type siteFinding struct {
	Status  string   `json:"status"`
	Title   string   `json:"title"`
	Section string   `json:"section,omitempty"`
	Message string   `json:"message"`
	Missing []string `json:"missing,omitempty"`
}

// openSite reads the project that the path names, with its records.
func (c *call) openSite() (*docket.Folder, []*sitelog.Record, error) {
	f, err := c.openProject()
	if err != nil {
		return nil, nil, err
	}
	extent, err := c.measureRecords(f)
	if err == nil {
		err = c.admitRecords(extent)
	}
	if err != nil {
		return nil, nil, err
	}
	records, err := c.projectRecords(f)
	return f, records, err
}

// inspectSite is openSite for a request that has no answer without records.
func (c *call) inspectSite() (*docket.Folder, *sitelog.Inspection, error) {
	f, records, err := c.openSite()
	if err != nil {
		return nil, nil, err
	}
	if len(records) == 0 {
		return nil, nil, docket.Refusal("the project has no inspection record yet")
	}
	inspection, err := sitelog.Inspect(c.ctx, f, records, checker.Options{Units: c.query.units})
	return f, inspection, err
}

func (c *call) site() error {
	f, records, err := c.openSite()
	if err != nil {
		return err
	}
	view := siteView{
		ID: f.ID, Name: f.Details.Name, Permit: f.Details.Permit, Address: f.Details.Address,
		Revision: sitelog.WorkingRevision(f), Approved: f.Approved() > 0, PhotoLimits: sitelog.Photos(),
		Summary: []checker.Progress{}, Reservations: []string{}, Records: []*siteRecord{},
	}
	if !c.user.local {
		view.User = c.user.Name
	}
	if view.Revision > 0 {
		view.Edition = fmt.Sprintf("%d %.16s %s %s", view.Revision, f.Revisions[view.Revision-1].Dossier, checker.Version(), pagesEdition())
	}
	inspection := &sitelog.Inspection{Rules: c.Checker}
	if view.Revision > 0 && len(records) > 0 {
		if inspection, err = sitelog.Inspect(c.ctx, f, records, checker.Options{}); err != nil {
			return err
		}
		view.Summary, view.Reservations = inspection.Result.Progress, append(view.Reservations, inspection.Reservations...)
	}
	if err := view.list(c.ctx, records, inspection); err != nil {
		return err
	}
	err = c.Store.View(c.ctx, func(tx store.Tx) (err error) {
		view.Days, err = sitelog.Days(tx, f.ID)
		return err
	})
	if err != nil {
		return err
	}
	return c.answerPacked(view)
}

func (view *siteView) list(ctx context.Context, records []*sitelog.Record, inspection *sitelog.Inspection) error {
	shown := map[*sitelog.Record]*siteRecord{}
	for _, record := range records {
		if err := ctx.Err(); err != nil {
			return err
		}
		r := &siteRecord{Record: *record}
		for _, version := range record.Versions {
			entry, err := entryOf(inspection.Rules, record.ID, version)
			if err != nil {
				return err
			}
			r.Versions = append(r.Versions, siteVersion{version, entry})
		}
		shown[record], view.Records = r, append(view.Records, r)
	}
	for i, row := range inspection.Rows {
		shown[row.Record].add(inspection.Result.Installations[i])
	}
	return nil
}

// add takes in how one of the record's current versions was judged.
func (r *siteRecord) add(installation checker.Installation) {
	label := ""
	if r.Verdict == "" {
		r.Verdict, r.ClosedBy = installation.Verdict, installation.ClosedBy
	} else {
		r.Verdict, r.ClosedBy, label = r.Verdict.Worse(installation.Verdict), "", installation.ID+": "
	}
	for _, problem := range installation.Errors {
		r.Findings = append(r.Findings, siteFinding{Status: string(checker.VerdictError), Title: label + problem.Field, Message: problem.Message})
	}
	for _, f := range installation.Findings {
		if f.Status != checker.StatusFail && f.Status != checker.StatusIncomplete {
			continue
		}
		finding := siteFinding{Status: string(f.Status), Title: label + f.Title, Message: f.Message, Missing: f.Missing}
		if len(f.Cites) > 0 {
			finding.Section = strings.TrimSpace(f.Cites[0].Source + " " + f.Cites[0].Section)
		}
		r.Findings = append(r.Findings, finding)
	}
	if label != "" {
		return
	}
	for _, d := range installation.Deviations {
		r.Notes = append(r.Notes, fmt.Sprintf("%s: %s as built, %s approved.", d.Title, d.AsBuilt, d.Approved))
	}
	for _, notice := range installation.Notices {
		r.Notes = append(r.Notes, notice.Message)
	}
}

func (c *call) projectLog() error {
	_, records, err := c.openSite()
	if err != nil {
		return err
	}
	log := sitelog.Log(sitelog.Rows(records)...)
	c.download(log.Name, mediaJSON, log.Data)
	return nil
}
