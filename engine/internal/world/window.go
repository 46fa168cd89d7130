package world

import (
	"fmt"
	"image"
	"iter"
	"slices"

	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// WindowID tells windows apart in Lingo's values. The stage is 0.
type WindowID int

// Window is the stage or a movie in a window: a movie, its head, and what it shows.
type Window struct {
	ID WindowID
	Frontage

	Movie *Movie
	Head
	Levels   []*Level
	LastTurn int64 // of all windows' turns, the last that was its own
	Granted  bool  // a turn that it has not begun

	Primaries    [TimeOut + 1]Primary
	ActorList    lingo.Value
	PerFrameHook lingo.Value

	Cells   score.Frame // the score at the current frame
	Sprites Sprites     // as Lingo sees them
	Shown   Sprites     // as they were last drawn
	Stale   bool        // a member has changed since then

	StageColor       uint8
	PuppetTransition *score.Transition
	ScoreSounds      [2]score.CastNum // the last that its score started; a sound of a bank is below 0
	Cursor           Cursor
	Press            Press
	Focus            Focus

	Canvas  *render.Stage
	Passing *render.Surface // shown instead, during a transition
	List    []render.Sprite // scratch space for drawing
}

// Frontage is how a window stands on the screen.
type Frontage struct {
	Name, FileName, Title string

	Rect      image.Rectangle // of its content, on the screen
	Placed    bool            // Rect was chosen, and no longer follows the movie
	DrawRect  image.Rectangle // empty for the movie's own size
	Type      int
	NoTitle   bool
	Visible   bool
	Modal     bool
	Forgotten bool
}

// Head is where a movie is, and what holds it there.
type Head struct {
	Frame       score.FrameNum
	ExitSent    bool
	Paused      bool
	Ended       bool // it has run past its last frame
	Jumps       uint32
	PuppetTempo int
	Wait        Wait
	Wake        Time // when its loop next has something to do
	NextArrival Time // the earliest
}

// Wait is what the head waits for in a frame.
type Wait struct {
	From  Time        // the arrival
	Tempo score.Tempo // 0 once a wait for a click is over
	Delay Time        // the end of a delay

	Delayed    bool // this frame has had its one delay
	DelayBegun bool // the loop has come to it, so that a jump now cancels it
}

// Press is what the mouse button is held on.
type Press struct {
	Channel score.Channel // the sprite that responded
	Member  score.CastNum
	Script  *Script       // the cast script that gets the mouseUp
	Inside  bool          // the pointer is still on the sprite
	Grab    image.Point   // from the pointer to a moveable sprite's loc
	Button  score.Channel // the button that shows as pressed

	Field   score.Channel // whose text or scroll bar is held
	Part    render.ScrollPart
	Repeat  Ticks // when a held scroll arrow next acts
	Selects bool  // dragging extends the selection

	Controller score.Channel // the video whose controller is held
	Swallowed  bool          // no script hears of this click
}

// Focus is the field that takes the keys, and the selection in it.
type Focus struct {
	Channel          score.Channel
	Member           score.CastNum
	SelStart, SelEnd int
	Anchor           int // the end of the selection that stays put
	CaretFrom        Ticks
	CaretOff         bool
}

// Level gives the level that goes on when it is the window's turn.
func (win *Window) Level() *Level { return win.Levels[len(win.Levels)-1] }

// Surface gives the pixels that the window shows.
func (win *Window) Surface() *render.Surface {
	if win.Passing != nil {
		return win.Passing
	}
	return win.Canvas.Surface()
}

// Loaded reports whether the window has a movie yet.
func (win *Window) Loaded() bool { return win.Movie.Source != nil }

// Value gives the window as Lingo holds it.
func (win *Window) Value() lingo.Value { return lingo.Window(int(win.ID), win.Name) }

// MovieRect is where the movie lies, from the window's top left.
func (win *Window) MovieRect() image.Rectangle {
	if win.DrawRect.Empty() {
		return win.Canvas.Surface().Bounds()
	}
	return win.DrawRect
}

// Local turns a point on the stage into one in a window's movie.
func (w *World) Local(win *Window, p image.Point) image.Point {
	if win == w.Stage {
		return p
	}
	area, size := win.MovieRect(), win.Canvas.Surface().Size
	p = p.Add(w.Stage.Rect.Min).Sub(win.Rect.Min).Sub(area.Min)
	if area.Empty() {
		return p
	}
	return image.Pt(p.X*size.X/area.Dx(), p.Y*size.Y/area.Dy())
}

// Rate is the frames a second in force.
func (w *World) Rate(win *Window) int {
	rate := win.PuppetTempo
	if rate == 0 {
		rate, _ = win.Movie.Score.RateAt(win.Frame)
	}
	if rate == 0 {
		rate = win.Movie.Rate
	}
	if limit := w.Options.MaxTempo; limit > 0 {
		return min(rate, limit)
	}
	return rate
}

// maxWindows is far above what fitted on a screen.
const maxWindows = 64

// NewWindow adds a window, hidden and without a movie, in front of the others.
func (w *World) NewWindow(name string) (*Window, error) {
	if len(w.Windows) == maxWindows {
		return nil, fmt.Errorf("a title may have at most %d windows", maxWindows)
	}
	w.LastWindow++
	win := w.BlankWindow(w.LastWindow)
	win.Frontage = Frontage{Name: name, FileName: name, Title: name, Type: -1}
	w.Windows = append(w.Windows, win)
	return win, nil
}

// BlankWindow makes a window that is in no list.
func (w *World) BlankWindow(id WindowID) *Window {
	return &Window{
		ID: id, Movie: EmptyMovie(), Levels: []*Level{NewLevel()},
		ActorList: lingo.NewList().Value(), PerFrameHook: lingo.Int(0),
		Canvas: render.NewStage(image.Pt(1, 1), w.Depth),
	}
}

// Raise moves a window in front of all others, or behind them.
func (w *World) Raise(win *Window, toFront bool) {
	i := slices.Index(w.Windows, win)
	if i < 0 {
		return
	}
	w.Windows = slices.Delete(w.Windows, i, i+1)
	if i = 0; toFront {
		i = len(w.Windows)
	}
	w.Windows = slices.Insert(w.Windows, i, win)
	w.Repaint()
}

// Modal gives the window that takes all input, or nil.
func (w *World) Modal() *Window {
	for _, win := range slices.Backward(w.Windows) {
		if win.Visible && win.Modal {
			return win
		}
	}
	return nil
}

// All goes through the stage and then the windows, from back to front.
func (w *World) All() iter.Seq[*Window] {
	return func(yield func(*Window) bool) {
		if !yield(w.Stage) {
			return
		}
		for _, win := range w.Windows {
			if !yield(win) {
				return
			}
		}
	}
}
