package server

import (
	"errors"
	"io"
	"net/http"
	"os"
	"strconv"
	"time"

	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
)

const mediaZip = "application/zip"

func transferRoutes() []route {
	return []route{
		{
			method: http.MethodGet, path: projectPath + "/export", id: "exportProject", summary: "Give a whole project as one file",
			access: reviewers, givesFile: mediaZip, long: true, serve: (*call).exportProject,
		},
		{
			method: http.MethodPost, path: "/v1/imports", id: "importProject", summary: "Add a project that was exported",
			access: reviewers, parameters: []string{"copy"}, takesFile: mediaZip, gives: projectView{}, creates: true, long: true, serve: (*call).importProject,
		},
	}
}

// spooled lends a temporary file, since a project with its photos can be larger than memory.
func (c *call) spooled(use func(*os.File) error) error {
	// One stored file may have 64 MB, and is held several times over.
	for _, queue := range []chan struct{}{c.large, c.huge} {
		if err := c.take(queue); err != nil {
			return err
		}
	}
	// Where a deadline cannot be moved, the usual one holds.
	deadline, connection := time.Now().Add(c.limits.transferTime), http.NewResponseController(c.w)
	_, _ = connection.SetReadDeadline(deadline), connection.SetWriteDeadline(deadline)
	file, err := os.CreateTemp("", "anchorcheck-*.zip")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	defer file.Close()
	return use(file)
}

// exportProject sends nothing until the file is whole.
func (c *call) exportProject() error {
	f, err := c.openProject()
	if err != nil {
		return err
	}
	return c.spooled(func(file *os.File) error {
		if err := c.Store.Export(c.ctx, f.ID, file); err != nil {
			return err
		}
		size, err := file.Seek(0, io.SeekCurrent)
		if err != nil {
			return err
		}
		c.saveAs(f.FileName("project.zip"))
		c.w.Header().Set("Content-Type", mediaZip)
		c.w.Header().Set("Content-Length", strconv.FormatInt(size, 10))
		c.w.WriteHeader(http.StatusOK)
		// If this fails, the length tells the client so.
		_, _ = io.Copy(c.w, io.NewSectionReader(file, 0, size))
		return nil
	})
}

func (c *call) importProject() error {
	tooLarge := newProblem(http.StatusRequestEntityTooLarge, "the file is past the limit of %d MB; move the project by a backup instead", c.limits.imported/megabyte)
	if c.request.ContentLength > c.limits.imported {
		return tooLarge
	}
	return c.spooled(func(file *os.File) error {
		size, err := io.Copy(file, io.LimitReader(c.request.Body, c.limits.imported+1))
		_, isOurs := errors.AsType[*os.PathError](err)
		switch {
		case isOurs:
			return newProblem(http.StatusInsufficientStorage, "the server has no room for the file: %v", errors.Unwrap(err))
		case err != nil:
			return badRequest("", "the body cannot be read: %v", err)
		case size > c.limits.imported:
			return tooLarge
		}
		f, err := c.clerk().Import(file, size, c.query.copy, sitelog.WithinLimits)
		if err != nil {
			return err
		}
		return c.sendProject(f)
	})
}
