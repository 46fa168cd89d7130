package builtin

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// ofMember binds a property of cast members. set may be nil. An empty slot inside the cast gives VOID.
func (b words) ofMember(name string, get func(*world.Member) lingo.Value, set func(*world.Member, lingo.Value) error) {
	w := b.w
	p := lingo.Property{Get: func(t lingo.Target) (lingo.Value, error) {
		m, err := w.Member(t.ID)
		if err == nil {
			return get(m), nil
		}
		if n := w.CastNum(t.ID); n >= 0 && n <= w.Current.Movie.LastMember() {
			err = nil
		}
		return lingo.Value{}, err
	}}
	if set != nil {
		p.Set = func(t lingo.Target, v lingo.Value) error {
			m, err := w.Member(t.ID)
			if err != nil {
				return err
			}
			m.Modified = true
			return set(m, v)
		}
	}
	b.m.BindProperty(vocab.Cast, name, p)
}

func (b words) members() {
	w := b.w
	b.m.Bind("cast", func(a lingo.Args) (lingo.Value, error) {
		n := w.CastNum(a.At(0))
		if n < 0 && isText(a.At(0)) {
			_, err := w.Member(a.At(0))
			return lingo.Value{}, err
		}
		return lingo.Cast(int(n)), nil
	})
	b.m.BindProperty(vocab.Cast, "number", lingo.Property{Get: func(t lingo.Target) (lingo.Value, error) {
		return lingo.Int(w.CastNum(t.ID)), nil
	}})
	b.m.BindProperty(vocab.Cast, "castType", lingo.Property{Get: b.castType})
	b.reading("number of castMembers", func() lingo.Value { return lingo.Int(w.Current.Movie.LastMember()) })
	b.ofMember("name", func(m *world.Member) lingo.Value { return lingo.String(m.Name) },
		func(m *world.Member, v lingo.Value) error {
			m.Name = b.m.Text(v)
			w.Current.Movie.Holder(m.Number).Put(m.Number, m)
			return nil
		})
	b.ofMember("modified", func(m *world.Member) lingo.Value { return lingo.Bool(m.Modified) }, nil)
	b.ofMember("hilite", func(m *world.Member) lingo.Value { return lingo.Bool(m.Hilite) },
		func(m *world.Member, v lingo.Value) error { m.Hilite = b.truth(v); w.Restyled(); return nil })
	b.ofMember("scriptText", func(m *world.Member) lingo.Value { return lingo.String(m.ScriptText) },
		func(m *world.Member, v lingo.Value) error { return w.Rewrite(m, b.m.Text(v)) })
	b.ofMember("fileName", func(m *world.Member) lingo.Value { return lingo.String(media.FileName(w, m)) },
		func(m *world.Member, v lingo.Value) error { b.relink(m, b.m.Text(v)); return nil })
	b.ofMember("width", func(m *world.Member) lingo.Value { return lingo.Int(media.Size(w, m).X) }, nil)
	b.ofMember("height", func(m *world.Member) lingo.Value { return lingo.Int(media.Size(w, m).Y) }, nil)
	b.ofMember("rect", func(m *world.Member) lingo.Value {
		r := image.Rectangle{Max: media.Size(w, m)}
		if m.Bitmap != nil {
			r = r.Add(m.Bitmap.Rect.Min)
		}
		return lingo.Rect(r)
	}, nil)
	b.bitmaps()
}

func (b words) castType(t lingo.Target) (lingo.Value, error) {
	names := [...]string{
		"empty", "bitmap", "filmLoop", "text", "palette", "picture", "sound", "button", "shape", "movie", "digitalVideo", "script",
	}
	m, err := b.w.Member(t.ID)
	switch {
	case err == nil && int(m.Type) < len(names):
		return b.m.Symbol(names[m.Type]).Value(), nil
	case isText(t.ID):
		return lingo.Value{}, err
	}
	return b.m.Symbol(names[cast.TypeEmpty]).Value(), nil
}

// relink points a member at another file. A video that is on the stage starts afresh.
func (b words) relink(m *world.Member, path string) {
	c := m.Copy()
	c.Linked, c.Folder, c.File, c.Picture, c.Loaded, c.Relinked = true, "", path, nil, false, true
	b.replace(m.Number, c)
}
