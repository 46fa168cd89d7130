// Package debugger stops a title in its Lingo. It has two fronts: a terminal, and the Debug Adapter Protocol.
//
// The goroutine that owns the engine calls Step. A front runs on another, and reaches the title only through do.
package debugger

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"

	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
)

// ErrQuit says that the user has left the debugger.
var ErrQuit = errors.New("the debugger was left")

// order says how far the title goes on.
type order uint8

const (
	stay order = iota
	run
	stepIn
	stepOver
	stepOut
	stepTick
	stepBack
	runBack
	quit
)

// Why a title has stopped, in the protocol's words.
const (
	atEntry      = "entry"
	atStep       = "step"
	atBreakpoint = "breakpoint"
	atPause      = "pause"
)

// Debugger drives a session that rewinds.
type Debugger struct {
	// Stopped, if it is not nil, is called on the engine's goroutine at each stop, so that a window can show it.
	Stopped func()

	session *session.Session
	ctx     context.Context
	calls   chan func()
	stops   chan string // the reason of each; closed when the run is over
	over    chan struct{}
	pausing atomic.Bool

	order     order
	fromDepth int          // at the last stop
	at        *engine.Stop // nil between two ticks
	sources   sources
	points    breakpoints
	trail     trail
}

// New makes a debugger that stands before the session's next tick.
func New(ctx context.Context, s *session.Session) *Debugger {
	return &Debugger{
		session: s, ctx: ctx, calls: make(chan func()), stops: make(chan string, 1), over: make(chan struct{}),
		sources: newSources(),
	}
}

// Step plays one tick as the session would, and stops wherever it has been asked to. Going back may leave
// the session at an earlier tick. The error is ErrQuit or the session's.
func (d *Debugger) Step(live []event.Event) error {
	switch d.serve(); {
	case d.order == stay:
		d.stop(atEntry)
	case d.order != quit && d.points.hitByWorld(d.session.Player):
		d.stop(atBreakpoint)
	case d.pausing.Swap(false):
		d.stop(atPause)
	case d.order == stepTick:
		d.stop(atStep)
	}
	for {
		if d.order == quit {
			return ErrQuit
		}
		if d.order == stepBack || d.order == runBack {
			var err error
			if live, err = d.goBack(); err != nil {
				return err
			}
		}
		d.trail.statements = 0
		d.session.Player.Debug(d.statement)
		err := d.session.Step(live)
		d.session.Player.Debug(nil)
		if err != nil || d.order < stepBack {
			return err
		}
	}
}

// Close tells the front that the run is over.
func (d *Debugger) Close() {
	close(d.over)
	close(d.stops)
}

// Repeating reports whether the title is doing again what it has done before, and so should not be heard.
// A nil Debugger has done nothing yet.
func (d *Debugger) Repeating() bool { return d != nil && d.trail.target != nil }

// Pause stops the title at its next statement or tick. Any goroutine may call it.
func (d *Debugger) Pause() { d.pausing.Store(true) }

// statement is the engine's hook.
func (d *Debugger) statement(at *engine.Stop) bool {
	here := d.trail.pass(d.session.Player.Tick(), at, d.sources.line(at))
	reason := ""
	switch target := d.trail.target; {
	case target != nil && here.count < target.count:
		return true
	case target != nil:
		here.hit, here.newLine, d.trail.target, reason = target.hit, true, nil, atStep
		d.points.hitByWorld(d.session.Player) // the past is no change
	case d.points.hitByWorld(d.session.Player), d.points.hitBy(at, here):
		here.hit, reason = true, atBreakpoint
	case d.pausing.Swap(false):
		reason = atPause
	case here.newLine && d.endsStep(at):
		reason = atStep
	}
	if reason != "" {
		d.at, d.fromDepth = at, at.Depth
		d.stop(reason)
		d.at = nil
	}
	if d.order >= stepBack {
		return false
	}
	d.trail.add(here)
	return true
}

func (d *Debugger) endsStep(at *engine.Stop) bool {
	switch d.order {
	case stepOver:
		return at.Depth <= max(1, d.fromDepth)
	case stepOut:
		return at.Depth < d.fromDepth || at.First && at.Depth == 1
	default:
		return d.order == stepIn
	}
}

// stop serves the front until it gives an order.
func (d *Debugger) stop(reason string) {
	if d.Stopped != nil {
		d.Stopped()
	}
	d.order = stay
	for untold := d.stops; d.order == stay; {
		select {
		case untold <- reason:
			untold = nil
		case call := <-d.calls:
			call()
		case <-d.ctx.Done():
			d.order = quit
		}
		if (d.order == stepBack || d.order == runBack) && len(d.trail.steps) == 0 {
			d.order, untold, reason = stay, d.stops, atEntry
		}
	}
}

// serve does what the front has asked for while the title was running.
func (d *Debugger) serve() {
	for d.order != stay {
		select {
		case call := <-d.calls:
			call()
		default:
			return
		}
	}
}

// do runs a function on the engine's goroutine, and reports whether the run was still there.
func (d *Debugger) do(call func()) bool {
	done := make(chan struct{})
	select {
	case d.calls <- func() { call(); close(done) }:
		<-done
		return true
	case <-d.over:
		return false
	}
}

// goBack rewinds to the start of the tick in which an earlier line ran, and gives that tick's events.
func (d *Debugger) goBack() ([]event.Event, error) {
	target := d.trail.takeBack(d.order)
	events := d.session.Recording.At(target.tick)
	d.order, d.sources = run, d.sources.forgetCode()
	return events, d.session.Rewind(target.tick)
}

// evaluate runs a statement where the title stands, or gives the value of an expression.
func (d *Debugger) evaluate(call int, text string, isExpression bool) (string, error) {
	player := d.session.Player
	if isExpression && d.at != nil {
		for _, v := range d.at.Calls()[min(call, d.at.Depth-1)].Variables {
			if strings.EqualFold(v.Name, strings.TrimSpace(text)) {
				return v.Value, nil
			}
		}
	}
	switch {
	case isExpression:
		v, err := player.Watch(text)
		return v.Text, err
	case d.at != nil:
		return "", d.at.Run(call, text)
	}
	const aMinute = 3600
	return "", player.Eval(text, aMinute)
}
