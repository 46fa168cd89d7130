package font

import (
	"errors"
	"fmt"
	"image"

	"github.com/projectionist/projectionist/internal/binread"
)

// Resource is one resource of a Mac file. Its name is in UTF-8.
type Resource struct {
	Type string
	ID   int
	Name string
	Data []byte
}

type resourceKey struct {
	kind string
	id   int
}

// bareSizes is the number of ids that a family has for its FONT resources: the first is its name.
const bareSizes = 128

// AddResources takes the fonts among the resources of one Mac file.
// A damaged one is left out, and named in the error.
func (l *Library) AddResources(resources []Resource) error {
	byID := map[resourceKey]Resource{}
	for _, resource := range resources {
		byID[resourceKey{resource.Type, resource.ID}] = resource
	}
	var problems []error
	parsed := map[resourceKey]variant{}
	add := func(family Resource, number int, key resourceKey, size int, style Style) {
		resource, found := byID[key]
		if !found {
			return // a family may list fonts that are in another file
		}
		v, seen := parsed[key]
		if !seen {
			var err error
			if v, err = macVariant(resource, size); err != nil {
				problems = append(problems, fmt.Errorf("%s %d of %q: %w", key.kind, key.id, family.Name, err))
			}
			parsed[key] = v
		}
		if v.strike != nil || v.outlines != nil {
			v.style = style
			l.add(family.Name, v)
			l.numbers[number] = family.Name
		}
	}
	for _, resource := range resources {
		switch size := resource.ID % bareSizes; {
		case resource.Type == "FOND":
			err := eachAssociation(resource.Data, func(size int, style Style, id int) {
				key := resourceKey{"NFNT", id}
				if _, found := byID[key]; size == 0 {
					key.kind = "sfnt"
				} else if !found {
					key.kind = "FONT"
				}
				add(resource, resource.ID, key, size, style)
			})
			if err != nil {
				problems = append(problems, fmt.Errorf("FOND %d: %w", resource.ID, err))
			}
		case resource.Type == "FONT" && size > 0:
			if family := byID[resourceKey{"FONT", resource.ID - size}]; family.Name != "" {
				add(family, resource.ID/bareSizes, resourceKey{"FONT", resource.ID}, size, 0)
			}
		}
	}
	return errors.Join(problems...)
}

func eachAssociation(fond []byte, visit func(size int, style Style, id int)) error {
	const tableAt, entrySize = 52, 6
	r := binread.Big(fond).At(tableAt)
	count := r.S16() + 1
	if !r.Fits(count, entrySize) {
		return r.Err()
	}
	for range count {
		// The high byte of the style is the depth of a colour font.
		if size, style, id := r.S16(), r.U16(), r.S16(); size >= 0 && style>>8 == 0 {
			visit(size, Style(style), id)
		}
	}
	return r.Err()
}

func macVariant(resource Resource, size int) (v variant, err error) {
	v = variant{checksum: checksum(resource.Data)}
	if resource.Type == "sfnt" {
		v.outlines, err = parseOutlines(resource.Data)
	} else {
		v.strike, err = parseMacStrike(resource.Data, size)
	}
	return v, err
}

// parseMacStrike reads an NFNT or FONT: one strip of all the glyphs, and two tables about them.
func parseMacStrike(data []byte, size int) (*strike, error) {
	const depthBits, absent = 0x000C, 0xFFFF
	r := binread.Big(data)
	kind, first, last := r.U16(), r.S16(), r.S16()
	kern, height := r.At(8).S16(), r.At(14).S16()
	ascent, descent, leading, pitch := r.At(18).S16(), r.S16(), r.S16(), 2*r.S16()
	switch {
	case r.Err() != nil:
		return nil, r.Err()
	case kind&depthBits != 0:
		return nil, errors.New("colour fonts are not supported")
	case first < 0 || last < first || last > 0xFF || height < 0 || height > maxStrikeSide || pitch < 0:
		return nil, errors.New("its header makes no sense")
	}
	count := last - first + 1
	strip, columns, widths := r.Bytes(pitch*height), binread.Big(r.Bytes(2*(count+2))), binread.Big(r.Bytes(2*count))
	if r.Err() != nil {
		return nil, r.Err()
	}
	s := &strike{Metrics: Metrics{ascent + descent + leading, ascent}, size: size}
	for i := range count {
		left, right, entry := int(columns.At(2*i).U16()), int(columns.U16()), widths.U16()
		if entry == absent || right < left || right > 8*pitch || right-left > maxStrikeSide {
			continue
		}
		s.glyphs[first+i] = strikeGlyph{
			present: true, advance: int(entry & 0xFF),
			rect: image.Rect(0, 0, right-left, height).Add(image.Pt(kern+int(entry>>8), -ascent)),
			bit:  func(x, y int) bool { return strip[y*pitch+(left+x)/8]<<((left+x)%8)&0x80 != 0 },
		}
	}
	return s, nil
}
