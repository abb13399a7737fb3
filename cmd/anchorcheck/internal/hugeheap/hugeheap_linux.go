package hugeheap

import (
	"reflect"
	"syscall"
)

// About what one check allocates.
const size = 16 << 20

// Advice holds only for memory that the heap has already mapped. A goroutine's stack makes it map
// that much, and unlike a slice is handed back with no collection, which would take a tenth of a check.
func init() {
	grown := make(chan struct{})
	go func() {
		growStack(false)
		close(grown)
	}()
	<-grown
	// The heap grows by steps, and the channel is in the first.
	const step = 4 << 20
	start := reflect.ValueOf(grown).Pointer() / step * step
	// Where the advice is refused the heap keeps its small pages.
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, start, step+size, syscall.MADV_HUGEPAGE)
}

// growStack has room for the argument of a call that it does not make, so the room is never touched.
//
//go:noinline
func growStack(call bool) {
	if call {
		take([size / 2]byte{})
	}
}

//go:noinline
func take([size / 2]byte) {}
