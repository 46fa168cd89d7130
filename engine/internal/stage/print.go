package stage

import (
	"bytes"
	"fmt"
	"image/png"

	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// maxPages bounds one printFrom.
const maxPages = 100

// Print is printFrom: it saves a PNG of each frame on the emulated hard disk. The frame at the head
// is printed as Lingo has left it.
func Print(w *world.World, win *world.Window, first, last score.FrameNum) error {
	first, last = max(1, first), min(last, score.FrameNum(win.Movie.Score.Len()))
	if last-first >= maxPages {
		return fmt.Errorf("at most %d pages can be printed at once", maxPages)
	}
	for frame := first; frame <= last; frame++ {
		page := &world.Window{Movie: win.Movie, StageColor: win.StageColor, Sprites: win.Sprites}
		page.Frame, page.Canvas = frame, render.NewStage(win.Canvas.Surface().Size, w.Depth)
		if frame != win.Frame {
			sprite.Load(w, page)
			for i := range page.Sprites {
				page.Sprites[i].Film = nil
			}
		}
		page.Shown = page.Sprites
		sprite.Refresh(w, page)
		path := nextPage(w)
		if err := w.Title.Files.WriteFile(path, PNG(w, page.Surface())); err != nil {
			return err
		}
		w.Warnf("a printed page was saved as %s in the title's save folder", path)
	}
	return nil
}

func nextPage(w *world.World) vfs.Path {
	for n := 1; ; n++ {
		path := vfs.HardDisk.Join("Printed", fmt.Sprintf("page-%03d.png", n))
		if _, err := w.Title.Files.Stat(path); err != nil {
			return path
		}
	}
}

// PNG gives a surface as a file.
func PNG(w *world.World, surface *render.Surface) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, surface.RGBA(&w.Palette.Shown)) // a buffer takes everything, and a stage is never empty
	return file.Bytes()
}
