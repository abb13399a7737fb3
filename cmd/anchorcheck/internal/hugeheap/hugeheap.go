// Package hugeheap is imported to have Linux back the start of the heap with
// huge pages. On a virtual machine, faulting in the heap 4 KB at a time is a
// large part of a cold check. It imports almost nothing so that it is
// initialised before the libraries that allocate at start.
package hugeheap
