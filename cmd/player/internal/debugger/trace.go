package debugger

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
)

// Trace logs a session's input, its arrivals at frames, and each handler that begins, with its arguments.
// It changes nothing in the run.
func Trace(s *session.Session, log func(line string)) {
	t := &tracer{session: s, log: log}
	s.Player.Debug(t.statement)
	s.Observers = append(s.Observers, func() {
		t.catchUp()
		s.Player.Debug(t.statement) // a restart brings a new player
	})
}

type tracer struct {
	session  *session.Session
	log      func(string)
	events   int // of the recording, those that are logged
	arrivals int64
	within   bool // a tick
}

func (t *tracer) catchUp() {
	player, recording := t.session.Player, t.session.Recording
	if t.events < len(recording.Events) {
		fresh := replay.Replay{Events: recording.Events[t.events:]}
		for line := range strings.Lines(string(fresh.AppendLines(nil, 0))) {
			t.log(strings.TrimSpace(line))
		}
	}
	if fresh := player.Arrivals() - t.arrivals; fresh > 0 {
		visited := player.Visited()
		for _, place := range visited[max(0, len(visited)-int(fresh)):] {
			t.log(strings.TrimSpace(fmt.Sprintf("%d frame %d of %s %s", t.tick(), place.Frame, place.Movie, place.Label)))
		}
	}
	t.events, t.arrivals = len(recording.Events), player.Arrivals()
}

// tick is the one that is being played, or has just been.
func (t *tracer) tick() int64 {
	if t.within {
		return t.session.Player.Tick()
	}
	return t.session.Recording.End - 1
}

func (t *tracer) statement(at *engine.Stop) bool {
	const deepestIndent = 20
	if !at.First {
		return true
	}
	t.within = true
	t.catchUp()
	var args []string
	for _, v := range at.Calls()[0].Variables[:len(at.Code.Handlers[at.Index].Args)] {
		args = append(args, v.Value)
	}
	indent := strings.Repeat("  ", min(at.Depth, deepestIndent))
	t.log(fmt.Sprintf("%d%s%s(%s) in %s", t.tick(), indent, cmp.Or(at.Handler, "loose code"), strings.Join(args, ", "), sourceName(&at.Call)))
	t.within = false
	return true
}
