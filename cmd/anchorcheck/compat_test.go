package main

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server"
	"github.com/anchorcheck/anchorcheck/reports"
)

var update = flag.Bool("update", false, "add what is new to the lists in fixtures/compat")

const compatFolder = "../../fixtures/compat/"

// A promise is lists of words, by name, that may only grow. Its file has a line "name: word word" for each.
type promise map[string][]string

func (p promise) add(name string, words ...string) {
	p[name] = slices.Compact(slices.Sorted(slices.Values(append(p[name], words...))))
}

// keeps fails for each word of the file that p lacks. If there is none, -update writes p to the file.
func (p promise) keeps(t *testing.T, file string) {
	t.Helper()
	saved, err := os.ReadFile(file)
	if len(saved) == 0 && !*update {
		t.Fatalf("%s promises nothing: %v", file, err)
	}
	for line := range strings.Lines(string(saved)) {
		name, words, _ := strings.Cut(line, ":")
		for word := range strings.FieldsSeq(words) {
			if !slices.Contains(p[name], word) {
				t.Errorf("%s: %q is gone from %q", file, word, name)
			}
		}
	}
	if !*update || t.Failed() {
		return
	}
	var text bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(p)) {
		fmt.Fprintf(&text, "%s: %s\n", name, strings.Join(p[name], " "))
	}
	if err := os.WriteFile(file, text.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
}

// printedBy runs a command line that must not exit with exitError.
func printedBy(t *testing.T, line string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if run(t.Context(), strings.Fields(line), nil, &stdout, &stderr) == exitError {
		t.Fatalf("%s:\n%s%.2000s", line, &stderr, &stdout)
	}
	return stdout.Bytes()
}

func decoded[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestSavedFilesStillReadWholeAndGiveTheirVerdicts(t *testing.T) {
	t.Chdir(compatFolder + "v1")
	now := promise{}
	for _, line := range []string{
		"check submittal.hcl", "check submittal.json", "check rejected.hcl", "check schedule.csv", "check schedule.xlsx",
		"check outside.csv --rules rules", "inspect submittal.hcl log.csv",
	} {
		result := decoded[checker.Result](t, printedBy(t, line+" --format json --explain"))
		for _, record := range result.Installations {
			result.Anchorages = append(result.Anchorages, record.Anchorage)
		}
		for _, a := range result.Anchorages {
			name := line + ", " + a.ID
			now.add(name, "verdict="+string(a.Verdict), fmt.Sprint("loads=", len(a.Loads)))
			for _, finding := range a.Findings {
				now.add(name+", findings", finding.ID)
			}
			for _, input := range a.Inputs {
				now.add(name+", facts", input.Fact)
			}
		}
	}
	now.keeps(t, "recorded.txt")
}

// fieldsOf lists the path and type of every value in decoded JSON.
func fieldsOf(path string, value any) []string {
	fields := []string{fmt.Sprintf("%s (%T)", path, value)}
	switch v := value.(type) {
	case map[string]any:
		for name, inner := range v {
			fields = append(fields, fieldsOf(path+"."+name, inner)...)
		}
	case []any:
		for _, inner := range v {
			fields = append(fields, fieldsOf(path+"[]", inner)...)
		}
	}
	return fields
}

func TestASavedResultIsStillReadAndItsFieldsStillWritten(t *testing.T) {
	t.Chdir(compatFolder + "v1")
	saved, err := os.ReadFile("result.json")
	if err != nil {
		t.Fatal(err)
	}
	written := fieldsOf("", decoded[any](t, printedBy(t, "check rejected.hcl --format json")))
	for _, field := range fieldsOf("", decoded[any](t, saved)) {
		if !slices.Contains(written, field) {
			t.Fatalf("results no longer have %s", field)
		}
	}
	if letter := printedBy(t, "check rejected.hcl --format letter --previous result.json"); !bytes.Contains(bytes.ToLower(letter), []byte("still open")) {
		t.Errorf("the letter does not mark the earlier item:\n%s", letter)
	}
}

func TestNoNameIsWithdrawn(t *testing.T) {
	c, err := checker.New()
	if err != nil {
		t.Fatal(err)
	}
	now := promise{}
	now.addCommand(new(app).rootCommand())
	now.addRoutes(t, c)
	now.addExported(t, "checker")
	now.addExported(t, "reports")
	for _, format := range reports.Formats() {
		now.add("formats", format.Name)
	}
	for _, fact := range c.Facts() {
		now.add("facts of each "+string(fact.Owner), fact.Path)
	}
	for _, number := range c.ReportNumbers() {
		info, err := c.Describe(number)
		if err != nil {
			t.Fatal(err)
		}
		for _, section := range info.Sections {
			for _, rule := range section.Rules {
				now.add("findings and notices of "+number, rule.ID)
			}
		}
	}
	now.keeps(t, compatFolder+"names.txt")
}

func (p promise) addCommand(command *cobra.Command) {
	name := "command " + command.CommandPath()
	p.add(name, "--help")
	command.LocalFlags().VisitAll(func(f *pflag.Flag) {
		if p.add(name, "--"+f.Name); f.Shorthand != "" {
			p.add(name, "-"+f.Shorthand)
		}
	})
	for _, inner := range command.Commands() {
		p.addCommand(inner)
	}
}

func (p promise) addRoutes(t *testing.T, c *checker.Checker) {
	t.Helper()
	answer := httptest.NewRecorder()
	server.New(server.Config{Checker: c, Log: slog.New(slog.DiscardHandler)}).ServeHTTP(answer, httptest.NewRequest(http.MethodGet, "http://localhost/openapi.json", nil))
	type operation struct{ Parameters []struct{ Name string } }
	for path, operations := range decoded[struct {
		Paths map[string]map[string]operation
	}](t, answer.Body.Bytes()).Paths {
		for method, o := range operations {
			p.add("route "+path, strings.ToUpper(method))
			for _, parameter := range o.Parameters {
				p.add("route "+path, parameter.Name)
			}
		}
	}
}
