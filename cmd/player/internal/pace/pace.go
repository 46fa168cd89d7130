// Package pace holds a loop to sixty rounds in a second of the host's time.
package pace

import "time"

// mostBehind is how much lost time is made up. After a longer stall the title just goes on.
const mostBehind = time.Second / 4

// Clock counts rounds against the host's time, so that small delays do not add up.
type Clock struct{ due time.Time }

// New starts a clock.
func New() *Clock { return &Clock{time.Now()} }

// Wait sleeps until the next round, which at a speed of 1 is a tick after the last.
func (c *Clock) Wait(speed float64) {
	c.due = c.due.Add(time.Duration(float64(time.Second) / 60 / speed))
	if wait := time.Until(c.due); wait < -mostBehind {
		c.due = time.Now()
	} else {
		time.Sleep(wait)
	}
}

// Reset forgets the time that was not played, after a pause.
func (c *Clock) Reset() { c.due = time.Now() }
