package checker

import "github.com/anchorcheck/anchorcheck/checker/internal/facts"

// Checker checks anchorages against the rules that it has loaded.
type Checker struct{ schema *facts.Schema }
