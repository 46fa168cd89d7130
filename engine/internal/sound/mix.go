// Package sound plays a title's sounds by Director's rules, on the emulated clock.
package sound

import (
	"encoding/binary"
	"hash/crc32"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// Sync mixes up to the present. It comes before any change to a voice, and any look at one,
// so that sounds start and end at the very sample.
func Sync(w *world.World) {
	start := w.Tick.Time()
	mix(w, int(min(audio.FramesPerTick, (w.Now-start)*audio.FramesPerTick/(w.TickEnd()-start))))
}

// FinishTick mixes the rest of the tick, whose sound is then in Samples.
func FinishTick(w *world.World) {
	s := &w.Sound
	mix(w, audio.FramesPerTick)
	s.Mixed = 0
	// Silence counts by its place alone, which is far cheaper.
	if s.Samples != [len(s.Samples)]int16{} {
		bytes := binary.LittleEndian.AppendUint64(w.Scratch[:0], uint64(w.Tick))
		for _, sample := range &s.Samples {
			bytes = append(bytes, byte(sample), byte(sample>>8))
		}
		s.Digest, w.Scratch = crc32.Update(s.Digest, crc32.IEEETable, bytes), bytes
	}
}

// GoOn starts the sounds that were waiting for others to end.
func GoOn(w *world.World) {
	for c := range w.Sound.All() {
		goOn(w, c)
	}
}

func mix(w *world.World, upTo int) {
	s := &w.Sound
	if upTo <= s.Mixed {
		return
	}
	voices := w.Voices[:0]
	for c := range w.Sound.All() {
		if c.Voice.Busy() || c.Voice.Fading() {
			voices = append(voices, &c.Voice)
		}
	}
	for f := range w.Films() {
		if f.Voice.Busy() {
			voices = append(voices, &f.Voice)
		}
	}
	level := uint8(s.Level * audio.FullVolume / 7)
	if s.Muted {
		level = 0
	}
	audio.Mix(s.Samples[2*s.Mixed:2*upTo], level, voices...)
	s.Mixed, w.Voices = upTo, voices
}

// goOn ends a sound that has come to its stop, and starts the next one in line.
func goOn(w *world.World, c *world.SoundChannel) {
	if c.Until > 0 && len(c.Next) == 0 && c.Voice.Busy() && world.Time(c.Voice.Time()) >= c.Until {
		c.Voice.Stop()
	}
	if len(c.Next) > 0 && !c.Voice.Busy() {
		next := c.Next[0]
		c.Next = c.Next[1:]
		begin(w, c, next, c.Repeats && len(c.Next) == 0)
	}
}
