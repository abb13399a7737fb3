package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports"
)

const headFields = "department, line, logo, permit, address, applicant, signer, title, date, signature"

// paperFlags shape what is printed: a report's detail, and the head of a letter or an inspector's report.
type paperFlags struct {
	extent reports.Extent
	fields []string
	head   checker.Head
}

func (f *paperFlags) addTo(command *cobra.Command) {
	flags := command.Flags()
	choiceFlag(command, flags, &f.extent, "detail", "how much a PDF or HTML report holds; full by default",
		string(reports.ExtentSummary), string(reports.ExtentGoverning), string(reports.ExtentFull))
	flags.StringArrayVar(&f.fields, "head", nil, "head and sign a letter or an inspector's report with `FIELD=VALUE`; may be repeated: "+headFields)
	_ = command.RegisterFlagCompletionFunc("head", cobra.NoFileCompletions)
}

// prepare refuses a flag that no target would use, and reads the head.
func (f *paperFlags) prepare(targets []target, siteReport bool) error {
	prints := slices.ContainsFunc(targets, func(t target) bool { return t.format.Prints() })
	switch {
	case f.extent != "" && siteReport:
		return errors.New("an inspector's report has one level of detail; leave out --detail")
	case f.extent != "" && !prints:
		return errors.New("--detail says how much a PDF or HTML report holds; add --output report.pdf")
	case siteReport && !prints:
		return errors.New("--report is written as PDF or HTML; add --output report.pdf")
	case len(f.fields) > 0 && !siteReport && !slices.ContainsFunc(targets, func(t target) bool { return t.format.Compares() }):
		return errors.New("--head is for a letter or an inspector's report; add --format letter-pdf, or on inspect --report")
	}
	for _, field := range f.fields {
		if err := f.set(field); err != nil {
			return err
		}
	}
	return nil
}

func (f *paperFlags) set(field string) (err error) {
	name, value, found := strings.Cut(field, "=")
	head := &f.head
	texts := map[string]*string{
		"department": &head.Letterhead.Department, "permit": &head.Permit, "address": &head.Address, "applicant": &head.Applicant,
		"signer": &head.Signature.Name, "title": &head.Signature.Title, "date": &head.Signature.Date,
	}
	pictures := map[string]*[]byte{"logo": &head.Letterhead.Logo, "signature": &head.Signature.Image}
	switch name = strings.ToLower(strings.TrimSpace(name)); {
	case found && name == "line":
		head.Letterhead.Lines = append(head.Letterhead.Lines, value)
	case found && texts[name] != nil:
		*texts[name] = value
	case found && pictures[name] != nil:
		*pictures[name], err = readPicture(value)
	default:
		err = fmt.Errorf("--head %q: write FIELD=VALUE, where FIELD is one of %s", field, headFields)
	}
	return err
}

func readPicture(path string) ([]byte, error) {
	const mostMegabytes = 32
	info, err := os.Stat(path)
	if err == nil && (!isPlainFile(info.Mode()) || info.Size() > mostMegabytes<<20) {
		return nil, problemAt(path, fmt.Sprintf("a picture is a PNG or JPEG file of at most %d MB", mostMegabytes))
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fileProblem(path, "cannot be read", err)
	}
	if err := reports.CheckPicture(data); err != nil {
		return nil, problemAt(path, err.Error())
	}
	return data, nil
}
