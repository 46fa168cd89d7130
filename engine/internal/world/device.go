package world

import (
	"image"

	"github.com/projectionist/projectionist/projector/vfs"
)

// Medium is what a device plays.
type Medium uint8

// The media. One that is missing or cannot be played is over as soon as it starts.
const (
	NoMedium Medium = iota
	Wave
	Video // it has the Projection of its name
	CompactDisc
)

// DeviceMode says whether a device moves.
type DeviceMode uint8

// The modes.
const (
	Stopped DeviceMode = iota
	Playing
	Paused
)

// Device is a sound, a video or the CD's audio, as mci or an XObject has it open.
type Device struct {
	Alias  string
	Medium Medium
	File   vfs.Path

	Mode        DeviceMode
	Position    Time // while it does not play
	From, To    Time // of the last play
	Repeats     bool
	ClosesAtEnd bool

	// These are mci's. The destination counts from the window's top left, and fills it if it is empty.
	TimeFormat          string
	Window, Destination image.Rectangle
}

// Projection gives the one with a name, or nil.
func (w *World) Projection(name string) *Projection {
	for _, p := range w.Projections {
		if p != nil && p.Name == name {
			return p
		}
	}
	return nil
}
