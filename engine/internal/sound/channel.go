package sound

import (
	"slices"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/score"
)

// Play starts a sound in a channel, in place of what it held. If it cannot be read, the channel is silent.
func Play(w *world.World, c *world.SoundChannel, source world.SoundSource) {
	Stop(w, c)
	begin(w, c, source, source.Member != nil && media.Loops(source.Member))
}

// PlayAll plays sounds one after another, and the last for ever if repeat is set.
func PlayAll(w *world.World, c *world.SoundChannel, sources []world.SoundSource, repeat bool) {
	Stop(w, c)
	c.Next, c.Repeats = sources, repeat
	goOn(w, c)
}

func begin(w *world.World, c *world.SoundChannel, source world.SoundSource, loops bool) {
	s := media.Sound(w, source)
	if s == nil {
		return
	}
	if c.Faded && !c.Voice.Fading() {
		c.Voice.SetVolume(c.Volume)
		c.Faded = false
	}
	c.Playing = source
	c.Voice.Start(s, loops)
}

// Stop silences a channel.
func Stop(w *world.World, c *world.SoundChannel) {
	Sync(w)
	c.Voice.Stop()
	c.Playing, c.Scorer, c.Cued, c.Next, c.Until = world.SoundSource{}, nil, nil, nil, 0
}

// Busy reports whether a channel is playing.
func Busy(w *world.World, c *world.SoundChannel) bool {
	if c.Voice.Busy() && c.Voice.Sound.Microseconds()-c.Voice.Time() < int64(world.Ticks(2).Time()) {
		Sync(w) // only near the end, since scripts ask in tight loops
	}
	return c.Voice.Busy() || len(c.Next) > 0
}

// SetVolume sets a channel's loudness, from 0 to 255.
func SetVolume(w *world.World, c *world.SoundChannel, volume int) {
	Sync(w)
	c.Volume, c.Faded = uint8(max(0, min(volume, audio.FullVolume))), false
	c.Voice.SetVolume(c.Volume)
}

// Fade takes a channel from silence to its volume, or from there to silence.
func Fade(w *world.World, c *world.SoundChannel, in bool, length world.Ticks) {
	const longest = 3600 * 60
	Sync(w)
	frames := int(max(1, min(length, longest))) * audio.FramesPerTick
	if c.Faded = !in; in {
		c.Voice.SetVolume(0)
		c.Voice.FadeTo(c.Volume, frames)
		return
	}
	c.Voice.FadeTo(0, frames)
}

// Beep sounds the alert some times over.
func Beep(w *world.World, times int) {
	const most = 100
	PlayAll(w, &w.Sound.Beep, slices.Repeat([]world.SoundSource{{Beep: true}}, max(1, min(times, most))), false)
}

// StartCued starts the puppet sounds that wait for a drawing.
func StartCued(w *world.World) {
	for i := range w.Sound.Channels {
		if c := &w.Sound.Channels[i]; c.Cued != nil {
			Play(w, c, *c.Cued)
		}
	}
}

// FollowScore starts and stops the two channels of the score, at an arrival.
func FollowScore(w *world.World, win *world.Window, members [2]*world.Member) {
	for i, m := range members {
		c := &w.Sound.Channels[i]
		var n score.CastNum
		if bank := win.Cells.BankSound; i == 0 && bank.Menu != 0 {
			n = -score.CastNum(bank.Menu<<16 | bank.Item)
		} else if m != nil {
			n = m.Number
		}
		if c.Puppet || n == win.ScoreSounds[i] {
			continue
		}
		win.ScoreSounds[i] = n
		switch {
		case n < 0:
			if source, found := media.Bank(w, win.Movie, win.Cells.BankSound); found {
				Play(w, c, source)
				c.Scorer = win
			}
		case n != 0:
			if win.Movie.Member(n) == m { // a linked movie's own members come with it
				w.Fetch(m)
			}
			Play(w, c, world.SoundSource{Member: m})
			c.Scorer = win
		case c.Scorer != win:
		case !c.Voice.Loop:
			Stop(w, c)
		case !win.Movie.Version.Old():
			Sync(w)
			c.Voice.FinishPass()
		}
	}
}

// Release gives a channel back to the scores, whose sounds there then start afresh.
func Release(w *world.World, n int) {
	c := w.Sound.Channel(n)
	Stop(w, c)
	if !c.Puppet {
		return
	}
	c.Puppet = false
	for win := range w.All() {
		if n <= len(win.ScoreSounds) {
			win.ScoreSounds[n-1] = 0
		}
	}
}

// LeaveMovie ends what a window's movie has to do with the channels. What is playing goes on.
func LeaveMovie(w *world.World, win *world.Window) {
	win.ScoreSounds = [2]score.CastNum{}
	for i := range w.Sound.Channels {
		c := &w.Sound.Channels[i]
		if c.Scorer == win {
			c.Scorer = nil
		}
		if win == w.Stage {
			c.Puppet = false
		}
	}
}
