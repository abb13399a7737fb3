package parallel

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestAWorkersPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if value := recover(); !strings.Contains(fmt.Sprint(value), "out of order") {
			t.Errorf("recovered %v, want the worker's panic", value)
		}
	}()
	_ = InOrder(t.Context(), 3*Batch, Batch, func(int) int { panic("out of order") }, func(int) error { return nil })
}

func TestLikeWorkIsDoneTogetherAndHandedOverInOrder(t *testing.T) {
	var worked, taken []int
	err := LikeTogether(t.Context(), 6, 6, func(i int) uint32 { return uint32(i % 2) },
		func(i int) int { worked = append(worked, i); return i },
		func(i int) error { taken = append(taken, i); return nil })
	if err != nil || !slices.Equal(worked, []int{0, 2, 4, 1, 3, 5}) || !slices.Equal(taken, []int{0, 1, 2, 3, 4, 5}) {
		t.Errorf("worked %v, taken %v, %v", worked, taken, err)
	}
}
