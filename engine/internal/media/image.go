// Package media decodes what members hold and link to, on first use. What cannot be read is reported once
// and left out.
package media

import (
	"cmp"
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Image gives the picture of a bitmap or PICT member, or nil. m may be nil.
func Image(w *world.World, m *world.Member) *render.Image {
	if m == nil || m.Type != cast.TypeBitmap && m.Type != cast.TypePicture {
		return nil
	}
	if m.Decoded.Tried {
		w.Cache.Touch(m)
		return m.Decoded.Image
	}
	pixels, err := pixelsOf(w, m)
	if err != nil {
		w.Damaged(m, err)
	}
	if pixels == nil {
		m.Decoded.Tried = true
		return nil
	}
	regPoint := pixels.Size.Div(2)
	var own *cast.Palette
	if b := m.Bitmap; b != nil {
		if !m.Relinked {
			regPoint = b.RegPoint.Sub(b.Rect.Min)
		}
		if colors, ok := paletteAt(w, homeOf(w, m), b.Palette, pixels.Depth); ok && b.Palette != 0 {
			own = &colors
		}
	}
	m.Decoded.Tried, m.Decoded.Image = true, render.NewImage(pixels, regPoint, own)
	w.Cache.Add(m, m.Decoded.Image.Bytes())
	return m.Decoded.Image
}

// homeOf gives the movie in whose cast a member's palette is to be found.
func homeOf(w *world.World, m *world.Member) *world.Movie {
	for win := range w.All() {
		if movie := win.Movie; movie.Member(m.Number) == m {
			return movie
		}
	}
	return world.NewMovie(m.Home)
}

func pixelsOf(w *world.World, m *world.Member) (*cast.Pixels, error) {
	if m.Picture != nil {
		return m.Picture, nil
	}
	data := m.Media
	switch {
	case m.Linked && (m.Relinked || data == nil || data.Size() == 0):
		file, err := openLinked(w, m)
		if err != nil {
			return nil, err
		}
		return ReadPicture(file)
	case m.Type == cast.TypeBitmap:
		return cast.DecodePixels(&m.Member)
	}
	return decodePicture(data)
}

// ReadPicture decodes a PICT or BMP file. With an error it may give a part of the picture.
func ReadPicture(file vfs.File) (*cast.Pixels, error) { return decodePicture(file.Data) }

func decodePicture(data cast.Media) (*cast.Pixels, error) {
	bytes, err := cast.ReadMedia(data)
	if err != nil {
		return nil, err
	}
	return cast.DecodePicture(bytes)
}

// Size is a member's natural width and height.
func Size(w *world.World, m *world.Member) image.Point {
	switch {
	case m.Bitmap != nil && !m.Linked:
		return m.Bitmap.Rect.Size()
	case m.Field != nil:
		return Box(w, m, m.Field.Button).Size()
	case m.Shape != nil:
		return m.Shape.Rect.Size()
	case m.Loop != nil:
		return Loop(w, m).Box.Size()
	case m.Video != nil:
		if clip := Clip(w, m); clip != nil {
			return clip.Info().Size
		}
		return m.Video.Rect.Size()
	}
	if picture := Image(w, m); picture != nil {
		return picture.Size()
	}
	if m.Bitmap != nil {
		return m.Bitmap.Rect.Size()
	}
	return image.Point{}
}

// Palette gives the colours of a built-in palette or a movie's palette member.
func Palette(w *world.World, movie *world.Movie, id score.PaletteID) (cast.Palette, bool) {
	return paletteAt(w, movie, id, 8)
}

func paletteAt(w *world.World, movie *world.Movie, id score.PaletteID, depth cast.Depth) (cast.Palette, bool) {
	if id <= 0 {
		return render.BuiltinPalette(id, min(depth, 8))
	}
	m := movie.Member(score.CastNum(id))
	if m == nil || m.Type != cast.TypePalette {
		return cast.Palette{}, false
	}
	if m.Decoded.Palette == nil {
		colors, err := cast.DecodePalette(&m.Member)
		if err != nil {
			w.Damaged(m, err)
		}
		m.Decoded.Palette = colors
	}
	return *m.Decoded.Palette, true
}

// Cursor gives the picture of a choice of pointer.
func Cursor(w *world.World, movie *world.Movie, c world.Cursor) render.Cursor {
	if picture := Image(w, movie.Member(c.Image)); picture != nil {
		return render.MemberCursor(picture, Image(w, movie.Member(c.Mask)))
	}
	if made, ok := w.Cursors[c.ID]; ok {
		return made
	}
	cursor, builtin := render.BuiltinCursor(cmp.Or(c.ID, render.ArrowCursor))
	if builtin {
		return cursor
	}
	resource, found := w.Resource(func(all projector.Resources) (projector.Resource, bool) { return all.ByID("CURS", int(c.ID)) })
	if found {
		if data, err := resource.Bytes(); err == nil {
			if parsed, err := render.ParseCursor(data); err == nil {
				return parsed
			}
		}
	}
	return cursor
}
