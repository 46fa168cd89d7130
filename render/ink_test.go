package render_test

import (
	"image"
	"image/color"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// inkCase is one pixel under one ink. Its methods state the rules plainly, a pixel at a time.
type inkCase struct {
	ink                  score.Ink
	oneBit               bool
	fore, back, blend, s uint8
}

func (c inkCase) mixed(d, s color.RGBA) (color.RGBA, bool) {
	op := map[score.Ink]func(d, s int) int{
		score.InkNotCopy:     func(_, s int) int { return 255 - s },
		score.InkBlend:       func(d, s int) int { return (s*(255-int(c.blend)) + d*(int(c.blend)+1)) >> 8 },
		score.InkAddPin:      func(d, s int) int { return min(d+s, 255) },
		score.InkAdd:         func(d, s int) int { return d + s },
		score.InkSubtractPin: func(d, s int) int { return max(d-s, 0) },
		score.InkSubtract:    func(d, s int) int { return d - s },
		score.InkLightest:    func(d, s int) int { return max(d, s) },
		score.InkDarkest:     func(d, s int) int { return min(d, s) },
	}[c.ink]
	if op == nil {
		return color.RGBA{}, false
	}
	each := func(d, s uint8) uint8 { return uint8(op(int(d), int(s))) }
	return color.RGBA{R: each(d.R, s.R), G: each(d.G, s.G), B: each(d.B, s.B), A: 0xFF}, true
}

func (c inkCase) tinted(d uint8) (uint8, bool) {
	f, b := c.fore, c.back
	paints, ok := map[score.Ink][3]uint8{
		score.InkCopy: {f, b, d}, score.InkMatte: {f, b, d}, score.InkTransparent: {f, d, d}, score.InkGhost: {b, d, d},
		score.InkNotCopy: {b, f, c.s}, score.InkNotTransparent: {d, f, d}, score.InkNotGhost: {d, b, d},
	}[c.ink]
	if c.oneBit && c.ink == score.InkBackgroundTransparent {
		paints, ok = [3]uint8{f, d}, true
	}
	switch {
	case !ok || !c.oneBit && f == black && b == white:
		return 0, false
	case c.s == black:
		return paints[0], true
	case c.s == white:
		return paints[1], true
	}
	return paints[2], true
}

func (c inkCase) on(d uint8, stage *render.Stage, palette *cast.Palette) uint8 {
	if result, ok := c.tinted(d); ok {
		return result
	}
	if result, ok := c.mixed(palette[d], palette[c.s]); ok {
		return stage.Nearest(result)
	}
	s := c.s
	if c.ink == score.InkBackgroundTransparent && s == c.back {
		return d
	}
	return map[score.Ink]uint8{0: s, 1: d | s, 2: d ^ s, 3: d &^ s, 5: d | ^s, 6: d ^ ^s, 7: d & s, 8: s, 9: s ^ c.back, 36: s}[c.ink]
}

// framed holds each value of a depth inside a black frame, which keeps the matte out of it.
func framed(depth cast.Depth, values int) *render.Image {
	p := &cast.Pixels{Size: image.Pt(values+2, 3), Depth: depth, Index: make([]uint8, 3*(values+2))}
	for i := range p.Index {
		p.Index[i] = uint8(1<<depth - 1)
	}
	for i := range values {
		p.Index[p.Size.X+1+i] = uint8(i % (1 << depth))
	}
	return render.NewImage(p, image.Point{}, nil)
}

func TestEveryInkOnEveryColor(t *testing.T) {
	palette, _ := render.BuiltinPalette(score.SystemWin, 8)
	stage := render.NewStage(image.Pt(258, 3), 8)
	stage.SetPalette(&palette)
	mask := framed(1, 256)
	for i := range mask.Pixels().Index {
		mask.Pixels().Index[i] = 1
	}
	for _, ink := range inks() {
		for _, depth := range []cast.Depth{1, 8} {
			for pair := range 9 {
				colors := [...]uint8{white, black, 77}
				c := inkCase{ink: ink, oneBit: depth == 1, fore: colors[pair/3], back: colors[pair%3], blend: 63}
				values, behind := min(1<<depth, 256), uint8(29*pair+int(ink))
				sprite := spriteOf(framed(depth, values), ink)
				sprite.Fore, sprite.Back, sprite.Blend, sprite.Mask = c.fore, c.back, c.blend, mask
				stage.SetColor(behind)
				stage.Draw([]render.Sprite{sprite})
				for i := range values {
					c.s = uint8(i * 255 / (values - 1))
					if got, want := stage.Surface().Index[259+i], c.on(behind, stage, &palette); got != want {
						t.Fatalf("%+v on %d gives %d, want %d", c, behind, got, want)
					}
				}
			}
		}
	}
}

func TestInksOnTrueColor(t *testing.T) {
	const behind = 87
	palette := macPalette()
	pack := func(c color.RGBA) uint32 { return uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B) }
	for _, ink := range inks() {
		sprite := spriteOf(framed(8, 256), ink)
		sprite.Blend = 191
		got := stageWith(image.Pt(258, 3), 32, behind, sprite).Surface().RGB[259:]
		for i, source := range palette {
			d, s := pack(palette[behind]), pack(source)
			want := map[score.Ink]uint32{0: s, 1: d & s, 2: d ^ ^s, 3: d | ^s, 5: d &^ s, 6: d ^ s, 7: d | s, 8: s, 9: s, 36: s}[ink] & 0xFFFFFF
			if mixed, ok := (inkCase{ink: ink, blend: sprite.Blend}).mixed(palette[behind], source); ok {
				want = pack(mixed)
			} else if ink == score.InkBackgroundTransparent && i == 0 {
				want = d
			}
			if got[i] != want {
				t.Fatalf("ink %d draws %06X on %06X as %06X, want %06X", ink, s, d, got[i], want)
			}
		}
	}
}

func TestNearestAgreesWithDirector(t *testing.T) {
	palette, _ := render.BuiltinPalette(score.SystemWin, 8)
	stage := render.NewStage(image.Pt(1, 1), 8)
	stage.SetPalette(&palette)
	for c, want := range map[uint32]uint8{0x7F1919: 15, 0xFFCC32: 46, 0xFF9972: 51, 0xB27FB2: 92, 0xFFFFCC: 18, 0xFF9955: 51} {
		if got := stage.Nearest(rgb(c)); got != want {
			t.Errorf("%06X is nearest to %d, want %d", c, got, want)
		}
	}
}

func TestMatteKeepsEnclosedWhite(t *testing.T) {
	for _, stageDepth := range depths() {
		for _, depth := range []cast.Depth{1, 2, 4, 8, 16, 32} {
			sprite := spriteOf(bitmap(depth, ".#... #.#.# .#..."), score.InkMatte)
			expect(t, stageWith(image.Pt(5, 3), stageDepth, red, sprite), "r#rrr #.#r# r#rrr")
			if !sprite.Contains(image.Pt(1, 1)) || sprite.Contains(image.Pt(3, 1)) {
				t.Errorf("at %d bits, clicks do not follow the matte", depth)
			}
		}
	}
}

func TestMaskJoinsRegistrationPoints(t *testing.T) {
	for _, depth := range depths() {
		sprite := spriteOf(bitmap(8, "bb bb"), score.InkMask)
		sprite.Mask = render.NewImage(drawing(1, "## .#"), image.Pt(-1, 0), nil)
		expect(t, stageWith(image.Pt(4, 2), depth, red, sprite), "rb.r rr.r")
		sprite.Mask = bitmap(8, "#")
		expect(t, stageWith(image.Pt(4, 2), depth, red, sprite), "bbrr bbrr")
	}
}

func TestBlendOnTopOfAnotherInk(t *testing.T) {
	sprite := spriteOf(bitmap(8, "#."), score.InkBackgroundTransparent)
	sprite.HasBlend, sprite.Blend = true, 127
	if got := stageWith(image.Pt(2, 1), 32, red, sprite).Surface().RGB; got[0] != 0x7F0000 || got[1] != 0xFF0000 {
		t.Errorf("got %06X, want half red and red", got)
	}
}

func TestAutoHiliteInvertsInsideTheMatte(t *testing.T) {
	for _, depth := range depths() {
		sprite := spriteOf(bitmap(8, ".#.. #.#. .#.."), score.InkMatte)
		sprite.Inverted = true
		expect(t, stageWith(image.Pt(4, 3), depth, red, sprite), "r.rr .#.r r.rr")
	}
}
