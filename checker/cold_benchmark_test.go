package checker_test

import (
	"testing"

	"github.com/anchorcheck/anchorcheck/checker"
)

// BenchmarkColdCheck is a run's own work: loading one report, then reading and checking one anchorage.
func BenchmarkColdCheck(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		review(must(checker.New()), screw, checker.DetailFindings)
	}
}
