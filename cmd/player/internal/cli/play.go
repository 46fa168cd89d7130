package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/shell"
	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/render/window"
)

// unattendedTicks is where a headless run without a limit stops: after ten minutes.
const unattendedTicks = 36_000

// playFlags are the flags of a run.
type playFlags struct {
	titleFlags
	machineFlags
	outputFlags
	movie, replay  string
	demo, headless bool
	frames, ticks  int64
	given          func(name string) bool
}

func playCommand(c console) *cobra.Command {
	var f playFlags
	command := &cobra.Command{
		Use:   "player [PATH...]",
		Short: "Play a Macromedia Director 2, 3 or 4 title",
		Long: "Projectionist plays Macromedia Director 2, 3 and 4 titles.\n\n" +
			"PATH is a movie, a projector, a folder, a disc image, an archive, or a QuickTime or AVI clip.\n" +
			"Further paths are the title's other discs.",
		Example: "  player --demo\n  player --movie START.DIR\n  player GAME.ISO\n  player GAME.EXE --headless --ticks 600 --screenshot stage.png",
		Args:    cobra.ArbitraryArgs,
		RunE:    func(command *cobra.Command, paths []string) error { return f.play(command.Context(), c, paths) },
	}
	set := command.Flags()
	f.given, set.SortFlags = set.Changed, false
	set.StringVar(&f.movie, "movie", "", "the `PATH` to play")
	set.BoolVar(&f.demo, "demo", false, "play the embedded demo")
	f.titleFlags.add(set)
	f.machineFlags.add(set)
	set.StringVar(&f.replay, "replay", "", "play the events of a replay `FILE`")
	set.BoolVar(&f.headless, "headless", false, "no window and no sound device; time runs as fast as it can")
	set.Int64Var(&f.frames, "frames", 0, "stop when the stage's `N`th arrival at a frame has ended")
	set.Int64Var(&f.ticks, "ticks", 0, "stop when the emulated clock reads `N` ticks, of which a second has 60")
	f.outputFlags.add(set)
	return command
}

func (f *playFlags) play(ctx context.Context, c console, paths []string) error {
	if f.given("movie") {
		paths = append([]string{f.movie}, paths...)
	}
	options, err := f.engineOptions(c)
	if err != nil {
		return err
	}
	following, err := f.readReplay()
	if err != nil {
		return err
	}
	title, err := f.openTitle(paths)
	if err != nil {
		return err
	}
	defer title.Close() //nolint:errcheck // every write is already on the disk
	for _, warning := range title.Warnings {
		c.warn(warning.Error())
	}
	if !f.headless && window.Check() != nil {
		return noDisplay(window.ErrNoDisplay)
	}
	if folder := f.savesFolder(title); folder != "" {
		if err := keepSaves(title.Title, folder); err != nil {
			return err
		}
	}
	s, err := session.New(title.Title, options, following)
	if err != nil {
		return typed.Named(cmp.Or(f.replay, title.Name), err)
	}
	s.Player.StopAfter(f.frames)
	outputs, err := f.begin(s)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	if f.headless {
		err = f.runHeadless(ctx, c, s)
	} else {
		err = noDisplay(shell.Play(ctx, s, shell.Options{StopAt: f.ticks, Warn: c.warn}))
	}
	stop()
	return outputs.finish(c, err)
}

func noDisplay(err error) error {
	if errors.Is(err, window.ErrNoDisplay) {
		return fmt.Errorf("%w; use --headless to play without one", err)
	}
	return err
}

func (f *playFlags) engineOptions(c console) (engine.Options, error) {
	if f.ticks < 0 || f.frames < 0 || f.given("frames") && f.frames == 0 {
		return engine.Options{}, usagef("--frames must be at least 1, and --ticks at least 0")
	}
	o, err := f.machineFlags.options()
	o.Report, o.DismissAlerts, o.CancelDialogs, o.StayAtEnd = c.report, f.headless, f.headless && f.replay == "", !f.headless
	if f.headless || f.replay != "" {
		return o, err
	}
	if !f.given("seed") {
		o.Seed = rand.Uint32()
	}
	if now := time.Now(); f.date == "" {
		o.Date = time.Date(now.Year(), now.Month(), now.Day(), now.Hour(), now.Minute(), now.Second(), 0, time.UTC)
	}
	return o, err
}

// readReplay gives nil if there is none. A recording also says which machine to emulate.
func (f *playFlags) readReplay() (*replay.Replay, error) {
	if f.replay == "" {
		return nil, nil
	}
	data, err := typed.ReadFile(f.replay, replay.MaxBytes)
	if err != nil {
		return nil, err
	}
	r, err := replay.Parse(data)
	if err == nil && r.Header != nil {
		f.platform = cmp.Or(f.platform, r.Header.Platform.String())
	}
	return r, typed.Named(f.replay, err)
}

func (f *playFlags) openTitle(paths []string) (*source.Source, error) {
	switch {
	case f.demo && len(paths) > 0:
		return nil, usagef("--demo takes no PATH")
	case f.demo:
		options, err := f.titleFlags.options()
		if err != nil {
			return nil, err
		}
		return source.Demo(options)
	case len(paths) == 0:
		return nil, usagef("name a title to play, or try --demo")
	}
	return f.open(paths...)
}

func (f *playFlags) savesFolder(title *source.Source) string {
	if f.saves != "" || f.headless || f.replay != "" {
		return f.saves
	}
	return home.Saves(title.Digest())
}

func (f *playFlags) runHeadless(ctx context.Context, c console, s *session.Session) error {
	limit, warns := s.Player.Tick()+unattendedTicks, true
	switch {
	case f.given("ticks"):
		limit, warns = f.ticks, false
	case s.Following != nil && f.frames == 0:
		limit, warns = s.Following.End, false
	case s.Following != nil:
		limit += s.Following.End
	}
	for s.Player.Ending() == engine.Running && ctx.Err() == nil {
		if s.Player.Tick() >= limit {
			if warns {
				c.warn(fmt.Sprintf("stopped at %d ticks, since no limit was reached; give --ticks to choose", limit))
			}
			break
		}
		if err := s.Step(nil); err != nil {
			return err
		}
	}
	return nil
}
