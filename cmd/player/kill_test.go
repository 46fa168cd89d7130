package main

import (
	"bufio"
	"bytes"
	"flag"
	"fmt"
	"image/png"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
)

// repeats makes the test's own binary a player that runs its command line until it is killed.
const repeats = "PROJECTIONIST_TEST_REPEATS"

var kills = flag.Int("kills", 30, "how often to kill a player that is saving") //nolint:gochecknoglobals // a flag

func TestMain(m *testing.M) {
	for seed := 1; os.Getenv(repeats) != ""; seed++ {
		fmt.Println(cli.Main(append(os.Args[1:], "--seed", fmt.Sprint(seed)), nil, io.Discard, os.Stderr))
	}
	os.Exit(m.Run())
}

// The title saves a file of 262,144 times one letter, and itself, in each frame.
const saver = `on exitFrame
set text = numToChar(64 + random(26))
repeat with i = 1 to 18
set text = text & text
end repeat
set f = FileIO(mNew, "write", "GAME.SAV")
f(mWriteString, text)
f(mDispose)
saveMovie "COPY.DIR"
go the frame
end`

// Two players share the save folder, as they do after two double-clicks.
func TestAKillLeavesTheOldFileOrTheNew(t *testing.T) {
	title, saves, folders := fixture.New(t, map[string]string{"frame 1": saver}).Write(), t.TempDir(), []string{t.TempDir(), t.TempDir()}
	random := rand.New(rand.NewPCG(1, 2))
	runs := func(args ...string) {
		t.Helper()
		var said strings.Builder
		if code := cli.Main(args, nil, io.Discard, &said); code != 0 {
			t.Fatalf("%q: exit code %d: %s", args, code, &said)
		}
	}
	for range *kills / len(folders) {
		var players []*exec.Cmd
		for _, folder := range folders {
			player := exec.Command(proptest.Must(os.Executable()), title, "--headless", "--strict", "--ticks", "5", "--saves", saves,
				"--save-state", "run.state", "--record", "run.replay", "--screenshot", "stage.png")
			player.Dir, player.Env, player.Stderr = folder, append(os.Environ(), repeats+"=1"), os.Stderr
			out := bufio.NewReader(proptest.Must(player.StdoutPipe()))
			proptest.Equal(t, "starting", player.Start(), nil)
			t.Cleanup(func() { _ = player.Process.Kill() })
			proptest.Equal(t, "the first run's exit code", proptest.Must(out.ReadString('\n')), "0\n")
			players = append(players, player)
		}
		for _, player := range players {
			time.Sleep(time.Duration(random.IntN(40_000)) * time.Microsecond)
			_, _ = player.Process.Kill(), player.Wait()
		}
		game := proptest.Must(os.ReadFile(filepath.Join(saves, "D", "GAME.SAV")))
		if len(game) != 1<<18 || bytes.Count(game, game[:1]) != len(game) {
			t.Fatalf("the saved game is torn: %d bytes", len(game))
		}
		runs("info", filepath.Join(saves, "D", "COPY.DIR"))
		for _, folder := range folders {
			runs(title, "--headless", "--ticks", "6", "--load-state", filepath.Join(folder, "run.state"))
			runs(title, "--headless", "--ticks", "6", "--replay", filepath.Join(folder, "run.replay"))
			proptest.Must(png.Decode(bytes.NewReader(proptest.Must(os.ReadFile(filepath.Join(folder, "stage.png"))))))
		}
	}
	torn := 0
	for _, pattern := range []string{filepath.Join(saves, "D", "*%new"), filepath.Join(folders[0], ".part-*"), filepath.Join(folders[1], ".part-*")} {
		torn += len(proptest.Must(filepath.Glob(pattern)))
	}
	t.Logf("%d of %d kills came in the middle of a file", torn, *kills)
}
