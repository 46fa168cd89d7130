package builtin

import (
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/palette"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// head binds the words that move and stop the playback head.
func (b words) head() {
	w := b.w
	b.command("go", func(a lingo.Args) error {
		to, found, err := b.destination(a)
		if !found {
			return err
		}
		return w.Go(w.Current, to)
	})
	b.command("play", b.play)
	b.action("pause", func(lingo.Args) { w.Current.Paused = true })
	b.action("continue", func(lingo.Args) { w.Current.Paused = false })
	b.action("delay", func(a lingo.Args) {
		if wait := &w.Current.Wait; !wait.Delayed {
			wait.Delay, wait.Delayed, wait.DelayBegun = w.Now+world.Ticks(a.Int(0)).Time(), true, false
		}
	})
	b.action("puppetTempo", func(a lingo.Args) { w.Current.PuppetTempo = b.within(a.At(0), 0, 500) })
	for _, name := range []string{"halt", "quit", "restart", "shutDown"} {
		b.action(name, func(lingo.Args) { w.Await(&world.Quit{Ending: world.Quitted}) })
	}
	b.function("label", func(a lingo.Args) lingo.Value { return lingo.Int(w.Label(w.Current.Movie.Labels, a.Text(0))) })
	b.function("marker", func(a lingo.Args) lingo.Value {
		if a.At(0).Kind() == lingo.KindString {
			return lingo.Int(w.Label(w.Current.Movie.Labels, a.Text(0)))
		}
		return lingo.Int(w.Current.Marker(a.Int(0)))
	})
	b.action("playAccel", func(a lingo.Args) { w.Lackf("playAccel cannot play the Accelerator document %s", a.Text(0)) })
}

func (b words) play(a lingo.Args) error {
	w := b.w
	if a.Len() == 0 {
		if w.Current.PlayDone() && w.Current == w.Turn {
			w.Lingo.Suspend() // for good: the handler was on the level that has gone
		}
		return nil
	}
	to, found, err := b.destination(a)
	if found {
		w.Play(to)
	}
	return err
}

// destination reads "frame [, movie]". An unknown label in the present movie is not found, and no error.
func (b words) destination(a lingo.Args) (to world.Place, found bool, err error) {
	w, frame := b.w, a.At(0)
	labels := w.Current.Movie.Labels
	if name := a.Text(1); name != "" {
		if to.Movie, err = w.FindMovie(name); err != nil {
			return to, false, err
		}
		labels = to.Movie.Labels
	}
	if !isText(frame) {
		to.Frame = score.FrameNum(a.Int(0))
		return to, true, nil
	}
	if symbol := frame.Symbol(); symbol != nil {
		if n := slices.Index([]string{"previous", "loop", "next"}, symbol.Key()); n >= 0 {
			to.Frame = max(1, w.Current.Marker(n-1))
			return to, true, nil
		}
	}
	if to.Frame = w.Label(labels, a.Text(0)); to.Frame != 0 {
		return to, true, nil
	}
	if n, err := strconv.ParseInt(a.Text(0), 10, 32); err == nil {
		to.Frame = score.FrameNum(n)
		return to, true, nil
	}
	if a.Text(0) != "" {
		w.Warnf(`there is no frame labelled "%s"`, a.Text(0))
	}
	to.Frame = 1
	return to, to.Movie != nil, nil
}

// frame binds what tells where the head is.
func (b words) frame() {
	w := b.w
	b.reading("frame", func() lingo.Value { return lingo.Int(w.Current.Frame) })
	b.reading("lastFrame", func() lingo.Value { return lingo.Int(w.Current.Movie.Score.Len()) })
	b.reading("pauseState", func() lingo.Value { return lingo.Bool(w.Current.Paused) })
	b.reading("frameTempo", func() lingo.Value { return lingo.Int(w.Rate(w.Current)) })
	b.reading("frameScript", func() lingo.Value { return lingo.Int(w.Current.Cells.Script) })
	b.reading("framePalette", func() lingo.Value { return lingo.Int(palette.Scored(w.Current)) })
	b.reading("frameLabel", func() lingo.Value {
		if name, ok := w.Current.FrameLabel(); ok {
			return lingo.String(name)
		}
		return lingo.Int(0)
	})
	b.reading("labelList", func() lingo.Value {
		var names strings.Builder
		for _, l := range w.Current.Movie.Labels {
			names.WriteString(l.Name + "\r")
		}
		return lingo.String(names.String())
	})
}
