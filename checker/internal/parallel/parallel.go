// Package parallel spreads work over the cores, and keeps its results in order. It is a tool beside the flow.
package parallel

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
)

// Batch is long enough that handing it over costs little beside the work.
const Batch = 32

// A crew runs work on other goroutines, and raises a panic there again in the caller's, where it can be recovered.
type crew struct {
	sync.WaitGroup
	panicked atomic.Pointer[string]
}

// start runs work, and then finish whether or not the work panicked.
func (c *crew) start(work, finish func()) {
	c.Go(func() {
		defer finish()
		defer func() {
			value := recover()
			if value != nil {
				c.panicked.Store(new(fmt.Sprintf("%v\n\n%s", value, debug.Stack())))
			}
		}()
		work()
	})
}

func (c *crew) raise() {
	report := c.panicked.Load()
	if report != nil {
		panic(*report)
	}
}

// InOrder does work for 0 to count-1 on every core, and hands the results to
// take in that order. Only a few batches are ever held at once.
func InOrder[T any](ctx context.Context, count, batch int, work func(int) T, take func(T) error) error {
	return LikeTogether(ctx, count, batch, nil, work, take)
}

// LikeTogether is InOrder, but works through each batch in order of likeness, if that is set.
// Like work finds its data still in the processor's cache.
func LikeTogether[T any](ctx context.Context, count, batch int, likeness func(int) uint32, work func(int) T, take func(T) error) error {
	ctx, stop := context.WithCancel(ctx)
	var workers crew
	defer workers.Wait()
	defer stop()

	doBatch := func(start int) []T {
		results := make([]T, min(batch, count-start))
		for _, i := range turns(start, len(results), likeness) {
			if ctx.Err() == nil {
				results[i] = work(start + i)
			}
		}
		return results
	}
	var pending []chan []T
	for next := 0; next < count || len(pending) > 0; pending = pending[1:] {
		for ; next < count && len(pending) < 2*runtime.GOMAXPROCS(0); next += batch {
			start, done := next, make(chan []T, 1)
			pending = append(pending, done)
			if count <= batch {
				done <- doBatch(start)
			} else {
				workers.start(func() { done <- doBatch(start) }, func() { close(done) })
			}
		}
		results := <-pending[0]
		workers.raise()
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, result := range results {
			if err := take(result); err != nil {
				return err
			}
		}
	}
	return nil
}

// turns lists the places in a batch in the order in which they are worked.
func turns(start, count int, likeness func(int) uint32) []int {
	places, keys := make([]int, count), make([]uint32, count)
	for i := range places {
		places[i] = i
		if likeness != nil {
			keys[i] = likeness(start + i)
		}
	}
	slices.SortFunc(places, func(a, b int) int { return cmp.Or(cmp.Compare(keys[a], keys[b]), a-b) })
	return places
}
