// Package window shows pictures in a window of the host, and reports what its user does.
package window

import (
	"errors"
	"fmt"
	"image"
	"image/draw"
	"os"
	"runtime"
	"sync"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/projectionist/projectionist/render"
)

// Options describe a window as it opens.
type Options struct {
	Title string
	Size  image.Point // of the first picture
}

// Window is the one window of a process. Apart from Run, its methods are for any goroutine.
type Window struct {
	options Options

	mu      sync.Mutex
	picture *image.RGBA
	cursor  render.Cursor
	fresh   bool // the picture has not been drawn
	input   []Input
	closing bool
}

// New readies a window.
func New(options Options) *Window {
	w := &Window{options: options, picture: image.NewRGBA(image.Rectangle{Max: options.Size})}
	w.cursor, _ = render.BuiltinCursor(render.ArrowCursor)
	return w
}

// ErrNoDisplay says that there is no screen to open a window on.
var ErrNoDisplay = errors.New("there is no display to open a window on")

// Check gives ErrNoDisplay where it is plain that no window can open.
func Check() error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return ErrNoDisplay
	}
	return nil
}

// Run opens the window and comes back when it has been closed. The main goroutine must call it, once.
// It calls opened, on another goroutine, as soon as the window is there.
func (w *Window) Run(opened func()) error {
	if err := Check(); err != nil {
		return err
	}
	ebiten.SetWindowTitle(w.options.Title)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetRunnableOnUnfocused(true)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	g := &game{Window: w, opened: opened, bounds: w.picture.Rect}
	size := w.options.Size.Mul(firstScale(w.options.Size))
	ebiten.SetWindowSize(size.X, size.Y)
	err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{X11ClassName: "Projectionist", X11InstanceName: "projectionist"})
	if err != nil && g.opened != nil {
		return fmt.Errorf("%w (%w)", ErrNoDisplay, err)
	}
	return err
}

// firstScale is the largest whole number of times that a picture fits on the screen with room to spare.
func firstScale(size image.Point) int {
	monitor := ebiten.Monitor()
	if monitor == nil {
		return 1
	}
	width, height := monitor.Size()
	return max(1, min(width*9/10/size.X, height*9/10/size.Y, 4))
}

// Show copies a picture for the next refresh. Pointer positions are in its coordinates.
func (w *Window) Show(picture *image.RGBA) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.picture.Rect != picture.Rect {
		w.picture = image.NewRGBA(picture.Rect)
	}
	draw.Draw(w.picture, picture.Rect, picture, picture.Rect.Min, draw.Src)
	w.fresh = true
}

// SetCursor chooses the pointer.
func (w *Window) SetCursor(cursor render.Cursor) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.cursor = cursor
}

// Input gives what the user has done since the last call.
func (w *Window) Input() []Input {
	w.mu.Lock()
	defer w.mu.Unlock()
	input := w.input
	w.input = nil
	return input
}

// Close makes Run come back.
func (w *Window) Close() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.closing = true
}
