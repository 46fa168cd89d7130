package quicktime

import (
	"errors"
	"fmt"
	"sort"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/internal/binwrite"
)

// stretch is a run of chunks with one description.
type stretch struct {
	encoding audio.Encoding
	data     *film.Joined
	start    int64 // in the media's time
	sound    *audio.Sound
}

func (m *movie) readSound(t *track) error {
	var encodings []audio.Encoding
	for tag, entry := range t.descriptions() {
		e, err := readEncoding(tag, entry, t.scale)
		if err != nil {
			m.Missing = append(m.Missing, err)
			return nil
		}
		encodings = append(encodings, e)
	}
	if len(encodings) == 0 {
		m.Missing = append(m.Missing, errors.New("a sound track has no sample description"))
		return nil
	}
	stretches, err := m.readStretches(t, encodings)
	if err != nil {
		return err
	}
	for i := range stretches {
		s := &stretches[i]
		if s.sound, err = s.encoding.Open(s.data, s.data.Size); err != nil {
			return err
		}
	}
	return m.place(t, stretches)
}

func readEncoding(tag string, entry atom, scale int64) (audio.Encoding, error) {
	const versionOneSize = 36
	r := entry.reader()
	version, channels, bits := r.U16(), int(r.At(8).U16()), int(r.U16())
	rate := float64(r.At(16).U32()) / fixedOne
	switch {
	case r.Err() != nil:
		return audio.Encoding{}, fmt.Errorf("the description of a sound track: %w", r.Err())
	case version > 1:
		return audio.Encoding{}, &film.UnsupportedError{What: fmt.Sprintf("a QuickTime sound description of version %d", version)}
	case rate == 0:
		rate = float64(scale)
	}
	if tag[:2] != "ms" {
		return audio.MacEncoding(tag, bits, channels, rate)
	}
	// The tag's other half is the number of a Windows codec.
	if record := entry[min(len(entry), versionOneSize):].find("wave", tag); record != nil {
		return audio.WaveEncoding(record)
	}
	record := binwrite.Little()
	record.Bytes(tag[3], tag[2])
	record.U16(channels)
	record.S32(int(rate), 0)
	record.U16(int(r.At(28).U32()&0xFFFF), 4)
	data, _ := record.Result() // every field was read at the width that it is written at
	return audio.WaveEncoding(data)
}

func (m *movie) readStretches(t *track, encodings []audio.Encoding) ([]stretch, error) {
	var stretches []stretch
	sizes, length := t.sizes(), t.times(1)[1]
	sample := int64(0)
	for c := range t.chunks() {
		if err := m.Reserve(1); err != nil {
			return nil, err
		}
		e := encodings[max(0, min(c.description, len(encodings)-1))]
		if len(stretches) == 0 || stretches[len(stretches)-1].encoding != e {
			stretches = append(stretches, stretch{encoding: e, data: &film.Joined{File: m.file}, start: film.Scale(sample, length, 1)})
		}
		// Early movies count each frame as a sample of one byte, however it is stored.
		size := sizes.sum(sample, c.samples)
		if bytes, frames := e.Block(); sizes.each == 1 || sizes.each != 0 && length == 1 {
			size = (c.samples + int64(frames) - 1) / int64(frames) * int64(bytes)
		}
		if !stretches[len(stretches)-1].data.Add(film.Extent{Offset: c.offset, Size: size}) {
			if !m.ranOut(t) {
				return nil, nil
			}
			break
		}
		sample += c.samples
	}
	return stretches, nil
}

// place lays the stretches out in time, by the edit list.
func (m *movie) place(t *track, stretches []stretch) error {
	volume := uint8(max(0, min(t.volume, audio.FullVolume)))
	for _, e := range t.edits {
		if e.from < 0 {
			continue
		}
		first := sort.Search(len(stretches), func(i int) bool { return stretches[i].start > e.from })
		for _, s := range stretches[max(first-1, 0):] {
			piece := film.Sound{
				Sound: s.sound, At: t.when(e, s.start), From: film.Scale(e.from-s.start, film.Second, t.scale),
				Speed: audio.Speed(e.rate), Volume: volume,
			}
			if piece.At >= e.at+e.length {
				break
			}
			if err := m.Reserve(1); err != nil {
				return err
			}
			piece.Length = min(e.at+e.length-piece.At, film.Scale(s.sound.Microseconds()-piece.From, fixedOne, e.rate))
			if piece.Length > 0 {
				m.Sounds = append(m.Sounds, piece)
				m.reach = max(m.reach, piece.At+piece.Length)
			}
		}
	}
	return nil
}
