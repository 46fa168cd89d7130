package snapshot

import (
	"cmp"
	"math"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/wire"
)

func (a *archive) colors(palettes ...*cast.Palette) {
	for _, p := range palettes {
		for i := range p {
			a.Color(&p[i])
		}
	}
}

func (a *archive) palette(p *world.Palette) {
	c := a.Codec
	wire.Int(c, &p.ID)
	a.colors(&p.Base, &p.Shown)
	c.Bool(&p.Puppet)
	wire.Range(c, &p.Turns, 0, math.MaxInt32)
	wire.Int(c, &p.Dimmed)
	wire.Optional(c, &p.Slow, func(f *world.SlowFade) {
		a.colors(&f.From, &f.To)
		wire.Int(c, &f.Through)
		wire.Range(c, &f.Steps, 1, math.MaxInt32)
		wire.Range(c, &f.Step, 0, f.Steps)
	})
}

func (a *archive) sound(s *world.Sound) {
	c := a.Codec
	wire.Range(c, &s.Level, 0, 7)
	c.Bool(&s.Muted)
	wire.Int(c, &s.Digest)
	wire.Range(c, &s.Mixed, 0, audio.FramesPerTick)
	for i := range 2 * s.Mixed {
		wire.Int(c, &s.Samples[i])
	}
	for channel := range s.All() {
		a.soundSource(&channel.Playing)
		a.voice(&channel.Voice, func() *audio.Sound { return media.Sound(a.w, channel.Playing) })
		wire.Slice(c, &channel.Next, a.soundSource)
		wire.Optional(c, &channel.Cued, a.soundSource)
		a.moments(&channel.Until)
		a.window(&channel.Scorer)
		c.Bool(&channel.Repeats, &channel.Puppet, &channel.Faded)
		wire.Int(c, &channel.Volume)
	}
}

func (a *archive) soundSource(s *world.SoundSource) {
	a.member(&s.Member)
	if a.path(&s.File); s.File != "" {
		wire.Int(a.Codec, &s.Bank.Menu, &s.Bank.Item)
	}
	wire.Text(a.Codec, &s.Resource)
	wire.Int(a.Codec, &s.Track)
	a.Bool(&s.Beep)
}

// voice codes a voice, whose sound reopen finds again.
func (a *archive) voice(v *audio.Voice, reopen func() *audio.Sound) {
	c := a.Codec
	if c.Flag(v.Sound != nil) {
		a.after(func() { v.Sound = reopen() })
	}
	wire.Int(c, &v.Position)
	wire.Range(c, &v.Speed, -100*audio.NormalSpeed, 100*audio.NormalSpeed)
	wire.Int(c, &v.Volume, &v.Fade.From, &v.Fade.To)
	wire.Range(c, &v.Fade.Frames, 0, math.MaxInt32)
	wire.Range(c, &v.Fade.Done, 0, v.Fade.Frames)
	c.Bool(&v.Loop, &v.Looped)
}

func (a *archive) film(place **world.Film) {
	c := a.Codec
	wire.Shared(c, place, func(f *world.Film) *world.Film {
		f = cmp.Or(f, new(world.Film))
		a.member(&f.Member)
		a.need(f.Member != nil && f.Member.Video != nil)
		a.moments(&f.Position, &f.Start, &f.Stop)
		a.past(&f.Anchor)
		c.Float(&f.Rate)
		a.Require(math.Abs(f.Rate) <= 100, "a video is too fast")
		wire.Int(c, &f.Volume)
		wire.Int(c, &f.Pressed)
		c.Bool(&f.Muted)
		a.voice(&f.Voice, func() *audio.Sound { return film.Reopen(a.w, f) })
		// What was last drawn decides when the stage is drawn next.
		drawn := &f.Drawn
		wire.Int(c, &drawn.Frame, &drawn.Controller.Width, &drawn.Controller.Time, &drawn.Controller.Duration)
		wire.Int(c, &drawn.Controller.Pressed)
		c.Bool(&drawn.Controller.Playing, &drawn.Controller.Muted)
		return f
	})
}

func (a *archive) projection(p *world.Projection) {
	wire.Text(a.Codec, &p.Name)
	a.film(&p.Film)
	a.need(p.Film != nil)
	a.Rect(&p.Rect)
	a.Bool(&p.Hidden)
}

func (a *archive) device(d *world.Device) {
	c := a.Codec
	wire.Text(c, &d.Alias, &d.TimeFormat)
	wire.Range(c, &d.Medium, world.NoMedium, world.CompactDisc)
	wire.Range(c, &d.Mode, world.Stopped, world.Paused)
	a.path(&d.File)
	a.moments(&d.Position, &d.From, &d.To)
	c.Bool(&d.Repeats, &d.ClosesAtEnd)
	c.Rect(&d.Window, &d.Destination)
	a.need(d.Medium != world.Video || a.w.Projection(d.Alias) != nil)
}
