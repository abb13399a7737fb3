package server

import (
	"net/http"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
)

const projectPath = "/v1/projects/{project}"

func projectRoutes() []route {
	return []route{
		{
			method: http.MethodGet, path: "/v1/projects", id: "listProjects", summary: "List the projects, and whom each waits for",
			access: members, gives: projectList{}, serve: (*call).listProjects,
		},
		{
			method: http.MethodPost, path: "/v1/projects", id: "createProject", summary: "Make a project",
			access: reviewers, takes: docket.Details{}, gives: projectView{}, creates: true, serve: (*call).createProject,
		},
		{
			method: http.MethodGet, path: projectPath, id: "project", summary: "Give a project, with its submittals and records",
			access: members, gives: projectView{}, serve: (*call).project,
		},
		{
			method: http.MethodPut, path: projectPath, id: "editProject", summary: "Replace a project's details and common facts",
			access: reviewers, takes: detailsEdit{}, gives: projectView{}, serve: (*call).editProject,
		},
		{
			method: http.MethodPost, path: projectPath + "/submittals", id: "submit", summary: "Add a revision, and check it",
			access: reviewers, parts: []string{partSubmittal, partProfile}, parameters: []string{"set", "ignore_column", "ignore_sheet", "date_order", "replace", "keep_profile"},
			gives: submitted{}, creates: true, serve: (*call).submit,
		},
		{
			method: http.MethodGet, path: projectPath + "/history", id: "history", summary: "List all that was done in a project's plan review",
			access: members, gives: history{}, serve: (*call).history,
		},
		{
			method: http.MethodGet, path: projectPath + "/files/{digest}", id: "file", summary: "Download an uploaded file or an issued letter",
			access: members, givesFile: mediaBytes, serve: (*call).file,
		},
	}
}

func (c *call) clerk() docket.Clerk {
	return c.office.Clerk(c.ctx, c.user.Name, docket.Limits{
		Read: func(rules *checker.Checker, options checker.ReadOptions, sources []checker.Source) (*checker.Submittal, error) {
			return readWithin(c, options, sources, rules.ReadSubmittal)
		},
		Check:  c.admitStored,
		Recall: func(anchorages int) error { return c.admit(anchorages, c.limits.entries) },
		Sheets: c.admitSheets,
		Fetch:  c.admitBytes,
	})
}

// openProject reads the project that the path names.
func (c *call) openProject() (*docket.Folder, error) {
	if err := c.take(c.working); err != nil {
		return nil, err
	}
	return c.clerk().Open(c.request.PathValue("project"))
}

func (c *call) amendProject(change func(*docket.Folder) error) (*docket.Folder, error) {
	return c.clerk().Amend(c.request.PathValue("project"), change)
}

type projectList struct {
	Projects []docket.Summary `json:"projects"`
}

func (c *call) listProjects() error {
	listings, err := c.clerk().List()
	if err != nil {
		return err
	}
	return c.answer(projectList{listings})
}

type projectView struct {
	docket.Listing
	docket.Reading
	// Version is what an edit must give, to show what its author has seen.
	Version    int                `json:"version"`
	Submittals []*docket.Revision `json:"submittals"`
	Records    []*sitelog.Record  `json:"records"`
}

func (c *call) sendProject(f *docket.Folder) error {
	extent, err := c.measureRecords(f)
	if err != nil {
		return err
	}
	body := c.newSpool()
	defer body.close()
	err = c.copyOut(extent.Bytes, func() error {
		records, err := c.projectRecords(f)
		if err != nil {
			return err
		}
		return encodeJSON(body, projectView{f.Listing(), f.Details.Reading, f.Version(), f.Revisions, records})
	})
	if err == nil {
		body.send(c.w, c.route.status(), mediaJSON, "", "")
	}
	return err
}

func (c *call) project() error {
	f, err := c.openProject()
	if err != nil {
		return err
	}
	return c.sendProject(f)
}

func (c *call) createProject() error {
	var details docket.Details
	if err := c.decode(&details); err != nil {
		return err
	}
	f, err := c.clerk().Create(details)
	if err != nil {
		return err
	}
	c.w.Header().Set("Location", "/v1/projects/"+f.ID)
	return c.sendProject(f)
}

type detailsEdit struct {
	seenVersion
	docket.Details
}

func (c *call) editProject() error {
	return act(c, func(f *docket.Folder, edit detailsEdit) error { return f.Edit(edit.Version, edit.Details) })
}

type history struct {
	Events []docket.Event `json:"events"`
}

func (c *call) history() error {
	f, err := c.openProject()
	if err != nil {
		return err
	}
	return c.answer(history{f.Events})
}

type submitted struct {
	Revision int             `json:"revision"`
	Version  int             `json:"version"`
	Result   *checker.Result `json:"result"`
}

// submit keeps a submittal even if some of its anchorages cannot be read: they become items of its letter.
func (c *call) submit() error {
	if len(c.files[partSubmittal]) == 0 {
		return badRequest(partSubmittal, "the request has no %s", partSubmittal)
	}
	own := docket.ReadingOf(c.query.reading)
	var result *checker.Result
	f, err := c.amendProject(func(f *docket.Folder) (err error) {
		if c.query.keepProfile > 0 {
			if err := f.Adopt(c.query.keepProfile, own); err != nil {
				return err
			}
			own = docket.Reading{}
		}
		result, err = f.Submit(c.files[partSubmittal], own, c.query.replace)
		return err
	})
	if err != nil {
		return err
	}
	return c.answer(submitted{f.Latest().Revision, f.Version(), result})
}
