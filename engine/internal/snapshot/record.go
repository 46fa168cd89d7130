package snapshot

import (
	"math"
	"slices"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/render"
)

func (a *archive) level(l *world.Level) {
	a.place(&l.Return)
	wire.Optional(a.Codec, &l.Pending, func(p *world.Place) { a.place(p); a.need(p.Movie != nil) })
	tells := a.lingo.Thread(&l.Thread)
	wire.Slice(a.Codec, &l.Records, a.anyRecord)
	var open []int
	for i, record := range l.Records {
		_, isLoop := record.(*world.Loop)
		a.need(isLoop == (i == 0))
		if h, ok := record.(*world.Handler); ok {
			open = append(open, len(h.Tells))
		}
	}
	a.Require(len(l.Records) > 0 && slices.Equal(open, tells), "its handlers do not match")
}

func (a *archive) place(p *world.Place) {
	a.source(&p.Movie)
	wire.Int(a.Codec, &p.Frame)
}

// kind codes the records of one type, if the record is one.
type kind struct {
	is   func(world.Record) bool
	code func(*world.Record)
}

func kindOf[R any, P interface {
	*R
	world.Record
}](code func(P)) kind {
	return kind{
		func(r world.Record) bool { _, ok := r.(P); return ok },
		func(place *world.Record) {
			r, ok := (*place).(P)
			if !ok {
				r = new(R)
			}
			code(r)
			*place = r
		},
	}
}

// anyRecord codes a record's kind by its place in this list, and then its fields.
func (a *archive) anyRecord(place *world.Record) {
	kinds := []kind{
		kindOf(a.loop), kindOf(a.arrive), kindOf(a.start), kindOf(a.message), kindOf(a.handler),
		kindOf(func(r *world.Sleep) { a.moments(&r.Until) }), kindOf(a.quit),
		kindOf(a.transition), kindOf(a.fade), kindOf(a.colorCycle), kindOf(a.gamma), kindOf(a.zoom),
		kindOf(a.awaitSound), kindOf(func(r *world.AwaitFilm) { a.film(&r.Film); a.need(r.Film != nil) }), kindOf(a.dialog),
	}
	i := slices.IndexFunc(kinds, func(k kind) bool { return k.is(*place) })
	wire.Range(a.Codec, &i, 0, len(kinds)-1)
	kinds[i].code(place)
}

// lastStep is the highest that any record has.
const lastStep world.Step = 7

func (a *archive) loop(r *world.Loop) {
	wire.Range(a.Codec, &r.Step, 0, lastStep)
	wire.Int(a.Codec, &r.Jumps)
}

func (a *archive) arrive(r *world.Arrive) {
	a.someWindow(&r.Window)
	wire.Int(a.Codec, &r.Frame)
	wire.Range(a.Codec, &r.Step, 0, lastStep)
	wire.Int(a.Codec, &r.Number)
	a.Bool(&r.First, &r.Nested)
	a.lingo.Values(&r.Actors)
}

func (a *archive) start(r *world.Start) {
	a.someWindow(&r.Window)
	a.place(&r.To)
	a.need(r.To.Movie != nil)
	wire.Range(a.Codec, &r.Step, 0, lastStep)
	wire.Int(a.Codec, &r.Jumps)
	a.Bool(&r.Returns)
}

func (a *archive) message(r *world.Message) {
	a.someWindow(&r.Window)
	wire.Range(a.Codec, &r.Event, world.MouseDown, world.StepMovie)
	wire.Range(a.Codec, &r.At, world.Nobody, world.MovieScripts)
	a.Bool(&r.Passed, &r.Stopped)
	a.Point(&r.Point)
	wire.Int(a.Codec, &r.Jumps)
	a.channels(&r.Channel)
	a.script(&r.Script)
	wire.Optional(a.Codec, &r.Key, a.keystroke)
}

func (a *archive) handler(r *world.Handler) {
	a.someWindow(&r.Window)
	wire.Slice(a.Codec, &r.Tells, a.someWindow)
}

func (a *archive) quit(r *world.Quit) {
	wire.Range(a.Codec, &r.Ending, world.Running, world.LastFrame)
	a.path(&r.Next)
}

func (a *archive) transition(r *world.Transition) {
	c := a.Codec
	a.someWindow(&r.Window)
	wire.Int(c, &r.Effect.Kind)
	wire.Int(c, &r.Effect.ChunkSize)
	c.Rect(&r.Effect.Area)
	for _, surface := range []**render.Surface{&r.Before, &r.After, &r.Shown} {
		a.surface(surface)
		a.need(*surface != nil && r.Effect.Area.In((*surface).Bounds()))
	}
	a.past(&r.Began)
	wire.Range(c, &r.Length, 1, 60*world.Second)
	wire.Range(c, &r.Done, 0, math.MaxInt32)
	c.Bool(&r.Hooked)
}

func (a *archive) fade(r *world.Fade) {
	a.colors(&r.From, &r.To)
	wire.Range(a.Codec, &r.Steps, 1, math.MaxInt16)
	wire.Range(a.Codec, &r.Hold, 0, math.MaxInt16)
	a.past(&r.Began)
	wire.Int(a.Codec, &r.Presses)
}

func (a *archive) colorCycle(r *world.ColorCycle) {
	wire.Int(a.Codec, &r.Cell.First, &r.Cell.Last, &r.Cell.Speed)
	wire.Range(a.Codec, &r.Cell.Cycles, 0, math.MaxUint16)
	a.Bool(&r.Cell.AutoReverse)
	a.colors(&r.From)
	a.past(&r.Began)
	wire.Int(a.Codec, &r.Presses)
}

func (a *archive) gamma(r *world.Gamma) {
	wire.Int(a.Codec, &r.From, &r.To)
	a.past(&r.Began)
	a.moments(&r.Length)
}

func (a *archive) zoom(r *world.Zoom) {
	a.someWindow(&r.Window)
	a.Rect(&r.From, &r.To)
	a.past(&r.Began)
	wire.Range(a.Codec, &r.PerStep, 1, math.MaxInt16)
}

func (a *archive) awaitSound(r *world.AwaitSound) {
	channels := slices.Collect(a.w.Sound.All())
	i := slices.Index(channels, r.Channel)
	wire.Range(a.Codec, &i, 0, len(channels)-1)
	r.Channel = channels[i]
}
