package world

import (
	"sort"

	"github.com/projectionist/projectionist/score"
)

// Label gives the frame of the first marker with a name, or 0.
func (w *World) Label(labels []score.Label, name string) score.FrameNum {
	key := w.Lingo.Fold(name)
	for _, l := range labels {
		if len(l.Name) == len(name) && w.Lingo.Fold(l.Name) == key {
			return l.Frame
		}
	}
	return 0
}

// Marker gives the frame of the nth marker from the one at or before the head, or 0 if there are none.
// It stops at the first and the last.
func (win *Window) Marker(n int) score.FrameNum {
	labels := win.Movie.Labels
	if len(labels) == 0 {
		return 0
	}
	at := sort.Search(len(labels), func(i int) bool { return labels[i].Frame > win.Frame }) - 1
	return labels[max(0, min(at+n, len(labels)-1))].Frame
}

// FrameLabel gives the name of the marker at the head, if there is one.
func (win *Window) FrameLabel() (string, bool) {
	labels := win.Movie.Labels
	if i := sort.Search(len(labels), func(i int) bool { return labels[i].Frame >= win.Frame }); i < len(labels) && labels[i].Frame == win.Frame {
		return labels[i].Name, true
	}
	return "", false
}
