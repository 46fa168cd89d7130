package video

import (
	"math"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast/video/internal/film"
)

func (c *Clip) addSounds(pieces []film.Sound) (err error) {
	if len(pieces) == 0 {
		return nil
	}
	var names []string
	end := int64(0)
	for _, p := range pieces {
		names, end = append(names, p.Codec()), max(end, p.At+p.Length)
	}
	c.info.SoundCodec = list(names)
	if len(pieces) == 1 && isUnedited(pieces[0], c.info.Microseconds) {
		c.sound = pieces[0].Sound
		return nil
	}
	c.sound, err = audio.New(&soundtrack{pieces: pieces}, audio.Format{Rate: audio.Rate, Channels: 2, Frames: mixFrame(end)})
	return err
}

// isUnedited reports whether a piece plays as it is stored, for as long as the clip lasts.
func isUnedited(p film.Sound, duration int64) bool {
	const slack = film.Second / 60 // edits are rounded to the movie's own units of time
	return p.At == 0 && p.From == 0 && p.Speed == audio.NormalSpeed && p.Volume == audio.FullVolume &&
		p.Length+slack >= min(duration, p.Microseconds())
}

// mixFrame rounds to the nearest, so that a time that was rounded down from a frame gives that frame.
func mixFrame(microseconds int64) int64 {
	return (film.Scale(microseconds, 2*audio.Rate, film.Second) + 1) / 2
}

// soundtrack mixes the pieces of all sound tracks, in stereo at the rate of the mix.
type soundtrack struct {
	pieces []film.Sound
	buffer []int16
}

func (s *soundtrack) ReadFrames(dst []int16, frame int64) error {
	if len(s.buffer) < len(dst) {
		s.buffer = make([]int16, len(dst))
	}
	clear(dst)
	for _, p := range s.pieces {
		start := mixFrame(p.At)
		from, to := max(start, frame), min(mixFrame(p.At+p.Length), frame+int64(len(dst)/2))
		if from >= to {
			continue
		}
		part, voice := s.buffer[:2*(to-from)], voiceAt(p, from-start)
		audio.Mix(part, audio.FullVolume, &voice)
		if err := p.Err(); err != nil {
			return err
		}
		for i, v := range part {
			sum := &dst[2*(from-frame)+int64(i)]
			*sum = int16(max(math.MinInt16, min(int(*sum)+int(v), math.MaxInt16)))
		}
	}
	return nil
}

// voiceAt is a voice that has played a piece for some frames of the mix.
func voiceAt(p film.Sound, frames int64) audio.Voice {
	const oneFrame = 1 << 32
	rate := p.Format().Rate
	first := int64(math.Round(float64(float64(p.From)*rate) / film.Second))
	step := film.Scale(int64(math.Round(rate*oneFrame/audio.Rate)), int64(p.Speed), int64(audio.NormalSpeed))
	position := film.Scale(first, oneFrame, 1) + film.Scale(frames, step, 1)
	return audio.Voice{Sound: p.Sound, Position: audio.Position(position), Speed: p.Speed, Volume: p.Volume}
}
