//go:build linux

package shell_test

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/proptest"
)

// asPlayer makes the test's own binary the player, so that the race detector covers the window too.
const asPlayer = "PROJECTIONIST_TEST_PLAYER"

func TestMain(m *testing.M) {
	if os.Getenv(asPlayer) != "" {
		os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(m.Run())
}

// desk is an X server of the test's own, with a new user.
type desk struct {
	testing.TB
	home, display string

	player *exec.Cmd
	ended  chan error
	window string
}

func newDesk(t testing.TB) *desk {
	for _, tool := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is not installed, so no real window is tested", tool)
		}
	}
	d := &desk{TB: t, home: t.TempDir()}
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "800x600x24", "-fbdir", d.home, "-nolisten", "tcp", "-noreset")
	out := proptest.Must(server.StdoutPipe())
	proptest.Equal(t, "starting Xvfb", server.Start(), nil)
	t.Cleanup(func() { _ = server.Process.Signal(syscall.SIGTERM); _ = server.Wait() })
	proptest.Must(fmt.Fscanln(out, &d.display))
	return d
}

func (d *desk) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Env = append(os.Environ(), asPlayer+"=1", "DISPLAY=:"+d.display, "HOME="+d.home, "XDG_RUNTIME_DIR="+d.home,
		"XDG_DATA_HOME="+filepath.Join(d.home, ".data"), "XDG_CONFIG_HOME="+filepath.Join(d.home, ".config"), "PULSE_SERVER=unix:"+filepath.Join(d.home, "none"))
	return command
}

func (d *desk) xdotool(args ...string) string {
	out, _ := d.command("xdotool", args...).Output() // what it did not do shows in what is waited for
	return strings.TrimSpace(string(out))
}

func (d *desk) said() string {
	return string(proptest.Must(os.ReadFile(filepath.Join(d.home, ".said"))))
}

// until waits for something. The limit only turns a hang into a message.
func (d *desk) until(what string, holds func() bool) {
	d.Helper()
	for limit := time.Now().Add(time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(limit) {
			d.Fatalf("waited in vain until %s; the player said:\n%s", what, d.said())
		}
	}
}

func (d *desk) start(args ...string) {
	d.Helper()
	said := proptest.Must(os.Create(filepath.Join(d.home, ".said")))
	player, ended := d.command(proptest.Must(os.Executable()), args...), make(chan error, 1)
	player.Stdout, player.Stderr, d.player, d.ended = said, said, player, ended
	proptest.Equal(d, "starting the player", errors.Join(player.Start(), said.Close()), nil)
	go func() { ended <- player.Wait(); close(ended) }()
	d.Cleanup(func() { _, _ = player.Process.Kill(), <-ended })
	d.until("the window opens", func() bool {
		d.window = d.xdotool("search", "--onlyvisible", "--class", "Projectionist")
		return d.window != "" || len(ended) > 0
	})
	if strings.Contains(d.said(), "no display") {
		d.Skipf("Xvfb has no OpenGL, so no real window is tested: %s", d.said())
	}
	d.xdotool("mousemove", "0", "0", "windowfocus", d.window)
	d.until("it shows something", func() bool { return bytes.ContainsFunc(d.screen(), func(r rune) bool { return r > 0x80 }) })
}

// exits waits for the player's end.
func (d *desk) exits(code int) {
	d.Helper()
	d.until("the player ends", func() bool { return len(d.ended) > 0 })
	if err := <-d.ended; d.player.ProcessState.ExitCode() != code {
		d.Fatalf("%v, want exit code %d:\n%s", err, code, d.said())
	}
}

// screen gives the server's pixels, four bytes each, from the end of its XWD file.
func (d *desk) screen() []byte {
	file := proptest.Must(os.ReadFile(filepath.Join(d.home, "Xvfb_screen0")))
	return file[len(file)-800*600*4:]
}

// place gives the pixel of the screen that shows one of the fixture's stage.
func (d *desk) place(x, y int) image.Point {
	var at, size image.Point
	var id string
	proptest.Must(fmt.Sscanf(d.xdotool("getwindowgeometry", "--shell", d.window), "WINDOW=%s\nX=%d\nY=%d\nWIDTH=%d\nHEIGHT=%d", &id, &at.X, &at.Y, &size.X, &size.Y))
	return at.Add(image.Pt(x*size.X/320, y*size.Y/240))
}

// seesBox waits until the fixture's red box is at a height.
func (d *desk) seesBox(y int) {
	d.Helper()
	d.until(fmt.Sprint("the box is at ", y), func() bool {
		p := d.place(50, y)
		bgr := d.screen()[4*(p.Y*800+p.X):]
		return bgr[2] > 200 && bgr[1] < 60
	})
}

func (d *desk) click(x, y int) {
	p := d.place(x, y)
	d.xdotool("mousemove", fmt.Sprint(p.X), fmt.Sprint(p.Y), "click", "1")
}

// changes does something, and waits until the screen shows it.
func (d *desk) changes(args ...string) {
	d.Helper()
	before := d.screen()
	d.xdotool(args...)
	d.until(fmt.Sprint("the screen answers ", args), func() bool { return !bytes.Equal(d.screen(), before) })
}

func (d *desk) press(keys ...string) {
	d.Helper()
	for _, key := range keys {
		d.changes("key", key)
	}
}

// quit goes through the menu.
func (d *desk) quit() {
	d.Helper()
	d.press("F1", "End")
	d.xdotool("key", "Return")
	d.exits(0)
}

// stored waits for a file of the only title, and gives its name.
func (d *desk) stored(pattern string) string {
	d.Helper()
	var names []string
	d.until("there is "+pattern, func() bool {
		names, _ = filepath.Glob(filepath.Join(d.home, ".data", "projectionist", "titles", "*", pattern))
		return len(names) > 0
	})
	return names[0]
}

// headless runs a command of the player, and gives what it prints.
func (d *desk) headless(args ...string) string {
	d.Helper()
	out, err := d.command(proptest.Must(os.Executable()), args...).CombinedOutput()
	if err != nil {
		d.Fatalf("%v: %v: %s", args, err, out)
	}
	return string(out)
}

func (d *desk) holds(text string, parts ...string) {
	d.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			d.Errorf("%q is not in:\n%s", part, text)
		}
	}
}
