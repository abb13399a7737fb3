package datasheet

import (
	"fmt"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker/internal/read"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/checker/internal/rulefile"
	"github.com/anchorcheck/anchorcheck/rules"
)

func TestAnAnswerIsNotTakenForTheSymbolThatItSpells(t *testing.T) {
	catalog, _ := rulebook.Open(rulefile.Tree{Name: "rules", Files: rules.Files, BuiltIn: true})
	const bond = "range,diameter,tau_uncr\nA,1/2,1500\n"
	for name, c := range map[string]struct{ table, want string }{
		"first in its row":   {bond + "D,1/2,900", "tau_uncr [D] 900"},
		"in lower case":      {bond + "d,1/2,900", "tau_uncr [D] 900"},
		"after an empty row": {bond + "\nD,1/2,900", "tau_uncr [D] 900"},
		"after a blank cell": {"drilling,range,diameter,tau_uncr\n,D,1/2,900", "tau_uncr [D] 900"},
		"beside its name":    {"\ndiameter,1/2,1/2\nrange,C,D\ntau_uncr,1500,900", "tau_uncr [D] 900"},
		"N for no":           {"ductile,diameter,N_sa\nN,1/2,900", "N_sa [] 900"},
		"the symbol itself":  {bond + "\nd,0.5\nc_min,3", "c_min [] 3"},
	} {
		sheets, findings, _ := Read(read.Source{Name: "sheet.csv", Data: []byte("report,XR-1\nfamily,adhesive\nproducts,Glue\n" + c.table)}, catalog.Schema)
		last := sheets[0].Cells[len(sheets[0].Cells)-1]
		got := fmt.Sprint(last.Figure, " ", last.Keys["range"], " ", last.Value.Num)
		if got != c.want || len(findings.Mistakes) > 0 {
			t.Errorf("%s: got %s, want %s; %v", name, got, c.want, findings.Mistakes)
		}
	}
}
