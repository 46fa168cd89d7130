// Package field changes the text of fields, for Lingo and for the user's keys.
package field

import (
	"fmt"
	"sort"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

// maxText is 32 times what Director allowed.
const maxText = 1 << 20

// Replace puts other characters in the place of a span. They take the style of the first one replaced,
// or of the one before.
func Replace(w *world.World, m *world.Member, span lingo.Span, with string) error {
	old := media.Text(w, m)
	span = clamp(span, len(old.Chars))
	if old.Chars[span.Start:span.End] == with {
		return nil
	}
	if len(old.Chars)+len(with)-(span.End-span.Start) > maxText {
		return fmt.Errorf("a field may hold at most %d characters", maxText)
	}
	text := &cast.Text{Chars: old.Chars[:span.Start] + with + old.Chars[span.End:]}
	w.Lingo.Charge(len(text.Chars))
	like := span.Start
	if span.Start == span.End {
		like--
	}
	text.Runs = spliced(old, span, len(with), []cast.Run{StyleAt(old, like)})
	// Layout fits a stand-in font to the height that Director gave the stored text, which no longer counts.
	m.Text, m.Field.TextHeight = text, 0
	w.Changed(m)
	return nil
}

// Restyle changes the style of a span, or with nil of the whole text.
func Restyle(w *world.World, m *world.Member, part *lingo.Span, change func(*cast.Run)) {
	old := media.Text(w, m)
	span := lingo.Span{End: len(old.Chars)}
	if part != nil {
		span = clamp(*part, len(old.Chars))
	}
	if span.Start == span.End && old.Chars != "" {
		return
	}
	inside := []cast.Run{StyleAt(old, span.Start)}
	for _, run := range old.Runs {
		if run.Start > span.Start && run.Start < span.End {
			run.Start -= span.Start
			inside = append(inside, run)
		}
	}
	for i, before := range inside {
		change(&inside[i])
		if before.Color = inside[i].Color; before != inside[i] {
			m.Field.TextHeight = 0
		}
	}
	m.Text = &cast.Text{Chars: old.Chars, Runs: spliced(old, span, span.End-span.Start, inside)}
	w.Changed(m)
}

// StyleAt gives the style of the character at a position, as a run that starts at 0.
func StyleAt(text *cast.Text, position int) cast.Run {
	i := sort.Search(len(text.Runs), func(i int) bool { return text.Runs[i].Start > position })
	run := text.Runs[max(0, i-1)]
	run.Start = 0
	return run
}

func clamp(span lingo.Span, length int) lingo.Span {
	start := max(0, min(span.Start, length))
	return lingo.Span{Start: start, End: max(start, min(span.End, length))}
}

// spliced gives the runs of a text in which a span has become length characters with runs of their own.
func spliced(old *cast.Text, span lingo.Span, length int, inside []cast.Run) []cast.Run {
	var runs []cast.Run
	add := func(run cast.Run, start int) {
		if n := len(runs); n > 0 && runs[n-1].Start == start {
			runs = runs[:n-1]
		}
		if n := len(runs); n > 0 {
			if run.Start = runs[n-1].Start; run == runs[n-1] {
				return
			}
		}
		run.Start = start
		runs = append(runs, run)
	}
	for _, run := range old.Runs {
		if run.Start < span.Start {
			add(run, run.Start)
		}
	}
	if length > 0 || span.Start == 0 {
		for _, run := range inside {
			add(run, span.Start+run.Start)
		}
	}
	if span.End < len(old.Chars) {
		add(StyleAt(old, span.End), span.Start+length)
	}
	for _, run := range old.Runs {
		if run.Start > span.End && run.Start < len(old.Chars) {
			add(run, run.Start-span.End+span.Start+length)
		}
	}
	return runs
}
