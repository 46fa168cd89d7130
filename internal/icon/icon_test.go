package icon_test

import (
	"bytes"
	"image/png"
	"testing"

	"github.com/projectionist/projectionist/internal/icon"
)

func TestEverySizeHasClearCornersAndTheBeam(t *testing.T) {
	for _, side := range []int{16, 48, 1024} {
		picture, err := png.Decode(bytes.NewReader(icon.PNG(side)))
		if err != nil || picture.Bounds().Dx() != side {
			t.Fatal(side, err)
		}
		_, _, _, corner := picture.At(0, 0).RGBA()
		if r, _, b, _ := picture.At(side*7/8, side*5/8).RGBA(); corner != 0 || r < 4*b {
			t.Errorf("at %d pixels the corner has the opacity %d, and the beam the red %d and the blue %d", side, corner, r, b)
		}
	}
}
