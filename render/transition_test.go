package render_test

import (
	"fmt"
	"image"
	"reflect"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// numbered gives two pictures in which a pixel's value tells its place, and in the later has the high bits set.
func numbered(size image.Point, depth cast.Depth) (before, after *render.Surface) {
	before, after = render.NewSurface(size, depth), render.NewSurface(size, depth)
	for i := range before.Index {
		before.Index[i], after.Index[i] = uint8(i%127), ^uint8(i%127)
	}
	for i := range before.RGB {
		before.RGB[i], after.RGB[i] = uint32(i), uint32(i)|1<<23
	}
	return before, after
}

func TestTransitionsEndOnTheNewPictureWhicheverStepsAreSkipped(t *testing.T) {
	for _, depth := range depths() {
		before, after := numbered(image.Pt(45, 33), depth)
		for kind := range score.TransitionKind(55) {
			for i, area := range []image.Rectangle{before.Bounds(), image.Rect(3, 5, 40, 26), image.Rect(7, 7, 8, 8), image.Rect(0, 2, 45, 3), {}} {
				effect := render.Transition{Kind: kind, ChunkSize: [...]int{1, 3, 200, 0, 8}[i], Area: area}
				stepped := before.Clone()
				for step := 1; step <= effect.Steps(); step++ {
					effect.Paint(stepped, before, after, step-1, step)
					if step%7 != 0 {
						continue
					}
					skipped := before.Clone()
					effect.Paint(skipped, before, after, 0, step)
					if !slices.Equal(stepped.Index, skipped.Index) || !slices.Equal(stepped.RGB, skipped.RGB) {
						t.Fatalf("%+v at %d bits: step %d depends on those before it", effect, depth, step)
					}
				}
				want := before.Clone()
				if want.CopyFrom(after, area); !reflect.DeepEqual(stepped, want) {
					t.Fatalf("%+v at %d bits does not end with the new picture in just its area", effect, depth)
				}
			}
		}
	}
}

// halfWay tells of nine points whether each is old (.) or new (#), and how far each picture has moved.
func halfWay(kind score.TransitionKind) string {
	const side = 96
	before, after := numbered(image.Pt(side, side), 32)
	effect, shown := render.Transition{Kind: kind, ChunkSize: 1, Area: before.Bounds()}, before.Clone()
	effect.Paint(shown, before, after, 0, effect.Steps()/2)
	var summary []byte
	var moved [2]image.Point
	for i := range 9 {
		p := image.Pt(4+i%3*43, 4+i/3*43)
		value := int(shown.RGB[p.Y*side+p.X])
		from := value &^ (1 << 23)
		summary, moved[value>>23] = append(summary, ".#"[value>>23]), p.Sub(image.Pt(from%side, from/side)).Div(side/2)
	}
	return fmt.Sprintf("%s %s %s %v%v", summary[:3], summary[3:6], summary[6:], moved[0], moved[1])
}

func TestTransitionsMoveTheWayTheyAreNamed(t *testing.T) {
	const still = " (0,0)(0,0)"
	for kind, want := range map[score.TransitionKind]string{
		1: "##. ##. ##." + still, 2: "..# ..# ..#" + still, 3: "### ### ..." + still, 4: "... ... ###" + still,
		5: ".#. .#. .#." + still, 6: "#.# #.# #.#" + still, 7: "... ### ..." + still, 8: "### ... ###" + still,
		9: "... .#. ..." + still, 10: "### #.# ###" + still,
		11: "..# ..# ..# (-1,0)(1,0)", 12: "##. ##. ##. (1,0)(-1,0)", 13: "### ### ... (0,1)(0,-1)", 14: "... ... ### (0,-1)(0,1)",
		15: "... ... ### (0,-1)(0,0)", 16: "##. ##. ### (1,-1)(0,0)", 17: "##. ##. ##. (1,0)(0,0)", 18: "### ### ##. (1,1)(0,0)",
		19: "### ### ... (0,1)(0,0)", 20: "### ### ..# (-1,1)(0,0)", 21: "..# ..# ..# (-1,0)(0,0)", 22: "..# ..# ### (-1,-1)(0,0)",
		29: "### ### ... (0,0)(0,-1)", 30: "..# ..# ... (0,0)(1,-1)", 31: "##. ##. ... (0,0)(-1,-1)", 32: "..# ..# ..# (0,0)(1,0)",
		33: "##. ##. ##. (0,0)(-1,0)", 34: "... ... ### (0,0)(0,1)", 35: "... ... ..# (0,0)(1,1)", 36: "... ... ##. (0,0)(-1,1)",
		37: "... ... ###" + still, 38: "#.. .## .##" + still, 49: "..# ..# ..#" + still,
		39: "..# ..# ###" + still, 40: "#.. ##. ###" + still, 41: "### ##. #.." + still, 42: "#.. ##. ###" + still,
		43: "### .## ..#" + still, 44: "..# ..# ###" + still, 45: "### .## ..#" + still, 46: "### ##. #.." + still,
	} {
		if got := halfWay(kind); got != want {
			t.Errorf("transition %d is %s half way, want %s", kind, got, want)
		}
	}
}

func TestDissolvesAreHalfDoneHalfWay(t *testing.T) {
	before, after := numbered(image.Pt(320, 240), 32)
	for _, kind := range []score.TransitionKind{23, 24, 25, 26, 27, 28, 50, 51, 52} {
		effect, shown := render.Transition{Kind: kind, ChunkSize: 2, Area: before.Bounds()}, before.Clone()
		effect.Paint(shown, before, after, 0, effect.Steps()/2)
		changed := 0
		for _, value := range shown.RGB {
			changed += int(value >> 23)
		}
		if percent := changed * 100 / len(shown.RGB); percent < 40 || percent > 60 {
			t.Errorf("transition %d is %d%% done half way", kind, percent)
		}
	}
}

func TestDissolveOfBitsShowsFalseColors(t *testing.T) {
	before, after := numbered(image.Pt(32, 32), 8)
	for chunk, want := range map[int]bool{1: true, 4: true, 8: false} {
		effect, shown := render.Transition{Kind: 52, ChunkSize: chunk, Area: before.Bounds()}, before.Clone()
		effect.Paint(shown, before, after, 0, effect.Steps()/2)
		mixed := false
		for i, value := range shown.Index {
			mixed = mixed || value != before.Index[i] && value != after.Index[i]
		}
		if mixed != want {
			t.Errorf("with chunks of %d, false colours: %v", chunk, mixed)
		}
	}
}

func TestZoomsInvertRectangles(t *testing.T) {
	before, after := render.NewSurface(image.Pt(24, 24), 8), render.NewSurface(image.Pt(24, 24), 8)
	for kind, want := range map[score.TransitionKind]string{47: "......#.#.#..#.#.#......", 48: "..#.#.#..........#.#.#.."} {
		effect, shown := render.Transition{Kind: kind, ChunkSize: 2, Area: before.Bounds()}, before.Clone()
		effect.Paint(shown, before, after, 0, 3)
		if got := sketch(shown, image.Rect(0, 12, 24, 13)); got != want {
			t.Errorf("transition %d shows %s, want %s", kind, got, want)
		}
	}
}

func TestTransitionTicks(t *testing.T) {
	if got := []int{render.Transition{Kind: 1}.Ticks(0), render.Transition{Kind: 51}.Ticks(8), render.Transition{Kind: 23}.Ticks(8)}; !slices.Equal(got, []int{15, 120, 15}) {
		t.Errorf("durations are %v", got)
	}
}

func BenchmarkDissolve(b *testing.B) {
	before, after := numbered(image.Pt(640, 480), 8)
	for _, kind := range []score.TransitionKind{51, 52} {
		b.Run(fmt.Sprint(kind), func(b *testing.B) {
			effect, shown := render.Transition{Kind: kind, ChunkSize: 1, Area: before.Bounds()}, before.Clone()
			for b.Loop() {
				for step := range effect.Steps() {
					effect.Paint(shown, before, after, step, step+1)
				}
			}
		})
	}
}
