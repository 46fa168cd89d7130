package debugger

import (
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/lingo/bytecode"
)

// The reach of going back: so many lines, within the ticks that a session can rewind.
const (
	trailLines = 200_000
	trailTicks = 5 * 60 * 60
)

// footstep is one statement that has run. Playing its tick again and counting finds it.
type footstep struct {
	tick    int64
	count   int // among the statements of that tick
	line    int
	newLine bool // it is not just the rest of the line before, as the end of a repeat is
	hit     bool // a breakpoint stopped there
}

// trail is the lines that have run.
type trail struct {
	steps      []footstep
	statements int // of the present tick
	target     *footstep

	lines []visited // the last statement at each depth
}

type visited struct {
	code         *bytecode.Script
	line, offset int
}

// pass counts a statement.
func (t *trail) pass(tick int64, at *engine.Stop, line int) footstep {
	t.statements++
	for len(t.lines) < at.Depth {
		t.lines = append(t.lines, visited{})
	}
	t.lines = t.lines[:at.Depth]
	last := t.lines[at.Depth-1]
	t.lines[at.Depth-1] = visited{at.Code, line, at.Offset}
	newLine := line > 0 && (at.First || last.code != at.Code || last.line != line || at.Offset <= last.offset)
	return footstep{tick: tick, count: t.statements, line: line, newLine: newLine}
}

func (t *trail) add(step footstep) {
	if !step.newLine && !step.hit {
		return
	}
	t.steps = append(t.steps, step)
	for len(t.steps) > trailLines || t.steps[0].tick < step.tick-trailTicks {
		t.steps = t.steps[1:]
	}
}

// takeBack makes the last line the target, or the last that hit a breakpoint, and forgets it and all after it.
func (t *trail) takeBack(how order) footstep {
	i := len(t.steps) - 1
	for how == runBack && i > 0 && !t.steps[i].hit {
		i--
	}
	target := t.steps[i]
	t.steps, t.target = t.steps[:i], &target
	return target
}
