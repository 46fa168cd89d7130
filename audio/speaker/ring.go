package speaker

import (
	"io"
	"sync"

	"github.com/projectionist/projectionist/audio"
)

// ring hands little-endian samples from the engine's goroutine to oto's.
type ring struct {
	mu            sync.Mutex
	filled        sync.Cond
	data          [audio.Rate / 2 * frameBytes]byte
	read, written int64
	closed        bool
}

func newRing() *ring {
	r := &ring{}
	r.filled.L = &r.mu
	return r
}

// state gives the bytes that are waiting, and those ever taken.
func (r *ring) state() (held int, taken int64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return int(r.written - r.read), r.read
}

// push appends some frames of silence and then the samples, as far as there is room.
func (r *ring) push(silence int, samples []int16) {
	r.mu.Lock()
	defer r.mu.Unlock()
	size := int64(len(r.data))
	for i := -silence * channels; i < len(samples) && r.written-r.read < size; i++ {
		var v int16
		if i >= 0 {
			v = samples[i]
		}
		at := r.written % size
		r.data[at], r.data[at+1] = byte(v), byte(v>>8)
		r.written += 2
	}
	r.filled.Signal()
}

// Read waits for samples. Meanwhile oto plays what it has, and then silence.
func (r *ring) Read(p []byte) (int, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for r.read == r.written && !r.closed {
		r.filled.Wait()
	}
	if r.closed {
		return 0, io.EOF
	}
	n := min(int(r.written-r.read), len(p)/frameBytes*frameBytes)
	n = copy(p[:n], r.data[r.read%int64(len(r.data)):])
	r.read += int64(n)
	return n, nil
}

func (r *ring) close() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.closed = true
	r.filled.Signal()
}
