package render_test

import (
	"image"
	"testing"

	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

func TestBuiltinPalettes(t *testing.T) {
	for _, id := range []score.PaletteID{-1, -2, -3, -4, -5, -6, -7, -101} {
		if palette, ok := render.BuiltinPalette(id, 8); !ok || palette[white] != rgb(0xFFFFFF) || palette[black] != rgb(0) {
			t.Errorf("palette %d does not run from white to black", id)
		}
	}
	for i, got := range macPalette()[:215] {
		if want := rgb(uint32((255-51*(i/36))<<16 | (255-51*(i/6%6))<<8 | (255 - 51*(i%6)))); got != want {
			t.Fatalf("System - Mac has %v at %d, want %v", got, i, want)
		}
	}
	if palette, ok := render.BuiltinPalette(-55, 8); ok || palette != *macPalette() {
		t.Error("an unknown palette is not System - Mac")
	}
}

func TestFadesAndCycles(t *testing.T) {
	from, dark := macPalette(), render.FlatPalette(score.FadeToBlack)
	if got := render.FadePalette(from, &dark, 1, 3)[red]; got != rgb(0xAA0000) {
		t.Errorf("a third of the way to black, red is %v", got)
	}
	if render.FadePalette(from, &dark, 0, 3) != *from || render.FadePalette(from, &dark, 0, 0) != dark {
		t.Error("a fade does not run from one palette to the other")
	}
	if render.FadeSteps(0) != 30 || render.FadeSteps(99) != 1 {
		t.Error("speeds are not held to 1 to 30")
	}
	cycled := render.CyclePalette(from, 10, 12, 1)
	if cycled[11] != from[10] || cycled[10] != from[12] || cycled[13] != from[13] || render.CyclePalette(&cycled, 10, 12, -4) != *from {
		t.Error("a cycle does not move just its colours up and back")
	}
}

func TestShow(t *testing.T) {
	for _, depth := range depths() {
		surface := stageWith(image.Pt(2, 1), depth, white, spriteOf(bitmap(8, "rb"), score.InkCopy)).Surface()
		dst := image.NewRGBA(image.Rect(0, 0, 2, 2))
		surface.Show(dst, image.Pt(1, 1), surface.Bounds(), macPalette())
		if got := dst.RGBAAt(1, 1); got != rgb(0xFF0000) || dst.RGBAAt(0, 1).A != 0 {
			t.Errorf("at %d bits, red is %v", depth, got)
		}
	}
}
