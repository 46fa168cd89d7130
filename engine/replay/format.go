package replay

import (
	"fmt"

	"github.com/projectionist/projectionist/engine/event"
)

// Bytes gives the whole replay as a file.
func (r *Replay) Bytes() []byte {
	return fmt.Appendf(r.AppendLines(r.AppendHeader(nil), 0), "%d end\n", r.End)
}

// AppendHeader appends the header, if there is one.
func (r *Replay) AppendHeader(out []byte) []byte {
	if r.Header == nil {
		return out
	}
	return r.Header.append(out)
}

// AppendLines appends what has happened since the clock read a tick, so that a file can grow with its run.
// That tick's checkpoint counts as written.
func (r *Replay) AppendLines(out []byte, since int64) []byte {
	events, checks := r.Events[r.eventsBefore(since):], r.Checks[r.checksBefore(since+1):]
	for len(events)+len(checks) > 0 {
		if len(checks) > 0 && (len(events) == 0 || checks[0].Tick <= events[0].Tick) {
			out, checks = fmt.Appendf(out, "%d check %x\n", checks[0].Tick, checks[0].Hash), checks[1:]
		} else {
			out, events = appendEvent(out, events[0]), events[1:]
		}
	}
	return out
}

func appendEvent(out []byte, e Timed) []byte {
	out = fmt.Appendf(out, "%d ", e.Tick)
	switch e.Kind {
	case event.Move:
		out = fmt.Appendf(out, "move %d %d", int16(e.At.X), int16(e.At.Y))
	case event.Down:
		out = append(out, "down"...)
	case event.Up:
		out = append(out, "up"...)
	case event.Disc:
		out = fmt.Appendf(out, "disc %d", e.Disc)
	case event.KeyDown:
		out = fmt.Appendf(out, "keydown %s", e.Key)
	case event.KeyUp:
		out = fmt.Appendf(out, "keyup %s", e.Key)
	}
	if e.Char != 0 {
		out = fmt.Appendf(out, " U+%04X", e.Char)
	}
	return append(out, '\n')
}
