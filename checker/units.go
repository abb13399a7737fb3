package checker

// Units is the system in which sentences and printed figures are written.
type Units string

// The systems of units.
const (
	UnitsUS Units = "us"
	UnitsSI Units = "si"
)
