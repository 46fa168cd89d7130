package font

import (
	"bytes"
	"errors"
	"fmt"
	"image"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/charset"
)

// MaxFileSize is the largest font file that is read, or unpacked.
const MaxFileSize = 64 << 20

// AddFile takes the fonts of a TrueType, OpenType or Windows .FON file,
// which may still be packed as on an installer's disk (.TT_ and .FO_).
func (l *Library) AddFile(data []byte) error {
	data, err := unpacked(data)
	if err != nil {
		return err
	}
	if bytes.HasPrefix(data, []byte("MZ")) {
		return l.addFON(data)
	}
	outlines, err := parseOutlines(data)
	if err != nil {
		return err
	}
	name, style, err := nameAndStyle(outlines)
	if err == nil {
		l.add(name, variant{outlines: outlines, style: style, windows: true, checksum: checksum(data)})
	}
	return err
}

// unpacked undoes Microsoft's COMPRESS.EXE, whose copies come from a ring of 4,096 bytes.
func unpacked(data []byte) ([]byte, error) {
	const ringSize, firstAt, shortestCopy = 4096, 4096 - 16, 3
	r, size := binread.Little(data), len(data)
	packed := bytes.HasPrefix(data, []byte("SZDD\x88\xF0\x27\x33"))
	if packed {
		size = r.At(10).S32()
	}
	if size < 0 || size > MaxFileSize {
		return nil, fmt.Errorf("the font is larger than the limit of %d bytes", MaxFileSize)
	}
	if !packed {
		return data, nil
	}
	var out []byte
	ring := bytes.Repeat([]byte{' '}, ringSize)
	put := func(b byte) {
		ring[(firstAt+len(out))%ringSize] = b
		out = append(out, b)
	}
	for flags := 1; len(out) < size && r.Err() == nil; flags >>= 1 {
		if flags == 1 {
			flags = 0x100 | int(r.U8())
		}
		if flags&1 != 0 {
			put(r.U8())
			continue
		}
		low, high := int(r.U8()), int(r.U8())
		for i := range high&0xF + shortestCopy {
			put(ring[(high>>4<<8+low+i)%ringSize])
		}
	}
	return out, r.Err()
}

// addFON walks the resource table of a 16-bit Windows library.
func (l *Library) addFON(data []byte) error {
	const fontType, entrySize, mostFonts = 0x8008, 12, 256
	r := binread.Little(data)
	header := r.At(0x3C).S32()
	if string(r.At(header).Bytes(2)) != "NE" {
		return errors.New("not a 16-bit Windows font")
	}
	shift := r.At(header + int(r.At(header+0x24).U16())).U16()
	for kind := r.U16(); kind != 0 && shift < 16; kind = r.U16() {
		count := int(r.U16())
		r.Skip(4)
		entries := binread.Little(r.Bytes(count * entrySize))
		if kind != fontType || entries.Left() == 0 {
			continue
		}
		var problems []error
		for i := range min(count, mostFonts) {
			start := min(int(entries.At(i*entrySize).U16())<<shift, len(data))
			end := min(start+int(entries.U16())<<shift, len(data))
			problems = append(problems, l.addFNT(data[start:end]))
		}
		return errors.Join(problems...)
	}
	return errors.Join(errors.New("the file holds no fonts"), r.Err())
}

// addFNT reads one size. Each glyph is in columns eight pixels wide.
func (l *Library) addFNT(data []byte) error {
	const version3, boldWeight, longestName = 0x300, 600, 64
	r := binread.Little(data)
	version, vector := r.U16(), r.At(66).U16()&1 != 0
	ascent, inner, outer, italic := r.At(74).S16(), r.S16(), r.S16(), r.U8()
	weight, height := r.At(83).U16(), r.At(88).S16()
	first, last := int(r.At(95).U8()), int(r.U8())
	r.At(r.At(105).S32())
	name, _, _ := bytes.Cut(r.Bytes(min(r.Left(), longestName)), []byte{0})
	switch {
	case r.Err() != nil:
		return r.Err()
	case vector:
		return errors.New("stroke fonts are not supported")
	case height <= 0 || height > maxStrikeSide || inner < 0 || inner >= height:
		return errors.New("a font's header makes no sense")
	}
	// Director asks Windows for a size in pixels, which leaves out the room for accents.
	s := &strike{Metrics: Metrics{height + outer, ascent}, size: height - inner, windows: true}
	if r.At(118); version >= version3 {
		r.At(148)
	}
	for code := first; code <= last; code++ {
		width, offset := int(r.U16()), int(r.U16())
		if version >= version3 {
			offset |= r.S16() << 16
		}
		if bits := binread.Little(data).At(offset).Bytes((width + 7) / 8 * height); bits != nil && width <= maxStrikeSide {
			s.glyphs[code] = strikeGlyph{
				present: true, advance: width, rect: image.Rect(0, -ascent, width, height-ascent),
				bit: func(x, y int) bool { return bits[x/8*height+y]<<(x%8)&0x80 != 0 },
			}
		}
	}
	v := variant{strike: s, windows: true, checksum: checksum(data)}
	if weight >= boldWeight {
		v.style |= Bold
	}
	if italic != 0 {
		v.style |= Italic
	}
	if r.Err() == nil {
		l.add(charset.Windows1252.Decode(string(name)), v)
	}
	return r.Err()
}
