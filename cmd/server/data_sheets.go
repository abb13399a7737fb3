package server

import (
	"bytes"
	"cmp"
	"net/http"
	"slices"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sheets"
)

const mediaWorkbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

func dataSheetRoutes() []route {
	return []route{
		{method: http.MethodGet, path: "/v1/families", summary: "List the kinds of anchor that a data sheet may describe", gives: familyList{}, serve: (*call).families},
		{method: http.MethodGet, path: "/v1/families/{family}/blank", summary: "Give a blank data sheet", givesFile: mediaWorkbook, serve: (*call).blankSheet},
		{
			method: http.MethodPost, path: "/v1/data-sheets", id: "readDataSheets", summary: "Give the reports in data sheets, and their mistakes by cell",
			parts: []string{partDataSheet}, gives: sheetsView{}, serve: (*call).readDataSheets,
		},
	}
}

func projectSheetRoutes() []route {
	return []route{
		{
			method: http.MethodGet, path: projectPath + "/data-sheets", id: "projectDataSheets", summary: "Give the reports in a project's data sheets, and their mistakes",
			access: members, gives: sheetsView{}, serve: (*call).projectDataSheets,
		},
		{
			method: http.MethodPost, path: projectPath + "/data-sheets", id: "addDataSheets", summary: "Add data sheets to a project, in place of any of the same name",
			access: reviewers, parts: []string{partDataSheet}, gives: projectView{}, creates: true, serve: (*call).addDataSheets,
		},
	}
}

func (c *call) admitSheets() error { return cmp.Or(c.ctx.Err(), c.take(c.large)) }

// takeDataSheets gives the request the reports of the data sheets that came with it.
func (c *call) takeDataSheets() error {
	rules, err := c.shelf.With(c.Server.Checker, c.files[partDataSheet], c.admitSheets)
	if err == nil {
		c.Checker, c.dataSheets = rules.Checker, rules
	}
	return err
}

type familyList struct {
	Families []string `json:"families"`
}

func (c *call) families() error { return c.answer(familyList{checker.Families()}) }

func (c *call) blankSheet() error {
	family := c.request.PathValue("family")
	if !slices.Contains(checker.Families(), family) {
		return newProblem(http.StatusNotFound, "there is no such family; /v1/families lists them")
	}
	if err := c.take(c.working); err != nil {
		return err
	}
	var blank bytes.Buffer
	if err := checker.WriteBlankDataSheet(&blank, "", family, checker.SheetXLSX); err != nil {
		return err
	}
	c.saveAs(family + "-data-sheet.xlsx")
	send(c.w, http.StatusOK, mediaWorkbook, blank.Bytes())
	return nil
}

// sheetsView is what a form needs to ask about the reports in some data sheets.
type sheetsView struct {
	Sheets  []*checker.DataSheet `json:"sheets"`
	Reports []checker.ReportInfo `json:"reports"`
	Facts   []checker.FactInfo   `json:"facts"`
	// Replaces lists the server's own reports that a sheet stands in for.
	Replaces []string `json:"replaces,omitempty"`
}

func (c *call) sendSheets(rules *sheets.Rules) error {
	view := sheetsView{Sheets: rules.Sheets, Reports: []checker.ReportInfo{}, Facts: rules.Facts()}
	for _, sheet := range rules.Sheets {
		for _, report := range sheet.Reports {
			// A report with no usable anchor has no rules.
			if report.Anchors == 0 {
				continue
			}
			info, err := rules.Describe(report.Number)
			if err != nil {
				return err
			}
			info.Sections, info.Errata = nil, nil
			view.Reports = append(view.Reports, *info)
			if slices.Contains(c.Server.Checker.ReportNumbers(), report.Number) {
				view.Replaces = append(view.Replaces, report.Number)
			}
		}
	}
	return c.answer(view)
}

func (c *call) readDataSheets() error { return c.sendSheets(c.dataSheets) }

func (c *call) projectDataSheets() error {
	f, err := c.openProject()
	if err != nil {
		return err
	}
	rules, err := f.Rules(f.Details.Reading)
	if err != nil {
		return err
	}
	return c.sendSheets(rules)
}

func (c *call) addDataSheets() error {
	if len(c.files[partDataSheet]) == 0 {
		return badRequest(partDataSheet, "the request has no %s", partDataSheet)
	}
	f, err := c.amendProject(func(f *docket.Folder) error { return f.AddDataSheets(c.files[partDataSheet]) })
	if err != nil {
		return err
	}
	return c.sendProject(f)
}
