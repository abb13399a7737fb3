package checker

// Detail is how much of its work a run keeps in the Result.
type Detail int

// The levels of detail. Each holds all that the one before it does.
const (
	// DetailSummary keeps only the findings that fail or are incomplete, and is the fastest.
	DetailSummary Detail = iota - 1
	// DetailFindings keeps every finding. It is the zero value.
	DetailFindings
	// DetailCalculation adds the steps of each calculation, the inputs, and what a drawing needs.
	DetailCalculation
)
