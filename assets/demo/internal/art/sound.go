package main

import (
	"encoding/binary"
	"math"

	"github.com/projectionist/projectionist/internal/exact"
)

const rate = 11025

// track is a sound from -1 to 1. What runs past its end comes round to its start, so it loops without a seam.
type track []float64

func silence(seconds float64) track { return make(track, int(seconds*rate)) }

// pluck adds a music box's note, in semitones from the A of 440 Hz.
func (t track) pluck(at float64, note int, loudness, seconds float64) {
	step := 2 * math.Pi * 440 * exact.Exp(float64(note)*math.Ln2/12) / rate
	for i := range int(seconds * rate) {
		left, phase := 1-float64(i)/(seconds*rate), step*float64(i)
		fade := left * left * left
		t[(int(at*rate)+i)%len(t)] += loudness * min(1, float64(i)/30) * fade * (exact.Sin(phase) + 0.35*fade*exact.Sin(2*phase))
	}
}

func waltz() track {
	const beat, rest = 0.3, -99
	tune := []int{7, rest, 10, 15, rest, 14, 12, rest, 7, 3, rest, rest, 8, rest, 12, 17, 15, 12, 14, rest, 10, 5, rest, rest}
	chords := [][3]int{{-9, -2, -5}, {-12, -5, -9}, {-16, -4, 0}, {-14, -2, 2}}
	t := silence(beat * float64(len(tune)))
	for i, note := range tune {
		t.pluck(beat*float64(i), chords[i/6][i%3], 0.13, 0.8)
		if note != rest {
			t.pluck(beat*float64(i), note, 0.2, 1.4)
		}
	}
	return t
}

func crickets() track {
	t := silence(2.4)
	for _, chirp := range []struct {
		at   float64
		note int
	}{{0.1, 34}, {0.5, 31}, {0.9, 34}, {1.6, 34}, {1.9, 31}} {
		for i := range 4 {
			t.pluck(chirp.at+0.04*float64(i), chirp.note, 0.05, 0.05)
		}
	}
	return t
}

func arpeggio(gap, ring float64, notes ...int) track {
	t := silence(gap*float64(len(notes)) + ring)
	for i, note := range notes {
		t.pluck(gap*float64(i), note, 0.25, ring)
	}
	return t
}

func (t track) wav() []byte {
	order := binary.LittleEndian
	out := append(order.AppendUint32([]byte("RIFF"), uint32(36+2*len(t))), "WAVEfmt "...)
	for _, field := range []uint32{16, 1<<16 | 1, rate, 2 * rate, 16<<16 | 2} { // mono PCM of 16 bits
		out = order.AppendUint32(out, field)
	}
	out = order.AppendUint32(append(out, "data"...), uint32(2*len(t)))
	for _, sample := range t {
		out = order.AppendUint16(out, uint16(int16(max(-1, min(1, sample))*math.MaxInt16)))
	}
	return out
}

// sounds gives the WAVE files by their names.
func sounds() map[string][]byte {
	return map[string][]byte{
		"SHARED/waltz.wav":    waltz().wav(),
		"MEADOW/crickets.wav": crickets().wav(),
		"MEADOW/catch.wav":    arpeggio(0.05, 0.35, 15, 22).wav(),
		"MEADOW/miss.wav":     arpeggio(0.05, 0.12, -14, -17).wav(),
		"MEADOW/reel.wav":     arpeggio(0.11, 0.7, 3, 7, 10, 15).wav(),
	}
}
