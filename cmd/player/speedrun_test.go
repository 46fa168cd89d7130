package main

import (
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/ffmpeg"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
)

// These tests make, check and render runs from the command line.

// runner has a title in which a click on the box leads to a label, and a second one to another movie.
type runner struct {
	*testing.T
	title, folder string
}

func newRunner(t *testing.T) runner {
	r := runner{t, fixture.New(t, map[string]string{"sprite": `on mouseUp
global gLuck
set gLuck = random(1000)
if the frame = 1 then go "middle"
else go to movie "OTHER"
end`}).Write(), t.TempDir()}
	r.write("typed", "20 move 52 52\n30 down\n32 up\n100 down\n102 up\n200 end\n")
	r.write("splits", "start frame 1\nsplit \"Box\" label middle\nend \"Away\" movie other\n")
	return r
}

func (r runner) file(name string) string { return filepath.Join(r.folder, name) }
func (r runner) read(name string) string { return string(proptest.Must(os.ReadFile(r.file(name)))) }

func (r runner) write(name, text string) {
	proptest.Equal(r, "writing", os.WriteFile(r.file(name), []byte(text), 0o644), nil)
}

// run gives all that a command prints. In it, TITLE is the title and @ the runner's folder.
func (r runner) run(wantCode int, command string) string {
	r.Helper()
	args := strings.Fields(command)
	for i, arg := range args {
		args[i] = strings.NewReplacer("TITLE", r.title, "@", r.folder+string(filepath.Separator)).Replace(arg)
	}
	var out, errs strings.Builder
	if code := cli.Main(args, strings.NewReader(""), &out, &errs); code != wantCode {
		r.Fatalf("%s: exit code %d, want %d: %s", command, code, wantCode, &errs)
	}
	return out.String() + errs.String()
}

func (r runner) holds(text string, parts ...string) {
	r.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			r.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

func TestVerifyPrintsTheRunOrWhereItDiverged(t *testing.T) {
	r := newRunner(t)
	r.run(0, "TITLE --headless --replay @typed --record @run --seed 9 --max-tempo 30")
	r.holds(r.run(0, "verify @run TITLE --splits @splits --lss @best.lss"), "yes, at 4 checkpoints", "0:00.53  Box", "Away", "seed 9", "max-tempo 30", "power-on", "scripted")
	r.holds(r.read("best.lss"), "<Name>Box</Name>", "<GameTime>00:00:00.5333333</GameTime>")
	var verdict struct {
		Verified, Finished bool
		Splits             []struct{ Ticks int }
	}
	proptest.Equal(t, "JSON", json.Unmarshal([]byte(r.run(0, "verify --json @run TITLE --splits @splits")), &verdict), nil)
	proptest.Equal(t, "verdict", fmt.Sprint(verdict), "{true true [{32} {102}]}")

	r.write("forged", strings.Replace(r.read("run"), "100 down\n", "", 1))
	r.holds(r.run(4, "verify @forged TITLE"), "forged: the replay diverged at tick 120; it last agreed at tick 60")
	r.holds(r.run(4, "verify @forged TITLE --json"), `"verified": false`, `"divergedAt": 120`)
	r.run(4, "TITLE --headless --replay @forged")
	r.holds(r.run(0, "verify @typed TITLE"), "no, at 0 checkpoints")
	r.write("empty", "")
	r.holds(r.run(1, "verify @empty TITLE"), "empty: it holds no run")
	r.holds(r.run(1, "verify @run --demo"), "run: it is a run of another title")
}

func TestAStateGoesOnLikeTheWholeRunAndCarriesItsRecording(t *testing.T) {
	r := newRunner(t)
	want := r.run(0, "TITLE --headless --replay @typed --hash")
	for _, limit := range []string{"--ticks 0", "--ticks 31", "--frames 9"} {
		r.run(0, "TITLE --headless --replay @typed --save-state @state "+limit)
		proptest.Equal(t, limit, r.run(0, "TITLE --headless --load-state @state --replay @typed --record @run --hash"), want)
		r.holds(r.run(0, "verify @run TITLE"), "from       power-on", "rerecords  1", "state")
	}
}

func TestBadFilesAndFlagsAreNamed(t *testing.T) {
	r := newRunner(t)
	r.write("bad", "\n\nsplit here")
	r.run(0, "--demo --headless --ticks 5 --save-state @state")
	for command, want := range map[string]string{
		"--splits @bad": "bad: line 3: ", "--replay @bad": "bad: line 3: ", "--load-state @bad": "bad: it is not a state", "--lss @bad": "bad: it is not a LiveSplit",
		"--load-state @state": "state: it is a state of another title", "--record @no/run": "run: ", "--save-state @no/state": "state: ",
	} {
		r.holds(r.run(1, "TITLE --headless --ticks 5 "+command), want)
	}
	r.holds(r.run(2, "TITLE --race --load-state @state"), "--race locks all aids")
	r.holds(r.run(2, "TITLE --volume 200"), "--volume: expected a whole number from 0 to 100")
	t.Setenv("PATH", r.folder)
	r.holds(r.run(1, "TITLE --video @run.mp4"), "needs ffmpeg")
}

func TestAHeadlessRunDrivesLiveSplit(t *testing.T) {
	r, server, heard := newRunner(t), proptest.Must(net.Listen("tcp", "127.0.0.1:0")), make(chan []byte)
	defer server.Close() //nolint:errcheck // only listens
	go func() {
		conn := proptest.Must(server.Accept())
		proptest.Must(io.WriteString(conn, "-1\r\n"))
		heard <- proptest.Must(io.ReadAll(conn))
	}()
	r.run(0, "TITLE --headless --replay @typed --splits @splits --livesplit "+server.Addr().String())
	r.holds(string(<-heard), "starttimer\npausegametime\n", "setgametime 00:00:00.5333333\nsplit\n", "setgametime 00:00:01.7000000\nsplit\n")
}

func TestAVideoHasEveryTickAndItsSound(t *testing.T) {
	ffmpeg.Run(t, "-version")
	r := newRunner(t)
	r.run(0, "TITLE --replay @typed --video @run.mkv")
	const frameBytes = 320 * 240
	frames := ffmpeg.Run(t, "-i", r.file("run.mkv"), "-f", "rawvideo", "-pix_fmt", "gray", "-")
	proptest.Equal(t, "frames", len(frames)/frameBytes, 200)
	if first, last := frames[0], frames[len(frames)-frameBytes]; first < 200 || last > 40 {
		t.Errorf("the corner is %d at first, and %d once a smaller stage is in the middle", first, last)
	}
	sound := ffmpeg.Run(t, "-i", r.file("run.mkv"), "-f", "u8", "-ac", "1", "-ar", "6000", "-")
	loud := slices.IndexFunc(sound, func(level byte) bool { return level > 140 })
	if tick := loud / 100; tick < 30 || tick > 36 {
		t.Errorf("the tone that begins at tick 32 is heard at tick %d", tick)
	}
	r.holds(r.run(1, "TITLE --replay @typed --video @run.nothing"), "ffmpeg says")
	proptest.Equal(t, "files", len(proptest.Must(os.ReadDir(r.folder))), 3)
}
