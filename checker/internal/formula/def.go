package formula

// Def is a name that expressions can use.
type Def struct{ Name string }
