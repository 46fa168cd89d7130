package device

import (
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// channel gives the one that all devices of a medium share, as they shared the sound card, or nil.
func channel(w *world.World, d *world.Device) *world.SoundChannel {
	switch d.Medium {
	case world.Wave:
		return &w.Sound.Media
	case world.CompactDisc:
		return &w.Sound.Disc
	default:
		return nil
	}
}

// End is the last position of a device.
func End(w *world.World, d *world.Device) world.Time {
	switch d.Medium {
	case world.Wave:
		if s := media.Sound(w, world.SoundSource{File: d.File}); s != nil {
			return world.Time(s.Microseconds())
		}
	case world.Video:
		return film.Duration(w, Film(w, d).Member)
	case world.CompactDisc:
		tracks := Tracks(w)
		return tracks[len(tracks)-1].End
	case world.NoMedium:
	}
	return 0
}

// settle notes that a play has come to its end.
func settle(w *world.World, d *world.Device) {
	if d.Mode != world.Playing {
		return
	}
	if c, f := channel(w, d), Film(w, d); (c == nil || !sound.Busy(w, c)) && (f == nil || !film.Playing(w, f)) {
		d.Mode, d.Position = world.Stopped, d.To
	}
}

// Position is where a device is now.
func Position(w *world.World, d *world.Device) world.Time {
	sound.Sync(w)
	if settle(w, d); d.Mode != world.Playing {
		return d.Position
	}
	c := channel(w, d)
	if c == nil {
		return film.Position(w, Film(w, d))
	}
	track, _ := TrackByNumber(w, c.Playing.Track)
	if !c.Voice.Busy() { // between two tracks
		return track.End
	}
	return min(track.Start+world.Time(c.Voice.Time()), d.To)
}

// Stop holds a device where it is.
func Stop(w *world.World, d *world.Device) {
	if d.Position = Position(w, d); d.Mode == world.Playing {
		if c := channel(w, d); c != nil {
			sound.Stop(w, c)
		} else {
			film.SetRate(w, Film(w, d), 0)
		}
	}
	d.Mode = world.Stopped
}

// Pause stops a device that plays, so that Resume can go on.
func Pause(w *world.World, d *world.Device) {
	if settle(w, d); d.Mode == world.Playing {
		Stop(w, d)
		d.Mode = world.Paused
	}
}

// Resume goes on with the play that was paused.
func Resume(w *world.World, d *world.Device) {
	if d.Mode == world.Paused {
		start(w, d)
	}
}

// Seek stops a device at a position.
func Seek(w *world.World, d *world.Device, to world.Time) {
	Stop(w, d)
	d.Position = max(0, min(to, End(w, d)))
	if f := Film(w, d); f != nil {
		film.SetSpan(w, f, 0, 0)
		film.Seek(w, f, d.Position)
	}
}

// Play plays from one position to another. A video repeats that part; a sound, or the last track, repeats whole.
func Play(w *world.World, d *world.Device, from, to world.Time, repeats bool) {
	Seek(w, d, from)
	d.From, d.To, d.Repeats = d.Position, max(d.Position, min(to, End(w, d))), repeats
	if repeats && d.Medium == world.Wave {
		d.To = End(w, d)
	}
	start(w, d)
}

func start(w *world.World, d *world.Device) {
	if d.Medium == world.CompactDisc && !hasAudio(w) {
		w.Warnf("the title plays audio tracks of its CD, and this copy has none: they need a BIN/CUE image")
	}
	if d.Mode = world.Stopped; d.Position >= d.To {
		return
	}
	c := channel(w, d)
	for _, other := range w.Devices {
		if c != nil && other.Mode == world.Playing && other.Medium == d.Medium {
			Stop(w, other)
		}
	}
	switch d.Mode = world.Playing; d.Medium {
	case world.Video:
		f := Film(w, d)
		f.Member.Video.Loops = d.Repeats
		film.SetSpan(w, f, d.From, d.To)
		film.SetRate(w, f, 1)
		Show(w, d, true)
	case world.Wave:
		sound.PlayAll(w, c, []world.SoundSource{{File: d.File}}, d.Repeats)
		cue(c, d.Position, d.To, d.Repeats)
	case world.CompactDisc:
		playTracks(w, d, c)
	case world.NoMedium:
	}
	settle(w, d)
}

// cue moves a channel into its first sound, and says where in its last one it stops.
func cue(c *world.SoundChannel, from, until world.Time, repeats bool) {
	if c.Voice.Busy() {
		c.Voice.SetTime(int64(from))
	}
	if !repeats {
		c.Until = until
	}
}

// Await holds the handler of a command until a device has stopped.
func Await(w *world.World, d *world.Device) {
	if d.Mode != world.Playing {
		return
	}
	if c := channel(w, d); c != nil {
		w.Await(&world.AwaitSound{Channel: c})
	} else {
		w.Await(&world.AwaitFilm{Film: Film(w, d)})
	}
}

// SetVolume sets a device's loudness, from 0 to 255.
func SetVolume(w *world.World, d *world.Device, volume int) {
	if c := channel(w, d); c != nil {
		sound.SetVolume(w, c, volume)
	} else if f := Film(w, d); f != nil {
		film.SetVolume(w, f, volume)
	}
}

// Volume is a device's loudness, from 0 to 255.
func Volume(w *world.World, d *world.Device) int {
	if c := channel(w, d); c != nil {
		return int(c.Volume)
	} else if f := Film(w, d); f != nil {
		return max(0, min(f.Volume, FullVolume))
	}
	return 0
}

// FullVolume is the loudest.
const FullVolume = 255
