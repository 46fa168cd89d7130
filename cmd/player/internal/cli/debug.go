package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/projectionist/projectionist/cmd/player/internal/debugger"
	"github.com/projectionist/projectionist/cmd/player/internal/deck"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/shell"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/render/window"
)

func debugCommand(c console) *cobra.Command {
	var f playFlags
	var speaksDAP bool
	command := &cobra.Command{
		Use: "debug PATH...", Short: "Play a title under the Lingo debugger",
		Long: "The title runs in its window while the terminal sets breakpoints, steps and looks. \"help\" there lists the commands.",
		RunE: func(command *cobra.Command, paths []string) error {
			if f.set.Changed("movie") {
				paths = append([]string{f.movie}, paths...)
			}
			if len(paths) == 0 && !f.demo || f.race {
				return usagef("debug takes a title, and no --race")
			}
			d := &debugging{playFlags: &f, c: c}
			if speaksDAP {
				d.adapter = debugger.NewAdapter(c.out)
				d.c.out = d.adapter
			}
			return d.run(command.Context(), paths)
		},
	}
	command.Flags().BoolVar(&speaksDAP, "dap", false, "speak the Debug Adapter Protocol on standard input and output")
	f.add(command.Flags())
	return command
}

// debugging is a run under the debugger.
type debugging struct {
	*playFlags
	c        console
	adapter  *debugger.Adapter // nil for the terminal
	debugger *debugger.Debugger
	restore  func()        // puts the terminal back as it was
	served   chan struct{} // closed when the front has said its last
}

func (d *debugging) run(ctx context.Context, paths []string) error {
	request, err := d.request(d.c, paths)
	if err != nil {
		return err
	} else if !request.Headless && window.Check() != nil {
		return cmp.Or(probe(request), noDisplay(window.ErrNoDisplay))
	}
	request.Rewinds = true
	request.Report = func(n engine.Notice) {
		if n.Topic != engine.Output || !d.debugger.Repeating() {
			d.c.report(n)
		}
	}
	run, err := launch.Open(request)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(ctx, syscall.SIGTERM)
	defer stop()
	if request.Headless {
		step := d.attach(ctx, run.Session, nil)
		limit := cmp.Or(d.ticks, run.Player.Tick()+unattendedTicks)
		err = run.Close(run.Guard(func() (err error) {
			for err == nil && run.Player.Ending() == engine.Running && run.Player.Tick() < limit && ctx.Err() == nil {
				err = step(nil)
			}
			return err
		}))
	} else {
		err = noDisplay(shell.Play(ctx, shell.Options{
			Request: request, Run: run, Unattended: true,
			Drive: func(ctx context.Context, show func()) deck.Stepper { return d.attach(ctx, run.Session, show) },
		}))
	}
	return d.finish(err)
}

// attach starts the debugger and its front. Until ctx is done, Ctrl-C stops the title and not the player.
func (d *debugging) attach(ctx context.Context, s *session.Session, show func()) deck.Stepper {
	d.debugger, d.served = debugger.New(ctx, s), make(chan struct{})
	d.debugger.Stopped = show
	if in, ok := d.c.in.(*os.File); ok {
		// The window may close while a line is being edited, with the terminal raw.
		if state, err := term.GetState(int(in.Fd())); err == nil {
			d.restore = func() { _ = term.Restore(int(in.Fd()), state) } // nothing more could be done
		}
	}
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	go func() {
		defer signal.Stop(interrupts)
		for {
			select {
			case <-interrupts:
				d.debugger.Pause()
			case <-ctx.Done():
				return
			}
		}
	}()
	go func() {
		defer close(d.served)
		if d.adapter != nil {
			d.adapter.Serve(d.debugger, d.c.in)
			return
		}
		read, _ := d.c.lines()
		d.debugger.Terminal(read, d.c.out)
	}()
	return d.debugger.Step
}

// finish gives the front a moment to say that the run is over. It may be waiting for a line that never comes.
func (d *debugging) finish(err error) error {
	if d.debugger != nil {
		d.debugger.Close()
		select {
		case <-d.served:
		case <-time.After(time.Second / 2):
		}
	}
	if d.restore != nil {
		d.restore()
	}
	if errors.Is(err, debugger.ErrQuit) {
		return nil
	}
	return err
}
