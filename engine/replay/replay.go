// Package replay reads and writes runs as text: all that decides one, its events, and checkpoints.
package replay

import (
	"sort"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Version is that of the format.
const Version = 1

// MaxBytes is the size of the largest replay that is read.
const MaxBytes = 512 << 20

// MaxLines is the most events and checkpoints in one replay: 19 hours in which the mouse never rests.
const MaxLines = 4 << 20

// Replay is a run.
type Replay struct {
	// Header is nil in a file that a person typed.
	Header *Header
	Events []Timed
	Checks []Check
	// End is what the clock reads when the run is over.
	End int64
}

// Header is all that decides a recorded run, besides its events, and how it was made.
type Header struct {
	Player string // the version that recorded it
	Timing int    // see engine.TimingRevision
	Title  string // the digest
	Name   string // for people
	Start  string // the path of the projector or movie on the emulated machine

	Platform vfs.Platform
	// Options has no Font, Strict or Report.
	Options engine.Options
	// FontDigest tells which font Japanese text was drawn with, if any.
	FontDigest string
	// Locked makes the title's writes to its disc fail.
	Locked bool

	// State is what the run starts from. Without one it starts at power-on, with the files in Saves.
	State []byte
	Saves []vfs.Saved

	Rerecords int
	Aids      []string // such as "rewind"
	Race      bool     // the aids were locked
}

// Timed is an event at the start of a tick.
type Timed struct {
	Tick int64
	event.Event
}

// Check is the start of the player's Hash when the clock reads Tick.
type Check struct {
	Tick int64
	Hash Digest
}

// Digest is enough of a hash to tell runs apart.
type Digest [8]byte

// At gives the events of a tick.
func (r *Replay) At(tick int64) []event.Event {
	var events []event.Event
	for _, e := range r.Events[r.eventsBefore(tick):r.eventsBefore(tick+1)] {
		events = append(events, e.Event)
	}
	return events
}

func (r *Replay) eventsBefore(tick int64) int {
	return sort.Search(len(r.Events), func(i int) bool { return r.Events[i].Tick >= tick })
}

func (r *Replay) checksBefore(tick int64) int {
	return sort.Search(len(r.Checks), func(i int) bool { return r.Checks[i].Tick >= tick })
}

// CheckAt gives the checkpoint of a tick, if it has one.
func (r *Replay) CheckAt(tick int64) (Digest, bool) {
	if i := r.checksBefore(tick); i < len(r.Checks) && r.Checks[i].Tick == tick {
		return r.Checks[i].Hash, true
	}
	return Digest{}, false
}

// Cut drops all that happened once the clock read a tick.
func (r *Replay) Cut(tick int64) {
	r.Events, r.Checks, r.End = r.Events[:r.eventsBefore(tick)], r.Checks[:r.checksBefore(tick+1)], tick
}
