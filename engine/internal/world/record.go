package world

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Record is one thing in flight. Records lie on a Level, and the top one goes on.
type Record interface{ isRecord() }

// Level is a window's stack for one play that has not returned, or for the movie itself.
type Level struct {
	Records []Record // the first is a Loop
	Thread  lingo.Thread
	Return  Place  // where its "play done" leads
	Pending *Place // the return from a play that was done above it
}

// Place is a frame of a movie.
type Place struct {
	Movie *projector.Movie
	Frame score.FrameNum
}

// NewLevel makes a level that does nothing but loop.
func NewLevel() *Level { return &Level{Records: []Record{new(Loop)}} }

// Top gives the record that goes on next.
func (l *Level) Top() Record { return l.Records[len(l.Records)-1] }

// Push puts a record on top.
func (l *Level) Push(r Record) { l.Records = append(l.Records, r) }

// Remove takes a record off, from under any that it has pushed.
func (l *Level) Remove(r Record) {
	for i := len(l.Records) - 1; i >= 0; i-- {
		if l.Records[i] == r {
			l.Records = slices.Delete(l.Records, i, i+1)
			return
		}
	}
}

// Step is how far a Loop, Arrive or Start has come.
type Step uint8

// Loop is a window's endless round of input, idle and exitFrame.
type Loop struct {
	Step  Step
	Jumps uint32 // the window's count before the last message
}

// Arrive is the head's arrival at a frame.
type Arrive struct {
	Window *Window
	Frame  score.FrameNum
	Step   Step
	First  bool          // in this movie
	Number int64         // among the stage's arrivals; 0 in a window
	Actors []lingo.Value // those that have yet to get stepFrame
	Nested bool          // it counts towards the depth, while its messages are out
}

// Start is a change of movie.
type Start struct {
	Window  *Window
	To      Place
	Returns bool // from a play, perhaps to a frame past the last
	Step    Step
	Jumps   uint32
}

// Handler is a handler that the player began, with all that it has called.
type Handler struct {
	Window *Window
	Tells  []*Window
}

// Sleep holds everything up to a moment.
type Sleep struct{ Until Time }

// Quit ends the run once the movie has had stopMovie.
type Quit struct {
	Ending Ending
	Next   vfs.Path // the projector to start in its place, if any
}

// Transition shows the way from one picture to the next.
type Transition struct {
	Window        *Window
	Effect        render.Transition
	Before, After *render.Surface
	Shown         *render.Surface
	Began, Length Time
	Done          int  // steps
	Hooked        bool // the perFrameHook hears of each step
}

// Fade changes the shown palette by a step each tick, and then holds it for a while.
type Fade struct {
	From, To    cast.Palette
	Steps, Hold int
	Began       Time
	Presses     uint32 // one more cuts it short
}

// ColorCycle turns a range of the shown palette round.
type ColorCycle struct {
	Cell    score.PaletteCell
	From    cast.Palette
	Began   Time
	Presses uint32
}

// Gamma dims or brightens the whole screen.
type Gamma struct {
	From, To      uint8
	Began, Length Time
}

// Zoom is a zoomBox.
type Zoom struct {
	Window   *Window
	From, To image.Rectangle
	Began    Time
	PerStep  Ticks
}

// AwaitSound holds everything until a sound channel is silent.
type AwaitSound struct{ Channel *SoundChannel }

// AwaitFilm holds everything until a film has stopped.
type AwaitFilm struct{ Film *Film }

func (*Loop) isRecord()       {}
func (*Arrive) isRecord()     {}
func (*Start) isRecord()      {}
func (*Message) isRecord()    {}
func (*Handler) isRecord()    {}
func (*Sleep) isRecord()      {}
func (*Quit) isRecord()       {}
func (*Transition) isRecord() {}
func (*Fade) isRecord()       {}
func (*ColorCycle) isRecord() {}
func (*Gamma) isRecord()      {}
func (*Zoom) isRecord()       {}
func (*AwaitSound) isRecord() {}
func (*AwaitFilm) isRecord()  {}
func (*Dialog) isRecord()     {}
