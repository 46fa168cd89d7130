package cue

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

// Disc is a sheet laid over its files.
type Disc struct {
	Data   span.Data // the first data track, in whatever sectors it has
	Tracks []volume.Track
	// Silent tells of each audio track that cannot be played.
	Silent []error
}

// Lay finds the tracks in the sheet's files, given in its order. A missing file is nil.
func (s *Sheet) Lay(files []span.Data) (*Disc, error) {
	disc := &Disc{}
	position := 0 // of the file's start on the disc
	for i, f := range s.Files {
		data, err := f.sectors(files[i])
		if err != nil {
			err = fmt.Errorf("the CUE sheet names %q, which %w", f.Name, err)
			for _, t := range f.tracks {
				if !t.audio {
					return nil, err
				}
			}
			data, disc.Silent = span.Of(nil), append(disc.Silent, err)
		}
		position = disc.add(f.tracks, data, position)
	}
	if disc.Data == nil {
		return nil, errors.New("the CUE sheet is of an audio CD: it has no data track")
	}
	first := disc.Tracks[0].Start
	for i := range disc.Tracks {
		disc.Tracks[i].Start -= first
	}
	return disc, nil
}

// add gives the position after the file.
func (d *Disc) add(tracks []*track, data span.Data, position int) int {
	at, passed := int64(0), 0 // in the file, in bytes and in sectors
	for i, t := range tracks {
		at += int64(max(0, t.startAt-passed)) * t.sectorSize
		length := int(max(0, data.Size()-at) / t.sectorSize)
		if i+1 < len(tracks) {
			length = min(length, max(0, tracks[i+1].gapAt-t.startAt))
		}
		body := span.Clip(data, at, int64(length)*t.sectorSize)
		position += t.pregap
		d.Tracks = append(d.Tracks, volume.Track{Number: t.number, Start: position + t.startAt, Length: length})
		if t.audio {
			d.Tracks[len(d.Tracks)-1].Audio = body
		} else if d.Data == nil {
			d.Data = body
		}
		position += t.postgap
		at, passed = at+body.Size(), t.startAt+length
	}
	return position + passed
}

func (f *File) sectors(d span.Data) (span.Data, error) {
	switch {
	case d == nil:
		return nil, errors.New("is not beside it")
	case span.Has(d, 0, "RIFF") && span.Has(d, 8, "WAVE"):
		return waveSamples(d)
	case f.kind == "MOTOROLA" && len(f.tracks) > 0 && f.tracks[0].audio:
		return swapped{d}, nil
	case f.kind == "BINARY" || f.kind == "MOTOROLA" || f.kind == "":
		return d, nil
	}
	return nil, errNotCDAudio
}

var errNotCDAudio = errors.New("is not plain CD audio; convert it to a WAV file of 44,100 Hz, 16 bits and two channels")

func waveSamples(d span.Data) (span.Data, error) {
	const maxChunks = 64
	plain := false
	at := int64(12)
	for range maxChunks {
		r := binread.Little(span.Peek(d, at, 24))
		tag, size := string(r.Bytes(4)), int64(r.U32())
		if tag == "fmt " {
			format, channels, rate, bits := r.U16(), r.U16(), r.U32(), r.At(22).U16()
			plain = format == 1 && channels == 2 && rate == 44100 && bits == 16
		} else if tag == "data" && plain {
			return span.Clip(d, at+8, size), nil
		}
		at += 8 + (size+1)&^1
	}
	return nil, errNotCDAudio
}

// swapped shows big-endian samples as little-endian.
type swapped struct{ span.Data }

func (s swapped) ReadAt(p []byte, offset int64) (int, error) {
	odd := int(offset & 1)
	whole := make([]byte, (odd+len(p)+1)&^1)
	n, err := s.Data.ReadAt(whole, offset&^1)
	for i := 0; i+1 < n; i += 2 {
		whole[i], whole[i+1] = whole[i+1], whole[i]
	}
	if n = copy(p, whole[min(odd, n):n]); n == len(p) {
		err = nil
	}
	return n, err
}
