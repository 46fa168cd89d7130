package render

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/score"
)

// Key tells a sprite from the others of its list, and stays the same from one list to the next:
// its channel, say, with the channels inside a film loop in higher bits.
type Key uint64

// Sprite is one thing to draw. It shows its Image, or else its Text, or else its Shape.
type Sprite struct {
	Key Key
	// Rect is where it lies on the stage. An image is stretched to it; text uses only Rect.Min.
	Rect image.Rectangle
	// Clip limits the drawing if Clipped is set.
	Clip    image.Rectangle
	Clipped bool

	Ink        score.Ink
	Fore, Back uint8 // black on white is 255 and 0
	Blend      uint8 // transparency; counts with the blend ink or HasBlend
	HasBlend   bool
	Trails     bool
	Inverted   bool // auto-hilite of an image

	Image *Image
	Mask  *Image // the next member, for the mask ink; unless it is 1-bit, the ink is Copy
	// Revision must change whenever Image's pixels were changed in place, as a video's are.
	Revision uint32

	Text *TextBox
	Look TextLook

	Shape Shape
}

// Shape is a shape as a sprite shows it. The zero value draws nothing.
type Shape struct {
	Kind     cast.ShapeKind
	Pattern  cast.Pattern
	Filled   bool
	LineSize uint8 // as stored: the width plus one
	Rising   bool  // a line from the bottom left
	// Tile replaces the built-in tile of the patterns 57 to 64. TileRect is the part
	// to repeat, from the image's top left; if it is empty, all of the image is.
	Tile     *Image
	TileRect image.Rectangle
}

// farthest keeps the products of two coordinates within 64 bits.
const farthest = 1 << 29

// rect is Rect made safe for arithmetic, or the text's own rectangle.
func (s *Sprite) rect() image.Rectangle {
	hold := func(v int) int { return min(max(v, -farthest), farthest) }
	r := image.Rectangle{
		Min: image.Pt(hold(s.Rect.Min.X), hold(s.Rect.Min.Y)),
		Max: image.Pt(hold(s.Rect.Max.X), hold(s.Rect.Max.Y)),
	}
	if s.Image == nil && s.Text != nil {
		r.Max = r.Min.Add(s.Text.Size())
	}
	return r
}

// masked reports whether the mask ink has a mask to work with.
func (s *Sprite) masked() bool {
	return s.Ink == score.InkMask && s.Image != nil && s.Mask != nil && s.Mask.oneBit()
}

// maskRect puts the mask's registration point on the image's, stretched as the image is.
func (s *Sprite) maskRect() image.Rectangle {
	r, size := s.rect(), s.Image.Size()
	offset := s.Image.regPoint.Sub(s.Mask.regPoint)
	place := func(p image.Point) image.Point {
		return r.Min.Add(image.Pt(scale(p.X, r.Dx(), size.X), scale(p.Y, r.Dy(), size.Y)))
	}
	return image.Rectangle{Min: place(offset), Max: place(offset.Add(s.Mask.Size()))}
}

// scale gives v·to/from, rounded towards zero.
func scale(v, to, from int) int {
	if from == 0 {
		return 0
	}
	return int(min(max(int64(v)*int64(to)/int64(from), -farthest), farthest))
}

// Bounds gives the area that drawing the sprite may change.
func (s *Sprite) Bounds() image.Rectangle {
	r := s.rect()
	if r.Empty() {
		return image.Rectangle{}
	}
	if s.masked() {
		r = r.Union(s.maskRect())
	}
	if s.Clipped {
		r = r.Intersect(s.Clip)
	}
	return r
}

func (s *Sprite) outlined() bool { return s.Image != nil && s.Ink == score.InkMatte }

// Contains reports whether a click at a point hits the sprite: inside the matte of an image
// with the matte ink, and otherwise inside the rectangle.
func (s *Sprite) Contains(p image.Point) bool {
	r := s.rect()
	if !p.In(r) || s.Clipped && !p.In(s.Clip) {
		return false
	}
	if !s.outlined() {
		return true
	}
	s.Image.revise(s.Revision)
	size := s.Image.Size()
	x, y := scale(p.X-r.Min.X, size.X, r.Dx()), scale(p.Y-r.Min.Y, size.Y, r.Dy())
	return x < size.X && y < size.Y && s.Image.matte()[y*size.X+x] != 0
}

// Intersects is Lingo's "intersects": it compares outlines if both sprites are images
// with the matte ink, and otherwise rectangles.
func (s *Sprite) Intersects(other *Sprite) bool {
	shared := s.rect().Intersect(other.rect())
	if shared.Empty() || !s.outlined() || !other.outlined() {
		return !shared.Empty()
	}
	return anyPoint(shared, func(p image.Point) bool { return s.Contains(p) && other.Contains(p) })
}

// Within is Lingo's "within", by outlines or rectangles as Intersects is.
func (s *Sprite) Within(other *Sprite) bool {
	r := s.rect()
	if !r.Overlaps(other.rect()) {
		return false
	}
	if !s.outlined() || !other.outlined() {
		return r.In(other.rect())
	}
	return !anyPoint(r, func(p image.Point) bool { return s.Contains(p) && !other.Contains(p) })
}

// anyPoint tries each point of an area; of one larger than any screen, an even sample.
func anyPoint(area image.Rectangle, test func(image.Point) bool) bool {
	const samples = 1024
	stepX, stepY := (area.Dx()+samples-1)/samples, (area.Dy()+samples-1)/samples
	for y := area.Min.Y; y < area.Max.Y; y += stepY {
		for x := area.Min.X; x < area.Max.X; x += stepX {
			if test(image.Pt(x, y)) {
				return true
			}
		}
	}
	return false
}
