package window

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/projectionist/projectionist/render"
)

// game is the window as ebiten sees it. Update only queues input and Draw only shows the latest picture,
// because dragging a window blocks both on Windows and macOS.
type game struct {
	*Window
	opened func()
	reader reader

	bounds  image.Rectangle // of the picture that is shown
	texture *ebiten.Image
	outside image.Point

	pointer     render.Cursor
	sprite      *ebiten.Image // the pointer, if the host has none like it
	drawnAt     image.Point
	needsRedraw bool
}

func (g *game) Update() error {
	if g.opened != nil {
		go g.opened()
		g.opened = nil
	}
	g.mu.Lock()
	g.input = g.reader.read(g.input, g.bounds.Min)
	closing, cursor, bounds := g.closing, g.cursor, g.picture.Rect
	g.mu.Unlock()
	if closing {
		return ebiten.Termination
	}
	g.follow(bounds)
	g.setPointer(cursor)
	return nil
}

// follow keeps the scale when the picture changes its size.
func (g *game) follow(bounds image.Rectangle) {
	old, size := g.bounds.Size(), bounds.Size()
	if g.bounds = bounds; old == size || ebiten.IsFullscreen() || ebiten.IsWindowMaximized() {
		return
	}
	width, height := ebiten.WindowSize()
	scale := min(float64(width)/float64(old.X), float64(height)/float64(old.Y), float64(firstScale(size)+1)-0.01)
	if scale >= 1 {
		scale = math.Floor(scale)
	}
	ebiten.SetWindowSize(max(1, int(scale*float64(size.X))), max(1, int(scale*float64(size.Y))))
}

func (g *game) setPointer(cursor render.Cursor) {
	if cursor == g.pointer && g.texture != nil {
		return
	}
	g.pointer, g.sprite, g.needsRedraw = cursor, nil, true
	for id, shape := range map[render.CursorID]ebiten.CursorShapeType{
		render.ArrowCursor: ebiten.CursorShapeDefault, render.IBeamCursor: ebiten.CursorShapeText, render.CrossCursor: ebiten.CursorShapeCrosshair,
	} {
		if builtin, _ := render.BuiltinCursor(id); builtin == cursor {
			ebiten.SetCursorMode(ebiten.CursorModeVisible)
			ebiten.SetCursorShape(shape)
			return
		}
	}
	ebiten.SetCursorMode(ebiten.CursorModeHidden)
	g.sprite = ebiten.NewImageFromImage(cursor.Image())
}

// Draw leaves the screen alone while nothing changes, which lets ebiten skip its own work too.
func (g *game) Draw(screen *ebiten.Image) {
	g.mu.Lock()
	if size := g.picture.Rect.Size(); g.texture == nil || g.texture.Bounds().Size() != size {
		g.texture, g.fresh = ebiten.NewImage(size.X, size.Y), true
	}
	if g.fresh {
		g.texture.WritePixels(g.picture.Pix)
		g.fresh, g.needsRedraw = false, true
	}
	g.mu.Unlock()
	at := image.Pt(ebiten.CursorPosition())
	if !g.needsRedraw && (g.sprite == nil || at == g.drawnAt) && screen.Bounds().Size() == g.texture.Bounds().Size() {
		return
	}
	g.needsRedraw, g.drawnAt = screen.Bounds().Size() != g.texture.Bounds().Size(), at
	screen.DrawImage(g.texture, &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
	if g.sprite != nil {
		var place ebiten.DrawImageOptions
		place.GeoM.Translate(float64(at.X-g.pointer.HotSpot.X), float64(at.Y-g.pointer.HotSpot.Y))
		screen.DrawImage(g.sprite, &place)
	}
}

func (g *game) Layout(width, height int) (int, int) {
	if outside := image.Pt(width, height); outside != g.outside {
		g.outside, g.needsRedraw = outside, true
	}
	return g.bounds.Dx(), g.bounds.Dy()
}
