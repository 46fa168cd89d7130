package launch

import (
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/cmd/player/internal/crash"
)

// Guard gives the error of what plays the run. After a *crash.Fault, the run is only fit to be closed.
func (r *Run) Guard(play func() error) error { return crash.Guard(r.Request.Home, r.Scene, play) }

// Scene gives up the run after a panic, and says how it came to that.
func (r *Run) Scene() crash.Scene {
	r.Abandon()
	return crash.Scene{About: fmt.Sprintf("%s, at tick %d", r.Title.Name, r.Player.Tick()), Replay: r.Replay()}
}

// Faulted reports whether an error leaves the player in no known state, so that nothing more may be asked of it.
func Faulted(err error) bool {
	fault := (*crash.Fault)(nil)
	return errors.As(err, &fault)
}
