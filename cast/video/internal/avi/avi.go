package avi

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/internal/binread"
)

// reader is a film being read.
type reader struct {
	film.Film
	file      film.File
	frameTime int64 // for a stream that does not state its rate
	streams   []*stream
}

// stream has a video, a sound or neither.
type stream struct {
	scale, rate   int64 // a unit of its time lasts scale / rate seconds
	start, length int64

	video    *film.Video
	encoding audio.Encoding
	sound    *film.Joined
}

func (s *stream) time(units int64) int64 { return film.Scale(units, s.scale*film.Second, s.rate) }

// Read opens a file.
func Read(file film.File) (*film.Film, error) {
	r := &reader{file: file, Film: film.Film{Container: "AVI"}}
	var movi, index chunk
	// The outer length is ignored: a capture that was never closed has none.
	for c := range children(file, film.Extent{Offset: 12, Size: file.Size}) {
		switch {
		case c.tag == "hdrl" && r.streams == nil:
			if err := r.readHeaders(c); err != nil {
				return nil, err
			}
		case c.tag == "movi" && movi.tag == "":
			movi = c
		case c.tag == "idx1":
			index = c
		case c.tag == "AVIX": // the index covers only the first gigabyte
			index = chunk{}
		}
	}
	if len(r.streams) == 0 || movi.tag == "" {
		return nil, errors.New("the AVI file is cut short or damaged before its first frame")
	}
	if err := r.readChunks(movi, index); err != nil {
		return nil, err
	}
	for _, s := range r.streams {
		if err := r.finish(s); err != nil {
			return nil, err
		}
	}
	return &r.Film, nil
}

func (r *reader) record(c chunk) *binread.Reader {
	const longest = 2048 // a bitmap header and its palette
	return binread.Little(r.file.Peek(c.Offset, min(c.Size, longest)))
}

func (r *reader) readHeaders(hdrl chunk) error {
	for c := range children(r.file, hdrl.Extent) {
		switch c.tag {
		case "avih":
			r.frameTime = int64(r.record(c).U32())
		case "strl":
			if len(r.streams) == film.MaxTracks {
				return fmt.Errorf("a film may have at most %d tracks", film.MaxTracks)
			}
			s, err := r.readStream(c)
			if err != nil {
				r.Missing = append(r.Missing, err)
			}
			r.streams = append(r.streams, s)
		}
	}
	return nil
}

// readStream gives a stream even with an error, since chunks name theirs by its place.
func (r *reader) readStream(strl chunk) (*stream, error) {
	const disabled = 1
	header, format := binread.Little(nil), binread.Little(nil)
	for c := range children(r.file, strl.Extent) {
		switch c.tag {
		case "strh":
			header = r.record(c)
		case "strf":
			format = r.record(c)
		}
	}
	kind, flags := string(header.Bytes(4)), header.At(8).U32()
	s := &stream{scale: int64(header.At(20).U32()), rate: int64(header.U32()), start: int64(header.U32()), length: int64(header.U32())}
	var err error
	switch {
	case header.Err() != nil:
		err = errors.New("the header of a stream is damaged")
	case flags&disabled != 0:
	case kind == "vids":
		if s.scale == 0 || s.rate == 0 {
			s.scale, s.rate = r.frameTime, film.Second
		}
		if s.scale == 0 {
			s.scale, s.rate = 1, 15
		}
		s.video = newVideo(format)
	case kind == "auds":
		if s.encoding, err = audio.WaveEncoding(format.Bytes(format.Left())); err == nil {
			s.sound = &film.Joined{File: r.file}
		} else {
			r.Duration = max(r.Duration, s.time(s.start+s.length))
		}
	default:
		err = &film.UnsupportedError{What: fmt.Sprintf("an AVI stream of the kind %+q", kind)}
	}
	return s, err
}

func (r *reader) finish(s *stream) error {
	if v := s.video; v != nil {
		v.Showings = make([]film.Showing, len(v.Samples))
		for i := range v.Showings {
			v.Showings[i] = film.Showing{At: s.time(s.start + int64(i)), Sample: int32(i)}
		}
		r.Videos = append(r.Videos, v)
		r.Duration = max(r.Duration, s.time(s.start+int64(len(v.Samples))))
	}
	if s.sound == nil || s.sound.Size == 0 {
		return nil
	}
	sound, err := s.encoding.Open(s.sound, s.sound.Size)
	if err != nil {
		return err
	}
	piece := film.Sound{Sound: sound, At: s.time(s.start), Length: sound.Microseconds(), Speed: audio.NormalSpeed, Volume: audio.FullVolume}
	r.Sounds = append(r.Sounds, piece)
	r.Duration = max(r.Duration, piece.At+piece.Length)
	return nil
}
