// Package stock hands out memory that the next anchorage reuses. It is a tool of formula and geometry.
package stock

// most bounds what a Stock holds on to. Past it, memory is the collector's to free as usual.
const most = 4096

// A Stock grows to what its rounds take. The zero value is ready to use. It is not for concurrent use.
type Stock[T any] struct {
	items []T
	taken int
}

// Take gives items that last until Reset. They hold whatever an earlier round left in them.
func (s *Stock[T]) Take(count int) []T {
	start := s.taken
	s.taken += count
	if s.taken > len(s.items) {
		return make([]T, count)
	}
	return s.items[start:s.taken:s.taken]
}

// One is Take for a single item.
func (s *Stock[T]) One() *T { return &s.Take(1)[0] }

// Reset takes everything back.
func (s *Stock[T]) Reset() {
	// Even at its most it starts anew, since its items could keep all of an outsize round from the collector.
	if s.taken > len(s.items) {
		s.items = make([]T, min(2*s.taken, most))
	}
	s.taken = 0
}
