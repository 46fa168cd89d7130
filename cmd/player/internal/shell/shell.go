// Package shell is the desktop program: the library, a title in its window with sound, and the player's own menu.
package shell

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"strings"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/crash"
	"github.com/projectionist/projectionist/cmd/player/internal/deck"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/pace"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/render/window"
)

const product = "Projectionist"

// Options say what the window shows.
type Options struct {
	// Request holds the flags of each title that is played. If it names no title, the library opens.
	Request launch.Request
	// Run is the request's title if it could be opened, and Err the reason if not. Play closes it.
	Run *launch.Run
	Err error
	// Unattended closes the window at an error, and asks nothing.
	Unattended bool
	// Drive, if it is not nil, gives what plays each tick of Run in place of the session's Step, as a debugger does.
	// That may wait, until the context ends with the window, and may call show to bring the window up to date.
	// An error from it closes the window.
	Drive func(ctx context.Context, show func()) deck.Stepper
}

// shell is the state of the one goroutine that owns and paces the engine.
type shell struct {
	Options
	win      *window.Window
	view     window.View
	settings *settings.Settings // the title's, or else those for all titles
	theme    ui.Theme
	pages    ui.Stack
	overlays overlays
	sound    sound
	pointer  image.Point // in the window
	repeat   keyRepeat
	folder   string // that was last browsed

	*playing         // nil in the library
	hasLibrary bool  // to go back to when a title ends
	forTitle   bool  // changes to the settings
	result     error // of the request's title
	done       bool
}

// Play comes back when the window is closed, the request's title has ended or the context is done,
// with that title's error. The main goroutine must call it.
func Play(ctx context.Context, options Options) error {
	s := &shell{Options: options}
	s.pages.Theme, s.win = &s.theme, window.New(window.Look{})
	switch {
	case s.Run != nil:
		s.start(s.Run, false)
	case s.Err != nil:
		s.readSettings()
		s.result = s.Err
		s.refused(s.Request, s.Err)
	default:
		s.showLibrary()
	}
	s.show()
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	ended := make(chan struct{})
	err := s.win.Run(func() {
		defer close(ended)
		defer s.sound.close()
		s.begin(ctx)
		for !s.done && ctx.Err() == nil {
			if err := crash.Guard(s.Request.Home, s.scene, func() error { s.loop(ctx); return nil }); err != nil {
				s.faulted(err)
			}
		}
		s.win.Close()
	})
	if stop(); errors.Is(err, window.ErrNoDisplay) {
		if s.playing != nil {
			return s.run.Close(err)
		}
		return cmp.Or(s.result, err)
	}
	<-ended
	closing := s.stop(nil)
	return cmp.Or(s.result, closing, err)
}

func (s *shell) begin(ctx context.Context) {
	// Where the pointer happened to lie must not choose anything in a page.
	s.look()
	for _, in := range s.win.Input() {
		if s.pointer = in.At; in.Action != window.Moved || s.pages.Depth() == 0 {
			s.handle(in)
		}
	}
	if s.Drive != nil && s.playing != nil {
		s.deck.Stepper = s.Drive(ctx, s.show)
	}
}

func (s *shell) loop(ctx context.Context) {
	clock := pace.New()
	for ctx.Err() == nil && !s.done {
		s.look()
		for _, in := range s.win.Input() {
			s.handle(in)
		}
		s.repeatKey()
		rate := s.rate()
		for n := 0.0; n < rate && s.rate() > 0; n++ {
			s.round()
		}
		s.settle()
		if s.show(); rate > 0 {
			clock.Wait(min(rate, 1))
		} else if s.rate() == 0 && !s.done {
			s.idle(ctx)
			clock.Reset()
		}
	}
}

// look follows the window's size and focus.
func (s *shell) look() {
	old := s.view
	if s.view = s.win.View(); s.view.Size != old.Size || s.view.Density != old.Density {
		s.theme.Fit(s.view.Size, s.view.Density)
		s.pages.Refresh()
		s.overlays.forget()
	}
	if s.playing != nil && s.pointed && s.pages.Depth() == 0 && s.view != old {
		s.point() // the stage may have moved under the pointer
	}
}

// idle sleeps until there is something to do.
func (s *shell) idle(ctx context.Context) {
	var soon <-chan time.Time
	if len(s.overlays.toasts) > 0 || s.repeat.key != "" {
		soon = time.After(repeatEvery)
	}
	if s.playing != nil {
		s.run.Keep()
		s.run.Flush()
	}
	select {
	case <-ctx.Done():
	case <-s.win.Stirred():
	case <-soon:
	}
}

// show brings the window up to date.
func (s *shell) show() {
	const libraryWidth, libraryHeight = 900, 640
	look := window.Look{
		Title: product, Scaling: s.settings.Scaling, FullScreen: s.settings.FullScreen, Gamepad: s.settings.Gamepad,
		Dimmed: s.pages.Depth() > 0, Bare: image.Pt(libraryWidth, libraryHeight), Cursor: s.overlays.arrow(),
	}
	if s.pages.Opaque = s.playing == nil; s.playing != nil {
		if picture, changed := s.run.Player.Screen(); changed {
			s.win.Show(picture)
		}
		if look.Title = s.title; !look.Dimmed && s.run.Following == nil {
			look.Cursor = s.run.Player.Cursor()
		}
	}
	if s.win.SetLook(look); s.theme.Scale > 0 {
		s.showOverlays()
	}
}

// readSettings takes up those for all titles.
func (s *shell) readSettings() {
	all := settings.Defaults()
	if err := all.Read(s.Request.Home.Settings()); err != nil {
		s.warn(fmt.Errorf("%w; the file is kept, and not used until it is corrected", err))
	}
	for _, line := range s.Request.Overrides {
		s.warn(all.Set(line))
	}
	s.settings, s.forTitle = &all, false
}

// warn tells of an error that is not nil, in the window and in the terminal.
func (s *shell) warn(err error) {
	if err == nil {
		return
	}
	if text := err.Error(); errors.Is(err, session.ErrRace) || errors.Is(err, deck.ErrEmpty) {
		s.overlays.tell(strings.ToUpper(text[:1])+text[1:], ui.Amber)
	} else {
		s.overlays.tell(text, ui.Red)
		s.log(err)
	}
}

func (s *shell) log(err error) {
	if s.Request.Report != nil {
		s.Request.Report(engine.Notice{Topic: engine.Warning, Text: err.Error()})
	}
}

// confirm tells how something went.
func (s *shell) confirm(err error, format string, args ...any) bool {
	if s.warn(err); err == nil {
		s.overlays.tell(fmt.Sprintf(format, args...), ui.Green)
	}
	return err == nil
}
