package server

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"math"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

func TestALongAnswerWaitsInAFile(t *testing.T) {
	body, want := (&call{ctx: context.Background()}).newSpool(), ""
	for i, size := range []int{megabyte/2 - 1, megabyte/2 - 1, megabyte/2 - 1, megabyte + 1, 9} {
		piece := strings.Repeat("abcde"[i:i+1], size)
		must(body.Write([]byte(piece)))
		want += piece
	}
	got := httptest.NewRecorder()
	body.send(got, http.StatusOK, mediaJSON, "[", "]")
	if got.Body.String() != "["+want+"]" || got.Result().ContentLength != int64(len(want)+2) || body.tail.Len() > megabyte {
		t.Errorf("%d bytes were sent for %d, and %d held", got.Body.Len(), len(want)+2, body.tail.Len())
	}
	body.close()
	if _, err := os.Stat(body.file.Name()); err == nil {
		t.Error("the file is left")
	}
}

func refused(t *testing.T, got reply, status int, says string) {
	t.Helper()
	if got.status != status || !strings.Contains(got.body, says) {
		t.Errorf("want %d with %q, got %d: %.300s", status, says, got.status, got.body)
	}
}

func TestARevisionPastTheLimitIsNotKept(t *testing.T) {
	s := startStored(t, t.TempDir(), func(s *Server) { s.limits.stored = 2 })
	project := s.newProject(t, rows(2))
	before := s.send("GET", project, nil).body
	refused(t, s.send("POST", project+"/submittals", rows(3)), http.StatusRequestEntityTooLarge, "the limit for this request is 2")
	if after := s.send("GET", project, nil).body; after != before {
		t.Errorf("the project became %s", after)
	}
}

func TestOneHugeRequestIsWorkedOnAtOnce(t *testing.T) {
	var huge chan struct{}
	s := startStored(t, t.TempDir(), func(s *Server) {
		s.limits.hugeText, s.limits.hugeRecords, s.limits.waitTime, huge = len(rows(2)), 0, s.limits.waitTime/10, s.huge
		s.limits.hugeStored = 1
	})
	project := s.newProject(t, rows(1))
	s.putRecord(t, project, "R-1", soundRecord(), http.StatusCreated)
	huge <- struct{}{}
	refused(t, s.send("POST", "/v1/check", rows(3)), http.StatusServiceUnavailable, "busy")
	refused(t, s.send("GET", project+"/site", nil), http.StatusServiceUnavailable, "busy")
	decode[object](t, s.send("POST", "/v1/check", rows(2)), http.StatusOK)
	refused(t, s.send("POST", project+"/submittals", rows(2)), http.StatusServiceUnavailable, "busy")
	refused(t, s.send("GET", project+"/export", nil), http.StatusServiceUnavailable, "busy")
	<-huge
	decode[object](t, s.send("POST", "/v1/check", rows(3)), http.StatusOK)
}

func TestAPicturePastItsLimitIsToldOfThatLimit(t *testing.T) {
	s := startStored(t, t.TempDir(), func(s *Server) { s.limits.body = 64 * kilobyte })
	project := s.newProject(t)
	var vast bytes.Buffer
	must(0, png.Encode(&vast, image.NewGray(image.Rect(0, 0, 2001, 2000))))
	refused(t, s.send("PUT", "/v1/letterhead", object{"version": 0, "logo": vast.Bytes()}), http.StatusBadRequest, "4 million")
	refused(t, s.send("POST", project+"/days", object{"signature": vast.Bytes()}), http.StatusBadRequest, "4 million")
	refused(t, s.send("PUT", project+"/records/R-1/photos/a.jpg", strings.Repeat("x", 65*kilobyte)), http.StatusRequestEntityTooLarge, "500 kB")
}

func TestManyCalculationsMakeARequestLarge(t *testing.T) {
	s := start(t, func(s *Server) {
		s.large, s.limits.smallCalculations, s.limits.waitTime = nil, 1, s.limits.waitTime/10
	})
	decode[object](t, s.send("POST", "/v1/check?explain=true", rows(1)), http.StatusOK)
	refused(t, s.send("POST", "/v1/check?explain=true", rows(2)), http.StatusServiceUnavailable, "busy")
}

func TestTheServerLowersOnlyTheCommandsOwnMemoryTarget(t *testing.T) {
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(-1))
	for _, c := range []struct {
		variable     string
		before, want int64
	}{
		{"", 700 * megabyte, 512 * megabyte},
		{"", 400 * megabyte, 400 * megabyte},
		{"", math.MaxInt64, math.MaxInt64},
		{"700MiB", 700 * megabyte, 700 * megabyte},
	} {
		t.Setenv("GOMEMLIMIT", c.variable)
		debug.SetMemoryLimit(c.before)
		decode[health](t, start(t).do(ask{path: "/healthz"}), http.StatusOK)
		if got := debug.SetMemoryLimit(-1); got != c.want {
			t.Errorf("%+v: the target is %d", c, got)
		}
	}
}

func TestAnAnswerIsCutOffAtTheWriteDeadline(t *testing.T) {
	s := start(t, func(s *Server) { s.limits.writeTime = time.Nanosecond })
	if got := s.send("POST", "/v1/check", rows(1)); got.status != 0 {
		t.Errorf("the answer came: %d", got.status)
	}
}

// addVersions puts copies of a project's one record straight into the store, each as a record of its own or as a version.
func (r *running) addVersions(t *testing.T, count int, record string) {
	t.Helper()
	must(0, r.Store.Update(t.Context(), func(tx store.Tx) error {
		_, err := tx.Exec(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) INSERT INTO record_versions
			SELECT project, `+record+`, i, replaces, revision, body, author, at FROM n, record_versions`, count)
		return err
	}))
}

func TestAProjectsRecordsAreLimitedTogether(t *testing.T) {
	for _, c := range []struct {
		copies                int
		record, remarks, says string
	}{
		{9_999, "i", "", "10000 records"},
		{9_999, "i / 2", "", "versions that disagree"},
		{19_999, "i / 40", "", "20000 versions"},
		{1046, "i", strings.Repeat("x", 16_000), "16 MB"},
	} {
		s := startStored(t, t.TempDir())
		project, record := s.newProject(t), object{"remarks": c.remarks}
		s.putRecord(t, project, "R-1", record, http.StatusCreated)
		s.addVersions(t, c.copies, c.record)
		refused(t, s.send("PUT", project+"/records/R-2", record), http.StatusConflict, c.says)
		s.putRecord(t, project, "R-1", record, http.StatusOK)
		if kept := len(decode[projectView](t, s.send("GET", project, nil), http.StatusOK).Records); kept > c.copies+1 {
			t.Errorf("%s: %d records are kept", c.says, kept)
		}
	}
}

func TestAFullProjectStillTakesACorrection(t *testing.T) {
	s := startStored(t, t.TempDir())
	project := s.newProject(t)
	s.putRecord(t, project, "R-1?version=a", object{}, http.StatusCreated)
	s.addVersions(t, sitelog.MostRecords-1, "i")
	s.putRecord(t, project, "r-1?replaces=a", object{"fc": 4000}, http.StatusCreated)
	refused(t, s.send("PUT", project+"/records/R-1?replaces=a", object{"fc": 5000}), http.StatusConflict, "versions that disagree")
}

func TestAnImportIsHeldToTheLimitsOnRecords(t *testing.T) {
	s := startStored(t, t.TempDir())
	project := s.newProject(t)
	s.putRecord(t, project, "R-1", object{}, http.StatusCreated)
	s.addVersions(t, sitelog.MostRecords, "i")
	refused(t, s.send("POST", "/v1/imports?copy", s.send("GET", project+"/export", nil).body), http.StatusBadRequest, "10000 records")
}

func TestWhatIsBulkyInTheStoreIsReadInTurn(t *testing.T) {
	s, project := approvedProject(t, anchors("A,6,8"))
	s.putRecord(t, project, "R-1", soundRecord(), http.StatusCreated)
	file := project + "/files/" + store.Digest([]byte(anchors("A,6,8")))
	busy := startWith(t, must(net.Listen("tcp", "127.0.0.1:0")), Config{Store: s.Store}, func(s *Server) {
		s.large, s.limits.smallBody, s.limits.waitTime = nil, 1, s.limits.waitTime/10
	})
	for _, ending := range []string{"/log", "/submittals/1/anchorages/0"} {
		refused(t, busy.send("GET", project+ending, nil), http.StatusServiceUnavailable, "busy")
	}
	// These wait for a turn of their own, and give it back.
	for _, path := range []string{project, file, project} {
		if got := busy.send("GET", path, nil); got.body != s.send("GET", path, nil).body {
			t.Errorf("%s: %d %.200s", path, got.status, got.body)
		}
	}
}
