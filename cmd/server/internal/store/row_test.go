package store

import (
	"fmt"
	"reflect"
	"testing"
)

func TestARowHasEachColumnOnceAndNothingElse(t *testing.T) {
	columns := []column{{"n", "INTEGER"}, {"t", "TEXT"}, {"b", "BLOB"}}
	got, err := rowOf([]byte(`{"b": "YQ==", "n": 7, "t": null}`), project, columns)
	if want := []any{project, int64(7), nil, []byte("a")}; err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, line := range []string{
		`[]`, `{"n": 7, "t": ""}`, `{"n": 7, "t": "", "b": "", "x": 1}`, `{"n": 7, "n": 8, "t": "", "b": ""}`,
		`{"n": 7, "t": [0], "b": ""}`, `{"n": 7, "t": "", "b": ""`, `{"n": 7, "t": "", "b": ""} {}`,
	} {
		if _, err := rowOf([]byte(line), project, columns); err == nil {
			t.Errorf("%s was taken", line)
		}
	}
}

func TestABlobIsReadHoweverItIsWritten(t *testing.T) {
	columns := []column{{"name", "TEXT"}, {"data", "BLOB"}}
	for line, want := range map[string]string{
		`{"data":"////","name":"a"}`:               "[p a [255 255 255]]",
		`{"name":"a", "data": "///\/"}`:            "[p a [255 255 255]]",
		`{"data":"///\/","name":"a"}`:              "[p a [255 255 255]]",
		`{"data":"","name":"\"data\":\"AAAA\""}`:   `[p "data":"AAAA" []]`,
		`{"name":"\"data\":\"AAAA\"","data":null}`: `[p "data":"AAAA" <nil>]`,
		`{"data":"AAAA","data":"////","name":"a"}`: "[]",
		`{"data":"A","name":"a"}`:                  "[]",
	} {
		if values, err := rowOf([]byte(line), "p", columns); fmt.Sprint(values) != want {
			t.Errorf("%s: %v, %v", line, values, err)
		}
	}
}
