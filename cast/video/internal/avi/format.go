package avi

import (
	"image"
	"image/color"

	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/internal/binread"
)

// newVideo reads a BITMAPINFOHEADER and the palette after it.
func newVideo(r *binread.Reader) *film.Video {
	const headerSize, bitFields, green565, greyDepth = 40, "\x03\x00\x00\x00", 0x07E0, 40
	length, width, height := r.S32(), r.S32(), r.S32()
	f := film.Format{
		Windows: true, Size: image.Pt(width, max(height, -height)), TopDown: height < 0,
		Depth: int(r.At(14).U16()), Tag: string(r.Bytes(4)),
	}
	used := r.At(32).S32()
	// Clips that were converted from QuickTime keep its way of saying grey.
	if f.Grey = f.Depth == greyDepth; f.Grey {
		f.Depth = 8
	}
	switch {
	case f.Tag == bitFields:
		f.Tag, f.Green6 = "DIB ", r.At(headerSize+4).U32() == green565
	case f.Depth >= 1 && f.Depth <= 8:
		f.Palette = make([]color.RGBA, 1<<f.Depth)
		// Some writers count the palette in the header's length.
		if r.At(headerSize); length > headerSize && r.Left() >= length-headerSize+4*max(used, 1) {
			r.At(length)
		}
		f.Grey = f.Grey || r.Left() < 4
		for i := range f.Palette {
			level := uint8(i * 0xFF / (len(f.Palette) - 1))
			f.Palette[i] = color.RGBA{level, level, level, 0xFF}
			if !f.Grey {
				bgr := r.U32() // black past the end
				f.Palette[i] = color.RGBA{uint8(bgr >> 16), uint8(bgr >> 8), uint8(bgr), 0xFF}
			}
		}
	}
	return &film.Video{Bounds: image.Rectangle{Max: f.Size}, Formats: []film.Format{f}}
}

// PaletteChange reads a chunk that changes colours: the first to change, and its new value and those after it.
func PaletteChange(file film.File, at film.Extent) (first int, colors []color.RGBA) {
	r := binread.Little(file.Peek(at.Offset, min(at.Size, 4+4*256)))
	first, count := int(r.U8()), int(r.U8()-1)+1 // 0 stands for 256
	r.Skip(2)
	for range min(count, r.Left()/4) {
		rgb := r.U32()
		colors = append(colors, color.RGBA{uint8(rgb), uint8(rgb >> 8), uint8(rgb >> 16), 0xFF})
	}
	return first, colors
}
