package main

import (
	"image"
	"image/color"
	_ "image/png"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	_ "golang.org/x/image/bmp"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/internal/corpus"
)

// These tests compare the stage with screenshots of the real Director.

func playForPixels(t *testing.T, args ...string) {
	t.Helper()
	var said strings.Builder
	if code := cli.Main(append(args, "--headless"), strings.NewReader(""), io.Discard, &said); code != 0 {
		t.Fatalf("exit code %d: %s", code, &said)
	}
}

func readScreenshot(t *testing.T, path string) image.Image {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	picture, _, err := image.Decode(file)
	if err != nil {
		t.Fatal(path, err)
	}
	return picture
}

func firstFramePixels(t *testing.T, movie string) image.Image {
	t.Helper()
	path := filepath.Join(t.TempDir(), "stage.png")
	playForPixels(t, movie, "--frames", "1", "--screenshot", path)
	return readScreenshot(t, path)
}

func pixelAt(picture image.Image, p image.Point) color.Color {
	return color.RGBAModel.Convert(picture.At(p.X, p.Y))
}

// pixelBounds gives the bounds of the points of an area that pass a test.
func pixelBounds(area image.Rectangle, test func(image.Point) bool) (bounds image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if test(image.Pt(x, y)) {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bounds
}

func expectSamePixels(t *testing.T, got, want image.Image, except image.Rectangle) {
	t.Helper()
	if got.Bounds() != want.Bounds() {
		t.Fatalf("the stage is %v, want %v", got.Bounds(), want.Bounds())
	}
	wrong := pixelBounds(want.Bounds(), func(p image.Point) bool { return !p.In(except) && pixelAt(got, p) != pixelAt(want, p) })
	if !wrong.Empty() {
		t.Errorf("pixels differ from Director's within %v", wrong)
	}
}

func TestInksEqualDirectorsScreen(t *testing.T) {
	screenshots, _ := filepath.Glob(corpus.Path(t, "inks", "scrbase", "INK*.BMP"))
	if len(screenshots) < 13 {
		t.Fatalf("the corpus has only %d screenshots of inks", len(screenshots))
	}
	for _, screenshot := range screenshots {
		name := strings.TrimSuffix(filepath.Base(screenshot), ".BMP")
		t.Run(name, func(t *testing.T) {
			var except image.Rectangle
			if name == "INK8COL" { // a linked picture, which that Director drew without its red
				except = image.Rect(325, 324, 456, 455)
			}
			expectSamePixels(t, firstFramePixels(t, corpus.Path(t, "inks", name+".DIR")), readScreenshot(t, screenshot), except)
		})
	}
}

func TestMovedAndStretchedSpritesEqualDirectorsScreen(t *testing.T) {
	title, saves := t.TempDir(), t.TempDir()
	for _, name := range []string{"RUNTESTS.EXE", "RUNTESTS.DIR", "SHARED.DIR", "T_SPRT01.DIR"} {
		data, err := os.ReadFile(corpus.Path(t, "unit", name))
		if err == nil {
			err = os.WriteFile(filepath.Join(title, name), data, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	playForPixels(t, filepath.Join(title, "RUNTESTS.EXE"), "--saves", saves)
	for _, name := range []string{"T_SPRT01.001.png", "T_SPRT01.002.png"} {
		expectSamePixels(t, readScreenshot(t, filepath.Join(saves, name)), readScreenshot(t, corpus.Path(t, "unit", "SCRBASE", name)), image.Rectangle{})
	}
}

// whiteBoxes finds the fields on a black stage, by their top and left margins.
func whiteBoxes(picture image.Image) (boxes []image.Rectangle) {
	white := func(x, y int) bool { return pixelAt(picture, image.Pt(x, y)) == color.RGBA{255, 255, 255, 255} }
	pixelBounds(picture.Bounds(), func(p image.Point) bool {
		for _, box := range boxes {
			if p.In(box) {
				return false
			}
		}
		box := image.Rectangle{Min: p, Max: p}
		for white(box.Max.X, p.Y) {
			box.Max.X++
		}
		for white(p.X, box.Max.Y) {
			box.Max.Y++
		}
		if !box.Empty() {
			boxes = append(boxes, box)
		}
		return false
	})
	return boxes
}

// The glyphs are a stand-in's, so each box must be exact and its text within a pixel or two.
func TestTextWrapsWhereDirectorDid(t *testing.T) {
	got := firstFramePixels(t, corpus.Path(t, "d4-win", "TEXTWRAP.DIR"))
	want := readScreenshot(t, corpus.Path(t, "d4-win", "scrbase", "TEXTWRAP.BMP"))
	gotBoxes, wantBoxes := whiteBoxes(got), whiteBoxes(want)
	if len(gotBoxes) != 14 || len(wantBoxes) != 14 {
		t.Fatalf("there are %d fields, and %d on Director's screen; want 14", len(gotBoxes), len(wantBoxes))
	}
	for i, box := range wantBoxes {
		lettering := func(picture image.Image) image.Rectangle {
			return pixelBounds(box, func(p image.Point) bool { return pixelAt(picture, p) != pixelAt(picture, box.Min) })
		}
		if ours, theirs := lettering(got), lettering(want); gotBoxes[i] != box || !ours.In(theirs.Inset(-2)) || !theirs.In(ours.Inset(-2)) {
			t.Errorf("a field is at %v with its text in %v; Director has %v and %v", gotBoxes[i], ours, box, theirs)
		}
	}
}
