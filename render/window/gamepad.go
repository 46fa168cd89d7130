package window

import (
	"image"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

// padButton is a button that does something.
type padButton struct {
	button ebiten.StandardGamepadButton
	key    string
}

// The first two buttons; the others are keys.
const (
	padClick = iota
	padMenu
	padButtonCount = 9
)

func padButtons() [padButtonCount]padButton {
	return [...]padButton{
		{ebiten.StandardGamepadButtonRightBottom, ""}, {ebiten.StandardGamepadButtonCenterRight, ""},
		{ebiten.StandardGamepadButtonRightRight, "escape"}, {ebiten.StandardGamepadButtonRightLeft, "return"},
		{ebiten.StandardGamepadButtonRightTop, "space"},
		{ebiten.StandardGamepadButtonLeftTop, "up"}, {ebiten.StandardGamepadButtonLeftBottom, "down"},
		{ebiten.StandardGamepadButtonLeftLeft, "left"}, {ebiten.StandardGamepadButtonLeftRight, "right"},
	}
}

// padState is all gamepads together.
type padState struct {
	x, y    float64 // the left stick
	held    [padButtonCount]bool
	elapsed time.Duration // since the last one
}

// gamepad moves the pointer.
type gamepad struct {
	ids    []ebiten.GamepadID
	polled time.Time
	held   [padButtonCount]bool
	leads  bool // it moved the pointer last
	x, y   float64
}

func (g *gamepad) poll(on bool) (s padState) {
	if g.ids = g.ids[:0]; on {
		g.ids = ebiten.AppendGamepadIDs(g.ids)
	}
	s.elapsed, g.polled = min(time.Since(g.polled), time.Second/20), time.Now()
	for _, id := range g.ids {
		s.x += ebiten.StandardGamepadAxisValue(id, ebiten.StandardGamepadAxisLeftStickHorizontal)
		s.y += ebiten.StandardGamepadAxisValue(id, ebiten.StandardGamepadAxisLeftStickVertical)
		for i, b := range padButtons() {
			s.held[i] = s.held[i] || ebiten.IsStandardGamepadButtonPressed(id, b.button)
		}
	}
	return s
}

// steer gives the pointer's new place. The speed grows with the square of the tilt, for small targets,
// up to the window's height in a second.
func (g *gamepad) steer(s padState, at, size image.Point) image.Point {
	const deadZone = 0.2
	tilt := math.Hypot(s.x, s.y)
	if tilt <= deadZone {
		return at
	}
	if !g.leads {
		g.leads, g.x, g.y = true, float64(at.X), float64(at.Y)
	}
	force := (min(tilt, 1) - deadZone) / (1 - deadZone)
	step := force * force * float64(size.Y) * s.elapsed.Seconds() / tilt
	g.x, g.y = max(0, min(g.x+s.x*step, float64(size.X-1))), max(0, min(g.y+s.y*step, float64(size.Y-1)))
	return image.Pt(int(g.x), int(g.y))
}

func (g *gamepad) buttons(input []Input, s padState) []Input {
	for i, b := range padButtons() {
		switch down := s.held[i]; {
		case down == g.held[i]:
		case i == padMenu && down:
			input = append(input, Input{Action: MenuPressed})
		case b.key != "" && down:
			input = append(input, Input{Action: KeyPressed, Key: b.key})
		case b.key != "":
			input = append(input, Input{Action: KeyReleased, Key: b.key})
		}
	}
	g.held = s.held
	return input
}
