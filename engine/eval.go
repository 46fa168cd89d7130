package engine

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/cycle"
	"github.com/projectionist/projectionist/engine/internal/menu"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/compile"
)

// ErrIncomplete is source that ends inside a block, to which more lines could be added.
var ErrIncomplete = errors.New("the statement is not finished")

// ErrEndless is Lingo that was still running when its time was up.
var ErrEndless = errors.New("it has not ended in the time that it was given")

// Eval runs statements as the Message window would, wherever the title stands, and even after the run has ended.
// Emulated time passes while they run, for at most some ticks, and no input is delivered.
// A syntax error is returned; errors in running are reported like any others.
func (p *Player) Eval(statements string, ticks int64) error {
	w := p.w
	h, err := w.Lingo.Statements(w.Charset().Encode(statements), lingo.Origin{File: messageWindow})
	if bad := (*compile.Error)(nil); errors.As(err, &bad) && (bad.Incomplete || strings.HasSuffix(strings.TrimSpace(statements), "¬")) {
		return fmt.Errorf("%w: %w", ErrIncomplete, err)
	} else if err != nil {
		return err
	}
	return p.run(h, ticks)
}

// RunScript makes source the stage's first movie script, and runs its main handler or else its loose statements,
// as Eval does. The source is in the title's character set, and errors give the name as its file.
func (p *Player) RunScript(name, source string, ticks int64) error {
	if err := p.define(name, source); err != nil {
		return err
	}
	script := p.w.Stage.Movie.MovieScript
	if h := cmp.Or(script.Handler(p.w.Lingo.Symbol("main")), script.LooseCode()); h != nil {
		return p.run(h, ticks)
	}
	return nil
}

// Define is RunScript for handlers typed in the Message window, in UTF-8. It runs nothing.
func (p *Player) Define(handlers string) error {
	return p.define(messageWindow, p.w.Charset().Encode(handlers))
}

const messageWindow = "Message window"

func (p *Player) define(name, source string) error {
	w := p.w
	code, err := compile.Script(source, compile.Options{Movie: true, Version: int(w.Title.Version)})
	if bad := (*compile.Error)(nil); errors.As(err, &bad) {
		return fmt.Errorf("%s:%d: %s", name, bad.Line, w.Charset().Decode(bad.Message))
	} else if err != nil {
		return err
	}
	w.Stage.Movie.MovieScript = w.Link(code, lingo.Origin{File: name})
	w.Gather(w.Stage.Movie)
	return nil
}

// run goes on until a handler has ended, or sleeps beneath a play.
func (p *Player) run(h *lingo.Handler, ticks int64) error {
	w := p.w
	ending, stopAt, began := w.Ending, w.StopAt, w.Tick
	w.Ending, w.StopAt, p.samples = world.Running, 0, p.samples[:0]
	w.Asked = true
	defer func() { w.Asked = false }()
	menu.Close(w)
	w.Begin(w.Stage, h)
	level := w.Turn.Level()
	bottom := len(level.Records)
	var err error
	for w.Ending == world.Running && w.Turn.Level() == level && len(level.Records) >= bottom && err == nil {
		if w.Now < w.TickEnd() {
			cycle.Step(w)
			continue
		}
		if p.finishTick(); int64(w.Tick-began) >= ticks {
			err = ErrEndless
		}
		w.Visits, p.samples = w.Visits[:0], p.samples[:0]
	}
	xobject.Flush(w)
	if w.StopAt = stopAt; w.Ending == world.Running {
		w.Ending = ending
	}
	return err
}
