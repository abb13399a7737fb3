package server

import (
	"io"
	"log/slog"
	"net/http"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/anchorcheck/anchorcheck/checker"
)

// BenchmarkLoad has 16 clients check one anchorage over loopback, each as fast as it is answered.
// The clients share the process, and so the cores, with the server.
func BenchmarkLoad(b *testing.B) {
	const clients = 16
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // as the command sets it
	s := start(b, func(s *Server) { s.Log = slog.New(slog.NewJSONHandler(io.Discard, nil)) })
	read := decode[entries](b, s.do(ask{path: "/v1/entries", body: fixture("edge-too-close.hcl")}), http.StatusOK)
	check := ask{path: "/v1/check", mediaType: mediaJSON, body: submittalOf(read.Anchorages...)}
	want := s.do(check)
	decode[checker.Result](b, want, http.StatusOK)
	client := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: clients}, Timeout: 10 * time.Second}
	defer client.CloseIdleConnections()

	took := make([]time.Duration, b.N)
	var next, failed atomic.Int64
	var running sync.WaitGroup
	before := liveMegabytes()
	b.ResetTimer()
	for range clients {
		running.Go(func() {
			for i := next.Add(1) - 1; i < int64(b.N); i = next.Add(1) - 1 {
				began := time.Now()
				if !answersInFull(client, check.request(s.url), len(want.body)) {
					failed.Add(1)
				}
				took[i] = time.Since(began)
			}
		})
	}
	running.Wait()
	b.StopTimer()

	if failed.Load() > 0 {
		b.Errorf("%d of %d requests failed", failed.Load(), b.N)
	}
	b.ReportMetric(before, "live-MB-before")
	b.ReportMetric(liveMegabytes(), "live-MB-after")
	slices.Sort(took)
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "requests/s")
	b.ReportMetric(took[b.N/2].Seconds()*1000, "p50-ms")
	b.ReportMetric(took[b.N*99/100].Seconds()*1000, "p99-ms")
}

func answersInFull(client *http.Client, request *http.Request, size int) bool {
	response, err := client.Do(request)
	if err != nil {
		return false
	}
	defer response.Body.Close()
	read, err := io.Copy(io.Discard, response.Body)
	return err == nil && response.StatusCode == http.StatusOK && read == int64(size)
}

func liveMegabytes() float64 {
	// The second collection empties the pools.
	runtime.GC()
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / megabyte
}
