package world

import (
	"iter"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// SoundChannels is the number of channels that Lingo can reach.
const SoundChannels = 8

// Sound is the mixer's state.
type Sound struct {
	Channels [SoundChannels]SoundChannel
	// Beep, Media and Disc are the alert sound, what mci plays, and an audio track of the CD.
	Beep, Media, Disc SoundChannel

	Level   int // 0 to 7
	Muted   bool
	Samples [2 * audio.FramesPerTick]int16 // of the present tick
	Mixed   int                            // the frames of Samples that are done
	Digest  uint32                         // of all that was mixed in earlier ticks
}

// SoundChannel plays one sound at a time.
type SoundChannel struct {
	Voice   audio.Voice
	Playing SoundSource
	Next    []SoundSource // to play after it
	Repeats bool          // the last of them, for ever
	Until   Time          // where the last of them stops; 0 for its end

	Scorer *Window      // whose score started it
	Puppet bool         // the score may not use it
	Cued   *SoundSource // starts at the next drawing
	Faded  bool         // a fade has left it silent, until the next sound
	Volume uint8        // as Lingo set it
}

// SoundSource says what a sound is, so that a state can find it again. One of its fields is set,
// and Bank only with File.
type SoundSource struct {
	Member   *Member
	File     vfs.Path
	Bank     score.BankSound
	Resource string // the name of a "snd " resource
	Track    int
	Beep     bool
}

// Channel gives a channel by Lingo's number, or nil.
func (s *Sound) Channel(n int) *SoundChannel {
	if n < 1 || n > SoundChannels {
		return nil
	}
	return &s.Channels[n-1]
}

// All goes through Lingo's channels and the player's own.
func (s *Sound) All() iter.Seq[*SoundChannel] {
	return func(yield func(*SoundChannel) bool) {
		for i := range s.Channels {
			if !yield(&s.Channels[i]) {
				return
			}
		}
		_ = yield(&s.Beep) && yield(&s.Media) && yield(&s.Disc)
	}
}
