// Package engine is the emulated Director. A Player is one value that its caller steps, a sixtieth
// of a second at a time. It reads no clock and touches no device: the same title, options, saved files
// and events give the same pixels and samples on any machine.
package engine

import (
	"image"

	"github.com/klauspost/compress/zstd"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/builtin"
	"github.com/projectionist/projectionist/engine/internal/cycle"
	"github.com/projectionist/projectionist/engine/internal/device"
	"github.com/projectionist/projectionist/engine/internal/input"
	"github.com/projectionist/projectionist/engine/internal/snapshot"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/render"
)

// Player plays one title. One goroutine uses it at a time.
type Player struct {
	w       *world.World
	home    snapshot.Home
	packer  *zstd.Encoder
	before  func(*Stop) bool // the debugger
	samples []int16
	screen  *image.RGBA
	painted uint64 // the revision that screen shows
}

// New makes a player whose clock reads 0. The title must stay open, and belongs to this player alone.
func New(title *projector.Title, options Options) *Player {
	p := &Player{w: newWorld(title, options.forWorld()), home: snapshot.HomeOf(title)}
	p.boot(title.Start)
	return p
}

func newWorld(title *projector.Title, options world.Options) *world.World {
	w := world.New(title, options, func(w *world.World) lingo.Host { return builtin.Host{World: w} })
	builtin.Bind(w)
	xobject.Install(w)
	return w
}

// boot readies LINGO.INI and the first movie.
func (p *Player) boot(first *projector.Movie) {
	w := p.w
	// The stage has its size from the start, so that a window can open before the first step.
	w.Stage.Canvas = render.NewStage(first.Stage.Size(), w.Depth)
	w.Push(w.Stage.Jump(world.Place{Movie: first, Frame: 1}))
	script := w.LingoINI()
	if script == nil {
		return
	}
	w.Stage.Movie.Scope = lingo.NewScope([]*lingo.Script{script.Code})
	for _, h := range []*lingo.Handler{script.Handler(w.Lingo.Symbol("startUp")), script.LooseCode()} {
		if h != nil {
			w.Begin(w.Stage, h)
		}
	}
}

// Step plays one tick, which begins with its events. It stops short if the run ends, and then does nothing more.
// A tick that was stopped short has had its events, and takes no more when it goes on.
func (p *Player) Step(events []event.Event) {
	p.samples, p.w.Visits = p.samples[:0], p.w.Visits[:0]
	if p.w.Ending != world.Running {
		return
	}
	if !p.w.Begun {
		for _, e := range events {
			input.Apply(p.w, e)
		}
		input.Repeat(p.w)
		p.w.Begun = true
	}
	for cycle.Run(p.w); p.w.Successor != "" && p.w.Ending == world.Quitted; cycle.Run(p.w) {
		p.succeed()
	}
	if p.w.Ending == world.Running {
		p.finishTick()
	} else {
		xobject.Flush(p.w)
	}
}

func (p *Player) finishTick() {
	w := p.w
	sound.FinishTick(w)
	p.samples = append(p.samples, w.Sound.Samples[:]...)
	w.Tick, w.Begun = w.Tick+1, false
	sound.GoOn(w)
	stage.ShowFilms(w)
	device.Settle(w)
	if _, idle := w.Turn.Level().Top().(*world.Loop); idle {
		xobject.Flush(w)
	}
}

// succeed starts the projector that a title has opened, on the same machine at the same time.
func (p *Player) succeed() {
	old := p.w
	xobject.Flush(old)
	path := old.Successor
	old.Successor = ""
	first, err := old.Title.Load(path)
	if err == nil {
		err = old.Title.Launch(path)
	}
	if err != nil {
		old.Warnf("%s cannot be started: %v", path, err)
		return
	}
	sound.Sync(old)
	w := newWorld(old.Title, old.Options)
	w.Succeed(old)
	w.Clock, w.Arrivals, w.Begun, w.Visits = old.Clock, old.Arrivals, true, old.Visits
	w.Sound.Samples, w.Sound.Mixed, w.Sound.Digest = old.Sound.Samples, old.Sound.Mixed, old.Sound.Digest
	w.Input.Pointer, w.Input.TimeoutFrom, w.Settings.TimerFrom = old.Input.Pointer, w.Tick, w.Tick
	w.Now += world.DrawCost // two projectors that open each other must let time pass
	p.w = w
	p.attach()
	p.boot(first)
}

// StopAfter ends the run when the stage's nth arrival at a frame has ended, counted from start-up.
// It also lets a run that ended that way go on. With 0 there is no limit.
func (p *Player) StopAfter(arrivals int64) {
	if p.w.StopAt = arrivals; p.w.Ending == world.FrameLimit {
		p.w.Ending = world.Running
	}
}

// Close writes back what the title has written to files that it left open. The title stays open.
func (p *Player) Close() { xobject.Flush(p.w) }

// Ending says why the run is over, or that it is not.
func (p *Player) Ending() Ending { return Ending(p.w.Ending) }

// Tick is what the clock reads: the number of ticks that have been played in full.
func (p *Player) Tick() int64 { return int64(p.w.Tick) }

// Arrivals is how often the stage has arrived at a frame.
func (p *Player) Arrivals() int64 { return p.w.Arrivals }

// Samples gives the sound of the last Step: 16-bit stereo at 44,100 Hz. It holds until the next.
func (p *Player) Samples() []int16 { return p.samples }
