package engine_test

import (
	"bytes"
	"image"
	"image/color"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func TestTilesComeFromTheProjector(t *testing.T) {
	const red, blue = 35, 210 // in the Macintosh's palette
	record, _, err := cast.EncodeRecord(&cast.Member{
		Type: cast.TypeBitmap, Bitmap: &cast.Bitmap{Rect: image.Rect(0, 0, 2, 1), Pitch: 2, Depth: 8},
	}, score.Director3)
	proptest.Equal(t, "encoding", err, nil)
	movie := write.New(16, 16)
	movie.Palette = score.SystemMac
	for i := range 2 {
		shape := movie.AddShape("", cast.Rectangle, 16, 8)
		shape.Shape.Pattern = cast.Pattern(57 + i)
		movie.Place(1, 1, score.Channel(1+i), write.Sprite(shape, 0, 8*i))
	}
	p := write.Projector{Movies: []write.Listed{{Name: "ONE", Movie: movie}}, Resources: projector.Resources{
		{Type: "VWCR", ID: 31900, Data: bytes.NewReader(append([]byte{byte(len(record))}, record...))},
		{Type: "BITD", ID: 31901, Data: bytes.NewReader([]byte{red, blue})},
	}}
	windows := proptest.Must(projector.OpenFS(fstest.MapFS{"GAME.EXE": {Data: proptest.Must(p.Windows())}}, "GAME.EXE", projector.Options{}))
	for _, title := range []*projector.Title{windows, projectorOf(t, fixture.New(t, nil), p)} {
		stage := start(title, engine.Options{}).until(1).Stage()
		proptest.Equal(t, "the first tile", []color.RGBA{stage.RGBAAt(4, 3), stage.RGBAAt(5, 3)}, []color.RGBA{{R: 255, A: 255}, {B: 255, A: 255}})
		if c := stage.RGBAAt(4, 11); c == stage.RGBAAt(4, 3) || c == (color.RGBA{255, 255, 255, 255}) {
			t.Errorf("the tile that the projector lacks is %v, and no stand-in", c)
		}
	}
}
