package render_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// disc is a round picture on white, in bands of random colours.
func disc(random *rand.Rand, side int, depth cast.Depth) *render.Image {
	p := &cast.Pixels{Size: image.Pt(side, side), Depth: depth}
	var value uint32
	for i := range side * side {
		if random.IntN(4) == 0 {
			value = random.Uint32()
		}
		x, y := 2*(i%side)+1-side, 2*(i/side)+1-side
		switch inside := x*x+y*y <= side*side; {
		case depth > 8 && inside:
			p.RGB = append(p.RGB, value&0xFFFFFF)
		case depth > 8:
			p.RGB = append(p.RGB, 0xFFFFFF)
		case inside:
			p.Index = append(p.Index, uint8(value&(1<<depth-1)))
		default:
			p.Index = append(p.Index, 0)
		}
	}
	return render.NewImage(p, image.Pt(random.IntN(side), random.IntN(side)), macPalette())
}

// troupe makes and changes random sprites.
type troupe struct {
	*rand.Rand
	images []*render.Image
	boxes  []*render.TextBox
}

func newTroupe(seed uint64, fonts *render.Fonts) *troupe {
	c := &troupe{Rand: rand.New(rand.NewPCG(seed, 1))}
	for _, depth := range []cast.Depth{1, 1, 2, 4, 8, 16, 32} {
		c.images = append(c.images, disc(c.Rand, 1+c.IntN(24), depth))
	}
	for i := range 6 {
		field := fieldOf(20 + c.IntN(30))
		field.Button, field.Box, field.BoxHeight = cast.ButtonKind(max(i-2, 0)), cast.BoxType(i%3), 20+c.IntN(40)
		field.Border, field.Margin, field.BoxShadow, field.TextShadow = uint8(c.IntN(3)), uint8(c.IntN(3)), uint8(c.IntN(3)), uint8(c.IntN(3))
		text := plain("Quick jolly\rfox")
		text.Runs[0].Style, text.Runs[0].Color = cast.Style(c.IntN(128)), rgb(c.Uint32())
		c.boxes = append(c.boxes, fonts.Layout(text, field, render.FontTable{}))
	}
	return c
}

func (c *troupe) change(s *render.Sprite) {
	yes := func() bool { return c.IntN(2) == 0 }
	switch c.IntN(10) {
	case 0:
		s.Rect = s.Rect.Add(image.Pt(c.IntN(9)-4, c.IntN(9)-4))
	case 1:
		s.Rect = image.Rect(0, 0, c.IntN(40), c.IntN(40)).Add(image.Pt(c.IntN(80)-16, c.IntN(64)-16))
	case 2:
		s.Ink = inks()[c.IntN(len(inks()))]
	case 3:
		s.Fore, s.Back = [...]uint8{black, red}[c.IntN(2)], [...]uint8{white, blue}[c.IntN(2)]
	case 4:
		s.Blend, s.HasBlend, s.Inverted = uint8(c.IntN(256)), yes(), yes()
	case 5:
		s.Image, s.Mask = c.images[c.IntN(len(c.images))], c.images[c.IntN(3)]
	case 6:
		s.Image, s.Text = nil, c.boxes[c.IntN(len(c.boxes))]
	case 7:
		s.Look = render.TextLook{Scroll: c.IntN(40), SelStart: c.IntN(4), SelEnd: c.IntN(16), Caret: yes(), Pressed: yes(), Hilite: yes()}
	case 8:
		s.Image, s.Text = nil, nil
		s.Shape = render.Shape{Kind: cast.ShapeKind(c.IntN(5)), Pattern: cast.Pattern(c.IntN(66)), Filled: yes(), LineSize: uint8(c.IntN(5)), Rising: yes()}
	case 9:
		s.Clipped, s.Clip = yes(), image.Rect(c.IntN(30), c.IntN(20), 30+c.IntN(30), 20+c.IntN(20))
	}
}

func TestDirtyRectanglesEqualDrawingEverything(t *testing.T) {
	fonts := render.NewFonts()
	for seed := range uint64(12) {
		c, size, depth := newTroupe(seed, fonts), image.Pt(64, 48), depths()[seed%3]
		partly, wholly := render.NewStage(size, depth), render.NewStage(size, depth)
		sprites := make([]render.Sprite, 10)
		for i := range sprites {
			sprites[i].Key = render.Key(i)
			for range 30 {
				c.change(&sprites[i])
			}
		}
		for frame := range 120 {
			for range c.IntN(4) {
				c.change(&sprites[c.IntN(len(sprites))])
			}
			shown := slices.Clone(sprites)
			switch a, b := c.IntN(len(shown)), c.IntN(len(shown)); c.IntN(12) {
			case 0:
				shown[a], shown[b] = shown[b], shown[a]
			case 1:
				shown = slices.Delete(shown, a, a+1)
			case 2:
				palette, _ := render.BuiltinPalette(score.PaletteID(-1-a%2), 8)
				for _, stage := range []*render.Stage{partly, wholly} {
					stage.SetPalette(&palette)
					stage.SetRemap(b%2 == 0)
					stage.SetColor(uint8(b / 8 * 40))
				}
			}
			before := partly.Surface().Clone()
			changed := partly.Draw(shown)
			wholly.Invalidate()
			wholly.Draw(shown)
			if before.CopyFrom(partly.Surface(), changed); !reflect.DeepEqual(before, wholly.Surface()) || !reflect.DeepEqual(before, partly.Surface()) {
				t.Fatalf("seed %d, frame %d: repainting %v differs from painting everything", seed, frame, changed)
			}
		}
	}
}

func TestTrailsStayUntilSomethingPassesOver(t *testing.T) {
	stage := render.NewStage(image.Pt(5, 1), 8)
	pen, eraser := spriteOf(bitmap(8, "r"), score.InkCopy), spriteOf(bitmap(8, "b"), score.InkCopy)
	pen.Trails, eraser.Key = true, 1
	for x := range 4 {
		pen.Rect = image.Rect(x, 0, x+1, 1)
		stage.Draw([]render.Sprite{pen})
	}
	expect(t, stage, "rrrr.")
	eraser.Rect = image.Rect(1, 0, 2, 1)
	stage.Draw([]render.Sprite{pen, eraser})

	restored := render.NewStage(image.Pt(5, 1), 8)
	if err := restored.Restore(stage.State()); err != nil {
		t.Fatal(err)
	}
	for _, s := range []*render.Stage{stage, restored} {
		s.Draw([]render.Sprite{pen})
		expect(t, s, "r.rr.")
		if changed := s.Draw([]render.Sprite{pen}); !changed.Empty() {
			t.Errorf("the same list changed %v", changed)
		}
		s.Invalidate()
		s.Draw([]render.Sprite{pen})
		expect(t, s, "...r.")
	}
	if render.NewStage(image.Pt(4, 1), 8).Restore(stage.State()) == nil {
		t.Error("a stage took the state of one of another size")
	}
}

// crowd gives a function that draws the next frame of 48 moving sprites of 100 × 100 pixels, in all the inks.
func crowd(depth cast.Depth, withText bool) func() {
	random := rand.New(rand.NewPCG(4, 8))
	stage, sprites, frame := render.NewStage(image.Pt(640, 480), depth), make([]render.Sprite, 48), 0
	mask := disc(random, 100, 1)
	for i := range sprites {
		sprites[i] = spriteOf(disc(random, 100, 8), inks()[i%len(inks())])
		sprites[i].Key, sprites[i].Mask, sprites[i].Blend = render.Key(i), mask, 127
	}
	if withText {
		sprites[0].Image, sprites[0].Text = nil, render.NewFonts().Layout(plain("Score: 100"), fieldOf(100), render.FontTable{})
		sprites[1].Image, sprites[1].Shape = nil, render.Shape{Kind: cast.Oval, Pattern: 58, Filled: true, LineSize: 2}
	}
	next := func() {
		frame = (frame + 1) % 32
		for i := range sprites {
			sprites[i].Rect = image.Rect(0, 0, 100, 100).Add(image.Pt((i*97+frame*(1+i%5))%540, (i*61+frame*(1+i%3))%380))
		}
		stage.Draw(sprites)
	}
	for range 32 {
		next()
	}
	return next
}

func TestDrawingDoesNotAllocate(t *testing.T) {
	for _, depth := range depths() {
		if got := testing.AllocsPerRun(8, crowd(depth, true)); got != 0 {
			t.Errorf("at %d bits a frame allocates %v times", depth, got)
		}
	}
}

func BenchmarkFrame(b *testing.B) {
	for _, depth := range depths() {
		b.Run(fmt.Sprint(depth, "bit"), func(b *testing.B) {
			next := crowd(depth, false)
			b.ReportAllocs()
			for b.Loop() {
				next()
			}
		})
	}
}
