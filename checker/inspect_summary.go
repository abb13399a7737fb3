package checker

import (
	"fmt"

	"github.com/anchorcheck/anchorcheck/checker/internal/input"
	"github.com/anchorcheck/anchorcheck/checker/internal/source"
)

// closeNonconformances links each passing reinspection to the record that it
// closes, and on through any failed reinspections between them.
func closeNonconformances(installations []Installation, log *Log) {
	byID := make(map[string]*Installation, len(installations))
	position := make(map[*Installation]int, len(installations))
	for i := range installations {
		byID[input.IDKey(installations[i].ID)] = &installations[i]
		position[&installations[i]] = i
	}
	for i := range installations {
		later := &installations[i]
		if later.Closes == "" || later.Verdict == VerdictError {
			continue
		}
		earlier := byID[input.IDKey(later.Closes)]
		if cause := cannotClose(later, earlier, position[earlier] < i); cause != "" {
			problem := source.Problem{Place: log.input.Record(i).Place, Field: "closes", Message: fmt.Sprintf("record %s cannot close %q, %s", later.ID, later.Closes, cause)}
			later.Anchorage = unchecked(later.ID, later.Report, []source.Problem{problem})
		}
	}
	for i := range installations {
		if installations[i].Verdict != VerdictPass {
			continue
		}
		for earlier := byID[input.IDKey(installations[i].Closes)]; earlier != nil && earlier.isOpen(); earlier = byID[input.IDKey(earlier.Closes)] {
			earlier.ClosedBy = installations[i].ID
		}
	}
}

func (i *Installation) isOpen() bool {
	return i.ClosedBy == "" && (i.Verdict == VerdictFail || i.Verdict == VerdictIncomplete)
}

func cannotClose(later, earlier *Installation, standsBefore bool) string {
	switch {
	case earlier == nil:
		return "which is not in the log"
	case earlier.AnchorageID != later.AnchorageID:
		return "which is about anchorage " + earlier.AnchorageID
	case !earlier.precedes(later, standsBefore):
		return "which is not an earlier record"
	}
	return ""
}

// precedes goes by the dates, or where they do not tell, by the order of the log.
func (i *Installation) precedes(other *Installation, standsBefore bool) bool {
	if i.Date == "" || other.Date == "" || i.Date == other.Date {
		return standsBefore
	}
	return i.Date < other.Date
}

// summarise counts each approved anchorage's records. A closed record no longer bears on the verdict.
func (c *Checker) summarise(result *Result, approved []string, strict bool) {
	result.Progress = make([]Progress, len(approved))
	byID := make(map[string]*Progress, len(approved))
	for i, id := range approved {
		result.Progress[i].Anchorage, byID[id] = id, &result.Progress[i]
	}
	for _, installation := range result.Installations {
		verdict := installation.Verdict
		if installation.ClosedBy != "" {
			verdict = VerdictPass
		}
		c.count(result, installation.Report, verdict)
		if progress := byID[installation.AnchorageID]; progress != nil {
			progress.add(installation)
		}
	}
	for _, progress := range result.Progress {
		if strict && progress.Records == 0 {
			result.Verdict = result.Verdict.Worse(VerdictIncomplete)
		}
	}
	if len(result.Errors) > 0 {
		result.Verdict = VerdictError
	}
}

func (p *Progress) add(installation Installation) {
	p.Records++
	switch {
	case installation.ClosedBy != "":
		p.Closed++
	case installation.Verdict == VerdictPass:
		p.Pass++
	case installation.Verdict == VerdictFail:
		p.Fail++
	case installation.Verdict == VerdictIncomplete:
		p.Incomplete++
	default:
		p.Unreadable++
	}
}
