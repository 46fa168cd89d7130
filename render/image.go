package render

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render/internal/ink"
	"github.com/projectionist/projectionist/score"
)

// Image is a bitmap, picture or video frame made ready for drawing.
type Image struct {
	pixels   *cast.Pixels
	regPoint image.Point
	palette  cast.Palette
	follows  bool // it has no palette but the stage's

	revision uint32
	derived
}

// derived is what an image works out on first use, and again when its pixels change.
type derived struct {
	cover   []uint8
	covered bool
	digest  digest
	rgb     *[256]uint32
	// indices maps its pixels to the stage's under the palette indicesFor.
	indices    *[256]uint8
	indicesFor digest
}

// NewImage wraps pixels, which it does not copy. The registration point counts from their top left.
//
// The palette is the member's own, at the member's depth: see BuiltinPalette. If it is nil, an 8-bit
// image takes the stage's and a shallower one System - Mac. Pixels with their own Colors ignore it.
func NewImage(pixels *cast.Pixels, regPoint image.Point, palette *cast.Palette) *Image {
	m := &Image{pixels: pixels, regPoint: regPoint}
	switch {
	case palette != nil:
		m.palette = *palette
	case pixels.Depth < 8:
		m.palette, _ = BuiltinPalette(score.SystemMac, pixels.Depth)
	default:
		m.follows = true
	}
	return m
}

// Pixels gives what the image was made from.
func (m *Image) Pixels() *cast.Pixels { return m.pixels }

// Size is the natural width and height. Rows for which the pixels hold no data are left off.
func (m *Image) Size() image.Point {
	size, count := m.pixels.Size, len(m.pixels.Index)
	if m.direct() {
		count = len(m.pixels.RGB)
	}
	if size.X <= 0 || size.Y <= 0 {
		return image.Point{}
	}
	return image.Pt(size.X, min(size.Y, count/size.X))
}

// Bytes is the most memory that the image and its pixels will hold.
func (m *Image) Bytes() int {
	const tables = 3 << 10
	size := m.Size()
	return len(m.pixels.Index) + 4*len(m.pixels.RGB) + size.X*size.Y + tables
}

// Place gives the rectangle of a sprite that shows the image at some size, with the registration point at loc.
func (m *Image) Place(loc, size image.Point) image.Rectangle {
	natural := m.Size()
	corner := loc.Sub(image.Pt(scale(m.regPoint.X, size.X, natural.X), scale(m.regPoint.Y, size.Y, natural.Y)))
	return image.Rectangle{Min: corner, Max: corner.Add(size)}
}

func (m *Image) direct() bool   { return m.pixels.Depth > 8 }
func (m *Image) ownTable() bool { return len(m.pixels.Colors) > 0 }
func (m *Image) oneBit() bool   { return m.pixels.Depth == 1 && !m.ownTable() }

func (m *Image) revise(revision uint32) {
	if revision != m.revision {
		m.revision = revision
		m.covered, m.digest, m.indicesFor = false, 0, 0
		if m.ownTable() {
			m.rgb = nil
		}
	}
}

// colors gives the RGB of each pixel value of an indexed image.
func (m *Image) colors(stage *inkPalette) *[256]uint32 {
	if m.follows && !m.ownTable() {
		return &stage.RGB
	}
	if m.rgb != nil {
		return m.rgb
	}
	m.rgb = new([256]uint32)
	switch {
	case m.ownTable():
		for i, c := range m.pixels.Colors[:min(len(m.pixels.Colors), len(m.rgb))] {
			m.rgb[i] = ink.Pack(c)
		}
	case m.pixels.Depth < 8:
		last := 1<<m.pixels.Depth - 1
		for i := range last {
			m.rgb[i] = ink.Pack(m.palette[i])
		}
		m.rgb[0] = ink.WhiteRGB
	default:
		*m.rgb = ink.PackAll(&m.palette)
	}
	return m.rgb
}

// remapped reports whether the indices that the image puts on an 8-bit stage depend on its palette.
func (m *Image) remapped(remap bool) bool {
	return m.direct() || m.ownTable() || m.pixels.Depth > 1 && m.pixels.Depth < 8 ||
		m.pixels.Depth == 8 && remap && !m.follows
}

// stageIndices gives the index on an 8-bit stage for each pixel value, or nil if they are the same.
func (m *Image) stageIndices(stage *inkPalette, remap bool) *[256]uint8 {
	if !m.oneBit() && !m.remapped(remap) {
		return nil
	}
	colors := m.colors(stage)
	if m.pixels.Depth == 8 && !m.ownTable() && *colors == stage.RGB {
		return nil
	}
	if m.indices == nil {
		m.indices = new([256]uint8)
	}
	if m.indicesFor == stage.digest {
		return m.indices
	}
	m.indicesFor = stage.digest
	last := 1<<m.pixels.Depth - 1
	for i, rgb := range colors {
		switch {
		case !m.ownTable() && i == 0:
			m.indices[i] = ink.WhiteIndex
		case !m.ownTable() && i >= last:
			m.indices[i] = ink.BlackIndex
		case m.ownTable():
			m.indices[i] = stage.Find(rgb)
		default:
			m.indices[i] = stage.Match(rgb)
		}
	}
	return m.indices
}
