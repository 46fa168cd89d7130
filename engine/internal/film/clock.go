// Package film plays digital video: each film on a clock of its own, which follows the emulated one.
package film

import (
	"math"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// fullVolume is Lingo's, for a video.
const fullVolume = 256

// Start makes the film of a sprite that has come to show a video member.
func Start(w *world.World, m *world.Member) *world.Film {
	f := &world.Film{Member: m, Anchor: w.Now, Volume: fullVolume, Drawn: world.FilmLook{Frame: notShown}}
	if !m.Video.PausedAtStart {
		f.Rate = 1
	}
	retune(w, f)
	return f
}

// clip gives the film's own decoder, or nil if its file cannot be read.
func clip(w *world.World, f *world.Film) *video.Clip {
	if !f.Shown.Tried {
		f.Shown = world.FilmPicture{Tried: true, Clip: media.OpenClip(w, f.Member), Frame: notShown}
	}
	return f.Shown.Clip
}

// Duration is the length of a video member, and 0 for any other.
func Duration(w *world.World, m *world.Member) world.Time { return length(media.Clip(w, m)) }

func length(c *video.Clip) world.Time {
	if c == nil {
		return 0
	}
	return world.Time(c.Info().Microseconds)
}

// End is where a film stops.
func End(w *world.World, f *world.Film) world.Time {
	if whole := length(clip(w, f)); f.Stop == 0 || f.Stop > whole {
		return whole
	}
	return f.Stop
}

// speed is how many seconds of the film pass in one. A member's frameRate can hurry it or slow it down.
func speed(w *world.World, f *world.Film) float64 {
	const fastest, asFastAsPossible = 60, -2
	rate, c := f.Member.Video.FrameRate, clip(w, f)
	if rate == asFastAsPossible {
		rate = fastest
	}
	if rate <= 0 || c == nil || c.Info().Frames == 0 {
		return f.Rate
	}
	return float64(f.Rate*float64(int64(rate)*c.Info().Microseconds)) / float64(world.Second*world.Time(c.Info().Frames))
}

// Position is where a film is now.
func Position(w *world.World, f *world.Film) world.Time {
	Advance(w, f)
	return unbounded(w, f)
}

func unbounded(w *world.World, f *world.Film) world.Time {
	if f.Rate == 0 {
		return f.Position
	}
	return f.Position + world.Time(float64(float64(w.Now-f.Anchor)*speed(w, f)))
}

// Advance stops a film that has come to an end, or takes a looping one round. No time is lost on the way round.
func Advance(w *world.World, f *world.Film) {
	if f.Rate == 0 {
		return
	}
	at, end := unbounded(w, f), End(w, f)
	start := min(f.Start, end)
	if f.Rate > 0 && at < end || f.Rate < 0 && at > start {
		return
	}
	switch span := end - start; {
	case span == 0 || !f.Member.Video.Loops:
		at, f.Rate = max(start, min(at, end)), 0
	case f.Rate > 0:
		at = start + (at-start)%span
	default:
		at = end - (start-at)%span
	}
	f.Position, f.Anchor = at, w.Now
	retune(w, f)
}

// Rate is "the movieRate", which is 0 once the end is reached.
func Rate(w *world.World, f *world.Film) float64 {
	Advance(w, f)
	return f.Rate
}

// Playing reports whether a film moves.
func Playing(w *world.World, f *world.Film) bool { return Rate(w, f) != 0 }

// adjust changes how a film plays, from where it is now.
func adjust(w *world.World, f *world.Film, change func()) {
	f.Position, f.Anchor = Position(w, f), w.Now
	change()
	end := End(w, f)
	f.Position = max(min(f.Start, end), min(f.Position, end))
	retune(w, f)
}

// Seek moves a film to a position.
func Seek(w *world.World, f *world.Film, to world.Time) { adjust(w, f, func() { f.Position = to }) }

// SetRate plays a film at a speed; a negative one is backwards.
func SetRate(w *world.World, f *world.Film, rate float64) {
	const fastest = 100
	if math.IsNaN(rate) {
		rate = 0
	}
	if rate = max(-fastest, min(rate, fastest)); rate != Rate(w, f) {
		adjust(w, f, func() { f.Rate = rate })
	}
}

// SetSpan chooses the part of a film that plays.
func SetSpan(w *world.World, f *world.Film, start, stop world.Time) {
	adjust(w, f, func() { f.Start, f.Stop = start, stop })
}

// SetVolume sets a film's loudness, up to 256.
func SetVolume(w *world.World, f *world.Film, volume int) {
	sound.Sync(w)
	f.Volume = volume
	f.Voice.SetVolume(loudness(f))
}

func loudness(f *world.Film) uint8 {
	if f.Muted {
		return 0
	}
	return uint8(max(0, min(f.Volume, audio.FullVolume)))
}

// Change alters a member, and lets the films that play it go on from where they are.
func Change(w *world.World, m *world.Member, change func()) {
	for f := range w.Films() {
		if f.Member == m {
			f.Position, f.Anchor = Position(w, f), w.Now
		}
	}
	change()
	for f := range w.Films() {
		if f.Member == m {
			retune(w, f)
		}
	}
	w.Restyled()
}

// retune makes the sound agree with the clock. A film that shows every frame has none.
func retune(w *world.World, f *world.Film) {
	sound.Sync(w)
	c, settings := clip(w, f), f.Member.Video
	if f.Rate == 0 || c == nil || c.Sound() == nil || !settings.Sound || settings.FrameRate != 0 {
		f.Voice.Stop()
		return
	}
	f.Voice.Start(c.Sound(), false)
	f.Voice.SetVolume(loudness(f))
	f.Voice.Speed = audio.Speed(f.Rate * float64(audio.NormalSpeed))
	at := int64(f.Position)
	if f.Rate < 0 {
		at = min(at, c.Sound().Microseconds()) - 1
	}
	f.Voice.SetTime(max(0, at))
}

// Reopen gives a film that came from a state its sound again.
func Reopen(w *world.World, f *world.Film) *audio.Sound {
	if c := clip(w, f); c != nil {
		return c.Sound()
	}
	return nil
}
