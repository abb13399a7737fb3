package reports

import (
	"encoding/json"
	"io"

	"github.com/anchorcheck/anchorcheck/checker"
)

func writeJSON(w io.Writer, result *checker.Result, _ Options) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}
