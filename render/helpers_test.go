package render_test

import (
	"image"
	"image/color"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

const (
	white uint8 = 0
	black uint8 = 255
	red   uint8 = 35 // in System - Mac
	blue  uint8 = 210
)

func macPalette() *cast.Palette {
	palette, _ := render.BuiltinPalette(score.SystemMac, 8)
	return &palette
}

func rgb(v uint32) color.RGBA {
	return color.RGBA{R: uint8(v >> 16), G: uint8(v >> 8), B: uint8(v), A: 0xFF}
}

// marks names the indices white, black, red and blue in the drawings of these tests.
const marks = ".#rb"

// drawing makes a bitmap from rows of marks, which spaces separate.
func drawing(depth cast.Depth, rows string) *cast.Pixels {
	lines := strings.Fields(rows)
	p := &cast.Pixels{Size: image.Pt(len(lines[0]), len(lines)), Depth: depth}
	for _, mark := range strings.Join(lines, "") {
		index := [...]uint8{white, black, red, blue}[strings.IndexRune(marks, mark)]
		if c := macPalette()[index]; depth > 8 {
			p.RGB = append(p.RGB, uint32(c.R)<<16|uint32(c.G)<<8|uint32(c.B))
		} else {
			p.Index = append(p.Index, index&uint8(1<<depth-1))
		}
	}
	return p
}

func bitmap(depth cast.Depth, rows string) *render.Image {
	return render.NewImage(drawing(depth, rows), image.Point{}, nil)
}

func spriteOf(picture *render.Image, ink score.Ink) render.Sprite {
	return render.Sprite{Image: picture, Rect: image.Rectangle{Max: picture.Size()}, Ink: ink, Fore: black}
}

func stageWith(size image.Point, depth cast.Depth, back uint8, sprites ...render.Sprite) *render.Stage {
	stage := render.NewStage(size, depth)
	stage.SetColor(back)
	stage.Draw(sprites)
	return stage
}

// sketch gives an area of a surface in marks, with "?" for any other colour.
func sketch(s *render.Surface, area image.Rectangle) string {
	palette := macPalette()
	names := map[color.RGBA]byte{palette[white]: '.', palette[black]: '#', palette[red]: 'r', palette[blue]: 'b'}
	var rows []string
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := []byte(strings.Repeat("?", area.Dx()))
		for x := range row {
			if name, ok := names[s.At(image.Pt(area.Min.X+x, y), palette)]; ok {
				row[x] = name
			}
		}
		rows = append(rows, string(row))
	}
	return strings.Join(rows, " ")
}

func expect(t *testing.T, stage *render.Stage, want string) {
	t.Helper()
	got := sketch(stage.Surface(), stage.Surface().Bounds())
	if want = strings.Join(strings.Fields(want), " "); got != want {
		t.Errorf("at %d bits the stage shows\n%s\nwant\n%s", stage.Surface().Depth, strings.ReplaceAll(got, " ", "\n"), strings.ReplaceAll(want, " ", "\n"))
	}
}

func depths() []cast.Depth { return []cast.Depth{8, 16, 32} }

func inks() []score.Ink {
	return []score.Ink{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 32, 33, 34, 35, 36, 37, 38, 39}
}
