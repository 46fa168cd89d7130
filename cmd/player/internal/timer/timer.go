package timer

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/wire"
)

// Ticks is a length of emulated time.
type Ticks int64

// Duration is the same length on a real clock.
func (t Ticks) Duration() time.Duration {
	return time.Duration(t/60)*time.Second + time.Duration(t%60)*time.Second/60
}

// String gives the time as 1:02:03.45, or 2:03.45.
func (t Ticks) String() string { return Format(t.Duration()) }

// Format writes a time as 1:02:03.45, or 2:03.45.
func Format(d time.Duration) string {
	h, m, s, hundredths := d/time.Hour, d/time.Minute%60, d/time.Second%60, d%time.Second/(10*time.Millisecond)
	if h > 0 {
		return fmt.Sprintf("%d:%02d:%02d.%02d", h, m, s, hundredths)
	}
	return fmt.Sprintf("%d:%02d.%02d", m, s, hundredths)
}

// Split is the end of a segment.
type Split struct {
	Name string
	Time Ticks // since the start
}

// Progress is how far a run has come. It belongs in a state. A copy stays as it is when the timer goes on.
type Progress struct {
	Started, Ended bool
	Time           Ticks
	Splits         []Split

	movie   string // where the stage last arrived
	frame   int
	wasTrue bool // the expression that is waited for
}

// Code writes or reads the progress.
func (p *Progress) Code(c *wire.Codec) {
	const longest = 1 << 32
	c.Bool(&p.Started, &p.Ended, &p.wasTrue)
	wire.Range(c, &p.Time, 0, longest)
	wire.Slice(c, &p.Splits, func(s *Split) { wire.Text(c, &s.Name); wire.Range(c, &s.Time, 0, longest) })
	wire.Text(c, &p.movie)
	wire.Int(c, &p.frame)
}

// Stage is what a timer looks at. *engine.Player is one.
type Stage interface {
	Visited() []engine.Place
	Watch(expression string) (engine.Watched, error)
	Ending() engine.Ending
}

// Timer follows one run.
type Timer struct {
	Progress
	Rules Rules
	// Warn, if it is not nil, hears once of an expression that cannot be evaluated.
	Warn   func(string)
	warned map[int]bool
}

// Tick counts a tick that begins.
func (t *Timer) Tick() {
	t.Started = t.Started || t.Rules.start.trigger == atOnce
	// A state may have been saved under other rules.
	t.Ended = t.Ended || len(t.Rules.splits) > 0 && len(t.Splits) >= len(t.Rules.splits)
	if t.Started && !t.Ended {
		t.Time++
	}
}

// Observe looks at what has just been played. At most one rule fires at each arrival.
func (t *Timer) Observe(stage Stage) {
	for _, place := range stage.Visited() {
		if t.entering(place) {
			t.fire(stage)
		}
		t.movie, t.frame = place.Movie, place.Frame
	}
	if r := t.awaited(); r.trigger == when {
		was := t.wasTrue
		if t.wasTrue = t.holds(stage, r); t.wasTrue && !was {
			t.fire(stage)
		}
	}
	if over := stage.Ending(); (over == engine.Quitted || over == engine.LastFrame) && t.awaited().trigger == anyMovie {
		t.fire(stage)
		t.Ended = t.Ended || len(t.Rules.splits) == 0
	}
}

func (t *Timer) awaited() rule {
	switch {
	case t.Ended:
		return rule{}
	case !t.Started:
		return t.Rules.start
	case len(t.Splits) < len(t.Rules.splits):
		return t.Rules.splits[len(t.Splits)]
	}
	return rule{segment: stem(t.movie), trigger: anyMovie}
}

// Segments gives the names of the segments that are known: all, or those up to the present movie.
func (t *Timer) Segments() []string {
	names := t.Rules.Segments()
	if len(names) > 0 {
		return names
	}
	for _, split := range t.Splits {
		names = append(names, split.Name)
	}
	if t.Started && !t.Ended {
		names = append(names, t.awaited().segment)
	}
	return names
}

func (t *Timer) entering(place engine.Place) bool {
	r, newMovie := t.awaited(), place.Movie != t.movie
	switch r.trigger {
	case anyMovie:
		return newMovie && t.movie != ""
	case onMovie:
		return newMovie && strings.EqualFold(stem(place.Movie), stem(r.text))
	case onLabel:
		return (newMovie || place.Frame != t.frame) && strings.EqualFold(strings.TrimSpace(place.Label), r.text)
	case onFrame:
		return (newMovie || place.Frame != t.frame) && place.Frame == r.frame
	}
	return false
}

// stem drops the extension that differs between a movie and its protected or Windows form.
func stem(movie string) string {
	if ext := path.Ext(movie); slices.Contains([]string{".dir", ".dxr", ".mmm"}, strings.ToLower(ext)) {
		movie = strings.TrimSuffix(movie, ext)
	}
	return charset.Printable(movie)
}

func (t *Timer) fire(stage Stage) {
	if t.Started {
		t.Splits = append(slices.Clip(t.Splits), Split{t.awaited().segment, t.Time})
		t.Ended = len(t.Splits) == len(t.Rules.splits) || len(t.Splits) == maxRules
	}
	t.Started = true
	if r := t.awaited(); r.trigger == when {
		t.wasTrue = t.holds(stage, r)
	}
}

func (t *Timer) holds(stage Stage, r rule) bool {
	value, err := stage.Watch(r.text)
	if err != nil && t.Warn != nil && !t.warned[r.line] {
		if t.warned == nil {
			t.warned = map[int]bool{}
		}
		t.warned[r.line] = true
		t.Warn(fmt.Sprintf("line %d: %v", r.line, err))
	}
	return value.True
}
