package world

import "time"

// Time is a moment or a span on the emulated clock, in microseconds.
type Time int64

// Ticks is a moment or a span in sixtieths of a second.
type Ticks int64

// Second is a second.
const Second Time = 1_000_000

// DrawCost is what an updateStage takes, and the least time from one arrival to the next.
const DrawCost Time = 4000

// Time gives the moment at which the tick starts.
func (t Ticks) Time() Time { return Time(t) * Second / 60 }

// Ticks gives the tick in which a moment lies.
func (t Time) Ticks() Ticks { return Ticks(((t+1)*60 - 1) / Second) }

// Clock is the emulated time.
type Clock struct {
	// Now may run ahead of Tick, when something took longer than the tick had left.
	Now  Time
	Tick Ticks // the one that is being stepped
	// Work is the part of a microsecond that instructions have used, times the speed of the processor.
	Work int64
}

// TickEnd is where the next tick starts.
func (c *Clock) TickEnd() Time { return (c.Tick + 1).Time() }

// Since gives the ticks that have passed since one.
func (c *Clock) Since(t Ticks) Ticks { return c.Now.Ticks() - t }

// SleepUntil passes time up to a moment, or as far as the tick goes, and reports whether it has come.
func (c *Clock) SleepUntil(t Time) bool {
	c.Now = max(c.Now, min(t, c.TickEnd()))
	return c.Now >= t
}

// Fuel gives the instructions that fit into the rest of the tick.
func (w *World) Fuel() int64 {
	return max(1, (int64(w.TickEnd()-w.Now)*w.Options.CPU-w.Work+int64(Second)-1)/int64(Second))
}

// Spend passes the time that some instructions take.
func (w *World) Spend(instructions int64) {
	w.Work += instructions * int64(Second)
	w.Now += Time(w.Work / w.Options.CPU)
	w.Work %= w.Options.CPU
}

// ReadFromDisc passes the time that the emulated drive needs to seek and read.
func (w *World) ReadFromDisc(bytes int64) {
	const singleSpeed, seek = 150 << 10, Second / 3
	if speed := Time(w.Options.DiscSpeed); speed > 0 {
		w.Now += (seek + Time(bytes)*Second/singleSpeed) / speed
	}
}

// Date is the emulated calendar and clock on the wall.
func (w *World) Date() time.Time { return w.Options.Date.Add(time.Duration(w.Now) * time.Microsecond) }
