// Package proptest draws the frames and members that property tests write and read back.
package proptest

import (
	"flag"
	"image"
	"image/color"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/score"
)

// Check runs a property with a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "1994", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}

// T is a test, or a run of a property.
type T interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Equal ends the test if two values differ at any depth.
func Equal[V any](t T, what string, got, want V) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

// Must gives a result whose error would be a fault of the test.
func Must[V any](value V, err error) V {
	if err != nil {
		panic(err)
	}
	return value
}

func number[N ~int | ~int8 | ~uint8 | ~uint16](t *rapid.T, lowest, highest N) N {
	return N(rapid.IntRange(int(lowest), int(highest)).Draw(t, "number"))
}

func flip(t *rapid.T) bool   { return rapid.Bool().Draw(t, "flag") }
func octet(t *rapid.T) uint8 { return number[uint8](t, 0, 255) }

func point(t *rapid.T) image.Point { return image.Pt(number(t, -9000, 9000), number(t, -9000, 9000)) }

func rect(t *rapid.T) image.Rectangle { return image.Rectangle{Min: point(t), Max: point(t)}.Canon() }

func rgb(t *rapid.T) color.RGBA { return color.RGBA{R: octet(t), G: octet(t), B: octet(t), A: 0xFF} }

// Bytes draws text in a movie's character set.
func Bytes(t *rapid.T, longest int) string {
	return string(rapid.SliceOfN(rapid.Byte(), 0, longest).Draw(t, "text"))
}

// Version draws a version of Director.
func Version(t *rapid.T) score.Version { return number(t, score.Director2, score.Director4) }

func palette(t *rapid.T) score.PaletteID {
	return rapid.SampledFrom([]score.PaletteID{score.SystemMac, score.Metallic, score.SystemWin, 1, 512}).Draw(t, "palette")
}

// Frames draws a score that the version can hold, each frame a change of the one before.
func Frames(t *rapid.T, version score.Version, most int) []score.Frame {
	frames := make([]score.Frame, number(t, 0, most))
	var f score.Frame
	for i := range frames {
		if flip(t) {
			effects(t, &f)
		}
		for range number(t, 0, 4) {
			f.Sprites[number(t, 0, version.Channels()-1)] = sprite(t, version)
		}
		frames[i] = f
	}
	return frames
}

func effects(t *rapid.T, f *score.Frame) {
	f.Script, f.Tempo = score.ScriptNum(octet(t)), score.Tempo(octet(t))
	f.Sounds = [2]score.CastNum{number[score.CastNum](t, 0, 32000), number[score.CastNum](t, 0, 32000)}
	f.Transition, f.Palette = score.Transition{}, score.PaletteCell{}
	if flip(t) {
		f.Transition = score.Transition{
			Kind: number[score.TransitionKind](t, 1, 52), QuarterSeconds: number[uint8](t, 0, 127), ChunkSize: octet(t), ChangingArea: flip(t),
		}
	}
	if flip(t) {
		f.Palette = score.PaletteCell{
			ID: palette(t), Cycle: flip(t), AutoReverse: flip(t), OverTime: flip(t), Fade: number(t, score.FadeDirect, score.FadeToBlack),
			First: octet(t), Last: octet(t), Speed: number[uint8](t, 1, 30), Frames: number(t, 0, 999), Cycles: number(t, 0, 999),
		}
	}
}

func sprite(t *rapid.T, version score.Version) score.Sprite {
	kind := number(t, score.KindEmpty, score.KindMember)
	if kind == score.KindEmpty {
		return score.Sprite{}
	}
	s := score.Sprite{
		Kind: kind, Member: number[score.CastNum](t, 0, 32000), Script: score.ScriptNum(octet(t)), Loc: point(t), Size: point(t),
		Fore: octet(t), Back: octet(t), LineSize: number[uint8](t, 0, 15), Ink: number(t, score.InkCopy, score.InkDarkest),
		HasBlend: flip(t), Trails: flip(t), Stretch: flip(t),
	}
	if !version.Old() {
		s.Blend, s.Moveable, s.Editable, s.ScoreColor = octet(t), flip(t), flip(t), number[uint8](t, 0, 5)
	} else if s.Ink == score.InkBlend {
		s.Blend = 127
	}
	return s
}
