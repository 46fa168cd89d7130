// Package crash is the last resort: it turns a fault of the player's own into a report that can be sent in.
// A report is a bug. The fix belongs where the fault arose, never here.
package crash

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/version"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/whole"
)

// Fault is a panic that was caught.
type Fault struct {
	Cause  string
	Report string // the file, or empty if none could be written
}

func (f *Fault) Error() string {
	if f.Report == "" {
		return fmt.Sprintf("a fault of the player's own (%s); no report could be written", f.Cause)
	}
	return fmt.Sprintf("a fault of the player's own (%s); please send in the report %s", f.Cause, f.Report)
}

// Scene is what was going on. A replay, if there is one, leads to the fault again.
type Scene struct {
	About  string
	Replay []byte
}

// Guard gives the error of do, or a *Fault if that panics. Only then does it ask for the scene.
func Guard(h home.Home, scene func() Scene, do func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = report(h, charset.Printable(fmt.Sprint(cause)), scene(), debug.Stack())
		}
	}()
	return do()
}

func report(h home.Home, cause string, scene Scene, stack []byte) *Fault {
	const extension = ".txt"
	text := fmt.Appendf(nil, "Projectionist %s, %s/%s, %s\n%s\n%s\n\n%s",
		version.String(), runtime.GOOS, runtime.GOARCH, runtime.Version(), charset.Printable(scene.About), cause, stack)
	name, err := home.WriteNew(h.Reports(), extension, text)
	if err != nil {
		var folder string
		if folder, err = os.MkdirTemp("", "projectionist-"); err == nil {
			name, err = home.WriteNew(folder, extension, text)
		}
	}
	if err != nil {
		return &Fault{Cause: cause}
	}
	if scene.Replay != nil {
		_ = whole.WriteFile(strings.TrimSuffix(name, extension)+".replay", scene.Replay) // the report is worth having alone
	}
	return &Fault{cause, name}
}
