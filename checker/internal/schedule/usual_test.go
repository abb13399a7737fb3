package schedule

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
)

func TestUsualCellsAreReadAsAnyOther(t *testing.T) {
	numbers := []string{"3", "2.5", "-0", "-4", "0.1", "1.500", "45000", "3.", "none", "n/a", "1-1/2", "100 mm", ">500", "TBD", "4000", "123456.78901234", "2,5"}
	products := []string{"Tapcon+", "1/2 x 4 Tapcon+", "3/8 dia. Tapcon+ w/ 2 in embedment", "-"}
	headings := []string{"Mark", "Report", "Product", "Dia.", "Nominal embedment (mm)", "f'c", "Columns", "Left edge", "Tension (kN)", "Shear x", "Cracked"}
	for _, delimiter := range []string{"\t", ";"} {
		lines := []string{strings.Join(headings, delimiter)}
		for i := range 2 * len(numbers) * len(products) {
			cells := []string{fmt.Sprint("A-", i), "ESR-3699", products[i%len(products)], "1/2"}
			for column := range 6 {
				cells = append(cells, numbers[(i+column)%len(numbers)])
			}
			line := strings.Join(append(cells, []string{"yes", "N", "perhaps"}[i%3]), delimiter)
			if delimiter == "\t" {
				line = strings.ReplaceAll(line, ",", ".")
			}
			lines = append(lines, line)
		}
		submittal := newBench(t).mustRead(delimited(lines...))
		var got []facts.Anchorage
		for i := range submittal.Len() {
			got = append(got, submittal.Anchorage(i))
			submittal.Lend(i, func(lent facts.Anchorage) {
				if !reflect.DeepEqual(lent, got[i]) {
					t.Fatalf("%s\nlent %+v\nwant %+v", lines[i+1], lent, got[i])
				}
			})
		}
		columns := submittal.list[0].rows[0].table.columns
		for i := 1; i < len(columns); i++ {
			if columns[i].usual == nil {
				t.Fatalf("%s has no usual cells", columns[i].title)
			}
			columns[i].usual = nil
		}
		for i := range got {
			want := submittal.Anchorage(i)
			if !reflect.DeepEqual(got[i], want) {
				t.Fatalf("%s\n got %+v\nwant %+v", lines[i+1], got[i], want)
			}
		}
	}
}
