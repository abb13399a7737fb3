package rulefile_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

func header(number, uses string) string {
	return "report \"" + number + "\" {\ntitle = \"T\"\nholder = \"H\"\nissuer = \"I\"\nissued = \"2024-01\"\ncodes = { \"E\" = [\"2021 IBC\"] }\nuses = [" + uses + "]\n}\n"
}

func value(name string) string { return "value \"" + name + "\" { expr = \"1\" }\n" }

func tree(files map[string]string) rulefile.Tree {
	folder := fstest.MapFS{}
	for name, text := range files {
		folder[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return rulefile.Tree{Name: "rules", Files: folder}
}

func base(uses string) rulefile.Tree {
	return tree(map[string]string{
		"facts/all.hcl": value("always"), "method/a.hcl": value("a"), "method/b.hcl": value("b"), "method/deeper/c.hcl": value("c"),
		"t-1/report.hcl": header("T-1", uses), "t-1/own.hcl": value("own"), "t-1/examples.hcl": `example "E" { expect = { own = 1 } }`,
	})
}

func rulesOf(t *testing.T, builtIn rulefile.Tree, outside ...rulefile.Tree) (rulefile.Rules, []source.Problem) {
	t.Helper()
	library, problems := rulefile.Open(builtIn, outside...)
	if len(problems) > 0 {
		return rulefile.Rules{}, problems
	}
	return library.Rules("T-1")
}

func names(blocks []*rulefile.Block) string {
	var all []string
	for _, b := range blocks {
		all = append(all, b.Name)
	}
	slices.Sort(all)
	return strings.Join(all, " ")
}

func TestUsesBringsAFileOrAFoldersOwnFiles(t *testing.T) {
	for uses, want := range map[string]string{``: "always", `"method/a"`: "a always", `"method"`: "a always b", `"method/deeper"`: "always c"} {
		rules, problems := rulesOf(t, base(uses))
		if names(rules.Layers[0]) != want || names(rules.Layers[1]) != "T-1 own" {
			t.Errorf("uses %s gave %q and %q, %v", uses, names(rules.Layers[0]), names(rules.Layers[1]), problems)
		}
	}
}

func TestAnOutsideFileReplacesTheOneWithItsPathAndAReportTheWholeFolder(t *testing.T) {
	rules, problems := rulesOf(t, base(`"method"`), tree(map[string]string{"method/a.hcl": value("z"), "mine/report.hcl": header("t 1", `"method"`)}))
	if names(rules.Layers[0]) != "always b z" || names(rules.Layers[1]) != "t 1" {
		t.Errorf("got %q and %q, %v", names(rules.Layers[0]), names(rules.Layers[1]), problems)
	}
}

func TestTheDigestFollowsTheRulesAndNotTheEditor(t *testing.T) {
	digest := func(own string) string {
		rules, _ := rulesOf(t, base(""), tree(map[string]string{"report.hcl": header("T-1", ""), "own.hcl": own}))
		return rules.Digest()
	}
	plain := digest(value("x"))
	if plain == "" || plain == digest(value("y")) || plain != digest("\uFEFF"+strings.ReplaceAll(value("x"), "\n", "\r\n")) {
		t.Error("the digest must change with a rule, and not with a byte-order mark or line endings")
	}
}

func TestABlockIsHeldToItsGrammar(t *testing.T) {
	for text, want := range map[string]string{
		`value "a" {}`:         `needs "expr"`,
		`value { expr = "1" }`: "one name in quotes",
		`supply "a" {}`:        "has no name",
		`part "a" {}`:          "does not belong here",
		`title = "a"`:          "inside a block",
		`example "a" {}`:       "belong in files named examples",
		"value \"a\" {\nexpr = \"1\"\nunti = \"in\"\n}": `did you mean "unit"`,
	} {
		_, problems := rulesOf(t, base(""), tree(map[string]string{"report.hcl": header("T-1", ""), "own.hcl": text}))
		if len(problems) != 1 || !strings.Contains(problems[0].Message, want) || problems[0].Place.Line == 0 {
			t.Errorf("%s\ngave %v, want %q", text, problems, want)
		}
	}
}

func TestAnExamplesCasesRepeatACellAndKeepTheirDigits(t *testing.T) {
	library, _ := rulefile.Open(base(""), tree(map[string]string{
		"report.hcl": header("T-1", ""), "examples.hcl": "example \"E\" {\ncases = <<-EOT\n a | b\n 1.50 | 2\n \" | 3\nEOT\n}\n",
	}))
	examples, problems := library.Examples("T-1")
	if len(problems) > 0 || len(examples) != 1 || examples[0].Cases[1][0].Value.Text != "1.50" || examples[0].Cases[1][1].Name.Text != "b" {
		t.Errorf("got %+v, %v", examples, problems)
	}
}
