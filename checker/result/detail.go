package result

import (
	"maps"
	"slices"
)

// Detail is how much of its work a run keeps in the Result.
type Detail int

// The levels of detail. Each holds all that the one before it does.
const (
	// DetailVerdict keeps only the findings that fail or are incomplete, and no Assumptions or Loads. It is the fastest.
	DetailVerdict Detail = iota - 2
	// DetailSummary adds the Assumptions and Loads.
	DetailSummary
	// DetailFindings keeps every finding. It is the zero value.
	DetailFindings
	// DetailCalculation adds the steps of each calculation, the inputs, and what a drawing needs.
	DetailCalculation
)

// Reduced returns the anchorage as a run with less detail would have given it,
// so that one run can serve outputs that need different levels.
func (a Anchorage) Reduced(detail Detail) Anchorage {
	if detail == DetailCalculation {
		return a
	}
	findings := make([]Finding, 0, len(a.Findings))
	for _, finding := range a.Findings {
		if detail == DetailFindings || finding.IsOpen() || len(finding.Rulings) > 0 {
			finding.Steps = nil
			findings = append(findings, finding)
		}
	}
	a.Findings, a.Inputs, a.Geometry, a.Loads = findings, nil, nil, slices.Clone(a.Loads)
	if detail == DetailVerdict {
		a.Assumptions, a.Loads = nil, []Load{}
	}
	for i := range a.Loads {
		load := &a.Loads[i]
		load.Applied, load.Forces, load.Modes = nil, nil, maps.Clone(load.Modes)
		for id, mode := range load.Modes {
			mode.Area = nil
			load.Modes[id] = mode
		}
	}
	return a
}
