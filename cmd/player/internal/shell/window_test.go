//go:build linux

package shell_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
)

// hopper is a title whose red box, at 50,50, hops 40 pixels down at each click, and says what it was given.
func hopper(t *testing.T) string {
	return fixture.New(t, map[string]string{"movie": `on keyDown
put "key" && the key && the shiftDown
end
on mouseUp
puppetSprite 1, true
set the locV of sprite 1 to the locV of sprite 1 + 40
put "click" && the mouseH && the mouseV
end`}).Write()
}

func TestARunWithARewindAndALoadVerifies(t *testing.T) {
	d, title := newDesk(t), hopper(t)
	run := filepath.Join(d.home, "run.replay")
	d.start(title, "--record", run)
	d.seesBox(50)
	d.click(301, 203)
	d.seesBox(90)
	d.xdotool("key", "shift+a")
	d.until("the key arrives", func() bool { return strings.Contains(d.said(), `"key A `) })
	d.xdotool("key", "F2")
	d.stored("states/1.state")
	d.xdotool("keydown", "F8")
	d.seesBox(50)
	d.xdotool("keyup", "F8", "key", "F4")
	d.seesBox(90)
	d.click(0, 239)
	d.seesBox(130)
	d.xdotool("key", "F12")
	d.stored("screenshots/*.png")
	d.quit()
	d.holds(d.said(), `"click 301 203"`, `"click 0 239"`)
	d.holds(string(proptest.Must(os.ReadFile(run))), "keydown shift")
	d.holds(d.headless("verify", run, title), "verified   yes", "power-on", "rewind, state", "rerecords  2")
}

func TestAnEndlessHandlerLeavesTheWindowAliveAndAKillLeavesTheRecording(t *testing.T) {
	d := newDesk(t)
	title := fixture.New(t, map[string]string{"frame 1": "on exitFrame\nrepeat while true\nset x = 1\nend repeat\nend"}).Write()
	d.start(title)
	d.seesBox(50)
	d.quit()
	run := filepath.Join(d.home, "run.replay")
	d.start(title, "--record", run)
	d.until("a checkpoint is in the file", func() bool { return bytes.Contains(proptest.Must(os.ReadFile(run)), []byte("60 check")) })
	proptest.Equal(t, "killing", d.player.Process.Kill(), nil)
	d.holds(d.headless("verify", run, title), "verified   yes")
}

// newUser starts with nothing, browses to a title, plays, saves a state, quits, starts again and resumes.
func newUser(d *desk, title string, play, resumed func()) {
	d.start()
	d.press("Return")
	d.changes("type", title)
	d.until("the path is typed", func() bool {
		before := d.screen()
		time.Sleep(300 * time.Millisecond)
		return bytes.Equal(before, d.screen())
	})
	d.press("Return")
	d.until("the title opens", func() bool { return strings.Contains(d.xdotool("getwindowname", d.window), "F1") })
	play()
	d.xdotool("key", "F2")
	saved := proptest.Must(session.ReadState(d.stored("states/1.state")))
	proptest.Equal(d, "closing", d.player.Process.Signal(syscall.SIGTERM), nil)
	d.exits(0)
	left := proptest.Must(session.ReadState(d.stored("states/resume.state")))

	d.start()
	d.press("Return")
	d.until("the title opens", func() bool { return strings.Contains(d.xdotool("getwindowname", d.window), "F1") })
	resumed()
	d.xdotool("key", "F3", "sleep", "0.1")
	proptest.Equal(d, "closing", d.player.Process.Signal(syscall.SIGTERM), nil)
	d.exits(0)
	again := proptest.Must(session.ReadState(d.stored("states/resume.state")))
	if saved.Tick == 0 || left.Tick < saved.Tick || again.Tick < left.Tick {
		d.Errorf("saved at tick %d, left at %d, and left again at %d", saved.Tick, left.Tick, again.Tick)
	}
	run := filepath.Join(d.home, "run.replay")
	d.start(title, "--load-state", d.stored("states/resume.state"), "--record", run)
	proptest.Equal(d, "closing", d.player.Process.Signal(syscall.SIGTERM), nil)
	d.exits(0)
	d.holds(d.headless("verify", run, title), "verified   yes", "power-on", "rerecords  2")
}

func TestANewUserResumesATitle(t *testing.T) {
	d := newDesk(t)
	newUser(d, hopper(t), func() { d.seesBox(50); d.click(300, 200); d.seesBox(90) }, func() { d.seesBox(90) })
}

func TestANewUserResumesMylk(t *testing.T) {
	title, d := corpus.Path(t, "titles", "mylk", "MYLK.DXR"), newDesk(t)
	play := func() { d.changes("click", "1"); d.changes("click", "1") }
	newUser(d, title, play, play)
}

func TestARaceLocksTheAidsAndResets(t *testing.T) {
	d, title := newDesk(t), hopper(t)
	run := filepath.Join(d.home, "run.replay")
	splits := filepath.Join(d.home, "splits.txt")
	proptest.Equal(t, "writing", os.WriteFile(splits, []byte(`end "Hop" when the locV of sprite 1 = 90`), 0o644), nil)
	d.start(title, "--race", "--record", run, "--splits", splits)
	d.seesBox(50)
	d.click(300, 200)
	d.seesBox(90)
	d.xdotool("key", "F4")
	d.seesBox(50)
	d.xdotool("key", "F5", "F8", "F2")
	d.click(300, 200)
	d.seesBox(90)
	d.quit()
	d.holds(d.headless("verify", run, title), "verified   yes", "race       yes", "aids       none")
	d.holds(d.headless("verify", d.stored("runs/*.replay"), title, "--splits", splits), "verified   yes", "finished   yes")
	d.holds(string(proptest.Must(os.ReadFile(d.stored("splits.lss")))), "<AttemptCount>2<", "<Name>Hop<", "<GameTime>")
	if states, _ := filepath.Glob(filepath.Join(filepath.Dir(d.stored("library.txt")), "states", "*")); len(states) > 0 {
		t.Errorf("a race has left %v", states)
	}
}

func TestTheMenuChangesSettingsAndAddsAFile(t *testing.T) {
	d := newDesk(t)
	title := fixture.New(t, map[string]string{"movie": "on mouseUp\nset f = FileIO(mNew, \"read\", \"GAME.INI\")\nput f(mReadLine)\nend"}).Write()
	file, run := filepath.Join(d.home, "GAME.INI"), filepath.Join(d.home, "run.replay")
	proptest.Equal(t, "writing", os.WriteFile(file, []byte("installed"), 0o644), nil)
	d.start(title, "--record", run, "--cpu", "500000")
	d.seesBox(50)
	d.press("F1", "Down", "Down", "Down", "Left", "Down", "Down", "Down", "Return", "Right", "Escape", "Down", "Return", "End", "Return", "g", "Return", "Return")
	d.stored("saves/D/GAME.INI")
	d.press("F1")
	d.seesBox(50)
	d.click(300, 200)
	d.until("the title reads it", func() bool { return strings.Contains(d.said(), `"installed"`) })
	proptest.Equal(t, "closing", d.player.Process.Signal(syscall.SIGTERM), nil)
	d.exits(0)
	d.holds(d.headless("verify", run, title), "verified   yes", "from       state", "edit")
	d.holds(string(proptest.Must(os.ReadFile(filepath.Join(d.home, ".config", "projectionist", "settings.txt")))), "volume 90")
	d.holds(string(proptest.Must(os.ReadFile(d.stored("settings.txt")))), "max-tempo 8")

	d.start(title, "--record", run, "--volume", "5")
	d.seesBox(50)
	d.quit()
	d.holds(d.headless("verify", run, title), "max-tempo 8", "cpu 1000000", "with 1 saved files")
}

func TestAnErrorShowsInTheWindowAndIsTheExitCode(t *testing.T) {
	d := newDesk(t)
	file := filepath.Join(d.home, "NOTES.DIR")
	proptest.Equal(t, "writing", os.WriteFile(file, []byte("only text"), 0o644), nil)
	d.start(file)
	d.press("End")
	d.xdotool("key", "Return")
	d.exits(1)
	d.holds(d.said(), "NOTES.DIR: ")
}

func TestTheWindowFollowsTheStageAndKeepsItsScale(t *testing.T) {
	d := newDesk(t)
	d.start(fixture.New(t, map[string]string{"movie": "on mouseUp\nalert \"wider than the stage\"\ngo to movie \"OTHER\"\nend"}).Write())
	is := func(size string) {
		d.until("the window is "+size, func() bool { return strings.HasSuffix(d.xdotool("getwindowgeometry", d.window), size) })
	}
	is("640x480")
	d.seesBox(50)
	d.click(300, 200)
	is("400x260")
	d.xdotool("key", "Return")
	is("320x240")
}

func TestATitlePlaysWhereNothingCanBeWritten(t *testing.T) {
	d := newDesk(t)
	proptest.Equal(t, "blocking the data folder", os.WriteFile(filepath.Join(d.home, ".data"), nil, 0o644), nil)
	d.start(hopper(t))
	d.seesBox(50)
	d.xdotool("key", "F2")
	d.until("the state is refused", func() bool { return strings.Contains(d.said(), "1.state: ") })
	d.quit()
	d.holds(d.said(), "will be lost")
}
