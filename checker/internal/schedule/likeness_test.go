package schedule

import "testing"

func TestRowsAreAlikeIfOnlyTheirNumbersDiffer(t *testing.T) {
	submittal := newBench(t).mustRead(named("s.csv", `id,report,concrete.fc,loads.type,loads.tension
A,ESR-5175,3000,wind,100
B,ESR-5175,4000,wind,250
C,ESR-5175,3000,static,100
D,ESR-3699,3000,wind,100
`))
	like := submittal.Likeness
	if like(0) != like(1) || like(0) == like(2) || like(0)>>16 != like(2)>>16 || like(0)>>16 == like(3)>>16 {
		t.Errorf("got %x, %x, %x and %x", like(0), like(1), like(2), like(3))
	}
}
