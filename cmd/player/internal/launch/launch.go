// Package launch leads from what the user asks for to a running session, with its settings, saved files,
// timer and recording, and puts all that away when the run is over.
package launch

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/library"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Request is a run that the user asks for. Files are given by name, and an empty name is none.
type Request struct {
	library.Place
	Platform vfs.Platform
	Home     home.Home
	// Overrides go before the settings files.
	Overrides []settings.Line
	// Seed is nil for the default.
	Seed                   *uint32
	Headless, Strict, Race bool
	// Rewinds lets a headless run go back, as any other can.
	Rewinds             bool
	Saves               string
	Replay, LoadState   string
	Record, Splits, LSS string
	// Frames and Ticks stop the run; 0 is never.
	Frames, Ticks int64

	// Report hears what the title has to say, and what goes wrong around it. Any goroutine may call it.
	Report func(engine.Notice)
	// Begin, if it is not nil, sees the session before its first tick. Close calls what it gives, with the run's error.
	Begin func(*session.Session) (finish func(error) error, err error)
}

// Run is a title that is being played.
type Run struct {
	*session.Session
	Request  Request
	Settings settings.Settings
	Shelf    home.Shelf
	// Bests are the times to beat, as they stood when the attempt began.
	Bests []timer.Best
	// HasRules is set if a splits file or a record says what the timer is to do.
	HasRules bool

	source   *source.Source
	saves    string
	notices  notices
	recorder *session.Recorder
	flushed  time.Time
	failing  bool // the recorder
	times    times
	finish   func(error) error
}

// Open starts a run. An error is one line that names the file.
func Open(request Request) (*Run, error) {
	r := &Run{Request: request, Settings: settings.Defaults()}
	following, err := readReplay(request.Replay)
	if err != nil {
		return nil, err
	}
	if r.source, err = openTitle(request, following); err != nil {
		return nil, err
	}
	if err := r.begin(following); err != nil {
		return nil, errors.Join(err, r.source.Close())
	}
	return r, nil
}

func (r *Run) begin(following *replay.Replay) (err error) {
	q, title := r.Request, r.source.Title
	r.Shelf = q.Home.Shelf(title.Digest())
	for _, warning := range title.Warnings {
		r.warn(warning.Error())
	}
	options := session.Options{Following: following, Race: q.Race, Rewinds: q.Rewinds || !q.Headless}
	if options.Engine, err = r.machine(following != nil); err != nil {
		return err
	}
	if options.Rules, err = r.readRules(); err != nil {
		return err
	}
	if err := r.keepSaves(following); err != nil {
		return err
	}
	if r.Session, err = session.New(title, options); err != nil {
		return typed.Named(cmp.Or(q.Replay, title.Name), err)
	}
	if q.LoadState != "" {
		if err := r.LoadFile(q.LoadState); err != nil {
			return err
		}
	}
	r.Player.StopAfter(q.Frames)
	if q.Record != "" {
		if r.recorder, err = r.Record(q.Record); err != nil {
			return err
		}
	}
	if q.Begin != nil {
		if r.finish, err = q.Begin(r.Session); err != nil {
			return err
		}
	}
	r.startTimer()
	r.Observers = append(r.Observers, r.Keep)
	return nil
}

// LoadFile loads a state. An error names the file, and leaves the run as it was.
func (r *Run) LoadFile(name string) error {
	state, err := session.ReadState(name)
	if err != nil {
		return err
	}
	return typed.Named(name, r.Load(state))
}

// SavesFolder is where the title's own writes go. It is empty if they stay in memory.
func (r *Run) SavesFolder() string { return r.saves }

// Own reports whether this is the user's own play, which the library and the state at exit are for.
func (r *Run) Own() bool { return !r.Request.Headless && r.Request.Replay == "" }

func (r *Run) keepSaves(following *replay.Replay) error {
	switch r.saves = r.Request.Saves; {
	case r.Request.Race || following != nil && following.Header != nil:
		if r.saves != "" {
			r.warn("--saves is not used: a race or a recorded replay keeps its files in memory")
		}
		r.saves = ""
	case r.Own():
		r.saves = cmp.Or(r.saves, r.Shelf.Saves())
	}
	if r.saves == "" {
		return nil
	}
	overlay, err := vfs.OpenOverlay(r.saves)
	if err != nil && r.Request.Saves == "" {
		r.warn(fmt.Sprint("what the title saves will be lost when it ends: ", err))
		overlay, r.saves = vfs.NewOverlay(), ""
	} else if err != nil {
		return err
	}
	old := r.source.Files.Overlay()
	r.source.Files.SetOverlay(overlay)
	return old.Close()
}

// Restart begins again at power-on, with the settings and the save folder as they are now.
func (r *Run) Restart() error {
	r.endAttempt()
	r.Player.Close()
	machine, err := r.machine(false)
	if err == nil {
		err = r.keepSaves(nil)
	}
	if err == nil {
		err = r.Session.Restart(machine)
	}
	if err == nil {
		r.Player.StopAfter(r.Request.Frames)
		r.newAttempt()
	}
	return err
}

// Keep brings the recording's file and the timer's followers up to date. Step calls it;
// a loop that is not stepping calls it after it has changed the run.
func (r *Run) Keep() {
	r.followTimer()
	if r.recorder == nil || time.Since(r.flushed) < time.Second/2 {
		return
	}
	r.Flush()
}

// Flush writes the recording so far to its file, if there is one.
func (r *Run) Flush() {
	if r.recorder == nil {
		return
	}
	err := r.recorder.Flush()
	if err != nil && !r.failing {
		r.warn(fmt.Sprint("the recording is kept in memory until it can be written: ", err))
	}
	r.flushed, r.failing = time.Now(), err != nil
}

// Close ends a run that has stopped with an error or nil, and gives the first error.
func (r *Run) Close(err error) error {
	if r.recorder != nil {
		err = cmp.Or(err, r.recorder.Close())
	}
	r.stopTimer()
	if r.finish != nil {
		err = r.finish(err)
	}
	r.Player.Close()
	return cmp.Or(err, r.source.Close())
}
