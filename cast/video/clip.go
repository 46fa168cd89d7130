// Package video reads QuickTime and AVI clips: their pictures at any time, and their sound.
//
// Only the tables of a clip are held in memory; samples are read when they are needed.
// What a clip gives for a time never depends on what was asked of it before.
// Times are microseconds from the start of the clip.
package video

import (
	"errors"
	"fmt"
	"image"
	"io"
	"slices"
	"sort"
	"strings"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cast/video/internal/avi"
	"github.com/projectionist/projectionist/cast/video/internal/film"
	"github.com/projectionist/projectionist/cast/video/internal/quicktime"
)

// ErrCutShort is the problem of a clip whose file ends too soon. It plays as far as it goes.
var ErrCutShort = errors.New("the clip is cut short")

// UnsupportedError names a codec or a kind of track that the player lacks.
type UnsupportedError = film.UnsupportedError

// Info describes a clip.
type Info struct {
	Container    string      // "QuickTime" or "AVI"
	Size         image.Point // zero if it has only sound
	Depth        int         // bits in a pixel, as stored
	Microseconds int64       // up to the cut, if it is cut short
	Frames       int
	// The codecs are empty if there is no such track, and lists with commas if there are several.
	VideoCodec, SoundCodec string
}

// Clip is an opened film. It is for one goroutine, but its Sound may be shared.
type Clip struct {
	info     Info
	times    []int64 // when each frame begins
	reels    []*reel
	sound    *audio.Sound
	problems []error
	damaged  bool // a frame has been reported

	screen  screen
	shown   int // the frame that picture is of, or -1
	picture *cast.Pixels
}

// Sniff reports whether a file that starts with these 12 bytes looks like a clip.
// One whose header is in its resource fork may not.
func Sniff(head []byte) bool { return avi.Sniff(head) || quicktime.Sniff(head) }

// Open reads the tables of a clip; data must stay readable. Moov is the 'moov' resource
// of a Macintosh file that has one, and otherwise nil. A clip with a codec that the player
// lacks opens all the same: see Problems.
func Open(data io.ReaderAt, size int64, moov []byte) (*Clip, error) {
	file := film.File{ReaderAt: data, Size: size}
	var f *film.Film
	var err error
	switch head := file.Peek(0, 12); {
	case avi.Sniff(head):
		f, err = avi.Read(file)
	case quicktime.Sniff(head) || len(moov) > 0:
		f, err = quicktime.Read(file, moov)
	default:
		err = errors.New("not a QuickTime or AVI clip")
	}
	if err != nil {
		return nil, err
	}
	c := &Clip{info: Info{Container: f.Container, Microseconds: min(f.Duration, film.MaxTime)}, shown: -1}
	for _, problem := range f.Missing {
		c.report(problem)
	}
	if f.CutShort {
		c.report(ErrCutShort)
	}
	if err := c.addVideos(file, f.Videos); err != nil {
		return nil, err
	}
	return c, c.addSounds(f.Sounds)
}

func (c *Clip) addVideos(file film.File, videos []*film.Video) error {
	var bounds image.Rectangle
	var names []string
	for _, v := range videos {
		r := newReel(file, v, c.report)
		c.reels, bounds = append(c.reels, r), bounds.Union(v.Bounds)
		for i, f := range v.Formats {
			names, c.info.Depth = append(names, r.codecs[i].Name), max(c.info.Depth, f.Depth)
		}
		c.times = slices.Grow(c.times, len(v.Showings))
		for _, s := range v.Showings {
			if s.At < c.info.Microseconds {
				c.times = append(c.times, s.At)
			}
		}
	}
	if len(videos) == 0 {
		return nil
	}
	slices.Sort(c.times)
	c.times, c.screen.bounds = slices.Compact(c.times), bounds
	c.info.Size, c.info.Frames, c.info.VideoCodec = bounds.Size(), len(c.times), list(names)
	if err := film.CheckSize(c.info.Size); err != nil {
		return err
	}
	return checkArea(videos)
}

// checkArea bounds the memory of all tracks' pictures together.
func checkArea(videos []*film.Video) error {
	const most = 4 * film.MaxSide * film.MaxSide
	total := 0
	for _, v := range videos {
		largest := 0
		for _, f := range v.Formats {
			if film.CheckSize(f.Size) == nil {
				largest = max(largest, f.Size.X*f.Size.Y)
			}
		}
		total += largest
	}
	if total > most {
		return fmt.Errorf("the tracks of a clip may have at most %d pixels together", most)
	}
	return nil
}

func list(names []string) string {
	slices.Sort(names)
	return strings.Join(slices.Compact(names), ", ")
}

func (c *Clip) report(problem error) {
	const most = 16
	if len(c.problems) < most && !slices.ContainsFunc(c.problems, func(e error) bool { return e.Error() == problem.Error() }) {
		c.problems = append(c.problems, problem)
	}
}

// Info describes the clip.
func (c *Clip) Info() Info { return c.info }

// Problems lists, once each, what keeps the clip from playing in full: an *UnsupportedError,
// an *audio.UnsupportedError, ErrCutShort, or damage. The first damaged frame is appended
// when it is decoded; the list never changes otherwise.
func (c *Clip) Problems() []error { return slices.Clip(c.problems) }

// FrameAt is the frame on screen at a time, from 0. The last one stays after the end.
// It is -1 before the first, and in a clip that has only sound.
func (c *Clip) FrameAt(microseconds int64) int {
	return sort.Search(len(c.times), func(i int) bool { return c.times[i] > max(microseconds, 0) }) - 1
}

// FrameTime is when a frame begins. For one past the last it is the length of the clip.
func (c *Clip) FrameTime(frame int) int64 {
	if frame = max(frame, 0); frame >= len(c.times) {
		return c.info.Microseconds
	}
	return c.times[frame]
}

// Picture decodes a frame, from the nearest key frame or from the frame decoded last.
// It has the clip's size, and either 8-bit indices with 256 colours or 32-bit RGB. It must
// not be changed, and holds until another frame is asked for. It is nil where there is nothing
// to show: in a gap, for a frame that does not exist, or with a codec that the player lacks.
func (c *Clip) Picture(frame int) *cast.Pixels {
	if frame < 0 || frame >= len(c.times) {
		return nil
	}
	if frame == c.shown {
		return c.picture
	}
	c.screen.layers = c.screen.layers[:0]
	for _, r := range c.reels {
		l, err := r.at(c.times[frame])
		if err != nil && !c.damaged {
			c.damaged = true
			c.report(err)
		}
		if l.picture != nil {
			c.screen.layers = append(c.screen.layers, l)
		}
	}
	c.shown, c.picture = frame, c.screen.compose()
	return c.picture
}

// Sound is all sound tracks together, with time 0 at the clip's. It is read as it plays,
// and may end before or after the clip. It is nil if there is none that can be played.
func (c *Clip) Sound() *audio.Sound { return c.sound }
