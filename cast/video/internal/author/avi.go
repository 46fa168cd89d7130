package author

import (
	"fmt"

	"github.com/projectionist/projectionist/internal/binwrite"
)

// chunkWriter writes chunks within chunks.
type chunkWriter struct{ *binwrite.Writer }

// chunk takes what follows the first four letters of the tag as the type of a list.
func (w chunkWriter) chunk(tag string, contents func(chunkWriter)) {
	inner := chunkWriter{binwrite.Little()}
	inner.String(tag[4:])
	contents(inner)
	w.String(tag[:4])
	w.S32(inner.Len())
	w.Embed(inner.Result())
	w.Align(2)
}

// AVI gives a file of one or more tracks.
func AVI(hasIndex bool, tracks ...Track) ([]byte, error) {
	const indexed, keyFrame, takesNoTime = 0x10, 0x10, 0x100
	index := binwrite.Little()
	data := func(w chunkWriter, tag string, flags int, data []byte) {
		index.String(tag)
		index.S32(flags, w.Len(), len(data))
		w.chunk(tag, func(w chunkWriter) { w.Bytes(data...) })
	}
	w := chunkWriter{binwrite.Little()}
	w.chunk("RIFFAVI ", func(w chunkWriter) {
		w.chunk("LISThdrl", func(w chunkWriter) {
			first := &tracks[0]
			w.chunk("avih", func(w chunkWriter) {
				w.S32(1e6/first.Rate, 0, 0, binwrite.Flag(hasIndex, indexed), first.frames(), 0, len(tracks), 0, first.Size.X, first.Size.Y, 0, 0, 0, 0)
			})
			for _, t := range tracks {
				w.chunk("LISTstrl", func(w chunkWriter) { w.stream(&t) })
			}
		})
		w.chunk("LISTmovi", func(w chunkWriter) {
			interleave(tracks, func(track int, s Sample) {
				kind := "dc"
				if tracks[track].isSound() {
					kind = "wb"
				}
				if len(s.Recolor) > 0 {
					data(w, fmt.Sprintf("%02dpc", track), takesNoTime, s.paletteChange())
				}
				data(w, fmt.Sprintf("%02d%s", track, kind), binwrite.Flag(s.Key, keyFrame), s.Data)
			})
		})
		if hasIndex {
			w.chunk("idx1", func(w chunkWriter) { w.Embed(index.Result()) })
		}
	})
	return w.Result()
}

func (s Sample) paletteChange() []byte {
	data := []byte{byte(s.RecolorStart), byte(len(s.Recolor)), 0, 0}
	for _, c := range s.Recolor {
		data = append(data, c.R, c.G, c.B, 0)
	}
	return data
}

func (w chunkWriter) stream(t *Track) {
	const pcm, bitmapHeader = 1, 40
	kind := "vids"
	if t.isSound() {
		kind = "auds"
	}
	w.chunk("strh", func(w chunkWriter) {
		w.String(kind)
		w.S32(0, 0, 0, 0, 1, t.Rate, 0, t.frames(), 0, -1, t.frameBytes())
		w.S16(0, 0, t.Size.X, t.Size.Y)
	})
	w.chunk("strf", func(w chunkWriter) {
		if t.isSound() {
			w.U16(pcm, t.Channels)
			w.S32(t.Rate, t.Rate*t.frameBytes())
			w.U16(t.frameBytes(), t.Depth)
			return
		}
		w.S32(bitmapHeader, t.Size.X, t.Size.Y)
		w.U16(1, t.Depth)
		w.String(t.Tag)
		w.S32(0, 0, 0, len(t.Palette), 0)
		for _, c := range t.Palette {
			w.Bytes(c.B, c.G, c.R, 0)
		}
	})
}
