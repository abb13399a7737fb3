package reports

import (
	"bytes"
	"encoding/json"
	"testing"
)

func FuzzIndent(f *testing.F) {
	f.Add([]byte(`{"a":[],"b":{},"c":[1,-2.5e3,{"d":null},[[]]],"e\"{":"\\","f":"[,:] é\\\""}`))
	f.Add([]byte(`""`))
	f.Fuzz(func(t *testing.T, text []byte) {
		var compact, want bytes.Buffer
		if json.Compact(&compact, text) != nil || json.Indent(&want, compact.Bytes(), "    ", "  ") != nil {
			return
		}
		if got := appendIndented(nil, compact.Bytes(), 2); !bytes.Equal(got, want.Bytes()) {
			t.Errorf("got\n%s\nwant\n%s", got, &want)
		}
	})
}
