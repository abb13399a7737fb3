// Package recent remembers, for the server, the last few things that were dear to make.
package recent

import (
	"slices"
	"sync"
)

const most = 4

// Few holds values by key, and forgets the oldest. The zero value is ready, and safe for concurrent use.
type Few[T any] struct {
	lock sync.Mutex
	kept []keyed[T]
}

type keyed[T any] struct {
	key   string
	value T
}

// Get gives the zero value for a key that is not remembered.
func (f *Few[T]) Get(key string) (value T) {
	f.lock.Lock()
	defer f.lock.Unlock()
	at := slices.IndexFunc(f.kept, func(one keyed[T]) bool { return one.key == key })
	if at < 0 {
		return value
	}
	return f.kept[at].value
}

// Put remembers a value.
func (f *Few[T]) Put(key string, value T) {
	f.lock.Lock()
	defer f.lock.Unlock()
	f.kept = slices.Insert(f.kept[:min(len(f.kept), most-1)], 0, keyed[T]{key, value})
}

// Forget drops all that is remembered.
func (f *Few[T]) Forget() {
	f.lock.Lock()
	defer f.lock.Unlock()
	f.kept = nil
}
