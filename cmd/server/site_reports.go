package server

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
	"github.com/anchorcheck/anchorcheck/reports"
)

func (c *call) projectInspection() error {
	format := c.query.format
	if err := format.Draws(checker.JobInspect); err != nil {
		return badRequest("format", "%v", err)
	}
	_, inspection, err := c.inspectSite()
	if err != nil {
		return err
	}
	body := c.newSpool()
	defer body.close()
	if err := format.Write(body, inspection.Result, reports.Options{}); err != nil {
		return err
	}
	c.saveAs("inspection" + format.Extensions[0])
	body.send(c.w, http.StatusOK, format.MediaType, "", "")
	return nil
}

func (c *call) siteReport() error {
	f, inspection, err := c.inspectSite()
	if err != nil {
		return err
	}
	var report *checker.SiteReport
	switch checker.SiteReportKind(c.request.PathValue("kind")) {
	case checker.SiteReportDaily:
		report, err = inspection.Result.DailyReport(c.query.day)
	case checker.SiteReportNonconformance:
		report, err = inspection.Result.NonconformanceNotice(c.query.record)
	case checker.SiteReportFinal:
		report, err = inspection.Result.FinalReport()
	default:
		return newProblem(http.StatusNotFound, "the reports are daily, nonconformance and final")
	}
	if err != nil {
		return docket.Refusal(err.Error())
	}
	name := "pdf"
	if c.request.URL.Query().Has("format") {
		name = c.query.format.Name
	}
	format, body, err := c.drawSiteReport(f, inspection, report, name)
	if err == nil {
		c.download(f.FileName(strings.TrimSpace(string(report.Kind)+" report "+report.Date)+format.Extensions[0]), format.MediaType, body)
	}
	return err
}

// drawSiteReport adds what the store knows: the project's details, the reservations, and but for the final report the photos.
func (c *call) drawSiteReport(f *docket.Folder, inspection *sitelog.Inspection, report *checker.SiteReport, formatName string) (reports.Format, []byte, error) {
	format, err := reports.Lookup(formatName)
	if err != nil || !format.Prints() {
		return format, nil, badRequest("format", "choose pdf or html")
	}
	report.Permit, report.Address, report.Applicant = f.Details.Permit, f.Details.Address, f.Details.Applicant
	report.Result.Review = &checker.Review{Revision: revisionOf(inspection.Rows, report.Records)}
	report.Outstanding = append(report.Outstanding, inspection.Reservations...)
	if report.Kind != checker.SiteReportFinal {
		if err := c.addPhotos(f.ID, inspection.Rows, report); err != nil {
			return format, nil, err
		}
	}
	var body bytes.Buffer
	err = format.WriteSiteReport(whileWanted{c.ctx, &body}, report, reports.Options{})
	return format, body.Bytes(), err
}

// revisionOf gives the revision that all these records were held against, or 0 if they differ.
func revisionOf(rows []sitelog.Row, records []checker.Installation) int {
	covered := map[string]bool{}
	for _, record := range records {
		covered[record.ID] = true
	}
	var revisions []int
	for _, row := range rows {
		if covered[row.Label] {
			revisions = append(revisions, max(row.Revision, 1))
		}
	}
	if len(slices.Compact(revisions)) != 1 {
		return 0
	}
	return revisions[0]
}

// addPhotos makes the request a large one before it reads the first.
func (c *call) addPhotos(project string, rows []sitelog.Row, report *checker.SiteReport) error {
	const mostPrinted = 60
	covered, left := map[string]string{}, 0
	for _, record := range report.Records {
		covered[record.ID] = cmp.Or(record.Site.Location, record.AnchorageID)
	}
	for _, row := range rows {
		caption, isCovered := covered[row.Label]
		if !isCovered || row.Label != row.ID {
			continue
		}
		for _, name := range row.Photos {
			if len(report.Photos) == mostPrinted {
				left++
				continue
			}
			if err := c.take(c.large); err != nil {
				return err
			}
			data, err := c.kept(func(tx store.Tx) ([]byte, error) { return sitelog.Photo(tx, project, row.ID, name) })
			if err != nil {
				return err
			}
			report.Photos = append(report.Photos, checker.Photo{Record: row.ID, Caption: caption, Data: data})
		}
	}
	if left > 0 {
		report.Notes += fmt.Sprintf("\nPhotos kept with the project and not printed here: %d.", left)
	}
	return nil
}

// whileWanted stops a format from writing on once the client has gone.
type whileWanted struct {
	ctx  context.Context
	body *bytes.Buffer
}

func (w whileWanted) Write(data []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.body.Write(data)
}
