// Package sprite turns a window's channels into things to draw and to click.
package sprite

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/score"
)

// Member gives the member that a sprite shows, or nil.
func Member(win *world.Window, s *world.Sprite) *world.Member {
	if s.Kind == score.KindEmpty || s.Kind.IsShape() {
		return nil
	}
	return win.Movie.Member(s.Member)
}

// Rect gives where a sprite lies.
func Rect(w *world.World, win *world.Window, s *world.Sprite) image.Rectangle {
	return rect(w, s, Member(win, s))
}

func rect(w *world.World, s *world.Sprite, m *world.Member) image.Rectangle {
	at := func(topLeft, size image.Point) image.Rectangle {
		return image.Rectangle{Min: topLeft, Max: topLeft.Add(size)}
	}
	if m == nil || m.Type == cast.TypeShape {
		return at(s.Loc, s.Size)
	}
	size := s.Size
	if !s.Stretch && !s.Sized {
		size = media.Size(w, m)
	}
	switch m.Type {
	case cast.TypeBitmap, cast.TypePicture:
		if picture := media.Image(w, m); picture != nil {
			return picture.Place(s.Loc, size)
		}
	case cast.TypeText, cast.TypeButton:
		return at(s.Loc, media.Box(w, m, media.ButtonKind(s, m)).Size())
	case cast.TypeFilmLoop, cast.TypeMovie, cast.TypeDigitalVideo:
		return at(s.Loc.Sub(size.Div(2)), size)
	default:
	}
	return at(s.Loc, size)
}

// Short holds a coordinate to the 16 bits that Director kept of it.
func Short(n int) int { return int(int16(n)) }

// MoveTo sets a sprite's loc, within its constraint.
func MoveTo(w *world.World, win *world.Window, s *world.Sprite, to image.Point) {
	if fence := win.Sprites.At(s.Constraint); fence != nil && fence.Kind != score.KindEmpty {
		to = Constrain(Rect(w, win, fence), to)
	}
	s.Loc = image.Pt(Short(to.X), Short(to.Y))
}

// Constrain gives the point of a rectangle, right and bottom edges included, that is nearest to p.
func Constrain(r image.Rectangle, p image.Point) image.Point {
	return image.Pt(max(r.Min.X, min(p.X, r.Max.X)), max(r.Min.Y, min(p.Y, r.Max.Y)))
}

// Resize sets a sprite's size, about its loc.
func Resize(s *world.Sprite, size image.Point) {
	s.Size, s.Sized = image.Pt(max(0, Short(size.X)), max(0, Short(size.Y))), true
}

// SetRect stretches and moves a sprite to a rectangle.
func SetRect(w *world.World, win *world.Window, s *world.Sprite, to image.Rectangle) {
	to = to.Canon()
	Resize(s, to.Size())
	s.Stretch = true
	s.Loc = s.Loc.Add(to.Min.Sub(Rect(w, win, s).Min))
	s.Loc = image.Pt(Short(s.Loc.X), Short(s.Loc.Y))
}

// SetMember makes a sprite show another member, at its own size unless the sprite is stretched.
func SetMember(w *world.World, win *world.Window, s *world.Sprite, n score.CastNum) {
	if s.Member == n && s.Kind != score.KindEmpty {
		return
	}
	s.Member, s.Sized = n, false
	m := win.Movie.Member(n)
	staysButton := m != nil && m.Field != nil && s.Kind >= score.KindPushButton && s.Kind <= score.KindRadioButton
	if !staysButton && n != 0 {
		s.Kind = score.KindMember
	}
	if m == nil {
		return
	}
	if m.Shape != nil {
		s.LineSize = m.Shape.LineSize
	}
	if !s.Stretch {
		s.Size = media.Size(w, m)
	}
}
