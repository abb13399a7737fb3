package words

import (
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

func TestWording(t *testing.T) {
	cites := []checker.Cite{
		{Source: "ESR-1", Section: "5.8"}, {Source: "ACI 318-11", Section: "D.8.3"}, {Source: "ESR-1", Section: "Table 1"},
		{Source: "ESR-1", Section: "5.8"}, {Source: "ESR-1 FBC Supplement", Section: "2.0"},
	}
	for _, c := range []struct{ got, want string }{
		{Ratio(0.393, checker.StatusPass), "0.39"},
		{Ratio(1+1e-12, checker.StatusPass), "1.00"},
		{Ratio(1.004, checker.StatusFail), "1.004"},
		{Ratio(1.00002, checker.StatusFail), "1.00002"},
		{Ratio(1.25, checker.StatusFail), "1.25"},
		{Ratio(10, checker.StatusFail), "10.00"},
		{Status(checker.StatusNotApplicable), "Not applicable"},
		{Cites(cites, "ESR-1"), "§5.8, Table 1; ACI 318-11 §D.8.3; FBC Supplement §2.0"},
		{Cites(cites[:3], ""), "ESR-1 §5.8, Table 1; ACI 318-11 §D.8.3"},
		{Assumptions([]checker.Assumption{{Message: "no moment"}, {Message: "no pad"}, {Message: "no moment"}}), "no moment; no pad"},
		{List([]string{"A", "B", "C"}), "A, B and C"},
		{Count(1002003, "row"), "1,002,003 rows"},
		{Clean("a\x1b[2Jb\nc\u202ed\u009b\xff ½"), "a\uFFFD[2Jb c\uFFFDd\uFFFD\uFFFD ½"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
