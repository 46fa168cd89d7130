package sprite

import (
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// The limits on film loops within film loops, which may hold themselves.
const (
	maxLoopDepth = 8
	maxLoops     = 256 // in one drawing
)

// loopFrame gives the frame that a film loop shows when it has been in its channel for some arrivals.
func loopFrame(m *world.Member, frames *score.Score, age int) score.FrameNum {
	if m.Loop.Loops && frames.Len() > 0 {
		return score.FrameNum(age%frames.Len() + 1)
	}
	return score.FrameNum(min(age+1, frames.Len()))
}

// loop adds the sprites of a film loop or linked movie in the place of an outer one.
func (c *composer) loop(outer render.Sprite, m *world.Member, age, depth int) {
	if c.loops++; depth == maxLoopDepth || c.loops > maxLoops {
		c.tooDeep = m
		return
	}
	reel := media.Loop(c.w, m)
	if reel.Frames.Len() == 0 || reel.Box.Empty() || outer.Rect.Empty() {
		return
	}
	var from members = c.win.Movie
	if reel.Cast != nil {
		from = reel.Cast
	}
	place := placer(&outer, m.Loop, reel.Box)
	var frame score.Frame
	reel.Frames.Load(loopFrame(m, reel.Frames, age), &frame)
	for i, cell := range frame.Sprites {
		if cell.Kind == score.KindEmpty {
			continue
		}
		var inner *world.Member
		if !cell.Kind.IsShape() {
			inner = from.Member(cell.Member)
		}
		out, ok := look(c.w, from, &world.Sprite{Sprite: cell}, inner)
		out.Key = outer.Key + render.Key(i+1)<<(6*(depth+1))
		out.Rect = image.Rectangle{Min: place(out.Rect.Min), Max: place(out.Rect.Max)}
		out.Clip, out.Clipped, out.Trails = outer.Clip, outer.Clipped, out.Trails || outer.Trails
		if inner != nil && inner.Loop != nil {
			c.loop(out, inner, age, depth+1)
		} else if ok {
			c.list = append(c.list, out)
		}
	}
}

// placer gives the way from a loop's own coordinates to the stage. For a cropped loop it also clips outer.
func placer(outer *render.Sprite, loop *cast.Loop, box image.Rectangle) func(image.Point) image.Point {
	to := outer.Rect
	if loop.Crop && to.Size() != box.Size() {
		if outer.Clipped {
			outer.Clip = outer.Clip.Intersect(to)
		} else {
			outer.Clip, outer.Clipped = to, true
		}
		if loop.Center {
			to.Min = to.Min.Add(to.Size().Sub(box.Size()).Div(2))
		}
		to.Max = to.Min.Add(box.Size())
	}
	return func(p image.Point) image.Point {
		const far = 1 << 20 // scaling within scaling must not overflow
		p = p.Sub(box.Min)
		p = to.Min.Add(image.Pt(p.X*to.Dx()/box.Dx(), p.Y*to.Dy()/box.Dy()))
		return Constrain(image.Rect(-far, -far, far, far), p)
	}
}

// Sounds gives the members for the score's two sound channels: the frame's own, or where it has none,
// those of the film loops and linked movies on the stage.
func Sounds(w *world.World, win *world.Window) [2]*world.Member {
	var sounds [2]*world.Member
	frameSounds(win.Movie, &win.Cells, &sounds)
	for i := range win.Sprites {
		if s := &win.Sprites[i]; s.Shows() {
			loopSounds(w, win.Movie, Member(win, s), s.Age, 0, &sounds)
		}
	}
	return sounds
}

func frameSounds(from members, frame *score.Frame, sounds *[2]*world.Member) {
	for i, n := range frame.Sounds {
		if m := from.Member(n); sounds[i] == nil && m != nil && m.Type == cast.TypeSound {
			sounds[i] = m
		}
	}
}

func loopSounds(w *world.World, from members, m *world.Member, age, depth int, sounds *[2]*world.Member) {
	const deepestHeard = 1
	if m == nil || m.Loop == nil || !m.Loop.Sound || depth > deepestHeard {
		return
	}
	reel := media.Loop(w, m)
	if reel.Cast != nil {
		from = reel.Cast
	}
	var frame score.Frame
	reel.Frames.Load(loopFrame(m, reel.Frames, age), &frame)
	frameSounds(from, &frame, sounds)
	for _, cell := range frame.Sprites {
		if cell.Kind != score.KindEmpty && !cell.Kind.IsShape() {
			loopSounds(w, from, from.Member(cell.Member), age, depth+1, sounds)
		}
	}
}
