package video

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"sort"

	"github.com/projectionist/projectionist/cast/video/internal/avi"
	"github.com/projectionist/projectionist/cast/video/internal/codec"
	"github.com/projectionist/projectionist/cast/video/internal/film"
)

// maxSample is twice the largest picture, uncompressed.
const maxSample = 2 * 4 * film.MaxSide * film.MaxSide

// reel decodes one video track in any order.
//
// A sample's picture is what a fresh decoder makes of the samples from the last one that
// stands alone. Files flag key frames wrongly or not at all, so a flagged sample is first
// tried on a spare decoder, and loses its flag if it needs the picture before it.
type reel struct {
	*film.Video
	file   film.File
	codecs []codec.Codec // for each format; New is nil for one that the player lacks

	format         uint16 // of both decoders
	current, spare codec.Decoder
	decoded        int // the sample that current shows, or -1
	data           []byte

	palette [256]color.RGBA
	changes int // how many palette changes it has had
}

func newReel(file film.File, v *film.Video, report func(error)) *reel {
	r := &reel{Video: v, file: file, decoded: -1}
	for _, f := range v.Formats {
		c, err := codec.Find(f)
		if err != nil {
			report(err)
		}
		r.codecs = append(r.codecs, c)
	}
	return r
}

// at gives what the track shows at a time. With an error comes as much as could be drawn.
func (r *reel) at(time int64) (layer, error) {
	n := sort.Search(len(r.Showings), func(i int) bool { return r.Showings[i].At > time }) - 1
	if n < 0 || r.Showings[n].Sample == film.Blank {
		return layer{}, nil
	}
	sample := int(r.Showings[n].Sample)
	format := r.Samples[sample].Format
	if r.codecs[format].New == nil {
		return layer{}, nil
	}
	if r.current == nil || format != r.format {
		r.format, r.current, r.spare, r.decoded = format, r.codecs[format].New(), r.codecs[format].New(), -1
		r.resetPalette()
	}
	var first error
	for next := r.seek(sample); next <= sample; next++ {
		if _, err := r.decode(r.current, next); err != nil {
			first = cmp.Or(first, fmt.Errorf("frame %d of the clip is damaged: %w", next+1, err))
		}
	}
	r.decoded = sample
	r.changePalette(sample)
	return layer{r.current.Picture(), &r.palette, r.Bounds}, first
}

// seek readies the decoder for the way to a sample, and gives the first that is yet to be decoded.
func (r *reel) seek(target int) int {
	for n := target; n != r.decoded; n-- {
		if s := &r.Samples[n]; s.Key {
			r.spare.Forget()
			if s.Key, _ = r.decode(r.spare, n); s.Key { // an error shows again on the way from further back
				r.current, r.spare = r.spare, r.current
				return n + 1
			}
		}
		if n == 0 || r.Samples[n-1].Format != r.format {
			r.current = r.codecs[r.format].New()
			return n
		}
	}
	return r.decoded + 1
}

func (r *reel) decode(d codec.Decoder, n int) (standsAlone bool, err error) {
	s := r.Samples[n]
	if s.Size == 0 {
		return false, nil
	}
	if s.Size > maxSample {
		return false, fmt.Errorf("it is larger than %d MB", maxSample>>20)
	}
	r.data = slices.Grow(r.data[:0], int(s.Size))[:s.Size]
	if got, err := r.file.ReadAt(r.data, s.Offset); got < len(r.data) {
		return false, err
	}
	return d.Decode(r.data)
}

func (r *reel) resetPalette() {
	for i := range r.palette {
		r.palette[i] = color.RGBA{A: 0xFF}
	}
	copy(r.palette[:], r.Formats[r.format].Palette)
	r.changes = 0
}

// changePalette reads changes from the latest back, until every colour is known.
func (r *reel) changePalette(sample int) {
	wanted := sort.Search(len(r.Palettes), func(i int) bool { return r.Palettes[i].Sample > sample })
	if wanted < r.changes {
		r.resetPalette()
	}
	var known [len(r.palette)]bool
	for n, unknown := wanted, len(known); n > r.changes && unknown > 0; n-- {
		first, colors := avi.PaletteChange(r.file, r.Palettes[n-1].Extent)
		for i, c := range colors {
			if i += first; i < len(known) && !known[i] {
				r.palette[i], known[i] = c, true
				unknown--
			}
		}
	}
	r.changes = wanted
}
