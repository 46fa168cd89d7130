package builtin

import (
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

// ofFilm binds a property of video sprites. On any other sprite it is 0.
func (b words) ofFilm(name string, get func(*world.Film) lingo.Value, set func(*world.Film, lingo.Value)) {
	b.ofSprite(name, func(s *world.Sprite) lingo.Value {
		if f := sprite.Film(b.w, b.w.Current, s); f != nil {
			return get(f)
		}
		return lingo.Int(0)
	}, func(s *world.Sprite, v lingo.Value) {
		if f := sprite.Film(b.w, b.w.Current, s); f != nil {
			set(f, v)
		}
	})
}

// videoFlag binds a switch of video members. Film loops and movies have some of them too.
func (b words) videoFlag(name string, ofVideo func(*cast.Video) *bool, ofLoop func(*cast.Loop) *bool) {
	place := func(m *world.Member) *bool {
		switch {
		case m.Video != nil:
			return ofVideo(m.Video)
		case m.Loop != nil && ofLoop != nil:
			return ofLoop(m.Loop)
		case m.Type == cast.TypeSound && name == "loop":
			return &m.Loops
		}
		return new(bool)
	}
	b.ofMember(name, func(m *world.Member) lingo.Value { return lingo.Bool(*place(m)) },
		func(m *world.Member, v lingo.Value) error {
			film.Change(b.w, m, func() { *place(m) = b.truth(v) })
			return nil
		})
}

func (b words) films() {
	w := b.w
	ticks := func(t world.Time) lingo.Value { return lingo.Int(t.Ticks()) }
	moment := func(v lingo.Value) world.Time { return world.Ticks(max(0, b.m.Int(v))).Time() }
	b.ofFilm("movieTime", func(f *world.Film) lingo.Value { return ticks(film.Position(w, f)) },
		func(f *world.Film, v lingo.Value) { film.Seek(w, f, moment(v)) })
	b.ofFilm("movieRate", func(f *world.Film) lingo.Value { return lingo.Float(film.Rate(w, f)) },
		func(f *world.Film, v lingo.Value) { film.SetRate(w, f, b.m.Float(v)) })
	b.ofFilm("startTime", func(f *world.Film) lingo.Value { return ticks(f.Start) },
		func(f *world.Film, v lingo.Value) { film.SetSpan(w, f, moment(v), f.Stop) })
	b.ofFilm("stopTime", func(f *world.Film) lingo.Value { return ticks(film.End(w, f)) },
		func(f *world.Film, v lingo.Value) { film.SetSpan(w, f, f.Start, moment(v)) })
	b.ofFilm("volume", func(f *world.Film) lingo.Value { return lingo.Int(f.Volume) },
		func(f *world.Film, v lingo.Value) { film.SetVolume(w, f, b.within(v, -256, 256)) })

	b.videoFlag("center", func(v *cast.Video) *bool { return &v.Center }, func(l *cast.Loop) *bool { return &l.Center })
	b.videoFlag("crop", func(v *cast.Video) *bool { return &v.Crop }, func(l *cast.Loop) *bool { return &l.Crop })
	b.videoFlag("loop", func(v *cast.Video) *bool { return &v.Loops }, func(l *cast.Loop) *bool { return &l.Loops })
	b.videoFlag("sound", func(v *cast.Video) *bool { return &v.Sound }, func(l *cast.Loop) *bool { return &l.Sound })
	b.videoFlag("controller", func(v *cast.Video) *bool { return &v.Controller }, nil)
	b.videoFlag("directToStage", func(v *cast.Video) *bool { return &v.DirectToStage }, nil)
	b.videoFlag("pausedAtStart", func(v *cast.Video) *bool { return &v.PausedAtStart }, nil)
	b.videoFlag("preLoad", func(v *cast.Video) *bool { return &v.PreLoad }, nil)
	b.videoFlag("video", func(v *cast.Video) *bool { return &v.Picture }, nil)
	b.ofMember("duration", func(m *world.Member) lingo.Value { return ticks(film.Duration(w, m)) }, nil)
	b.ofMember("frameRate", func(m *world.Member) lingo.Value {
		if m.Video == nil {
			return lingo.Int(0)
		}
		return lingo.Int(m.Video.FrameRate)
	}, func(m *world.Member, v lingo.Value) error {
		if m.Video != nil {
			film.Change(w, m, func() { m.Video.FrameRate = b.within(v, -2, 255) })
		}
		return nil
	})
	b.constant("quickTimePresent", lingo.Bool(true))
	b.constant("videoForWindowsPresent", lingo.Bool(w.OnWindows()))
}
