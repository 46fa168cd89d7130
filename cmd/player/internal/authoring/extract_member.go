package authoring

import (
	"cmp"
	"fmt"
	"path"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// pictHeader is the empty space that a PICT file has before the picture.
const pictHeader = 512

// member writes a member's files, and its lines of the cast sheet.
func (x *extraction) member(s *sheet, m *cast.Member) {
	e, usual := x.newEntry(m.Type), x.newEntry(m.Type)
	e.Member = m
	if (e.rect() == nil) != (usual.rect() == nil) || m.Type > cast.TypeScript {
		x.warnf("member %d is left out: its type, %d, is not known", m.Number, m.Type)
		return
	}
	if r := e.rect(); r != nil {
		e.origin, e.size = r.Min, r.Size()
	}
	stem := path.Join(membersFolder, memberName(int(m.Number), x.show(m.Name)))
	data, extension, err := x.content(e, stem)
	if err != nil {
		x.warnf("member %d: %v", m.Number, err)
	}
	if data != nil {
		e.file = stem + extension
		x.put(e.file, data)
	} else if data, _ = cast.ReadMedia(m.Media); len(data) > 0 && m.Shape == nil && m.Type != cast.TypeScript && m.Type != cast.TypeMovie {
		e.raw = stem + ".bin"
		x.put(e.raw, data)
	}
	x.script(e, stem)
	name := ""
	if m.Name != "" {
		name = quote(x.show(m.Name))
	}
	s.add(fmt.Sprint(m.Number), typeSetting(&m.Type).get(), name, format(x.memberSettings(e), x.memberSettings(usual)))
	for _, style := range e.styles {
		s.add("  style", format(x.styleSettings(&style), x.styleSettings(new(newStyle()))))
	}
}

func typeSetting(p *cast.Type) setting { return choice("type", p, typeNames, 1, int(cast.TypeScript)) }

// content gives a member as an ordinary file, or nil. With an error may come what could be saved.
func (x *extraction) content(e *entry, stem string) (data []byte, extension string, err error) {
	empty := e.Media == nil || e.Media.Size() == 0
	switch {
	case e.Bitmap != nil:
		data, err = x.bitmap(e, empty)
		return data, ".png", err
	case e.Field != nil:
		text, err := cast.DecodeText(e.Member)
		for _, height := range []*int{&e.Field.BoxHeight, &e.Field.TextHeight} {
			if *height == e.size.Y {
				*height = unset
			}
		}
		e.styles = x.stylesOf(text)
		e.macros = x.source.Version.Old() && e.Type == cast.TypeText && hasMacros(text)
		return x.showFile(text.Chars), ".txt", err
	case empty:
	case e.Type == cast.TypePalette:
		palette, err := cast.DecodePalette(e.Member)
		return formatPalette(palette), ".gpl", err
	case e.Type == cast.TypeFilmLoop:
		frames, err := cast.DecodeLoop(e.Member)
		return x.formatScore(x.frames(frames), nil), ".score.txt", err
	case e.Type == cast.TypeSound:
		sound, err := audio.OpenResource(e.Media, e.Media.Size())
		if err == nil {
			data, err = encodeWAV(sound, e)
		}
		return data, ".wav", err
	case e.Type == cast.TypePicture:
		data, err = cast.ReadMedia(e.Media)
		return append(make([]byte, pictHeader), data...), ".pict", cmp.Or(err, x.preview(data, stem))
	}
	return nil, "", nil
}

func (x *extraction) bitmap(e *entry, empty bool) ([]byte, error) {
	b := e.Bitmap
	if e.reg = b.RegPoint.Sub(b.Rect.Min); b.Depth == 1 {
		b.Palette = x.usual
	}
	if empty {
		return nil, nil
	}
	pixels, damage := cast.DecodePixels(e.Member)
	if pixels == nil || pixels.Size.X == 0 {
		e.Media = nil
		return nil, damage
	}
	b.Depth, e.size = pixels.Depth, x.newEntry(e.Type).size
	colors, _ := colorsOf(b, func(n score.CastNum) *cast.Member { return cmp.Or(x.members[n], x.shared.Cast.Member(n)) })
	data, err := encodePNG(pixels, colors)
	return data, cmp.Or(damage, err)
}

// preview writes a PNG of a QuickDraw picture, which few programs can show.
func (x *extraction) preview(picture []byte, stem string) error {
	pixels, damage := cast.DecodePicture(picture)
	if pixels == nil || pixels.Size.X == 0 {
		return damage
	}
	colors := pixels.Colors
	if colors == nil {
		palette, _ := render.BuiltinPalette(score.SystemMac, pixels.Depth)
		colors = palette[:]
	}
	data, err := encodePNG(pixels, colors)
	if err == nil {
		x.put(stem+".preview.png", data)
	}
	return cmp.Or(damage, err)
}
