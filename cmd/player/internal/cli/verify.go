package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/cmd/player/internal/version"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/typed"
)

// verdict is what "verify --json" prints. Times are emulated.
type verdict struct {
	Verified    bool            `json:"verified"`
	DivergedAt  int64           `json:"divergedAt,omitempty"`
	LastAgreed  int64           `json:"lastAgreed,omitempty"`
	Title       string          `json:"title"`
	Digest      string          `json:"digest"`
	Player      string          `json:"player"` // that recorded it
	Verifier    string          `json:"verifier"`
	Timing      int             `json:"timing"`
	From        string          `json:"from"`
	SavedFiles  int             `json:"savedFiles"`
	Options     string          `json:"options"`
	Race        bool            `json:"race"`
	Aids        []string        `json:"aids"`
	Rerecords   int             `json:"rerecords"`
	Checkpoints int             `json:"checkpoints"`
	Length      span            `json:"length"` // of the whole replay
	span                        // on the timer
	Finished    bool            `json:"finished"`
	Splits      []verifiedSplit `json:"splits"`
}

type span struct {
	Time    string  `json:"time"`
	Ticks   int64   `json:"ticks"`
	Seconds float64 `json:"seconds"`
}

func spanOf(t timer.Ticks) span {
	return span{t.String(), int64(t), t.Duration().Round(time.Millisecond).Seconds()}
}

type verifiedSplit struct {
	Name string `json:"name"`
	span
}

func verifyCommand(c console) *cobra.Command {
	var title titleFlags
	var asJSON bool
	var font string
	request := launch.Request{Headless: true}
	command := &cobra.Command{
		Use: "verify REPLAY PATH...", Short: "Check a replay, and print its time and splits", Args: cobra.MinimumNArgs(1),
		Long: "Plays a replay headless and holds it to each of its checkpoints. Exit code 4 says that it diverged.",
		RunE: func(command *cobra.Command, args []string) error {
			opening, err := title.options()
			if err != nil {
				return err
			} else if request.Demo != (len(args) == 1) {
				return usagef("give a REPLAY, and either its title's PATH or --demo")
			}
			request.Replay, request.Paths, request.Start, request.Platform = args[0], args[1:], title.start, opening.Platform
			request.Home, request.Overrides = home.User(), []settings.Line{{Name: settings.Font, Value: font}}
			request.Report = func(n engine.Notice) {
				if n.Topic != engine.Output { // a title must not be able to print a verdict
					c.report(n)
				}
			}
			return verify(command.Context(), c, request, asJSON)
		},
	}
	set := command.Flags()
	title.add(set)
	set.BoolVar(&request.Demo, "demo", false, "the title is the embedded demo")
	set.StringVar(&request.Splits, "splits", "", "the `FILE` of the timer's rules (default: splits.txt in the title's folder)")
	set.StringVar(&request.LSS, "lss", "", "add the run's times to this LiveSplit `FILE`")
	set.StringVar(&font, "font", "", "the font `FILE` that the run was made with")
	set.BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func verify(ctx context.Context, c console, request launch.Request, asJSON bool) error {
	run, err := launch.Open(request)
	if err != nil {
		return err
	}
	followed, began := run.Following, run.Player.Tick()
	if followed.Header == nil && followed.End == 0 {
		return run.Close(typed.Named(request.Replay, errors.New("it holds no run")))
	}
	err = run.Guard(func() error { return playUntil(ctx, run.Session, followed.End) })
	v := judge(run.Session, followed)
	v.Length = spanOf(timer.Ticks(run.Recording.End - began))
	if diverged := (*session.Diverged)(nil); errors.As(err, &diverged) {
		v.DivergedAt, v.LastAgreed = diverged.Tick, diverged.LastAgreed
	}
	// One that was never reached proves nothing.
	for _, check := range followed.Checks {
		if got, ok := run.Recording.CheckAt(check.Tick); ok && got == check.Hash {
			v.Checkpoints++
		}
	}
	if v.Verified = err == nil && v.Checkpoints > 0; err == nil && !v.Verified {
		c.warn("the replay has no checkpoints, so it was played but nothing was compared")
	}
	if err == nil || asJSON {
		err = cmp.Or(err, show(c, v, asJSON))
	}
	return run.Close(typed.Named(request.Replay, err))
}

func judge(s *session.Session, followed *replay.Replay) verdict {
	h := s.Recording.Header
	made := cmp.Or(followed.Header, &replay.Header{Player: "none: the replay was typed", Timing: h.Timing})
	v := verdict{
		Title: s.Title.Name, Digest: h.Title, Player: made.Player, Verifier: version.String(), Timing: made.Timing,
		From: "power-on", SavedFiles: len(h.Saves), Options: session.Describe(h), Aids: append([]string{}, h.Aids...), Rerecords: h.Rerecords,
		Race: h.Race && len(h.Aids)+len(h.Saves)+len(h.State)+h.Rerecords == 0,
		span: spanOf(s.Timer.Time), Finished: s.Timer.Ended, Splits: []verifiedSplit{},
	}
	if h.State != nil {
		v.From = "state"
	}
	for _, split := range s.Timer.Splits {
		v.Splits = append(v.Splits, verifiedSplit{split.Name, spanOf(split.Time)})
	}
	return v
}

func (v verdict) rows() [][2]string {
	yes := map[bool]string{true: "yes", false: "no"}
	from := v.From
	if v.SavedFiles > 0 {
		from += fmt.Sprintf(", with %d saved files and folders", v.SavedFiles)
	}
	rows := [][2]string{
		{"verified", fmt.Sprintf("%s, at %d checkpoints", yes[v.Verified], v.Checkpoints)}, {"title", v.Title + " (" + v.Digest + ")"},
		{"time", fmt.Sprintf("%s (%d ticks)", v.Time, v.Ticks)}, {"finished", yes[v.Finished]},
	}
	for _, split := range v.Splits {
		rows = append(rows, [2]string{"split", split.Time + "  " + split.Name})
	}
	return append(rows, [][2]string{
		{"length", fmt.Sprintf("%s (%d ticks)", v.Length.Time, v.Length.Ticks)}, {"from", from},
		{"player", fmt.Sprintf("%s, timing %d; verified by %s", v.Player, v.Timing, v.Verifier)}, {"options", v.Options},
		{"race", yes[v.Race]}, {"aids", cmp.Or(strings.Join(v.Aids, ", "), "none")}, {"rerecords", fmt.Sprint(v.Rerecords)},
	}...)
}
