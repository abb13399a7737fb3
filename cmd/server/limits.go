package server

import (
	"math"
	"net/http"
	"os"
	"runtime/debug"
	"slices"
	"time"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sitelog"
)

const kilobyte, megabyte = 1 << 10, 1 << 20

// limits bounds what requests may cost. docs/server.md states them for users.
type limits struct {
	// A body with PDF files may have withPDFs bytes, of which the other files may have body.
	body, withPDFs, unpacked, imported int64
	files                              int
	// entries bounds the anchorages or records of a request; calculations those whose every step is written out.
	entries, calculations int
	// stored bounds the anchorages of a project's revision, whose result is held whole, beside the one before it.
	stored int
	// requests are worked on at once, and of those only largeRequests may be large.
	requests, largeRequests int
	// A request is large if it is past any of these.
	smallBody, smallUnpacked                    int64
	smallEntries, smallCalculations, smallLoads int
	// Past any of these a request may take over half of a gigabyte, so only one is worked on at once.
	hugeText, hugeRecords, hugeStored int

	// A request waits for its turn for at most waitTime.
	waitTime, workTime, headerTime, readTime, writeTime, idleTime, shutdownTime, transferTime time.Duration
}

func defaultLimits() limits {
	return limits{
		body: 16 * megabyte, withPDFs: 64 * megabyte, unpacked: 64 * megabyte, files: 100, entries: 10_000, calculations: 500,
		stored: 2000, imported: 2048 * megabyte, transferTime: 30 * time.Minute,
		requests: 64, largeRequests: 2,
		smallBody: 256 * kilobyte, smallUnpacked: 2 * megabyte, smallEntries: 100, smallCalculations: 20, smallLoads: 20,
		hugeText: 8 * megabyte, hugeRecords: 2000, hugeStored: 1000,
		waitTime: 500 * time.Millisecond, workTime: time.Minute, shutdownTime: 10 * time.Second,
		headerTime: 5 * time.Second, readTime: 30 * time.Second, writeTime: 2 * time.Minute, idleTime: time.Minute,
	}
}

// lowerMemoryTarget lowers the target that the command has set, if any. A server that is to stay within a gigabyte
// needs more room above it: long use leaves its heap in pieces, and SQLite's memory is not counted.
func lowerMemoryTarget() {
	const target = 512 * megabyte
	present := debug.SetMemoryLimit(-1)
	if os.Getenv("GOMEMLIMIT") == "" && present != math.MaxInt64 {
		debug.SetMemoryLimit(min(present, target))
	}
}

// take gets the call a place in a queue, unless it has one, and keeps it until release.
func (c *call) take(queue chan struct{}) error {
	if slices.Contains(c.held, queue) {
		return nil
	}
	select {
	case queue <- struct{}{}:
		c.held = append(c.held, queue)
		return nil
	case <-time.After(c.limits.waitTime):
		return newProblem(http.StatusServiceUnavailable, "the server is busy; try again in a moment")
	case <-c.ctx.Done():
		return c.ctx.Err()
	}
}

func (c *call) release() {
	for _, queue := range c.held {
		<-queue
	}
}

// admit lets a number of anchorages or records be worked on.
func (c *call) admit(count, most int) error {
	switch {
	case count > most:
		return newProblem(http.StatusRequestEntityTooLarge,
			"there are %d anchorages or records, and the limit for this request is %d; split the file, or use the command line", count, most)
	case count > c.limits.smallEntries:
		return c.take(c.large)
	}
	return nil
}

// admitStored lets a number of anchorages be checked for a project's revision.
func (c *call) admitStored(count int) error {
	if err := c.admit(count, c.limits.stored); err != nil || count <= c.limits.hugeStored {
		return err
	}
	return c.take(c.huge)
}

// admitRecords lets a project's records be read and judged. Each version counts, since each is shown.
func (c *call) admitRecords(extent sitelog.Extent) error {
	if extent.Versions > c.limits.hugeRecords || extent.Bytes > c.limits.hugeText {
		if err := c.take(c.huge); err != nil {
			return err
		}
	}
	if extent.Versions > c.limits.smallEntries {
		return c.take(c.large)
	}
	return c.admitBytes(extent.Bytes)
}

// admitBytes lets something be read from the store.
func (c *call) admitBytes(size int) error {
	if int64(size) > c.limits.smallBody {
		return c.take(c.large)
	}
	return nil
}

// admitCalculations also counts the load cases of each anchorage, since a few bytes of them can give a long calculation.
func (c *call) admitCalculations(submittal *checker.Submittal, count int) error {
	if err := c.admit(count, c.limits.calculations); err != nil {
		return err
	}
	if count > c.limits.smallCalculations || slices.ContainsFunc(submittal.Entries(), func(e checker.Entry) bool { return len(e.Loads) > c.limits.smallLoads }) {
		return c.take(c.large)
	}
	return nil
}
