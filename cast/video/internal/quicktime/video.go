package quicktime

import (
	"errors"
	"image"
	"sort"

	"github.com/projectionist/projectionist/cast/video/internal/film"
)

func (m *movie) readVideo(t *track) error {
	v := &film.Video{Bounds: t.bounds}
	for tag, entry := range t.descriptions() {
		v.Formats = append(v.Formats, readFormat(tag, entry))
	}
	if len(v.Formats) == 0 {
		m.Missing = append(m.Missing, errors.New("a video track has no sample description"))
		return nil
	}
	if v.Bounds.Empty() {
		v.Bounds = image.Rectangle{Max: v.Formats[0].Size}
	}
	m.Videos = append(m.Videos, v)
	if err := m.readSamples(t, v); err != nil {
		return err
	}
	if keys := t.tables.find("stss").table(4, 1); keys.rows() > 0 {
		for i := range v.Samples {
			v.Samples[i].Key = false
		}
		for row := range keys.rows() {
			if n := keys.at(row, 0); n >= 1 && n <= int64(len(v.Samples)) {
				v.Samples[n-1].Key = true
			}
		}
	}
	return m.show(t, v)
}

func readFormat(tag string, entry atom) film.Format {
	const greyDepths = 32 // added to a depth from 1 to 8
	r := entry.reader()
	f := film.Format{Tag: tag, Size: image.Pt(int(r.At(16).U16()), int(r.U16())), Depth: int(r.At(66).U16())}
	if f.Grey = f.Depth > greyDepths; f.Grey {
		f.Depth -= greyDepths
	}
	if f.Depth >= 1 && f.Depth <= 8 {
		f.Palette = readPalette(r, f.Depth, f.Grey)
	}
	return f
}

func (m *movie) readSamples(t *track, v *film.Video) error {
	sizes := t.sizes()
	expected := int(min(sizes.count, m.file.Size, film.MaxEntries+1))
	if err := m.Reserve(expected); err != nil {
		return err
	}
	v.Samples = make([]film.Sample, 0, expected)
	for c := range t.chunks() {
		format := uint16(max(0, min(c.description, len(v.Formats)-1)))
		for range min(c.samples, sizes.count-int64(len(v.Samples))) {
			size := sizes.sum(int64(len(v.Samples)), 1)
			if c.offset+size > m.file.Size || len(v.Samples) == expected {
				if !m.ranOut(t) {
					v.Samples = nil
				}
				return nil
			}
			v.Samples = append(v.Samples, film.Sample{Offset: c.offset, Size: uint32(size), Format: format, Key: true})
			c.offset += size
		}
	}
	return nil
}

// show lays the samples out in time, by the edit list.
func (m *movie) show(t *track, v *film.Video) error {
	count := len(v.Samples)
	times := t.times(count)
	v.Showings = make([]film.Showing, 0, count)
	for _, e := range t.edits {
		if e.from < 0 {
			v.Showings = append(v.Showings, film.Showing{At: e.at, Sample: film.Blank})
			continue
		}
		before := len(v.Showings)
		for i := sort.Search(count, func(i int) bool { return times[i+1] > e.from }); i < count; i++ {
			at := t.when(e, times[i])
			if at >= e.at+e.length {
				break
			}
			v.Showings = append(v.Showings, film.Showing{At: at, Sample: int32(i)})
			m.reach = max(m.reach, t.when(e, times[i+1]))
		}
		// The first showing of each sample is paid for already.
		if err := m.Reserve(max(0, len(v.Showings)-max(before, count))); err != nil {
			return err
		}
	}
	return nil
}
