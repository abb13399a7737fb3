package reports

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/anchorcheck/anchorcheck/checker"
)

func written(t *testing.T, blank Blank, format string) checker.Source {
	t.Helper()
	var file bytes.Buffer
	if err := blank.Write(&file, format); err != nil {
		t.Fatal(err)
	}
	return checker.Source{Name: "blank." + format, Data: file.Bytes()}
}

func checked(t *testing.T, c *checker.Checker, source checker.Source) (*checker.Submittal, *checker.Result) {
	t.Helper()
	submittal := must(c.ReadSubmittal(checker.ReadOptions{}, source))(t)
	return submittal, must(c.Check(t.Context(), submittal, checker.Options{Detail: checker.DetailCalculation}))(t)
}

func inspected(t *testing.T, c *checker.Checker, submittal *checker.Submittal, log checker.Source) *checker.Result {
	t.Helper()
	return must(c.Inspect(t.Context(), submittal, must(c.ReadLog(checker.ReadOptions{}, log))(t), checker.Options{}))(t)
}

func TestEveryBlankReadsBackAsIncomplete(t *testing.T) {
	c := builtIn(t)
	for _, number := range c.ReportNumbers() {
		report := must(c.Describe(number))(t)
		for _, format := range BlankFormats() {
			source := written(t, BlankSubmittal(report), format)
			submittal, result := checked(t, c, source)
			log := inspected(t, c, submittal, written(t, BlankLog([]Inspected{{"A-1", report}}), format))
			if result.Verdict != checker.VerdictIncomplete || len(result.Anchorages) != 1 || log.Verdict != checker.VerdictIncomplete || len(log.Installations) != 1 {
				t.Errorf("%s as %s: the submittal is %s and the log %s", number, format, result.Verdict, log.Verdict)
			}
			if !bytes.Equal(source.Data, written(t, BlankSubmittal(report), format).Data) {
				t.Errorf("%s as %s differs from one time to the next", number, format)
			}
		}
	}
}

func TestEveryFactOfAnHCLBlankCanBeSwitchedOn(t *testing.T) {
	c := builtIn(t)
	for _, number := range c.ReportNumbers() {
		source := written(t, BlankSubmittal(must(c.Describe(number))(t)), "hcl")
		var text strings.Builder
		for line := range strings.Lines(string(source.Data)) {
			if strings.HasSuffix(line, " = \"\"\n") {
				line = strings.Replace(line, "# ", "", 1)
			}
			text.WriteString(line)
		}
		if _, result := checked(t, c, checker.Source{Name: source.Name, Data: []byte(text.String())}); result.Verdict != checker.VerdictIncomplete {
			t.Errorf("%s: %v", number, result.Anchorages[0].Errors)
		}
	}
}

// filledIn types answers beside or below their headings, as a person would.
func filledIn(t *testing.T, blank checker.Source, sheet string, answers ...map[string]string) checker.Source {
	t.Helper()
	book := must(excelize.OpenReader(bytes.NewReader(blank.Data)))(t)
	defer book.Close()
	cells := map[string][2]string{}
	project, _ := book.GetRows(projectSheet)
	for i, row := range project {
		cells[row[0]] = [2]string{projectSheet, fmt.Sprint("B", i+1)}
	}
	for i, heading := range must(book.GetRows(sheet))(t)[0] {
		cells[strings.Fields(heading)[0]] = [2]string{sheet, must(excelize.CoordinatesToCellName(i+1, 2))(t)}
	}
	for _, some := range answers {
		for path, answer := range some {
			if cell, asked := cells[path]; asked {
				must(0, book.SetCellStr(cell[0], cell[1], answer))(t)
			}
		}
	}
	return checker.Source{Name: blank.Name, Data: must(book.WriteToBuffer())(t).Bytes()}
}

func TestFilledInWorkbooksGiveTheResultsOfTheFixtures(t *testing.T) {
	c := builtIn(t)
	job, jobResult := checked(t, c, fixture(t, "job/submittal.hcl"))
	for i, entry := range job.Entries() {
		blank := written(t, BlankSubmittal(must(c.Describe(entry.Facts["report"]))(t)), "xlsx")
		_, result := checked(t, c, filledIn(t, blank, "Schedule", entry.Facts, entry.Loads[0]))
		got, want := result.Anchorages[0], jobResult.Anchorages[i]
		if got.Verdict != checker.VerdictPass || !slices.Equal(got.Loads[0].ModeIDs(), want.Loads[0].ModeIDs()) ||
			got.Governing.Ratio != want.Loads[0].Modes[got.Governing.Mode].Ratio && got.Governing.Mode != "interaction" {
			t.Errorf("%s: got %s and %+v %v", want.ID, got.Verdict, got.Governing, got.Errors)
		}
	}

	week := fixture(t, "job/log.csv")
	records := must(c.ReadLog(checker.ReadOptions{}, week))(t).Entries()
	for i, want := range inspected(t, c, job, week).Installations {
		delete(records[i].Facts, "closes")
		blank := written(t, BlankLog([]Inspected{{want.AnchorageID, must(c.Describe(want.Report))(t)}}), "xlsx")
		if got := inspected(t, c, job, filledIn(t, blank, "Log", records[i].Facts)).Installations[0]; got.Verdict != want.Verdict {
			t.Errorf("%s: got %s %v, want %s", want.ID, got.Verdict, got.Errors, want.Verdict)
		}
	}
}

func TestAWorkbookGuidesWhatIsTyped(t *testing.T) {
	blank := written(t, BlankSubmittal(must(builtIn(t).Describe("ESR-5175"))(t)), "xlsx")
	book := must(excelize.OpenReader(bytes.NewReader(blank.Data)))(t)
	defer book.Close()
	column := must(excelize.ColumnNumberToName(1 + slices.Index(must(book.GetRows("Schedule"))(t)[0], "anchor.diameter")))(t)
	const textFormat = 49
	if style := must(book.GetStyle(must(book.GetColStyle("Schedule", column))(t)))(t); style.NumFmt != textFormat {
		t.Errorf("the diameters have format %d", style.NumFmt)
	}
	var offered []string
	for _, rule := range must(book.GetDataValidations("Schedule"))(t) {
		var first, last int
		if _, err := fmt.Sscanf(rule.Formula1, "Lists!$A$%d:$A$%d", &first, &last); err == nil && strings.HasPrefix(rule.Sqref, column+"2:") {
			offered = must(book.GetCols(listsSheet))(t)[0][first-1 : last]
		}
	}
	if want := []string{"3/16", "1/4"}; !slices.Equal(offered, want) {
		t.Errorf("the list of diameters is %q, want %q", offered, want)
	}
}

func TestABlankLogKeepsAnIDAsText(t *testing.T) {
	c := builtIn(t)
	const id = `=A1&"${x}", é`
	submittal, _ := checked(t, c, checker.Source{Name: "a.json", Data: fmt.Appendf(nil, `[{"id": %q, "report": "ESR-5492"}]`, id)})
	for _, format := range BlankFormats() {
		log := written(t, BlankLog([]Inspected{{id, must(c.Describe("ESR-5492"))(t)}}), format)
		if got := inspected(t, c, submittal, log).Installations[0]; got.AnchorageID != id || got.Verdict != checker.VerdictIncomplete {
			t.Errorf("%s: got %q, %v", format, got.AnchorageID, got.Errors)
		}
		if format == "csv" && !bytes.Contains(log.Data, []byte(`"'=A1`)) {
			t.Errorf("a spreadsheet would run %s", log.Data)
		}
	}
}
