package hugeheap

import (
	"runtime"
	"testing"
)

// A new release of Go could find its stacks elsewhere, and the advice would then cover nothing.
func TestTheHeapIsMappedAhead(t *testing.T) {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	if stats.HeapSys+stats.StackInuse < size {
		t.Errorf("only %d bytes are mapped", stats.HeapSys+stats.StackInuse)
	}
}
