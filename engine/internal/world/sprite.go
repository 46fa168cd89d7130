package world

import (
	"image"
	"iter"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Sprites is a window's channels; channel n is at n-1.
type Sprites [score.Channels]Sprite

// At gives a channel, or nil if there is none with that number.
func (s *Sprites) At(n score.Channel) *Sprite {
	if n < 1 || n > score.Channels {
		return nil
	}
	return &s[n-1]
}

// Sprite is a live channel.
type Sprite struct {
	score.Sprite
	Sized bool // Lingo set Size, which then counts without Stretch

	Puppet     bool
	Hidden     bool
	Immediate  bool
	Constraint score.Channel
	Cursor     Cursor

	Scored   score.Sprite    // the cell that it was last loaded from
	Dropped  bool            // the user has moved it from there
	LastRect image.Rectangle // what rollOver uses while the channel is empty

	Showing score.CastNum // the member that Age and Film belong to
	Age     int           // arrivals since it came, which pick a film loop's frame
	Film    *Film
}

// Shows reports whether there is something to draw or click.
func (s *Sprite) Shows() bool { return s.Kind != score.KindEmpty && !s.Hidden }

// Cursor is a choice of pointer: a number, or two members. The zero Cursor is no choice.
type Cursor struct {
	ID          render.CursorID
	Image, Mask score.CastNum
}

// Film is a digital video that is playing or stands still.
type Film struct {
	Member *Member
	// It was at Position at the moment Anchor, and has run at Rate since.
	Position, Anchor Time
	Rate             float64
	Start, Stop      Time // a Stop of 0 is the end
	Volume           int
	Voice            audio.Voice
	Muted            bool // by its controller
	Pressed          desk.ControllerPart

	Drawn FilmLook
	Shown FilmPicture // can be made again
}

// FilmLook is what a film showed when it was last drawn.
type FilmLook struct {
	Frame      int
	Controller desk.Controller
}

// FilmPicture is a film's own decoder and the picture that it last gave.
type FilmPicture struct {
	Clip       *video.Clip
	Tried      bool
	Frame      int
	Image      *render.Image
	Dithered   cast.Pixels
	Palette    cast.Palette // that it was dithered to
	Controller desk.Controller
	Bar        *render.Image
}

// Projection is a video that an XObject or mci plays over the stage, outside the channels.
type Projection struct {
	Name   string // by which its owner finds it
	Film   *Film
	Rect   image.Rectangle
	Hidden bool
}

// Films goes through every video that has a clock.
func (w *World) Films() iter.Seq[*Film] {
	return func(yield func(*Film) bool) {
		for win := range w.All() {
			for i := range win.Sprites {
				if f := win.Sprites[i].Film; f != nil && !yield(f) {
					return
				}
			}
		}
		for _, p := range w.Projections {
			if !yield(p.Film) {
				return
			}
		}
	}
}
