package stock

import "testing"

func TestWhatIsTakenInOneRoundNeverOverlaps(t *testing.T) {
	var s Stock[int]
	for _, takings := range []int{3, 5, 40, most, 7} {
		var taken [][]int
		for i := range takings {
			taken = append(taken, append(s.Take(2)[:0], i, i))
			_ = append(taken[max(i-1, 0)], -1)
		}
		for i, items := range taken {
			if items[0] != i || items[1] != i {
				t.Fatalf("taking %d of %d holds %v", i, takings, items)
			}
		}
		s.Reset()
	}
	if len(s.items) != most {
		t.Errorf("it holds on to %d items, want %d", len(s.items), most)
	}
}

func TestARoundLikeTheLastAllocatesNothing(t *testing.T) {
	var s Stock[int]
	if allocations := testing.AllocsPerRun(3, func() { s.Take(100); s.One(); s.Reset() }); allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}
