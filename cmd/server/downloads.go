package server

import (
	"cmp"
	"fmt"
	"mime"
	"net/http"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/reports"
)

const mediaBytes = "application/octet-stream"

// saveAs makes the answer a download. Saved and not shown, it never runs in this server's origin.
func (c *call) saveAs(name string) {
	c.w.Header().Set("Content-Disposition", cmp.Or(mime.FormatMediaType("attachment", map[string]string{"filename": name}), "attachment"))
}

// file answers with an upload or an issued letter. Whatever it holds, a browser is told only that it is bytes.
func (c *call) file() error {
	f, err := c.openProject()
	if err != nil {
		return err
	}
	file, err := f.File(c.request.PathValue("digest"))
	if err != nil {
		return err
	}
	return c.sendFile(f, file, mediaBytes)
}

func (c *call) sendFile(f *docket.Folder, file docket.File, mediaType string) error {
	body := c.newSpool()
	defer body.close()
	err := c.copyOut(file.Size, func() error {
		data, err := f.Content(file.Digest)
		if err == nil {
			_, err = body.Write(data)
		}
		return err
	})
	if err != nil {
		return err
	}
	c.saveAs(file.Name)
	body.send(c.w, http.StatusOK, mediaType, "", "")
	return nil
}

// revisionResult gives a letter that was issued byte for byte, and draws anything else afresh.
func (c *call) revisionResult() error {
	f, revision, err := c.openRevision()
	if err != nil {
		return err
	}
	format := c.query.format
	if revision.Decision != nil {
		letter, issued := revision.Decision.Letters[format.Name]
		if issued {
			return c.sendFile(f, letter, format.MediaType)
		}
	}
	run, drawing := reports.Run{Job: checker.JobCheck, Units: checker.UnitsUS}, c.drawing()
	for _, count := range revision.Counts {
		run.Anchorages += count
	}
	detail, most := format.DetailFor(run, drawing), c.limits.entries
	if detail == checker.DetailCalculation {
		most = c.limits.calculations
	}
	if err := c.admit(run.Anchorages, most); err != nil {
		return err
	}
	result, err := f.Result(revision, detail)
	if err != nil {
		return err
	}
	// A logo takes far more memory than its file while it is drawn.
	if len(result.Review.Letterhead.Logo) > 0 && (format.Prints() || format.MediaType == "application/pdf") {
		if err := c.take(c.large); err != nil {
			return err
		}
	}
	body := c.newSpool()
	defer body.close()
	if err := c.draw(body, result, drawing); err != nil {
		return err
	}
	if format.MediaType != mediaJSON {
		kind := "review"
		if format.Compares() {
			kind = "draft letter"
		}
		c.saveAs(f.FileName(fmt.Sprintf("revision %d %s%s", revision.Revision, kind, format.Extensions[0])))
	}
	body.send(c.w, http.StatusOK, format.MediaType, "", "")
	return nil
}
