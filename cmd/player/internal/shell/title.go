package shell

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/deck"
	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/library"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
)

// playing is the title in the window.
type playing struct {
	run   *launch.Run
	deck  *deck.Deck
	title string // of the window
	asked bool   // on the command line

	played  time.Duration
	told    int  // problems
	offered bool // there is a state to resume from, which has not been taken
	touched bool // the user has pressed something
	pointed bool // or moved the pointer
	at      image.Point
	filed   bool // the finished race

	inspecting bool
}

// open plays a title that was chosen in the window. Flags that name files belong to the command line's title alone.
func (s *shell) open(place library.Place, resume bool) {
	q := s.Request
	if choice := (*projector.ChoiceError)(nil); !errors.As(s.Err, &choice) || !slices.Equal(place.Paths, q.Paths) {
		q = launch.Request{Home: q.Home, Overrides: q.Overrides, Seed: q.Seed, Platform: q.Platform, Race: q.Race, Report: q.Report}
	}
	if q.Place = place; s.playing != nil {
		s.run.Player.Close() // it may be the same title, whose files must be on the disk first
	}
	s.overlays.tell("Opening…", ui.Amber)
	s.show()
	run, err := launch.Open(q)
	if s.overlays.toasts = nil; err != nil {
		s.refused(q, err)
		return
	}
	if s.warn(s.stop(nil)); s.Err != nil {
		s.Err, s.result = nil, nil
	}
	s.start(run, resume)
	if key := s.settings.Key(settings.Menu); key != "" && !s.offered {
		s.overlays.tell(fmt.Sprintf("%s or a right click opens the menu", keyLabel(key)), ui.Amber)
	}
}

func (s *shell) start(run *launch.Run, resume bool) {
	s.playing = &playing{run: run, deck: deck.New(run.Session, run.Shelf), asked: run == s.Run || run.Request.Begin != nil}
	s.settings, s.forTitle = &run.Settings, false
	s.pages.PopTo(0)
	s.nameWindow()
	picture, _ := run.Player.Screen()
	s.win.Show(picture)
	if !run.Own() {
		return
	}
	s.warn(s.noteInLibrary())
	if _, err := os.Stat(run.Shelf.State(home.Resume)); err == nil && !run.Racing() {
		s.offered = true
	}
	if s.offered && resume {
		s.resume()
	} else if s.offered && !s.Unattended && run.Request.LoadState == "" {
		s.overlays.tell("You can resume where you left off: "+s.menuHint(), ui.Amber)
	}
}

func (s *shell) nameWindow() {
	s.title = fmt.Sprintf("%s – %s (%s)", charset.Printable(s.run.Title.Name), product, s.menuHint())
}

func (s *shell) menuHint() string {
	if key := s.settings.Key(settings.Menu); key != "" {
		return keyLabel(key) + " opens the menu"
	}
	return "a right click opens the menu"
}

func (s *shell) resume() {
	if s.load(home.Resume, "Resumed where you left off") {
		s.offered = false
	}
}

func (s *shell) noteInLibrary() error {
	place := s.run.Request.Place
	place.Paths = slices.Clone(place.Paths)
	for i, path := range place.Paths {
		if full, err := filepath.Abs(path); err == nil {
			place.Paths[i] = full
		}
	}
	return library.Note(library.Entry{Shelf: s.run.Shelf, Name: s.run.Title.Name, Place: place, Played: s.played, Last: time.Now()})
}

// stop puts the title away, if there is one. It gives the error that the run ends with.
func (s *shell) stop(err error) error {
	if s.playing == nil {
		return nil
	}
	if s.run.Own() && s.run.Player.Tick() > 0 && !launch.Faulted(err) {
		s.warn(s.leaveState())
		s.warn(cmp.Or(home.Write(s.run.Shelf.Picture(), s.run.Thumbnail()), s.noteInLibrary()))
	}
	if err = s.run.Close(err); s.asked {
		s.result = err
	}
	s.playing = nil
	return err
}

// earlier is the slot of a state from an exit that was not resumed.
const earlier home.Slot = "earlier"

// leaveState writes the state to resume from. One that was passed over is not lost to a short visit.
func (s *shell) leaveState() error {
	name, ending := s.run.Shelf.State(home.Resume), s.run.Player.Ending()
	if s.run.Racing() || s.offered && !s.touched {
		return nil
	}
	if s.offered {
		if err := os.Rename(name, s.run.Shelf.State(earlier)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return typed.Named(name, err)
		}
	}
	if ending == engine.Running || ending == engine.FrameLimit {
		return s.deck.SaveSlot(home.Resume)
	}
	if err := os.Remove(name); !errors.Is(err, fs.ErrNotExist) {
		return typed.Named(name, err)
	}
	return nil
}

// rate is the deck's, unless the shell holds the title still.
func (s *shell) rate() float64 {
	if s.playing == nil || s.done || s.atLimit() {
		return 0
	}
	if s.pages.Depth() > 0 || s.settings.PauseUnfocused && !s.view.Focused {
		// The clock of a race does not stop for the menu.
		if s.deck.Use(session.Paused) == nil {
			return 0
		}
	}
	return s.deck.Rate()
}

func (s *shell) atLimit() bool {
	return s.run.Request.Ticks > 0 && s.run.Player.Tick() >= s.run.Request.Ticks
}

func (s *shell) round() {
	rate := s.deck.Rate()
	played, err := s.deck.Round()
	if err != nil {
		s.end(err)
		return
	}
	if s.played += time.Duration(float64(time.Second/60) / rate); !played {
		s.run.Keep()
	} else if rate == 1 {
		if err := s.sound.play(s.run.Player.Samples(), s.settings.Volume); err != nil {
			s.log(err)
		}
	}
	if f := s.run.Following; f != nil && f.Header != nil && s.run.Player.Tick() == f.End && !s.Unattended {
		s.confirm(s.deck.Pause(true), "The replay has ended. %s plays on from here", keyLabel(s.settings.Key(settings.Pause)))
	}
}

// settle acts on what the last rounds have led to.
func (s *shell) settle() {
	if s.playing == nil {
		return
	}
	problems := s.run.Problems()
	if fresh := problems[s.told:]; len(fresh) > 0 && s.settings.Problems {
		s.overlays.tellProblems(fresh)
	}
	s.told = len(problems)
	ending := s.run.Player.Ending()
	over := ending == engine.Quitted || ending == engine.LastFrame
	if s.run.Racing() && (s.run.Timer.Ended || over) && !s.filed {
		s.filed = true
		s.saveRun()
	}
	if s.atLimit() || ending != engine.Running && (!over || !s.run.Racing() || s.Unattended) {
		s.end(nil)
	}
}

// end closes a title that is over, and with it the window, unless there is something else to show.
func (s *shell) end(err error) {
	request, problems, short := s.run.Request, s.run.Problems(), !s.touched && s.run.Player.Tick() < 5*60
	if err = s.stop(err); s.Unattended || s.Drive != nil || err == nil && !s.hasLibrary && (!short || len(problems) == 0) {
		s.done = true
		return
	}
	if err == nil && short && len(problems) > 0 {
		err = fmt.Errorf("the title ended at once, after this: %s", problems[len(problems)-1].Text)
	}
	if s.showLibrary(); err != nil {
		s.refused(request, err)
	}
}

func (s *shell) restart() {
	s.deck.Reset()
	s.pages.PopTo(0)
	s.filed = false
	s.warn(s.run.Restart())
}

func (s *shell) load(slot home.Slot, done string) bool {
	ok := s.confirm(s.deck.LoadSlot(slot), "%s", done)
	if ok {
		s.pages.PopTo(0)
	}
	return ok
}

func (s *shell) saveRun() {
	name, err := home.WriteNew(s.run.Shelf.Runs(), ".replay", s.run.Replay())
	s.confirm(err, "The run is saved as %s", name)
}

func (s *shell) screenshot() {
	var file bytes.Buffer
	name, err := "", png.Encode(&file, s.run.Player.Stage())
	if err == nil {
		name, err = home.WriteNew(s.run.Shelf.Screenshots(), ".png", file.Bytes())
	}
	s.confirm(err, "The picture is saved as %s", name)
}
