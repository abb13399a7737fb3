package checker

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// A batch is long enough that handing it over costs little beside the work.
const batchSize = 32

type workerPanic struct {
	value any
	stack []byte
}

// inOrder does work for 0 to count-1 on every core, and hands the results to
// take in that order. Only a few batches are ever held at once.
func inOrder[T any](ctx context.Context, count int, work func(int) T, take func(T) error) error {
	ctx, stop := context.WithCancel(ctx)
	var workers sync.WaitGroup
	defer workers.Wait()
	defer stop()

	doBatch := func(start int) []T {
		results := make([]T, 0, min(batchSize, count-start))
		for i := start; i < start+cap(results) && ctx.Err() == nil; i++ {
			results = append(results, work(i))
		}
		return results
	}
	// A worker's panic is raised again in the caller's goroutine, where it can be recovered.
	var panicked atomic.Pointer[workerPanic]
	doApart := func(start int) []T {
		defer func() {
			if value := recover(); value != nil {
				panicked.Store(&workerPanic{value, debug.Stack()})
			}
		}()
		return doBatch(start)
	}
	var pending []chan []T
	for next := 0; next < count || len(pending) > 0; pending = pending[1:] {
		for ; next < count && len(pending) < 2*runtime.GOMAXPROCS(0); next += batchSize {
			start, done := next, make(chan []T, 1)
			if pending = append(pending, done); count <= batchSize {
				done <- doBatch(start)
			} else {
				workers.Go(func() { done <- doApart(start) })
			}
		}
		results := <-pending[0]
		if p := panicked.Load(); p != nil {
			panic(fmt.Sprintf("%v\n\n%s", p.value, p.stack))
		}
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
