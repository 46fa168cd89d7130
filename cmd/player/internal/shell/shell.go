// Package shell plays a session in a window, with sound, in real time.
package shell

import (
	"context"
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/audio/speaker"
	"github.com/projectionist/projectionist/cmd/player/internal/pace"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/render/window"
)

// Options steer a run in a window.
type Options struct {
	// StopAt is the tick at which the window closes by itself; 0 is never.
	StopAt int64
	// Warn tells the user of something that does not stop the run.
	Warn func(string)
}

// Play comes back when the window is closed, the title has ended or the context is done.
// The main goroutine must call it.
func Play(ctx context.Context, s *session.Session, options Options) error {
	picture, _ := s.Player.Screen()
	win := window.New(window.Options{Title: s.Title.Name, Size: picture.Rect.Size()})
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	result := make(chan error, 1)
	err := win.Run(func() {
		result <- run(ctx, s, win, options)
		win.Close()
	})
	if errors.Is(err, window.ErrNoDisplay) {
		return err
	}
	stop()
	return errors.Join(err, <-result)
}

// run is the one goroutine that owns and paces the engine.
func run(ctx context.Context, s *session.Session, win *window.Window, options Options) error {
	out, err := speaker.Open()
	if err != nil {
		options.Warn(fmt.Sprint("playing without sound: ", err))
	} else {
		defer out.Close()
	}
	var input inputQueue
	clock := pace.New()
	for ctx.Err() == nil && s.Player.Ending() == engine.Running && (options.StopAt == 0 || s.Player.Tick() < options.StopAt) {
		input.add(win.Input())
		if err := s.Step(input.next()); err != nil {
			return err
		}
		if out != nil {
			if err := out.Write(s.Player.Samples()); err != nil {
				options.Warn(fmt.Sprint("playing on without sound: ", err))
			}
		}
		if picture, changed := s.Player.Screen(); changed {
			win.Show(picture)
		}
		win.SetCursor(s.Player.Cursor())
		clock.Wait(1)
	}
	return nil
}
