package author

import (
	"image"

	"github.com/projectionist/projectionist/internal/binwrite"
)

const fixedOne = 1 << 16

// atomWriter writes atoms within atoms.
type atomWriter struct{ *binwrite.Writer }

func (w atomWriter) atom(tag string, contents func(atomWriter)) {
	inner := atomWriter{binwrite.Big()}
	contents(inner)
	w.S32(8 + inner.Len())
	w.String(tag)
	w.Embed(inner.Result())
}

// table writes an atom of rows of numbers.
func (w atomWriter) table(tag string, columns int, cells ...int) {
	w.atom(tag, func(w atomWriter) {
		w.S32(0, len(cells)/columns)
		w.S32(cells...)
	})
}

func (w atomWriter) matrix(origin image.Point) {
	w.S32(fixedOne, 0, 0, 0, fixedOne, 0, origin.X*fixedOne, origin.Y*fixedOne, 1<<30)
}

// QuickTime gives the samples of a movie and its header, which goes after them or in a resource.
func QuickTime(tracks ...Track) (data, moov []byte, err error) {
	offsets := make([][]int, len(tracks))
	w := atomWriter{binwrite.Big()}
	w.atom("mdat", func(w atomWriter) {
		interleave(tracks, func(track int, s Sample) {
			offsets[track] = append(offsets[track], 8+w.Len())
			w.Bytes(s.Data...)
		})
	})
	dataSize, duration := w.Len(), 0
	for _, t := range tracks {
		duration = max(duration, t.duration())
	}
	w.atom("moov", func(w atomWriter) {
		w.atom("mvhd", func(w atomWriter) {
			w.S32(0, 0, 0, MovieScale, duration, fixedOne, 0x100<<16, 0, 0)
			w.matrix(image.Point{})
			w.S32(0, 0, 0, 0, 0, 0, len(tracks)+1)
		})
		for i, t := range tracks {
			w.atom("trak", func(w atomWriter) { w.track(&t, i+1, offsets[i]) })
		}
	})
	all, err := w.Result()
	if err != nil {
		return nil, nil, err
	}
	return all[:dataSize:dataSize], all[dataSize:], nil
}

func (t *Track) duration() int {
	if len(t.Edits) == 0 {
		return (t.frames()*MovieScale + t.Rate - 1) / t.Rate
	}
	total := 0
	for _, e := range t.Edits {
		total += e.Length
	}
	return total
}

func (w atomWriter) track(t *Track, id int, offsets []int) {
	w.atom("tkhd", func(w atomWriter) {
		bounds := t.Bounds
		if bounds.Empty() {
			bounds = image.Rectangle{Max: t.Size}
		}
		w.S32(binwrite.Flag(!t.Disabled, 0x0F), 0, 0, id, 0, t.duration(), 0, 0)
		w.S16(t.Layer, 0, binwrite.Flag(t.isSound(), 0x100), 0)
		w.matrix(bounds.Min)
		w.S32(bounds.Dx()*fixedOne, bounds.Dy()*fixedOne)
	})
	if len(t.Edits) > 0 {
		var cells []int
		for _, e := range t.Edits {
			cells = append(cells, e.Length, e.From, int(e.Speed*fixedOne))
		}
		w.atom("edts", func(w atomWriter) { w.table("elst", 3, cells...) })
	}
	w.atom("mdia", func(w atomWriter) { w.media(t, offsets) })
}

func (w atomWriter) media(t *Track, offsets []int) {
	kind, headerTag, header := "vide", "vmhd", []int{1, 0, 0}
	if t.isSound() {
		kind, headerTag, header = "soun", "smhd", []int{0, 0}
	}
	w.atom("mdhd", func(w atomWriter) { w.S32(0, 0, 0, t.Rate, t.frames(), 0) })
	w.atom("hdlr", func(w atomWriter) {
		w.String("\x00\x00\x00\x00mhlr" + kind)
		w.Zeros(13)
	})
	w.atom("minf", func(w atomWriter) {
		w.atom(headerTag, func(w atomWriter) { w.S32(header...) })
		w.atom("dinf", func(w atomWriter) {
			w.atom("dref", func(w atomWriter) {
				w.S32(0, 1)
				w.atom("alis", func(w atomWriter) { w.S32(1) })
			})
		})
		w.atom("stbl", func(w atomWriter) { w.sampleTables(t, offsets) })
	})
}

func (w atomWriter) sampleTables(t *Track, offsets []int) {
	var runs, sizes, keys []int
	described := []Track{*t}
	for i, s := range t.Samples {
		if s.Recolor != nil {
			recolored := *t
			recolored.Palette = s.Recolor
			described = append(described, recolored)
		}
		if len(runs) == 0 || runs[len(runs)-2] != t.framesIn(s) || s.Recolor != nil {
			runs = append(runs, i+1, t.framesIn(s), len(described))
		}
		if sizes = append(sizes, len(s.Data)); s.Key {
			keys = append(keys, i+1)
		}
	}
	w.atom("stsd", func(w atomWriter) {
		w.S32(0, len(described))
		for _, d := range described {
			w.atom(t.Tag, func(w atomWriter) { w.description(&d) })
		}
	})
	w.table("stts", 2, t.frames(), 1)
	w.table("stsc", 3, runs...)
	w.table("stco", 1, offsets...)
	w.atom("stsz", func(w atomWriter) {
		if w.S32(0, binwrite.Flag(t.isSound(), 1), t.frames()); !t.isSound() {
			w.S32(sizes...)
		}
	})
	if len(keys) > 0 {
		w.table("stss", 1, keys...)
	}
}

func (w atomWriter) description(t *Track) {
	const dotsPerInch, nameSize = 72, 32
	w.S32(0, 1, 0, 0)
	if t.isSound() {
		w.U16(t.Channels, t.Depth, 0, 0, t.Rate, 0)
		return
	}
	w.S32(0, 0)
	w.U16(t.Size.X, t.Size.Y, dotsPerInch, 0, dotsPerInch, 0, 0, 0, 1)
	w.Zeros(nameSize)
	if len(t.Palette) == 0 {
		w.S16(t.Depth, -1)
		return
	}
	w.U16(t.Depth, 0, 0, 0, 0, len(t.Palette)-1)
	for i, c := range t.Palette {
		w.U16(i, int(c.R)*0x101, int(c.G)*0x101, int(c.B)*0x101)
	}
}
