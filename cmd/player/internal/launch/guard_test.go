package launch_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cmd/player/internal/crash"
	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/library"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
)

func TestAFaultLeavesAReportWhoseReplayLeadsToItAgain(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	request := launch.Request{
		Place:    library.Place{Paths: []string{fixture.New(t, map[string]string{"movie": "on mouseDown\nput \"boom\"\nend"}).Write()}},
		Home:     home.Home{Data: t.TempDir(), Config: t.TempDir()},
		Headless: true, Report: func(n engine.Notice) { panic(n.Text + "\x1b") },
	}
	play := func(clickAt int64) (report string) {
		run := proptest.Must(launch.Open(request))
		err := run.Close(run.Guard(func() (err error) {
			for err == nil && run.Player.Tick() < 200 {
				err = run.Step(map[int64][]event.Event{clickAt: {{Kind: event.Down}}}[run.Player.Tick()])
			}
			return err
		}))
		fault := (*crash.Fault)(nil)
		if !errors.As(err, &fault) {
			t.Fatalf("the run ends with %v", err)
		}
		text := string(proptest.Must(os.ReadFile(fault.Report)))
		if !strings.Contains(text, "at tick 70") || !strings.Contains(text, "boom") || !strings.Contains(text, "guard_test.go") || strings.Contains(text, "\x1b") {
			t.Errorf("the report is %q", text)
		}
		return fault.Report
	}
	report := play(70)
	proptest.Equal(t, "the folder", filepath.Dir(report), request.Home.Reports())
	request.Replay, request.Home.Data = strings.TrimSuffix(report, ".txt")+".replay", report // in which nothing can be written
	play(-1)
}
