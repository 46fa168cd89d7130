// Package window shows pictures in a window of the host, and reports what its user does.
// It draws and wakes only when something has changed.
package window

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"os"
	"runtime"
	"sync"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/projectionist/projectionist/internal/icon"
	"github.com/projectionist/projectionist/render"
)

// Look is all of a window but its pictures.
type Look struct {
	Title      string
	Scaling    Scaling
	FullScreen bool
	// Gamepad lets a gamepad move the pointer.
	Gamepad bool
	// Dimmed darkens the picture, but not the layers.
	Dimmed bool
	Cursor render.Cursor
	// Bare is the size of the window while it has no picture, on an ordinary screen.
	Bare image.Point
}

// Layers is how many layers can lie over the picture.
const Layers = 8

// sheet is a picture on its way to the screen.
type sheet struct {
	image.RGBA
	fresh bool
}

func (s *sheet) set(picture *image.RGBA) {
	if s.fresh = true; picture == nil {
		s.RGBA = image.RGBA{}
		return
	}
	if s.Rect.Size() != picture.Rect.Size() {
		s.RGBA = *image.NewRGBA(picture.Rect)
	}
	s.Rect = picture.Rect
	draw.Draw(&s.RGBA, s.Rect, picture, s.Rect.Min, draw.Src)
}

// Window is the one window of a process. Apart from Run, its methods are for any goroutine.
type Window struct {
	stirred chan struct{}

	mu      sync.Mutex
	look    Look
	view    View
	picture sheet
	layers  [Layers]sheet
	input   []Input
	open    bool
	closing bool
}

// New readies a window. It opens at a size that suits its picture, if it has been shown one by then.
func New(look Look) *Window { return &Window{look: look, stirred: make(chan struct{}, 1)} }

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
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowIcon([]image.Image{icon.Image(16), icon.Image(32), icon.Image(48), icon.Image(128)})
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetRunnableOnUnfocused(true)
	ebiten.SetWindowClosingHandled(true)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	w.mu.Lock()
	g, look, size := &game{Window: w, opened: opened}, w.look, w.picture.Rect.Size()
	w.mu.Unlock()
	g.apply(look, size)
	err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{X11ClassName: "Projectionist", X11InstanceName: "projectionist"})
	w.mu.Lock()
	w.open = false
	w.mu.Unlock()
	if g.alarm != nil {
		g.alarm.Stop()
	}
	if err != nil && g.opened != nil {
		return fmt.Errorf("%w (%w)", ErrNoDisplay, err)
	}
	return err
}

// change makes a change, and wakes the window if there was one.
func (w *Window) change(do func() (changed bool)) {
	w.mu.Lock()
	defer w.mu.Unlock()
	// Under the lock, so that ebiten cannot be shutting down meanwhile.
	if do() && w.open {
		wakeUp()
	}
}

// Show copies a picture for the next refresh, or with nil takes it away.
func (w *Window) Show(picture *image.RGBA) {
	w.change(func() bool {
		if old := &w.picture; picture != nil && old.Rect == picture.Rect && bytes.Equal(old.Pix, picture.Pix) {
			return false
		}
		w.picture.set(picture)
		return true
	})
}

// SetLayer is like Show for a layer, whose bounds are its place in the window. Higher ones lie on top.
func (w *Window) SetLayer(layer int, picture *image.RGBA) {
	w.change(func() bool { w.layers[layer].set(picture); return true })
}

// SetLook changes the look.
func (w *Window) SetLook(look Look) {
	w.change(func() (changed bool) { changed, w.look = w.look != look, look; return changed })
}

// View says how the window stands, with the last picture and look that it was given.
func (w *Window) View() View {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.viewLocked()
}

func (w *Window) viewLocked() View {
	v := w.view
	v.scaling, v.bounds = w.look.Scaling, w.picture.Rect
	return v
}

// Input gives what the user has done since the last call.
func (w *Window) Input() []Input {
	w.mu.Lock()
	defer w.mu.Unlock()
	input := w.input
	w.input = nil
	return input
}

// Stirred gets a value when there is new input or a new view.
func (w *Window) Stirred() <-chan struct{} { return w.stirred }

// Close makes Run come back.
func (w *Window) Close() { w.change(func() bool { w.closing = true; return true }) }
