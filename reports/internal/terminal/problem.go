package terminal

import (
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/reports/internal/words"
)

// problems writes each mistake with its place, and its source line underlined.
func (p *page) problems(indent int, problems []checker.Problem) {
	for _, problem := range problems {
		place := ""
		if problem.Place != "" {
			place = p.paint(bold, problem.Place+":") + " "
		}
		// The message is not wrapped, so that an editor or a search finds it on one line.
		p.line(spaces(indent) + p.paint(red, "Error:") + " " + place + p.paint(plain, words.Join(": ", problem.Field, problem.Message)))
		p.excerpt(indent+margin, problem)
	}
}

// firstProblems counts the rest, since one slip in a rule file can make a mistake of every line.
func (p *page) firstProblems(indent int, problems []checker.Problem) {
	const mostListed = 100
	p.problems(indent, problems[:min(len(problems), mostListed)])
	if len(problems) > mostListed {
		p.line(spaces(indent) + words.Number(len(problems)-mostListed) + " more are not listed; the JSON format has them all.")
	}
}

func (p *page) excerpt(indent int, problem checker.Problem) {
	if problem.Source == "" {
		return
	}
	number := strconv.Itoa(problem.Line)
	source := []rune(words.Clean(problem.Source))
	start := min(max(problem.Column-1, 0), len(source))
	end := min(start+problem.Width, len(source))

	// Of a line too long to show, keep the part around the fault.
	room := max(p.Width-indent-len(number)-len(" | ")-2, leastWidth/2)
	from := max(0, min(start-room/3, len(source)-room))
	to := min(len(source), from+room)
	end = min(end, to)
	before, fault, after := string(source[from:start]), string(source[start:end]), string(source[end:to])
	if from > 0 {
		before = "…" + before
	}
	if to < len(source) {
		after += "…"
	}
	p.line(spaces(indent) + p.paint(faint, number+" |") + " " + p.paint(plain, before+fault+after))
	p.line(spaces(indent+len(number)) + p.paint(faint, " |") + spaces(1+widthOf(before)) +
		p.paint(red, strings.Repeat("^", max(widthOf(fault), 1))))
}
