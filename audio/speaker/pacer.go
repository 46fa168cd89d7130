package speaker

import (
	"math"
	"time"

	"github.com/projectionist/projectionist/audio"
)

// Amounts of queued sound, in frames.
const (
	millisecond = audio.Rate / 1000
	minMargin   = 22 * millisecond
	maxMargin   = 90 * millisecond
	marginStep  = 8 * millisecond
	tolerance   = 6 * millisecond
	overflow    = 100 * millisecond // above the margin
)

// steadyGap is the longest time between writes that is not a pause.
const steadyGap = 60 * time.Millisecond

// pacer keeps the queue near a margin, although the engine's clock and the device's differ.
type pacer struct {
	margin   int // what should still be queued when a write comes
	average  int // of what was, times smoothing
	dropping bool
}

const smoothing = 32

// feed queues samples, given the frames that are queued already and the time since the last call.
func (p *pacer) feed(r *ring, samples []int16, queued int, gap time.Duration) {
	p.average += queued - p.average/smoothing
	if p.dropping = queued > p.margin+overflow || p.dropping && queued > p.margin; p.dropping {
		p.average = p.margin * smoothing
		return
	}
	drift := p.average/smoothing - p.margin
	switch {
	case queued == 0:
		// Running dry under steady writes means that this host needs more in hand.
		if gap < steadyGap {
			p.margin = min(p.margin+marginStep, maxMargin)
		}
		p.average = p.margin * smoothing
		r.push(p.margin, samples)
	case max(drift, -drift) <= tolerance || len(samples) < 2*channels:
		r.push(0, samples)
	default:
		// One frame in a tick is 0.14%, ten times what crystals differ by.
		at := flattest(samples)
		if drift > 0 {
			r.push(0, samples[:at])
			r.push(0, samples[at+channels:])
		} else {
			r.push(0, samples[:at+channels])
			r.push(0, samples[at:])
		}
	}
}

// flattest finds the frame most like the one before it, which can be dropped or doubled unheard.
func flattest(samples []int16) int {
	best, least := 0, math.MaxInt
	for at := channels; at < len(samples); at += channels {
		left, right := int(samples[at])-int(samples[at-2]), int(samples[at+1])-int(samples[at-1])
		if change := max(left, -left) + max(right, -right); change < least {
			best, least = at, change
		}
	}
	return best
}
