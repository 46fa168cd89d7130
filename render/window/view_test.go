package window

import (
	"image"
	"testing"
	"time"

	"github.com/projectionist/projectionist/internal/proptest"
)

func TestScalingsKeepTheShape(t *testing.T) {
	stage := image.Rect(0, -20, 320, 220)
	for _, c := range []struct {
		scaling Scaling
		size    image.Point
		want    image.Rectangle
	}{
		{Fit, image.Pt(1000, 600), image.Rect(100, 0, 900, 600)}, {Smooth, image.Pt(400, 600), image.Rect(0, 150, 400, 450)},
		{Whole, image.Pt(1000, 600), image.Rect(180, 60, 820, 540)}, {Whole, image.Pt(160, 200), image.Rect(0, 40, 160, 160)},
	} {
		proptest.Equal(t, "area", View{Size: c.size, scaling: c.scaling, bounds: stage}.Area(), c.want)
	}
}

func TestThePointerIsOverThePixelThatIsSeen(t *testing.T) {
	stage := image.Rect(-3, -20, 61, 28)
	for _, size := range []image.Point{{64, 48}, {128, 96}, {200, 117}, {97, 300}} {
		v := View{Size: size, bounds: stage}
		for i := range (size.X + 2) * (size.Y + 2) {
			p := image.Pt(i%(size.X+2)-1, i/(size.X+2)-1)
			at := v.ToPicture(p)
			if !p.In(v.ToWindow(image.Rect(0, 0, 1, 1).Add(at))) || at.In(stage) != p.In(v.Area()) {
				t.Fatalf("in %v, %v is taken for %v", size, p, at)
			}
		}
	}
}

func TestAGamepadSteersAndPresses(t *testing.T) {
	var pad gamepad
	at, size := image.Pt(100, 100), image.Pt(640, 480)
	proptest.Equal(t, "at rest", pad.steer(padState{x: 0.1, elapsed: time.Second}, at, size), at)
	proptest.Equal(t, "tilted", pad.steer(padState{x: 1, elapsed: time.Second / 4}, at, size), image.Pt(220, 100))
	proptest.Equal(t, "at the edge", pad.steer(padState{y: -1, elapsed: time.Second}, at, size), image.Pt(220, 0))
	held := padState{held: [padButtonCount]bool{padMenu: true, padMenu + 1: true}}
	got := pad.buttons(pad.buttons(pad.buttons(nil, held), held), padState{})
	proptest.Equal(t, "input", got, []Input{{Action: MenuPressed}, {Action: KeyPressed, Key: "escape"}, {Action: KeyReleased, Key: "escape"}})
}

func TestAPictureShrinksToWhatTheCardTakes(t *testing.T) {
	picture := image.NewRGBA(image.Rect(0, -20, 100, 30))
	proptest.Equal(t, "one that fits", within(picture, 100) == picture, true)
	proptest.Equal(t, "one that does not", within(picture, 64).Rect, image.Rect(0, 0, 64, 32))
}
