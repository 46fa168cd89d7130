package builtin

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/field"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// ofField binds a property of fields, or of a chunk of one. On another kind of member it is EMPTY.
func (b words) ofField(name string, get func(*world.Member, *lingo.Span) lingo.Value, set func(*world.Member, *lingo.Span, lingo.Value) error) {
	member := func(id lingo.Value) (*world.Member, error) {
		if m, err := b.w.Field(id); err == nil {
			return m, nil
		}
		_, err := b.w.Member(id)
		return nil, err
	}
	p := lingo.Property{
		Get: func(t lingo.Target) (lingo.Value, error) {
			m, err := member(t.ID)
			if m == nil {
				return lingo.String(""), err
			}
			return get(m, t.Span), nil
		},
		Set: func(t lingo.Target, v lingo.Value) error {
			m, err := member(t.ID)
			if m == nil {
				return err
			}
			return set(m, t.Span, v)
		},
	}
	b.m.BindProperty(vocab.Field, name, p)
	b.m.BindProperty(vocab.Cast, name, p)
}

// ofStyle binds a property that each style run has. It reads that of the first character.
func (b words) ofStyle(name string, get func(*world.Member, cast.Run) lingo.Value, set func(*world.Member, *cast.Run, lingo.Value)) {
	b.ofField(name, func(m *world.Member, span *lingo.Span) lingo.Value {
		return get(m, field.StyleAt(media.Text(b.w, m), cmp.Or(span, new(lingo.Span)).Start))
	}, func(m *world.Member, span *lingo.Span, v lingo.Value) error {
		field.Restyle(b.w, m, span, func(run *cast.Run) { set(m, run, v) })
		return nil
	})
}

func (b words) fields() {
	w := b.w
	b.ofField("text", func(m *world.Member, _ *lingo.Span) lingo.Value { return lingo.String(media.Text(w, m).Chars) },
		func(m *world.Member, _ *lingo.Span, v lingo.Value) error {
			return field.Replace(w, m, lingo.Span{End: math.MaxInt32}, b.m.Text(v))
		})
	b.ofField("textAlign", func(m *world.Member, _ *lingo.Span) lingo.Value {
		return lingo.String(cmp.Or(map[cast.Align]string{cast.AlignCenter: "center", cast.AlignRight: "right"}[m.Field.Align], "left"))
	}, func(m *world.Member, _ *lingo.Span, v lingo.Value) error {
		m.Field.Align = map[string]cast.Align{"center": cast.AlignCenter, "right": cast.AlignRight}[strings.ToLower(b.m.Text(v))]
		w.Changed(m)
		return nil
	})
	b.ofField("backColor", func(m *world.Member, _ *lingo.Span) lingo.Value { return b.nearest(m.Field.Back) },
		func(m *world.Member, _ *lingo.Span, v lingo.Value) error {
			m.Field.Back = w.Palette.Base[uint8(b.m.Int(v))]
			w.Changed(m)
			return nil
		})
	b.ofStyle("foreColor", func(_ *world.Member, run cast.Run) lingo.Value { return b.nearest(run.Color) },
		func(_ *world.Member, run *cast.Run, v lingo.Value) { run.Color = w.Palette.Base[uint8(b.m.Int(v))] })
	b.ofStyle("textStyle", func(_ *world.Member, run cast.Run) lingo.Value { return lingo.String(styleText(run.Style)) },
		func(_ *world.Member, run *cast.Run, v lingo.Value) { run.Style = parseStyle(b.m.Text(v)) })
	b.ofStyle("textHeight", func(_ *world.Member, run cast.Run) lingo.Value { return lingo.Int(run.Height) },
		func(_ *world.Member, run *cast.Run, v lingo.Value) {
			height := b.within(v, 1, 1024)
			run.Ascent, run.Height = max(0, run.Ascent+height-run.Height), height
		})
	b.ofStyle("textSize", func(_ *world.Member, run cast.Run) lingo.Value { return lingo.Int(run.Size) },
		func(m *world.Member, run *cast.Run, v lingo.Value) { b.setFont(m, run, run.Font, b.within(v, 1, 255)) })
	b.ofStyle("textFont", func(m *world.Member, run cast.Run) lingo.Value { return lingo.String(media.Font(w, m, run.Font).Name) },
		func(m *world.Member, run *cast.Run, v lingo.Value) {
			b.setFont(m, run, media.FontID(w, m, b.m.Text(v)), run.Size)
		})
	b.selection()
}

func (b words) setFont(m *world.Member, run *cast.Run, font cast.FontID, size int) {
	if run.Font != font || run.Size != size {
		run.Font, run.Size = font, size
		run.Height, run.Ascent = media.Fonts(b.w).Metrics(media.Font(b.w, m, font), size)
	}
}

// nearest prefers the exact entry, so that a colour reads back as it was set.
func (b words) nearest(c color.RGBA) lingo.Value {
	c.A = 0xFF
	for _, i := range []int{0, 255, slices.Index(b.w.Palette.Base[:], c)} {
		if i >= 0 && b.w.Palette.Base[i] == c {
			return lingo.Int(i)
		}
	}
	canvas := b.w.Current.Canvas
	canvas.SetPalette(&b.w.Palette.Base)
	return lingo.Int(canvas.Nearest(c))
}

func styleNames() []string {
	return []string{"bold", "italic", "underline", "outline", "shadow", "condense", "extend"}
}

func styleText(style cast.Style) string {
	var set []string
	for i, name := range styleNames() {
		if style&(1<<i) != 0 {
			set = append(set, name)
		}
	}
	return cmp.Or(strings.Join(set, ","), "plain")
}

func parseStyle(text string) (style cast.Style) {
	for i, name := range styleNames() {
		if strings.Contains(strings.ToLower(text), name) {
			style |= 1 << i
		}
	}
	return style
}

func (b words) selection() {
	w := b.w
	focus := func() *world.Focus {
		if !b.m.Watching() {
			field.Focused(w, w.Current)
		}
		return &w.Current.Focus
	}
	b.setting("selStart", func() lingo.Value { return lingo.Int(focus().SelStart) }, func(v lingo.Value) error {
		start := max(0, b.m.Int(v))
		field.Select(w, w.Current, start, max(start, focus().SelEnd))
		return nil
	})
	b.setting("selEnd", func() lingo.Value { return lingo.Int(focus().SelEnd) }, func(v lingo.Value) error {
		end := max(0, b.m.Int(v))
		field.Select(w, w.Current, min(end, focus().SelStart), end)
		return nil
	})
	b.reading("selection", func() lingo.Value {
		m := w.Current.Movie.Member(focus().Member)
		if m == nil || m.Field == nil {
			return lingo.String("")
		}
		text := media.Text(w, m)
		span := field.Selection(w.Current, text)
		return lingo.String(text.Chars[span.Start:span.End])
	})
}
