package quicktime

import "image"

// noteEffects names what a video track asks for and is drawn without.
func (m *movie) noteEffects(trak atom, place matrix, size image.Rectangle) {
	const plainCopy, ditherCopy = 0, 64
	if place.turned || m.matrix.turned {
		m.lacks("turning or mirroring a video track")
	}
	if clips(trak, size) {
		m.lacks("a video track's clipping region")
	}
	if trak.find("matt", "kmat") != nil {
		m.lacks("a video track's matte")
	}
	if mode := trak.find("mdia", "minf", "vmhd").reader().At(4).S16(); mode != plainCopy && mode != ditherCopy {
		m.lacks("a video track's transfer mode")
	}
}

// clips reports whether a track's region hides anything. A rectangle around the whole picture does not.
func clips(trak atom, size image.Rectangle) bool {
	const rectangular = 10 // bytes of a region
	r := trak.find("clip", "crgn").reader()
	length, top, left, bottom, right := r.S16(), r.S16(), r.S16(), r.S16(), r.S16()
	return r.Err() == nil && (length != rectangular || !size.In(image.Rect(left, top, right, bottom)))
}
