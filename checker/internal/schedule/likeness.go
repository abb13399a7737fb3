package schedule

import (
	"github.com/anchorcheck/anchorcheck/checker/internal/facts"
)

// Likeness is a guess, made without parsing, at which anchorages differ only in their numbers: those have the same,
// and those under one report have near ones. It serves only to choose the order of work.
func (s *Submittal) Likeness(i int) uint32 {
	rows := s.list[i].rows
	if len(rows) == 0 {
		return 0
	}
	var report, rest uint16
	for column, cell := range rows[0].row.All {
		switch fact := rows[0].table.column(column).Fact; {
		case fact == nil:
		case fact.Path == facts.ReportName:
			report = mixIn(report, string(cell))
		case fact.Kind == facts.Choice || fact.Kind == facts.Product:
			rest = mixIn(rest, string(cell))
		}
	}
	return uint32(report)<<16 | uint32(rest)
}

func mixIn(sum uint16, text string) uint16 {
	for i := range len(text) {
		sum = 31*sum + uint16(text[i])
	}
	return sum
}
