package render_test

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

func TestStretchRepeatsPixelsRoundTheRegistrationPoint(t *testing.T) {
	picture := render.NewImage(drawing(8, "#r b#"), image.Pt(1, 1), nil)
	sprite := spriteOf(picture, score.InkCopy)
	sprite.Rect = picture.Place(image.Pt(3, 2), image.Pt(4, 4))
	for _, depth := range depths() {
		expect(t, stageWith(image.Pt(6, 4), depth, white, sprite), ".##rr. .##rr. .bb##. .bb##.")
	}
	sprite.Clipped, sprite.Clip = true, image.Rect(2, 1, 4, 3)
	expect(t, stageWith(image.Pt(6, 4), 8, white, sprite), "...... ..#r.. ..b#.. ......")
}

// Were the cost that of the whole sprite, this would not end.
func TestHugeSpritesDrawOnlyWhatShows(t *testing.T) {
	for _, reach := range []int{32767 / 2, 1 << 28} {
		sprite := spriteOf(bitmap(8, "#r b#"), score.InkMatte)
		sprite.Rect = image.Rect(1-reach, 1-reach, 1+reach, 1+reach)
		expect(t, stageWith(image.Pt(2, 2), 8, white, sprite), "#r b#")
		oval := render.Sprite{Rect: sprite.Rect, Fore: red, Shape: render.Shape{Kind: cast.Oval, Pattern: 1, Filled: true, LineSize: 3}}
		expect(t, stageWith(image.Pt(2, 2), 8, white, oval), "rr rr")
		if !sprite.Intersects(&sprite) || !sprite.Within(&sprite) {
			t.Error("a huge sprite does not meet itself")
		}
		sprite.Rect = sprite.Rect.Add(image.Pt(4*reach, 0))
		expect(t, stageWith(image.Pt(2, 2), 8, white, sprite), ".. ..")
	}
}

func TestShortPixelsAreDrawnAsFarAsTheyGo(t *testing.T) {
	pixels := drawing(8, "rr bb ##")
	pixels.Index = pixels.Index[:5]
	expect(t, stageWith(image.Pt(2, 3), 8, white, spriteOf(render.NewImage(pixels, image.Point{}, nil), score.InkMatte)), "rr bb ..")
}

func TestRemapping(t *testing.T) {
	own := *macPalette()
	own[red] = own[blue]
	sprites := []render.Sprite{spriteOf(render.NewImage(drawing(8, "r#."), image.Point{}, &own), score.InkCopy)}
	stage := stageWith(image.Pt(3, 1), 8, white, sprites...)
	expect(t, stage, "r#.")
	stage.SetRemap(true)
	stage.Draw(sprites)
	expect(t, stage, "b#.")
	expect(t, stageWith(image.Pt(3, 1), 32, white, sprites...), "b#.")
}

func TestPictureInItsOwnPaletteKeepsEveryColor(t *testing.T) {
	greys, _ := render.BuiltinPalette(score.Grayscale, 8)
	pixels := &cast.Pixels{Size: image.Pt(256, 1), Depth: 8, Colors: slices.Clone(greys[:])}
	slices.Reverse(pixels.Colors)
	for i := range 256 {
		pixels.Index = append(pixels.Index, uint8(i))
	}
	stage := render.NewStage(pixels.Size, 8)
	stage.SetPalette(&greys)
	stage.Draw([]render.Sprite{spriteOf(render.NewImage(pixels, image.Point{}, nil), score.InkCopy)})
	for i, got := range stage.Surface().Index {
		if int(got) != 255-i {
			t.Fatalf("grey %d became index %d", i, got)
		}
	}
}

func TestRevisionRedrawsPixelsChangedInPlace(t *testing.T) {
	pixels := &cast.Pixels{Size: image.Pt(1, 1), Depth: 8, Index: []uint8{0}, Colors: []color.RGBA{rgb(0xFF0000)}}
	sprites := []render.Sprite{spriteOf(render.NewImage(pixels, image.Point{}, nil), score.InkCopy)}
	stage := stageWith(pixels.Size, 8, white, sprites...)
	pixels.Colors[0] = rgb(0x0000FF)
	sprites[0].Revision++
	stage.Draw(sprites)
	expect(t, stage, "b")
}

func TestCollisionsUseOutlinesOnlyBetweenMattes(t *testing.T) {
	left, right := spriteOf(bitmap(1, "##.. ##.."), score.InkMatte), spriteOf(bitmap(1, "...# ...."), score.InkMatte)
	if left.Intersects(&right) || right.Within(&left) {
		t.Error("outlines that are apart meet")
	}
	right.Ink = score.InkCopy
	if !left.Intersects(&right) || !right.Within(&left) {
		t.Error("equal rectangles do not meet")
	}
}

func TestShapes(t *testing.T) {
	tile := bitmap(8, "### #rb")
	for _, c := range []struct {
		name  string
		shape render.Shape
		ink   score.Ink
		want  string
	}{
		{"filled", render.Shape{Kind: cast.Rectangle, Pattern: 1, Filled: true}, 0, "rrrrrr rrrrrr rrrrrr rrrrrr"},
		{"outline", render.Shape{Kind: cast.Rectangle, Pattern: 1, LineSize: 2}, 0, "rrrrrr r....r r....r rrrrrr"},
		{"invisible", render.Shape{Kind: cast.Rectangle, Pattern: 1, LineSize: 1}, 0, "...... ...... ...... ......"},
		{"pattern", render.Shape{Kind: cast.Rectangle, Pattern: 6, Filled: true, LineSize: 2}, 0, "rrrrrr rrbrbr rbrbrr rrrrrr"},
		{"transparent", render.Shape{Kind: cast.Rectangle, Pattern: 7, Filled: true}, 1, ".r.r.r .r.r.r .r.r.r .r.r.r"},
		{"oval", render.Shape{Kind: cast.Oval, Pattern: 1, Filled: true}, 0, ".rrrr. rrrrrr rrrrrr .rrrr."},
		{"rounded", render.Shape{Kind: cast.RoundRect, Pattern: 1, LineSize: 2}, 0, ".rrrr. r....r r....r .rrrr."},
		{"falling", render.Shape{Kind: cast.Line, Pattern: 1, LineSize: 2}, 0, "rr.... ..r... ...rr. .....r"},
		{"rising", render.Shape{Kind: cast.Line, Pattern: 1, LineSize: 2, Rising: true}, 0, "....rr ...r.. .rr... r....."},
		{"tile", render.Shape{Kind: cast.Rectangle, Pattern: 57, Filled: true, Tile: tile, TileRect: image.Rect(1, 0, 3, 2)}, 0, "###### rbrbrb ###### rbrbrb"},
	} {
		t.Run(c.name, func(t *testing.T) {
			for _, depth := range depths() {
				sprite := render.Sprite{Rect: image.Rect(0, 0, 6, 4), Fore: red, Back: blue, Shape: c.shape, Ink: c.ink}
				expect(t, stageWith(sprite.Rect.Max, depth, white, sprite), c.want)
			}
		})
	}
}
