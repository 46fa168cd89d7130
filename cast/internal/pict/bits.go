package pict

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"

	"github.com/projectionist/projectionist/internal/binread"
)

// blit copies rows of a source to the picture, stretched from one rectangle to another.
type blit struct {
	from, to image.Rectangle
	left     int // the source's first column
	mask     *region
	transfer transfer
}

// drawRow paints the rows of the picture that take row y of the source.
func (d *decoder) drawRow(b *blit, row []uint32, y int) {
	if b.to.Empty() || b.from.Empty() || y < b.from.Min.Y || y >= b.from.Max.Y {
		return
	}
	rows := b.to
	rows.Min.Y = b.to.Min.Y + scale(y-b.from.Min.Y, b.to.Dy(), b.from.Dy())
	rows.Max.Y = b.to.Min.Y + scale(y+1-b.from.Min.Y, b.to.Dy(), b.from.Dy())
	a := rectArea(rows)
	if b.mask != nil {
		a.row = b.mask.area().row
	}
	fromWidth, toWidth := int64(b.from.Dx()), int64(b.to.Dx())
	d.eachRun(a, func(run []uint32, x, _ int) {
		for i, dst := range run {
			column := x + i - b.to.Min.X
			if fromWidth != toWidth {
				column = int((2*int64(column) + 1) * fromWidth / (2 * toWidth))
			}
			if column += b.from.Min.X - b.left; column >= 0 && column < len(row) {
				run[i] = b.transfer.apply(dst, row[column])
			}
		}
	})
}

func (d *decoder) drawBits(op opcode, masked bool) {
	if op == opDirectBits {
		d.r.Skip(4) // the address that the pixels had
	}
	m := d.readPixMap(op != opDirectBits)
	b := &blit{from: d.r.Rect(), to: d.mapRect(d.r.Rect()), left: m.bounds.Min.X}
	b.transfer = d.transfer(mode(d.r.U16()), m.depth == 1)
	if masked {
		b.mask = d.mapRegion(d.sizedData())
	}
	d.eachRow(m, op != opBits, func(row []uint32, y int) { d.drawRow(b, row, y) })
}

// drawCompressed draws an image that QuickTime compressed.
func (d *decoder) drawCompressed() {
	const one = 1 << 16
	r := binread.Big(d.r.Bytes(d.r.S32()))
	stretch := image.Pt(r.At(2).S32(), r.At(18).S32())
	shift := image.Pt(r.At(26).S32()/one, r.S32()/one)
	matteSize := r.At(38).S32()
	how, from := mode(r.At(50).U16()), r.Rect()
	maskSize := r.At(64).S32()
	r.Skip(matteSize)
	mask := r.Bytes(maskSize)
	description := r.Offset()
	length, codec := r.S32(), string(r.Bytes(4))
	data := r.At(description + length).Bytes(r.Left())
	if d.fail(d.r.Err()); d.err != nil || r.Err() != nil {
		d.fail(r.Err())
		return
	}
	if codec != "jpeg" {
		d.lack = fmt.Errorf("the picture is compressed with QuickTime's %q, which is not supported", codec)
		return
	}
	place := func(p image.Point) image.Point {
		return d.mapPoint(shift.Add(image.Pt(scale(p.X, stretch.X, one), scale(p.Y, stretch.Y, one))))
	}
	b := &blit{from: from, to: image.Rectangle{Min: place(from.Min), Max: place(from.Max)}, transfer: d.transfer(how, false)}
	if len(mask) > 2 {
		b.mask = d.mapRegion(mask[2:])
	}
	d.hidden = false
	d.fail(d.drawJPEG(b, data))
	// What follows is the notice for a Mac without QuickTime.
	d.hidden = true
}

func (d *decoder) drawJPEG(b *blit, data []byte) error {
	config, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return err
	}
	if config.Width > 0 && config.Height > d.MaxPixels/config.Width {
		return fmt.Errorf("%d × %d pixels are more than the limit of %d", config.Width, config.Height, d.MaxPixels)
	}
	if !d.spend(4 * config.Width * config.Height) {
		return nil
	}
	photo, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil {
		return err
	}
	row := make([]uint32, config.Width)
	for y := range config.Height {
		for x := range row {
			row[x] = pack(photo.At(x, y))
		}
		d.drawRow(b, row, y)
	}
	return nil
}

func pack(c color.Color) uint32 {
	red, green, blue, _ := c.RGBA()
	return red>>8<<16 | green>>8<<8 | blue>>8
}
