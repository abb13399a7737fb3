package datasheet

import (
	"strconv"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker/result"
)

// To look up each of these rows would take minutes.
func TestATableFarPastItsLimitIsRefusedAtOnce(t *testing.T) {
	sheet := Sheet{Number: "XR-1", Family: "adhesive", Provenance: result.ProvenancePrintout}
	sheet.Add(Keys{"product": "Example", "diameter": "1/2"}, Figures{"N_sa": 12000, "k_cr": 17, "tau_cr": 1000, "tau_uncr": 2000})
	for degrees := range 10 * mostEntries {
		sheet.Add(Keys{"temperature": strconv.Itoa(degrees)}, Figures{"gel": 5, "cure": 60})
	}
	folder, findings := Build(&sheet)
	if folder != nil || len(findings.Mistakes) == 0 || !strings.Contains(findings.Mistakes[0].Message, "2000 entries") {
		t.Errorf("mistakes: %v", findings.Mistakes)
	}
}
