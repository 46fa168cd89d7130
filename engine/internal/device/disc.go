package device

import (
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// Rate turns positions into some unit and back: there are Units of it in a Span.
type Rate struct {
	Units int64
	Span  world.Time
}

// Time is where a unit begins.
func (r Rate) Time(n int) world.Time {
	return world.Time((int64(n)*int64(r.Span) + r.Units - 1) / max(1, r.Units))
}

// Count is the unit in which a position lies. Positions have been rounded down to a microsecond.
func (r Rate) Count(t world.Time) int { return int((int64(t+1)*r.Units - 1) / int64(max(1, r.Span))) }

// Sectors is the rate of a CD, whose sectors are also called frames.
func Sectors() Rate { return Rate{75, world.Second} }

// FromMSF gives the position of a minute, second and frame.
func FromMSF(minutes, seconds, frames int) world.Time {
	return world.Time(minutes*60+seconds)*world.Second + Sectors().Time(frames)
}

// MSF spells a position or length as a CD player does.
func MSF(t world.Time) string {
	n := Sectors().Count(t + 1)
	return fmt.Sprintf("%02d:%02d:%02d", n/75/60, n/75%60, n%75)
}

// Track is a track of the CD. Its positions count the two seconds before the first track.
type Track struct {
	Number     int
	Start, End world.Time
	Audio      bool
}

// Tracks gives those of the disc in the drive. A copy without a table of contents has one, of data.
func Tracks(w *world.World) []Track {
	const leadIn = 150
	var tracks []Track
	for _, t := range w.Title.Files.Tracks() {
		tracks = append(tracks, Track{t.Number, Sectors().Time(leadIn + t.Start), Sectors().Time(leadIn + t.Start + t.Length), t.Audio != nil})
	}
	if tracks == nil {
		return []Track{{Number: 1, Start: Sectors().Time(leadIn), End: Sectors().Time(leadIn)}}
	}
	return tracks
}

// TrackByNumber gives a track, or the zero value.
func TrackByNumber(w *world.World, number int) (Track, bool) {
	for _, t := range Tracks(w) {
		if t.Number == number {
			return t, true
		}
	}
	return Track{}, false
}

// TrackStart is where a track begins. One that the disc lacks begins at its end.
func TrackStart(w *world.World, number int) world.Time {
	tracks := Tracks(w)
	for _, t := range tracks {
		if t.Number >= number {
			return t.Start
		}
	}
	return tracks[len(tracks)-1].End
}

// TrackAt gives the track in which a position lies, or which it follows.
func TrackAt(w *world.World, at world.Time) Track {
	tracks := Tracks(w)
	for _, t := range slices.Backward(tracks) {
		if t.Start <= at {
			return t
		}
	}
	return tracks[0]
}

func hasAudio(w *world.World) bool {
	return slices.ContainsFunc(Tracks(w), func(t Track) bool { return t.Audio })
}

// playTracks passes over data tracks.
func playTracks(w *world.World, d *world.Device, c *world.SoundChannel) {
	tracks := slices.DeleteFunc(Tracks(w), func(t Track) bool { return !t.Audio || t.End <= d.Position || t.Start >= d.To })
	sources := make([]world.SoundSource, len(tracks))
	for i, t := range tracks {
		sources[i].Track = t.Number
	}
	if sound.PlayAll(w, c, sources, d.Repeats); len(tracks) > 0 {
		cue(c, max(0, d.Position-tracks[0].Start), d.To-tracks[len(tracks)-1].Start, d.Repeats)
	}
}
