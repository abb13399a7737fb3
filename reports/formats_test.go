package reports

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/anchorcheck/anchorcheck/checker"
)

func csvRows(t *testing.T, result *checker.Result) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(drawn(t, "csv", result, Options{}))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

// columnOf gives the cells under a header.
func columnOf(rows [][]string, name string) []string {
	at := slices.Index(rows[0], name)
	cells := make([]string, len(rows)-1)
	for i, row := range rows[1:] {
		if at < len(row) {
			cells[i] = row[at]
		}
	}
	return cells
}

// readable gives the text that a reader of a format would see.
func readable(t *testing.T, format Format, result *checker.Result) string {
	t.Helper()
	switch format.Name {
	case "pdf", "html", "letter-pdf":
		return printedText(t, format.Name, result)
	case "xlsx":
		sheet := map[bool]string{true: "Checklist", false: "Summary"}[result.Job == checker.JobChecklist]
		return strings.Join(slices.Concat(sheetOf(t, result, sheet)...), " ")
	}
	return drawn(t, format.Name, result, Options{})
}

func TestEveryFormatGivesTheSameVerdictAndRatio(t *testing.T) {
	for _, format := range Formats() {
		text := strings.ToLower(readable(t, format, reviewOf(failing("A-1"))))
		if !strings.Contains(text, "fail") || !strings.Contains(text, "1.004") {
			t.Errorf("%s lacks the verdict or the ratio:\n%s", format.Name, text)
		}
	}
	verdicts, ratios := []string{"pass", "fail", "incomplete", "incomplete", "error"}, []string{"0.375", "1.004", "", "", ""}
	for name, rows := range map[string][][]string{"csv": csvRows(t, mixedSchedule()), "xlsx": sheetOf(t, mixedSchedule(), "Summary")} {
		if !slices.Equal(columnOf(rows, "verdict"), verdicts) || !slices.Equal(columnOf(rows, "governing_ratio"), ratios) {
			t.Errorf("%s has %q", name, rows)
		}
	}
}

func TestEveryFormatReportsAnErrorOfTheWholeRun(t *testing.T) {
	for _, format := range Formats() {
		for _, result := range []*checker.Result{checker.ErrorResult(checker.JobCheck, io.EOF), reviewOf(passing("A-1")), weekLog(), checklistOf(passing("A-1"))} {
			result.Verdict, result.Errors = checker.VerdictError, []checker.Problem{{Message: "unreadable-sheet"}}
			if text := readable(t, format, result); !strings.Contains(text, "unreadable-sheet") {
				t.Errorf("%s of %s lost the error:\n%s", format.Name, result.Job, text)
			}
		}
	}
}

func TestStreamingGivesTheSameBytesAsWriting(t *testing.T) {
	whole := mixedSchedule()
	rest := *whole
	rest.Anchorages = nil
	for _, format := range Formats() {
		var out bytes.Buffer
		stream := format.Stream(&out, Run{Job: whole.Job, Anchorages: len(whole.Anchorages)}, Options{})
		var err error
		for _, a := range whole.Anchorages {
			err = errors.Join(err, stream.Add(a))
		}
		if err = errors.Join(err, stream.Finish(&rest), stream.Close()); err != nil || out.String() != drawn(t, format.Name, whole, Options{}) {
			t.Errorf("%s differs; error %v", format.Name, err)
		}
	}
}

func TestSummaryDetailIsEnoughWhereAFormatAsksForNoMore(t *testing.T) {
	reduced := mixedSchedule()
	for i, a := range reduced.Anchorages {
		reduced.Anchorages[i] = a.Reduced(checker.DetailSummary)
	}
	for _, format := range Formats() {
		if format.DetailFor(Run{Job: checker.JobCheck, Anchorages: 5}, Options{}) == checker.DetailSummary &&
			drawn(t, format.Name, reduced, Options{}) != drawn(t, format.Name, mixedSchedule(), Options{}) {
			t.Errorf("%s needs more than it asks for", format.Name)
		}
	}
}

func TestALongScheduleKeepsItsAssumptionsAtSummaryDetail(t *testing.T) {
	a := checker.Anchorage{ID: "A", Verdict: checker.VerdictPass, Assumptions: []checker.Assumption{{Message: "no grout pad"}}}
	long := &checker.Result{Job: checker.JobCheck, Verdict: checker.VerdictPass, Anchorages: slices.Repeat([]checker.Anchorage{a.Reduced(checker.DetailSummary)}, mostFullyListed+1)}
	if !strings.Contains(drawn(t, "text", long, Options{}), "no grout pad") {
		t.Error("the assumption is not printed")
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestEveryFormatReportsAFailedWrite(t *testing.T) {
	for _, format := range Formats() {
		for _, result := range []*checker.Result{mixedSchedule(), weekLog(), checklistOf(passing("A-1"))} {
			if err := format.Write(fullDisk{}, result, Options{}); err == nil {
				t.Errorf("%s of %s reported nothing", format.Name, result.Job)
			}
		}
	}
}

func TestJSONReadsBackAsTheResult(t *testing.T) {
	for _, want := range []*checker.Result{mixedSchedule(), weekLog(), checker.ErrorResult(checker.JobCheck, io.EOF)} {
		var got checker.Result
		if err := json.Unmarshal([]byte(drawn(t, "json", want, Options{})), &got); err != nil || !reflect.DeepEqual(&got, want) {
			t.Errorf("got %+v, error %v", got, err)
		}
	}
	want := weekLog()
	var got []checker.Installation
	for line := range strings.Lines(drawn(t, "jsonl", want, Options{})) {
		got = append(got, checker.Installation{})
		if err := json.Unmarshal([]byte(line), &got[len(got)-1]); err != nil {
			t.Fatal(err)
		}
	}
	if !reflect.DeepEqual(got, want.Installations) {
		t.Errorf("got %+v", got)
	}
}

func TestSpreadsheetColumns(t *testing.T) {
	for _, c := range []struct {
		rows   [][]string
		column string
		want   []string
	}{
		{csvRows(t, reviewOf(failing("A-1"))), "failing_sections", []string{"ESR-1 4.1.3; ESR-1 5.6; ESR-1 5.10; ESR-1 Table 1"}},
		{csvRows(t, reviewOf(lacking("A-1"))), "missing", []string{"concrete.fc"}},
		{csvRows(t, reviewOf(unreadable("A-1"))), "errors", []string{"job.hcl:7:8: concrete.fc: a length is not a stress"}},
		{csvRows(t, weekLog()), "closed_by", []string{"R-2", "", ""}},
		{csvRows(t, checklistOf(passing("A-1"), unreadable("A-2"))), "verify", []string{"at most 45 ft-lbf", ""}},
		{sheetOf(t, reviewOf(lacking("A-1")), "Findings"), "status", []string{"incomplete", "incomplete", "pass", "pass", "not_applicable", "deferred"}},
		{sheetOf(t, weekLog(), "Anchorages"), "records", []string{"3", "0"}},
	} {
		if got := columnOf(c.rows, c.column); !slices.Equal(got, c.want) {
			t.Errorf("%s is %q, want %q", c.column, got, c.want)
		}
	}
}

func TestSpreadsheetsRunNoFormula(t *testing.T) {
	for id, want := range map[string]string{
		"=1+1": "'=1+1", "+A1": "'+A1", "-2": "'-2", "@SUM(A1)": "'@SUM(A1)", "\t=1": "' =1", "A-1=2": "A-1=2", `a,"b"`: `a,"b"`,
	} {
		result := reviewOf(failing(id))
		if got := csvRows(t, result)[1][0]; got != want {
			t.Errorf("%q became %q, want %q", id, got, want)
		}
		// A workbook's cells have types, so its text needs no mark.
		book := must(excelize.OpenReader(strings.NewReader(drawn(t, "xlsx", result, Options{}))))(t)
		for _, sheet := range []string{"Summary", "Findings"} {
			value, kind := must(book.GetCellValue(sheet, "A2"))(t), must(book.GetCellType(sheet, "A2"))(t)
			if value != strings.TrimPrefix(want, "'") || kind != excelize.CellTypeInlineString {
				t.Errorf("%q became %q, of type %v", id, value, kind)
			}
		}
		book.Close()
	}
}

func TestUsersTextCannotDriveATerminalOrForgeALine(t *testing.T) {
	const hostile = "x\x1b[2J\u009b\u202e\r\nPASS forged"
	a, bad := failing(hostile), unreadable(hostile+"2")
	a.Description, a.Loads[0].Name, a.Findings[0].Message, bad.Errors[0].Source, bad.Errors[0].Place = hostile, hostile, hostile, hostile, hostile
	log := weekLog()
	log.Installations[2].Inspector, log.Installations[0].ClosedBy, log.Progress[1].Anchorage = hostile, hostile, hostile
	for _, result := range []*checker.Result{reviewOf(a), reviewOf(a, bad), checklistOf(a), log} {
		result.Project.Name = hostile
		for _, name := range []string{"text", "letter", "csv", "junit"} {
			if text := drawn(t, name, result, Options{Explain: true, Width: 1000}); strings.ContainsAny(text, "\x1b\u009b\u202e\r") || strings.Contains(text, "\nPASS forged") {
				t.Errorf("%s of %s: %q", name, result.Job, text)
			}
		}
	}
}

func TestJUnitCountsOnlyAPassAsASuccess(t *testing.T) {
	type counts struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
		Errors   int `xml:"errors,attr"`
		Skipped  int `xml:"skipped,attr"`
	}
	held := reviewOf(passing(`<A & "B">`))
	held.Verdict = checker.VerdictIncomplete
	for want, result := range map[counts]*checker.Result{
		{5, 3, 1, 0}: mixedSchedule(),
		{3, 1, 0, 1}: weekLog(),
		{1, 0, 1, 0}: checker.ErrorResult(checker.JobCheck, io.EOF),
		{2, 1, 0, 0}: held,
	} {
		var got counts
		text := drawn(t, "junit", result, Options{})
		err := xml.Unmarshal([]byte(text), &got)
		elements := counts{strings.Count(text, "<testcase "), strings.Count(text, "<failure "), strings.Count(text, "<error "), strings.Count(text, "<skipped ")}
		if err != nil || got != want || elements != want {
			t.Errorf("want %v, error %v:\n%s", want, err, text)
		}
	}
}
