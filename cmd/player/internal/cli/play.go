package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/projectionist/projectionist/cmd/player/internal/debugger"
	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/library"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/shell"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/render/window"
)

// unattendedTicks is where a headless run without a limit stops: after ten minutes.
const unattendedTicks = 36_000

// playFlags are the flags of a run.
type playFlags struct {
	titleFlags
	machineFlags
	outputFlags
	runFlags
	movie                 string
	demo, headless, trace bool
	frames, ticks         int64
	set                   *pflag.FlagSet
}

func playCommand(c console) *cobra.Command {
	var f playFlags
	command := &cobra.Command{
		Use:   "player [PATH...]",
		Short: "Play a Macromedia Director 2, 3 or 4 title",
		Long: "Projectionist plays Macromedia Director 2, 3 and 4 titles.\n\n" +
			"PATH is a movie, a projector, a folder, a disc image, an archive, or a QuickTime or AVI clip.\n" +
			"Further paths are the title's other discs. With no PATH, the library opens.",
		Example: "  player --demo\n  player --movie START.DIR\n  player GAME.ISO\n  player GAME.EXE --headless --ticks 600 --screenshot stage.png",
		Args:    cobra.ArbitraryArgs,
		RunE:    func(command *cobra.Command, paths []string) error { return f.play(command.Context(), c, paths) },
	}
	f.add(command.Flags())
	command.Flags().BoolVar(&f.trace, "trace", false, "log each event, frame and handler to standard error")
	return command
}

func (f *playFlags) add(set *pflag.FlagSet) {
	f.set, set.SortFlags = set, false
	set.StringVar(&f.movie, "movie", "", "the `PATH` to play")
	set.BoolVar(&f.demo, "demo", false, "play the embedded demo")
	f.titleFlags.add(set)
	f.machineFlags.add(set)
	set.BoolVar(&f.headless, "headless", false, "no window and no sound device; time runs as fast as it can")
	set.Int64Var(&f.frames, "frames", 0, "stop when the stage's `N`th arrival at a frame has ended")
	set.Int64Var(&f.ticks, "ticks", 0, "stop when the emulated clock reads `N` ticks, of which a second has 60")
	f.runFlags.add(set)
	f.outputFlags.add(set)
	addWindowFlags(set)
}

func (f *playFlags) play(ctx context.Context, c console, paths []string) error {
	if f.set.Changed("movie") {
		paths = append([]string{f.movie}, paths...)
	}
	request, err := f.request(c, paths)
	if err != nil {
		return err
	}
	options := shell.Options{Request: request, Unattended: f.unattended()}
	if request.Demo || len(paths) > 0 {
		// Without a display nothing may be written, so the title is only opened to name its fault, if it has one.
		if !request.Headless && window.Check() != nil {
			return cmp.Or(probe(request), noDisplay(window.ErrNoDisplay))
		}
		options.Run, options.Err = launch.Open(request)
	} else if options.Unattended || request.Headless || window.Check() != nil {
		return usagef("name a title to play, or try --demo")
	}
	// Someone who typed the command reads the terminal. After a double-click, only a window is seen.
	if choice := (*projector.ChoiceError)(nil); options.Err != nil &&
		(request.Headless || options.Unattended || c.isTerminal() && !errors.As(options.Err, &choice)) {
		return options.Err
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	if !request.Headless {
		return noDisplay(shell.Play(ctx, options))
	}
	err = options.Run.Guard(func() error { return f.runHeadless(ctx, c, options.Run.Session) })
	stop()
	return options.Run.Close(err)
}

func probe(request launch.Request) error {
	run, err := launch.Open(launch.Request{Place: request.Place, Platform: request.Platform, Replay: request.Replay, Home: request.Home, Headless: true})
	if err != nil {
		return err
	}
	return run.Close(nil)
}

func (c console) isTerminal() bool {
	file, ok := c.err.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// unattended reports whether the flags are those of a script, for which a window must never wait.
func (f *playFlags) unattended() bool {
	return slices.ContainsFunc([]string{"ticks", "frames", "strict", "hash", "screenshot", "eval", "wav"}, f.set.Changed)
}

func noDisplay(err error) error {
	if errors.Is(err, window.ErrNoDisplay) {
		return fmt.Errorf("%w; use --headless to play without one", err)
	}
	return err
}

// request checks the flags, and gives the run that they ask for.
func (f *playFlags) request(c console, paths []string) (q launch.Request, err error) {
	switch {
	case f.ticks < 0 || f.frames < 0 || f.set.Changed("frames") && f.frames == 0:
		return q, usagef("--frames must be at least 1, and --ticks at least 0")
	case f.demo && len(paths) > 0:
		return q, usagef("--demo takes no PATH")
	case f.race && (f.replay != "" || f.loadState != "" || f.saveState != "" || len(f.evals) > 0):
		return q, usagef("--race locks all aids: it takes no --replay, --load-state, --save-state or --eval")
	}
	opening, err := f.titleFlags.options()
	if err != nil {
		return q, err
	}
	machine, err := f.machineFlags.options()
	if err != nil {
		return q, err
	}
	q = launch.Request{
		Place: library.Place{Paths: paths, Start: f.start, Demo: f.demo}, Platform: opening.Platform, Home: home.User(),
		Headless: f.headless || f.video != "", Strict: f.strict, Race: f.race, Saves: f.saves,
		Replay: f.replay, LoadState: f.loadState, Record: f.record, Splits: f.splits, LSS: f.lss, Frames: f.frames, Ticks: f.ticks,
		Report: c.report, Begin: func(s *session.Session) (func(error) error, error) {
			if f.trace {
				debugger.Trace(s, func(line string) { c.sayf("%s", line) })
			}
			return f.begin(c, s)
		},
	}
	if f.set.Changed("seed") {
		q.Seed = &machine.Seed
	}
	q.Overrides, err = overrides(f.set)
	return q, err
}

func (f *playFlags) runHeadless(ctx context.Context, c console, s *session.Session) error {
	limit, warns := s.Player.Tick()+unattendedTicks, true
	switch {
	case f.set.Changed("ticks"):
		limit, warns = f.ticks, false
	case s.Following != nil && f.frames == 0:
		limit, warns = s.Following.End, false
	case s.Following != nil:
		limit += s.Following.End
	}
	err := playUntil(ctx, s, limit)
	if warns && s.Player.Tick() >= limit {
		c.warn(fmt.Sprintf("stopped at %d ticks, since no limit was reached; give --ticks to choose", limit))
	}
	return err
}

func playUntil(ctx context.Context, s *session.Session, tick int64) error {
	for s.Player.Ending() == engine.Running && s.Player.Tick() < tick && ctx.Err() == nil {
		if err := s.Step(nil); err != nil {
			return err
		}
	}
	return nil
}
