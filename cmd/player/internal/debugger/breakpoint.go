package debugger

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine"
)

// trigger is what a breakpoint waits for.
type trigger uint8

const (
	onHandler trigger = iota
	onLine
	onFrame
	onMovie
	onChange
)

type breakpoint struct {
	id      int
	trigger trigger
	name    string // a handler, a script, a frame or label, a movie, or an expression
	line    int
	value   string // of the expression, when it was last looked at
	owner   string // which of the protocol's lists it is in
}

// parseBreakpoint reads HANDLER, SCRIPT:LINE, "frame N", "frame LABEL", "movie NAME" or "watch GLOBAL".
func parseBreakpoint(text string) (breakpoint, error) {
	text = strings.TrimSpace(text)
	word, rest, _ := strings.Cut(text, " ")
	if trigger, ok := map[string]trigger{"frame": onFrame, "movie": onMovie, "watch": onChange}[strings.ToLower(word)]; ok && rest != "" {
		return breakpoint{trigger: trigger, name: strings.Trim(strings.TrimSpace(rest), `"`)}, nil
	}
	if colon := strings.LastIndex(text, ":"); colon > 0 {
		if line, err := strconv.Atoi(text[colon+1:]); err == nil && line > 0 {
			return breakpoint{trigger: onLine, name: text[:colon], line: line}, nil
		}
	} else if text != "" && rest == "" {
		return breakpoint{name: text}, nil
	}
	return breakpoint{}, errors.New(`expected a handler, SCRIPT:LINE, "frame N", "frame LABEL" or "movie NAME"`)
}

func (b breakpoint) String() string {
	if b.trigger == onLine {
		return fmt.Sprintf("line %d of %s", b.line, b.name)
	}
	return [...]string{onHandler: "handler ", onFrame: "frame ", onMovie: "movie ", onChange: "a change of "}[b.trigger] + b.name
}

// breakpoints is those that are set, with what they have seen so far.
type breakpoints struct {
	all      []breakpoint
	lastID   int
	hit      string // describes the last that was hit
	arrivals int64
	movie    string
}

func (s *breakpoints) add(b breakpoint, player *engine.Player) (int, error) {
	if b.trigger == onChange {
		v, err := player.Watch(b.name)
		if err != nil {
			return 0, err
		}
		b.value = v.Text
	}
	s.lastID++
	b.id = s.lastID
	s.all = append(s.all, b)
	return b.id, nil
}

func (s *breakpoints) remove(doomed func(breakpoint) bool) { s.all = slices.DeleteFunc(s.all, doomed) }

// hitBy reports whether a statement is one to stop before.
func (s *breakpoints) hitBy(at *engine.Stop, here footstep) bool {
	for _, b := range s.all {
		if b.trigger == onHandler && at.First && strings.EqualFold(b.name, at.Handler) ||
			b.trigger == onLine && here.newLine && b.line == here.line && namesScript(b.name, &at.Call) {
			s.hit = b.String()
			return true
		}
	}
	return false
}

// namesScript reports whether a name is a script's whole name, its member's number or name, or its running handler's.
func namesScript(name string, c *engine.Call) bool {
	_, member, _ := strings.Cut(c.Script, " ")
	number, title, _ := strings.Cut(member, " ")
	return slices.ContainsFunc([]string{sourceName(c), c.Script, number, title, strings.Trim(title, `"`), c.Handler},
		func(own string) bool { return strings.EqualFold(own, name) })
}

// hitByWorld reports whether the head has arrived, or a value has changed, in a way to stop for since the last call.
func (s *breakpoints) hitByWorld(player *engine.Player) bool {
	var visited []engine.Place
	if fresh := player.Arrivals() - s.arrivals; fresh > 0 {
		visited = player.Visited()
		visited = visited[max(0, len(visited)-int(fresh)):]
	}
	movie, hit := player.Place().Movie, false
	for i := range s.all {
		b := &s.all[i]
		switch {
		case b.trigger == onFrame && slices.ContainsFunc(visited, func(p engine.Place) bool {
			return b.name == strconv.Itoa(p.Frame) || strings.EqualFold(b.name, p.Label)
		}), b.trigger == onMovie && movie != s.movie && strings.EqualFold(stem(movie), stem(b.name)):
			hit, s.hit = true, b.String()
		case b.trigger == onChange:
			if v, _ := player.Watch(b.name); v.Text != b.value { // one that fails has no value
				hit, s.hit, b.value = true, fmt.Sprintf("%s from %s to %s", b, b.value, v.Text), v.Text
			}
		}
	}
	s.arrivals, s.movie = player.Arrivals(), movie
	return hit
}

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
