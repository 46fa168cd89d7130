package snapshot

import (
	"cmp"
	"math"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
)

// source codes a movie's file by its path.
func (a *archive) source(place **projector.Movie) {
	wire.Shared(a.Codec, place, func(m *projector.Movie) *projector.Movie {
		path := cmp.Or(m, new(projector.Movie)).Path
		if a.path(&path); !a.Loading() || a.Failed() {
			return m
		}
		m, err := a.w.Title.Load(path)
		a.Fail(err)
		return m
	})
}

func (a *archive) movie(place **world.Movie) {
	c := a.Codec
	source := (*place).Source
	if a.source(&source); c.Loading() && source != nil {
		*place = world.NewMovie(source)
	}
	m := *place
	c.Bool(&m.Arrived, &m.Stopped)
	a.script(&m.MovieScript)
	a.lingo.Scope(&m.Scope)
	if source != nil {
		a.cast(&m.Own)
		a.cast(&m.Shared)
		a.need(m.Own != nil)
		wire.Map(c, m.ScoreScripts, a.script)
	}
}

func (a *archive) cast(place **world.Cast) {
	wire.Shared(a.Codec, place, func(k *world.Cast) *world.Cast {
		k = cmp.Or(k, world.NewCast(nil))
		a.source(&k.Source)
		a.need(k.Source != nil)
		a.script(&k.MovieScript)
		wire.Map(a.Codec, k.Touched, a.member)
		return k
	})
}

func (a *archive) script(place **world.Script) {
	wire.Shared(a.Codec, place, func(s *world.Script) *world.Script {
		s = cmp.Or(s, new(world.Script))
		a.lingo.Script(&s.Code)
		a.need(s.Code != nil)
		a.after(func() { *s = *a.w.Wrap(s.Code) })
		return s
	})
}

func (a *archive) member(place **world.Member) {
	c := a.Codec
	wire.Shared(c, place, func(m *world.Member) *world.Member {
		m = cmp.Or(m, new(world.Member))
		a.source(&m.Home)
		wire.Int(c, &m.Origin)
		c.Bool(&m.Modified, &m.Relinked, &m.Loaded, &m.Hilite, &m.Rewritten)
		if !a.need(m.Home != nil) {
			return m
		}
		if stored := m.Home.Cast.Member(m.Origin); c.Loading() && stored != nil {
			m.Member = world.CopyRecord(stored)
		}
		if m.Modified {
			a.record(&m.Member)
		}
		if m.Field != nil {
			wire.Int(c, &m.Field.Scroll)
		}
		wire.Optional(c, &m.Text, a.text)
		a.pixels(&m.Picture)
		a.script(&m.Compiled)
		a.script(&m.Macros)
		return m
	})
}

// record codes what may differ from the file's member. Its media stay in the file.
func (a *archive) record(m *cast.Member) {
	c := a.Codec
	wire.Int(c, &m.Number)
	wire.Int(c, &m.Type)
	wire.Int(c, &m.Script)
	wire.Int(c, &m.ScriptIndex)
	wire.Int(c, &m.PurgePriority)
	wire.Text(c, &m.Name, &m.ScriptText, &m.Folder, &m.File)
	c.Bool(&m.Linked, &m.AutoHilite, &m.Loops)
	wire.Optional(c, &m.Bitmap, func(b *cast.Bitmap) {
		c.Rect(&b.Rect)
		c.Point(&b.RegPoint)
		wire.Int(c, &b.Depth)
		wire.Int(c, &b.Pitch)
		wire.Int(c, &b.Palette)
		c.Bool(&b.DIB)
	})
	wire.Optional(c, &m.Field, func(f *cast.Field) {
		wire.Int(c, &f.Border, &f.Margin, &f.BoxShadow, &f.TextShadow)
		wire.Int(c, &f.Box)
		wire.Int(c, &f.Align)
		wire.Int(c, &f.Button)
		wire.Int(c, &f.BoxHeight, &f.TextHeight)
		c.Color(&f.Back)
		c.Rect(&f.Rect)
		c.Bool(&f.Editable, &f.AutoTab, &f.NoWrap)
	})
	wire.Optional(c, &m.Shape, func(s *cast.Shape) {
		wire.Int(c, &s.Kind)
		wire.Int(c, &s.Pattern)
		wire.Int(c, &s.Fore, &s.Back, &s.LineSize)
		c.Rect(&s.Rect)
		c.Bool(&s.Filled, &s.Rising)
	})
	wire.Optional(c, &m.Loop, func(l *cast.Loop) {
		c.Rect(&l.Rect)
		c.Bool(&l.Center, &l.Crop, &l.Sound, &l.Loops, &l.Scripts)
	})
	wire.Optional(c, &m.Video, func(v *cast.Video) {
		c.Rect(&v.Rect)
		wire.Range(c, &v.FrameRate, -2, 255)
		c.Bool(&v.Center, &v.Crop, &v.Sound, &v.Loops, &v.DirectToStage, &v.Controller, &v.PausedAtStart, &v.Picture, &v.PreLoad, &v.AVI)
	})
	a.need((m.Type == cast.TypeText || m.Type == cast.TypeButton) == (m.Field != nil) && (m.Type == cast.TypeBitmap) == (m.Bitmap != nil))
}

func (a *archive) text(t *cast.Text) {
	c := a.Codec
	wire.Text(c, &t.Chars)
	start := 0
	wire.Slice(c, &t.Runs, func(run *cast.Run) {
		wire.Range(c, &run.Start, start, len(t.Chars))
		start = run.Start
		for _, size := range []*int{&run.Height, &run.Ascent, &run.Size} {
			wire.Range(c, size, math.MinInt16, math.MaxUint16)
		}
		wire.Int(c, &run.Font)
		wire.Int(c, &run.Style)
		c.Color(&run.Color)
	})
	a.need(len(t.Runs) > 0)
}

func (a *archive) pixels(place **cast.Pixels) {
	c := a.Codec
	wire.Shared(c, place, func(p *cast.Pixels) *cast.Pixels {
		p = cmp.Or(p, new(cast.Pixels))
		c.Point(&p.Size)
		wire.Range(c, &p.Depth, 1, 32)
		c.Bytes(&p.Index)
		c.Words(&p.RGB)
		wire.Slice(c, &p.Colors, c.Color)
		a.need(p.Size.X >= 0 && p.Size.Y >= 0 && p.Size.X*p.Size.Y == len(p.Index)+len(p.RGB))
		return p
	})
}

func (a *archive) picture(value *lingo.Picture) {
	p, _ := value.Image.(*world.Picture)
	p = cmp.Or(p, new(world.Picture))
	a.pixels(&p.Pixels)
	a.Point(&p.RegPoint)
	wire.Int(a.Codec, &p.Palette)
	a.need(p.Pixels != nil)
	value.Image = p
}
