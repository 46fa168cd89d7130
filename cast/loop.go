package cast

import (
	"image"

	"github.com/projectionist/projectionist/score"
)

// DecodeLoop decodes a film loop's frames, which score.Encode writes.
// The Score is never nil: with an error it holds the frames before the damage.
func DecodeLoop(m *Member) (*score.Score, error) {
	data, readErr := ReadMedia(m.Media)
	frames, err := score.Decode(data, m.Version)
	return frames, firstError(readErr, err)
}

// Bounds is the rectangle that holds every sprite of the frames, with this cast's members.
func (c *Cast) Bounds(frames *score.Score) image.Rectangle {
	var bounds image.Rectangle
	var frame score.Frame
	for n := range frames.Len() {
		frames.Load(score.FrameNum(n+1), &frame)
		for i := range frame.Sprites {
			if sprite := &frame.Sprites[i]; sprite.Kind != score.KindEmpty {
				bounds = bounds.Union(c.spriteRect(sprite))
			}
		}
	}
	return bounds
}

func (c *Cast) spriteRect(s *score.Sprite) image.Rectangle {
	rect := image.Rectangle{Min: s.Loc, Max: s.Loc.Add(s.Size)}
	m := c.Member(s.Member)
	if s.Kind.IsShape() || m == nil || m.Bitmap == nil || m.Bitmap.Rect.Empty() {
		return rect
	}
	b := m.Bitmap
	if !s.Stretch {
		return b.Rect.Add(s.Loc.Sub(b.RegPoint))
	}
	reg := b.RegPoint.Sub(b.Rect.Min)
	return rect.Sub(image.Pt(reg.X*s.Size.X/b.Rect.Dx(), reg.Y*s.Size.Y/b.Rect.Dy()))
}
