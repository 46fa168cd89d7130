package engine

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"image"
	"path"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/screen"
	"github.com/projectionist/projectionist/render"
)

// Stage gives a new picture of the stage alone, at its own size.
func (p *Player) Stage() *image.RGBA {
	picture := p.w.Stage.Surface().RGBA(&p.w.Palette.Shown)
	screen.Dim(p.w, picture)
	return picture
}

// Screen gives the stage with the title's windows, menus and dialogs, and whether it has changed since
// the last call. The stage's top left is at 0,0, so the bounds may begin below that.
// The picture is the player's own, and holds until the next call.
func (p *Player) Screen() (picture *image.RGBA, changed bool) {
	if changed = p.screen == nil || p.painted != p.w.Revision; changed {
		p.screen, p.painted = screen.Paint(p.w, p.screen), p.w.Revision
	}
	return p.screen, changed
}

// Cursor gives the picture that the pointer should have.
func (p *Player) Cursor() render.Cursor { return screen.Cursor(p.w) }

// Hash is a digest of all that the title can show: the stage's pixels and palette, the movie and frame,
// the globals, the state of random, and the sound so far.
func (p *Player) Hash() [sha256.Size]byte {
	w, h := p.w, sha256.New()
	for win := range w.All() {
		if !win.Visible {
			continue
		}
		surface := win.Surface()
		name := strings.ToLower(strings.TrimSuffix(win.Movie.Name, path.Ext(win.Movie.Name)))
		head := fmt.Appendf(nil, "%q %d %v %d;", name, win.Frame, surface.Size, surface.Depth)
		for _, rgb := range surface.RGB {
			head = append(head, byte(rgb>>16), byte(rgb>>8), byte(rgb))
		}
		h.Write(head)
		h.Write(surface.Index)
	}
	rest := binary.BigEndian.AppendUint32([]byte{w.Palette.Dimmed}, w.Sound.Digest)
	for _, c := range w.Palette.Shown {
		rest = append(rest, c.R, c.G, c.B)
	}
	h.Write(rest)
	w.Lingo.Digest(h)
	return [sha256.Size]byte(h.Sum(nil))
}
