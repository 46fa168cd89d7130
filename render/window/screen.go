package window

import (
	"image"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/draw"

	"github.com/projectionist/projectionist/render"
)

// texture is a sheet on the graphics card.
type texture struct {
	*ebiten.Image
	at image.Point
}

// take reports whether the sheet had anything new.
func (t *texture) take(s *sheet) bool {
	if !s.fresh {
		return false
	}
	picture := within(&s.RGBA, ebiten.MaxImageSize())
	size := picture.Rect.Size()
	if t.Image != nil && t.Bounds().Size() != size {
		t.Deallocate()
		t.Image = nil
	}
	if s.fresh, t.at = false, s.Rect.Min; !s.Rect.Empty() {
		if t.Image == nil {
			t.Image = ebiten.NewImageWithOptions(image.Rectangle{Max: size}, &ebiten.NewImageOptions{Unmanaged: true})
		}
		t.WritePixels(picture.Pix)
	}
	return true
}

// within shrinks a picture that has a longer side than the graphics card takes, at which ebiten would panic.
func within(picture *image.RGBA, side int) *image.RGBA {
	size := picture.Rect.Size()
	longest := max(size.X, size.Y)
	if side <= 0 || longest <= side {
		return picture
	}
	small := image.NewRGBA(image.Rect(0, 0, max(1, size.X*side/longest), max(1, size.Y*side/longest)))
	draw.NearestNeighbor.Scale(small, small.Rect, picture, picture.Rect, draw.Src, nil)
	return small
}

// scene is all but the textures that decides what is drawn.
type scene struct {
	View
	dimmed   bool
	cursor   render.Cursor
	ownArrow bool        // a gamepad moves the pointer, so the host's is of no use
	cursorAt image.Point // if we draw it
}

// screen draws the window.
type screen struct {
	scene
	picture, cursorImage texture
	layers               [Layers]texture

	size      image.Point
	offscreen image.Rectangle
	toScreen  ebiten.GeoM
}

// pointer gives the pixel that the mouse is over.
func (s *screen) pointer() image.Point {
	const roundingError = 1e-6
	x, y := s.toScreen.Apply(ebiten.CursorPositionF())
	return image.Pt(int(math.Floor(x+roundingError)), int(math.Floor(y+roundingError)))
}

// Draw leaves ebiten's picture alone while nothing changes, and then ebiten draws nothing.
func (g *game) Draw(offscreen *ebiten.Image) {
	s := &g.screen
	g.mu.Lock()
	now := scene{View: g.viewLocked(), dimmed: g.look.Dimmed, cursor: g.look.Cursor, ownArrow: g.reader.pad.leads}
	changed := s.picture.take(&g.picture) || g.frames <= 2
	for i := range s.layers {
		changed = s.layers[i].take(&g.layers[i]) || changed
	}
	g.mu.Unlock()
	if now.cursor != s.cursor || now.ownArrow != s.ownArrow {
		s.setCursor(now.cursor, now.ownArrow)
	}
	if s.cursorImage.Image != nil {
		now.cursorAt = g.reader.at
	}
	if changed || now != s.scene || offscreen.Bounds() != s.offscreen {
		s.scene, s.offscreen = now, offscreen.Bounds()
		offscreen.Fill(color.Black)
	}
}

// setCursor uses the host's pointer where it has one like the title's, since that never lags.
func (s *screen) setCursor(cursor render.Cursor, ownArrow bool) {
	var picture sheet
	picture.set(nil)
	defer s.cursorImage.take(&picture)
	for id, shape := range map[render.CursorID]ebiten.CursorShapeType{
		render.ArrowCursor: ebiten.CursorShapeDefault, render.IBeamCursor: ebiten.CursorShapeText, render.CrossCursor: ebiten.CursorShapeCrosshair,
	} {
		if builtin, _ := render.BuiltinCursor(id); builtin == cursor && !ownArrow {
			ebiten.SetCursorMode(ebiten.CursorModeVisible)
			ebiten.SetCursorShape(shape)
			return
		}
	}
	if ebiten.SetCursorMode(ebiten.CursorModeHidden); cursor != (render.Cursor{}) {
		picture.set(cursor.Image())
	}
}

func (g *game) DrawFinalScreen(final ebiten.FinalScreen, _ *ebiten.Image, toScreen ebiten.GeoM) {
	s := &g.screen
	if s.toScreen = toScreen; s.size != final.Bounds().Size() {
		s.size = final.Bounds().Size()
		wakeUp() // so that Update tells of it
	}
	view := s.View
	view.Size = s.size
	area, zoom := view.Area(), view.Density
	if s.picture.Image != nil {
		size := s.picture.Bounds().Size()
		zoom = float64(area.Dx()) / float64(size.X)
		how := ebiten.DrawImageOptions{Blend: ebiten.BlendCopy, DisableMipmaps: true}
		how.GeoM.Scale(zoom, float64(area.Dy())/float64(size.Y))
		how.GeoM.Translate(float64(area.Min.X), float64(area.Min.Y))
		if view.scaling == Smooth || zoom < 1 {
			how.Filter = ebiten.FilterLinear
		} else if area.Size() != size.Mul(int(zoom)) {
			how.Filter = ebiten.FilterPixelated
		}
		if s.dimmed {
			how.ColorScale.Scale(0.3, 0.28, 0.34, 1)
		}
		final.DrawImage(s.picture.Image, &how)
	}
	for _, layer := range s.layers {
		if layer.Image != nil {
			var how ebiten.DrawImageOptions
			how.GeoM.Translate(float64(layer.at.X), float64(layer.at.Y))
			final.DrawImage(layer.Image, &how)
		}
	}
	if s.cursorImage.Image != nil {
		var how ebiten.DrawImageOptions
		how.GeoM.Translate(float64(-s.cursor.HotSpot.X), float64(-s.cursor.HotSpot.Y))
		how.GeoM.Scale(max(1, math.Round(zoom)), max(1, math.Round(zoom)))
		how.GeoM.Translate(float64(s.cursorAt.X), float64(s.cursorAt.Y))
		final.DrawImage(s.cursorImage.Image, &how)
	}
}
