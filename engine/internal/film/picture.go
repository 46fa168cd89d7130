package film

import (
	"image"
	"image/color"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// notShown is no frame's number.
const notShown = -2

// barKey tells the controller's sprite from its film's.
const barKey render.Key = 1 << 59

// HasMoved reports whether a film would look different if it were drawn now.
func HasMoved(w *world.World, f *world.Film) bool {
	c := clip(w, f)
	if c == nil {
		return false
	}
	return f.Member.Video.Picture && c.FrameAt(int64(Position(w, f))) != f.Drawn.Frame ||
		f.Member.Video.Controller && controller(w, f, f.Drawn.Controller.Width) != f.Drawn.Controller
}

// Compose adds a film's picture and controller to a list, in the place of a sprite.
func Compose(w *world.World, win *world.Window, f *world.Film, look render.Sprite, list []render.Sprite) []render.Sprite {
	settings, frame := f.Member.Video, look.Rect
	if picture := picture(w, win, f); picture != nil {
		if settings.DirectToStage {
			look.Ink, look.Fore, look.Back, look.HasBlend = score.InkCopy, 255, 0, false
		}
		if size := picture.Size(); settings.Crop {
			look.Clip, look.Clipped = frame, true
			if settings.Center {
				look.Rect.Min = frame.Min.Add(frame.Size().Sub(size).Div(2))
			}
			look.Rect.Max = look.Rect.Min.Add(size)
		}
		look.Image, look.Revision = picture, uint32(f.Shown.Frame)
		list = append(list, look)
	}
	if bar := Bar(f, frame); !bar.Empty() && clip(w, f) != nil {
		if now := controller(w, f, bar.Dx()); now != f.Shown.Controller || f.Shown.Bar == nil {
			f.Shown.Controller, f.Shown.Bar = now, render.NewImage(now.Pixels(), image.Point{}, nil)
		}
		f.Drawn.Controller = f.Shown.Controller
		list = append(list, render.Sprite{Key: look.Key | barKey, Rect: bar, Fore: 255, Image: f.Shown.Bar})
	}
	return list
}

func picture(w *world.World, win *world.Window, f *world.Film) *render.Image {
	c, shown := clip(w, f), &f.Shown
	if c == nil || !f.Member.Video.Picture {
		return nil
	}
	frame, indexed := c.FrameAt(int64(Position(w, f))), w.Depth <= 8
	if f.Drawn.Frame = frame; frame == shown.Frame && indexed == (shown.Dithered.Index != nil) && (!indexed || shown.Palette == w.Palette.Base) {
		return shown.Image
	}
	problems := len(c.Problems())
	pixels := c.Picture(frame)
	if len(c.Problems()) > problems {
		media.ReportClip(w, f.Member, c)
	}
	shown.Frame, shown.Image = frame, nil
	if pixels == nil {
		return nil
	}
	if indexed {
		shown.Palette = w.Palette.Base
		dither(&shown.Dithered, pixels, &shown.Palette, win.Canvas)
		pixels = &shown.Dithered
	} else {
		shown.Dithered = cast.Pixels{}
	}
	shown.Image = render.NewImage(pixels, image.Point{}, nil)
	return shown.Image
}

// dither puts a picture into a palette, passing each pixel's error on by Floyd and Steinberg's shares.
func dither(dst, src *cast.Pixels, palette *cast.Palette, canvas *render.Stage) {
	width, count := src.Size.X, src.Size.X*src.Size.Y
	dst.Size, dst.Depth, dst.Index = src.Size, 8, slices.Grow(dst.Index[:0], count)[:count]
	// The cube of nearest colours is coarse, and would miss some of the palette's own.
	var exact [256]int
	for i, c := range src.Colors {
		exact[i] = slices.Index(palette[:], c)
	}
	this, next := make([][3]int, width+2), make([][3]int, width+2)
	for at := 0; at < count; {
		for x := 1; x <= width; x, at = x+1, at+1 {
			var c color.RGBA
			if src.Depth > 8 {
				c = color.RGBA{R: uint8(src.RGB[at] >> 16), G: uint8(src.RGB[at] >> 8), B: uint8(src.RGB[at])}
			} else if c = src.Colors[src.Index[at]]; exact[src.Index[at]] >= 0 {
				dst.Index[at] = uint8(exact[src.Index[at]])
				continue
			}
			want := [3]int{int(c.R), int(c.G), int(c.B)}
			for i := range want {
				want[i] = max(0, min(want[i]+this[x][i]/16, 255))
			}
			index := canvas.Nearest(color.RGBA{R: uint8(want[0]), G: uint8(want[1]), B: uint8(want[2]), A: 0xFF})
			dst.Index[at] = index
			got := palette[index]
			for i, miss := range [3]int{want[0] - int(got.R), want[1] - int(got.G), want[2] - int(got.B)} {
				this[x+1][i] += 7 * miss
				next[x-1][i] += 3 * miss
				next[x][i] += 5 * miss
				next[x+1][i] += miss
			}
		}
		this, next = next, this
		clear(next)
	}
}
