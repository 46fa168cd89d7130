package window

import (
	"image"
	"math"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

// game is the window as ebiten sees it. Update only queues input and Draw only shows the latest picture,
// because dragging a window blocks both on Windows and macOS.
type game struct {
	*Window
	opened func()
	reader reader
	screen screen

	applied Look
	size    image.Point // of the picture that the window was last sized for
	sized   image.Point // the window, then
	scale   float64     // that the window has whenever there is room for it
	frames  int
	last    time.Time
	asleep  bool
	alarm   *time.Timer
}

// shrink is how much smaller than the window ebiten's own off-screen picture is. It stays unused:
// drawing straight to the screen saves a pass over every pixel.
const shrink = 16

func (g *game) LayoutF(width, height float64) (float64, float64) {
	return max(1, width) / shrink, max(1, height) / shrink
}

func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Update() error {
	// Without vsync, a fast mouse would set the pace.
	const shortestFrame = 4 * time.Millisecond
	time.Sleep(shortestFrame - time.Since(g.last))
	g.last = time.Now()
	view := View{Size: g.screen.size, Density: 1, Focused: ebiten.IsFocused()}
	if monitor := ebiten.Monitor(); monitor != nil {
		view.Density = monitor.DeviceScaleFactor()
	}
	input := g.reader.read(g.screen.pointer(), view, g.applied.Gamepad)
	closing := ebiten.IsWindowBeingClosed()
	g.mu.Lock()
	closing = closing || g.closing
	stirred := len(input) > 0 || view != g.view
	g.input, g.view, g.open = append(g.input, input...), view, !closing
	look, size := g.look, g.picture.Rect.Size()
	g.mu.Unlock()
	if closing {
		return ebiten.Termination
	}
	if stirred {
		select {
		case g.stirred <- struct{}{}:
		default:
		}
	}
	if g.opened != nil && view.Size != (image.Point{}) {
		go g.opened()
		g.opened = nil
	}
	g.apply(look, size)
	g.rest()
	return nil
}

// rest has ebiten wait for events between frames. Otherwise it polls sixty times a second, and draws each
// picture four times. That mode has no vsync, so a full screen, which no compositor shields, does without it.
func (g *game) rest() {
	const settling = 10 // frames, in which the window is mapped and sized
	g.frames++
	if asleep := g.frames > settling && !g.applied.FullScreen; asleep != g.asleep {
		g.asleep = asleep
		ebiten.SetFPSMode(map[bool]ebiten.FPSModeType{true: ebiten.FPSModeVsyncOffMinimum, false: ebiten.FPSModeVsyncOn}[asleep]) //nolint:staticcheck // nothing has replaced it
	}
	// Gamepads send no events.
	poll := time.Second
	if len(g.reader.pad.ids) > 0 {
		poll /= 60
	}
	if g.alarm == nil {
		g.alarm = time.AfterFunc(poll, func() { g.change(func() bool { return true }) })
	}
	g.alarm.Reset(poll)
}

func wakeUp() { ebiten.ScheduleFrame() } //nolint:staticcheck // see rest

func (g *game) apply(look Look, size image.Point) {
	if look.Title != g.applied.Title {
		ebiten.SetWindowTitle(look.Title)
	}
	if size != g.size || g.frames == 0 && g.applied == (Look{}) {
		g.follow(size, look.Bare)
	}
	if look.FullScreen != g.applied.FullScreen {
		ebiten.SetFullscreen(look.FullScreen)
		g.frames = 1
	}
	g.applied = look
}

// follow sizes the window for a first picture, and keeps the scale when a picture changes its size.
func (g *game) follow(size, bare image.Point) {
	old := g.size
	if g.size = size; ebiten.IsFullscreen() || ebiten.IsWindowMaximized() {
		return
	}
	width, height := ebiten.WindowSize()
	switch none := (image.Point{}); {
	case size == none:
		size, g.scale = bare, 1
	case old == none:
		g.scale = min(4, max(1, math.Floor(room(size))))
	case image.Pt(width, height) != g.sized: // by the user
		g.scale = min(float64(width)/float64(old.X), float64(height)/float64(old.Y))
	}
	scale := min(g.scale, room(size))
	// A picture that only just fits is still worth its own size.
	if scale >= 1 || g.scale >= 1 && scale >= spare {
		scale = max(1, math.Floor(scale))
	}
	g.sized = image.Pt(max(1, int(scale*float64(size.X))), max(1, int(scale*float64(size.Y))))
	ebiten.SetWindowSize(g.sized.X, g.sized.Y)
	g.frames = min(g.frames, 1)
}

// spare is the part of the screen that a window takes at most, if it has the choice.
const spare = 0.9

// room is how many times a size fits on the screen.
func room(size image.Point) float64 {
	monitor := ebiten.Monitor()
	if monitor == nil || size.X <= 0 || size.Y <= 0 {
		return 1
	}
	width, height := monitor.Size()
	return spare * min(float64(width)/float64(size.X), float64(height)/float64(size.Y))
}
