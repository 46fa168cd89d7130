package hud

import (
	"image"
	"strings"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
)

// Timer is the timer with its splits.
type Timer struct {
	timer.Progress
	Segments []string // those that are known, done or not
	Bests    []timer.Best
	Aided    bool
}

// splitRow is a segment as it is shown.
type splitRow struct {
	name, delta, time string
	color             ui.Color // of delta
}

func (tm Timer) row(i int) splitRow {
	r, best := splitRow{name: tm.Segments[i], time: "–"}, timer.Best{}
	if i < len(tm.Bests) {
		best = tm.Bests[i]
	}
	at, done := tm.Time, i < len(tm.Splits)
	if done {
		at, r.time = tm.Splits[i].Time, tm.Splits[i].Time.String()
	} else if best.Split > 0 {
		r.time = timer.Format(best.Split)
	}
	// A stored time is cut to a tenth of a microsecond.
	difference := (at.Duration() - best.Split).Round(time.Microsecond)
	if best.Split > 0 && (done || i == len(tm.Splits) && difference > 0) {
		r.delta, r.color = "+", ui.Red
		if difference <= 0 {
			r.delta, r.color = "−", ui.Green
		}
		r.delta += strings.TrimPrefix(strings.TrimPrefix(timer.Format(difference.Abs()), "0:0"), "0:")
	}
	if done && best.Segment > 0 && timer.Beats(tm.Length(i), best.Segment) {
		r.color = ui.Amber
	}
	return r
}

// Paint is like Status.Paint.
func (tm Timer) Paint(t *ui.Theme) *image.RGBA {
	const mostRows, rowHeight, width = 7, 21, 228
	first := max(0, min(len(tm.Splits)-mostRows+2, len(tm.Segments)-mostRows))
	rows := min(mostRows, len(tm.Segments))
	b := ui.Box{X: t.W - edge - width, Y: edge, W: width, H: float64(rows)*rowHeight + 66}
	c := t.Canvas(b)
	c.Fill(b, 10, ui.Glass)
	line, clock := ui.Box{X: b.X + 10, Y: b.Y + 6, W: width - 20, H: rowHeight}, ui.Text
	for i := first; i < first+rows; i, line.Y = i+1, line.Y+rowHeight {
		r, color := tm.row(i), ui.Muted
		if i == len(tm.Splits) && tm.Started && !tm.Ended {
			c.Fill(ui.Box{X: b.X + 4, Y: line.Y, W: width - 8, H: rowHeight}, 5, ui.Lit)
		}
		if i <= len(tm.Splits) {
			color = ui.Text
		}
		if r.delta != "" {
			clock = r.color
		}
		c.Text(ui.Box{X: line.X, Y: line.Y, W: line.W - 60 - t.Width(r.delta, ui.Style{Size: 12}) - 6, H: rowHeight}, r.name, ui.Style{Size: 12, Color: color})
		c.Text(ui.Box{X: line.X, Y: line.Y, W: line.W - 60, H: rowHeight}, r.delta, ui.Style{Size: 12, Color: r.color, Align: ui.Right})
		c.Text(line, r.time, ui.Style{Size: 12, Color: color, Align: ui.Right})
	}
	if !tm.Started {
		clock = ui.Muted
	}
	line.H = 36
	c.Text(line, tm.Time.String(), ui.Style{Size: 30, Bold: true, Color: clock, Align: ui.Right})
	line.Y, line.H = line.Y+36, 16
	if tm.Aided {
		c.Text(line, "with aids", ui.Style{Size: 11, Color: ui.Amber})
	}
	c.Text(line, tm.footnote(), ui.Style{Size: 11, Color: ui.Muted, Align: ui.Right})
	return c.Picture
}

func (tm Timer) footnote() string {
	switch i := len(tm.Splits); {
	case tm.Ended:
		return "finished"
	case !tm.Started:
		return "waiting for the start"
	case i < len(tm.Bests) && tm.Bests[i].Segment > 0:
		return "best segment " + timer.Format(tm.Bests[i].Segment)
	}
	return "emulated time"
}
