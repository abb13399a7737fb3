package server

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
)

func TestALongAnswerWaitsInAFile(t *testing.T) {
	body, want := (&call{ctx: context.Background()}).newSpool(), ""
	for _, letter := range "abcde" {
		piece := strings.Repeat(string(letter), megabyte/2-1)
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
