// Package world is the state of the emulated Director, as plain data. Nothing that is in flight
// lives anywhere else between two steps.
package world

import (
	"time"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Options is all that decides a run, besides the title, its saved files and the input.
type Options struct {
	Seed      uint32
	Date      time.Time
	CPU       int64
	DiscSpeed int
	MaxTempo  int
	Depth     cast.Depth // 0 follows the title
	Japanese  bool
	Font      []byte // for Japanese text

	Strict        bool
	DismissAlerts bool
	CancelDialogs bool
	StayAtEnd     bool

	Report func(Notice)
}

// Ending says why a run is over.
type Ending uint8

// The endings.
const (
	Running    Ending = iota
	Quitted           // by Lingo or the user's key
	LastFrame         // the movie ran out
	FrameLimit        // the stage has made the arrivals that were asked for
	Failed            // a strict run met an error
)

// World is one running title.
type World struct {
	Options Options
	Title   *projector.Title
	Lingo   *lingo.Machine

	Clock
	Begun     bool // the present tick has had its events
	Ending    Ending
	Successor vfs.Path // the projector that takes over after this ending
	Arrivals  int64    // of the stage
	StopAt    int64    // the arrival after which the run ends; 0 for none
	Listed    int      // the place in the projector's play list

	Stage      *Window
	Windows    []*Window // from back to front
	LastWindow WindowID
	Turn       *Window // whose stack goes on
	Turns      int64
	Running    *Handler
	Current    *Window // whose movie Lingo's words mean

	Depth       cast.Depth
	Palette     Palette
	Sound       Sound
	Projections []*Projection
	Input       Input
	Menu        MenuBar
	Settings    Settings
	Clipboard   *Member

	Libraries     []Library
	Commands      []string   // the XCMDs that are bound
	FontFiles     []vfs.Path // whose resource forks have brought fonts
	ResourceFiles []ResourceFile
	Cursors       map[render.CursorID]render.Cursor // that XObjects have made
	ExtraFonts    []string                          // that Lingo has named and no movie's table has
	Devices       []*Device
	MenuChoices   map[int]int // the item last chosen in each PopMenu, by its id
	Unflushed     []Flusher

	// The rest decides nothing.
	Revision uint64  // of the screen
	Visits   []Visit // of the stage, in this tick
	Asked    bool    // a person has typed what runs, and wants each of its errors
	Cache    Cache
	Fonts    *render.Fonts
	Tiles    []*Member // the projector's own; nil until one is needed
	Desk     *desk.Desk
	Scratch  []byte
	Voices   []*audio.Voice
	names    [events]*lingo.Symbol
	said     map[string]bool
	japanese struct { // the last movie that was asked about
		movie *projector.Movie
		is    bool
	}
}

// Visit is an arrival of the stage.
type Visit struct {
	Movie, Label string
	Frame        score.FrameNum
}

// Library is a file of XObjects or XCMDs that is open.
type Library struct {
	Name     string
	Objects  []string
	Commands []string
}

// ResourceFile is a file that openResFile has opened.
type ResourceFile struct {
	Path      vfs.Path
	Resources projector.Resources
}

// Flusher is a file that has been written to in memory only.
type Flusher interface{ Flush(*World) }

// New makes a world with an empty stage. host gives the object that answers for it in Lingo.
func New(title *projector.Title, options Options, host func(*World) lingo.Host) *World {
	w := &World{
		Options: options, Title: title, Depth: 8, Settings: defaultSettings(),
		Desk: desk.New(), said: map[string]bool{}, Cursors: map[render.CursorID]render.Cursor{}, MenuChoices: map[int]int{},
	}
	w.Lingo = lingo.NewMachine(host(w), lingo.Dialect{Version: int(title.Version), Windows: w.OnWindows()}, options.Seed)
	for e := range events {
		w.names[e] = w.Lingo.Symbol(e.String())
	}
	w.Stage = w.BlankWindow(0)
	w.Stage.Name, w.Stage.Visible = "stage", true
	w.Turn, w.Current = w.Stage, w.Stage
	w.Palette.Base, _ = render.BuiltinPalette(score.SystemMac, 8)
	w.Palette.Shown = w.Palette.Base
	w.Sound.Level = 7
	for c := range w.Sound.All() {
		c.Volume, c.Voice.Volume = audio.FullVolume, audio.FullVolume
	}
	if program := title.Program(); program.IsProjector {
		s, chosen := &w.Settings, program.Options
		s.CenterStage, s.FixStageSize, s.SwitchColorDepth = chosen.CenterStage, !chosen.ResizeStage, chosen.SwitchDepth
	}
	return w
}

// OnWindows reports whether the emulated machine is a PC.
func (w *World) OnWindows() bool { return w.Title.Platform == vfs.Windows }

// CommandDown reports whether the key for shortcuts is held.
func (w *World) CommandDown() bool {
	return w.Input.Held[event.Command] || w.OnWindows() && w.Input.Held[event.Control]
}

// Repaint notes that the screen has changed.
func (w *World) Repaint() { w.Revision++ }

// EventName gives the name of an event's handlers.
func (w *World) EventName(e Event) *lingo.Symbol { return w.names[e] }

// Enter makes a window's movie the one that Lingo's words mean.
func (w *World) Enter(win *Window) {
	w.Current = win
	w.Lingo.SetScope(win.Movie.Scope, nil)
}

// Resume makes a handler the running one, in the movie that it has told, if any.
func (w *World) Resume(r *Handler) {
	w.Running = r
	if n := len(r.Tells); n > 0 {
		w.Current = r.Tells[n-1]
		w.Lingo.SetScope(w.Current.Movie.Scope, r.Window.Movie.Scope)
		return
	}
	w.Enter(r.Window)
}

// AtLastFrame gives the ending of a stage that has run out of frames and movies.
func (w *World) AtLastFrame() Ending {
	if w.Options.StayAtEnd && !w.Title.Program().IsProjector {
		return Running
	}
	return LastFrame
}

// Succeed takes over from another world what is no part of a run: its limit, and what has been said and shown.
func (w *World) Succeed(old *World) {
	w.StopAt, w.Revision, w.said = old.StopAt, old.Revision+1, old.said
}
