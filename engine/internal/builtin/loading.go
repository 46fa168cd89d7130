package builtin

import (
	"math"

	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// memory is what the emulated machine has: ample for any title, and little enough not to overflow its sums.
const memory = 32 << 20

// loading binds the words about what is in memory. Only the emulated drive's time depends on them.
func (b words) loading() {
	w := b.w
	unload := func(m *world.Member) { m.Loaded = false }
	b.action("preLoad", func(a lingo.Args) {
		first, last := b.frameRange(a)
		b.eachInFrames(first, last, w.Fetch)
		b.loaded(int(last))
	})
	b.action("unLoad", func(a lingo.Args) {
		first, last := b.frameNum(a.At(0)), b.frameNum(a.At(a.Len()/2))
		if a.Len() == 0 {
			b.eachInCast(a, unload)
		}
		b.eachInFrames(first, last, unload)
	})
	b.action("preLoadCast", func(a lingo.Args) { b.loaded(int(b.eachInCast(a, w.Fetch))) })
	b.action("unLoadCast", func(a lingo.Args) { b.eachInCast(a, unload) })
	b.function("ramNeeded", func(a lingo.Args) lingo.Value {
		total := 0
		b.eachInFrames(b.frameNum(a.At(0)), b.frameNum(a.At(1)), func(m *world.Member) { total += b.size(m) })
		return lingo.Int(min(total, math.MaxInt32))
	})
	b.ofMember("loaded", func(m *world.Member) lingo.Value { return lingo.Bool(m.Loaded) }, nil)
	b.ofMember("size", func(m *world.Member) lingo.Value { return lingo.Int(b.size(m)) }, nil)
	b.ofMember("purgePriority", func(m *world.Member) lingo.Value { return lingo.Int(m.PurgePriority) },
		func(m *world.Member, v lingo.Value) error { m.PurgePriority = uint8(b.within(v, 0, 3)); return nil })
	b.constant("memorySize", lingo.Int(memory))
	b.constant("freeBytes", lingo.Int(memory*3/4))
	b.constant("freeBlock", lingo.Int(memory/2))
	b.flag("preLoadEventAbort", &w.Settings.PreLoadEventAbort)
	b.number("preLoadRAM", &w.Settings.PreLoadRAM)
}

// loaded ends a preload, and lets the time that it took pass.
func (b words) loaded(last int) {
	b.m.SetResult(lingo.Int(last))
	b.m.Suspend()
}

func (b words) size(m *world.Member) int {
	switch {
	case m.Bitmap != nil:
		return m.Bitmap.Pitch * m.Bitmap.Rect.Dy()
	case m.Field != nil:
		return len(media.Text(b.w, m).Chars)
	case m.Media != nil:
		return int(m.Media.Size())
	}
	return 0
}

// frameRange reads preLoad's arguments: to the end, to a frame, or between two.
func (b words) frameRange(a lingo.Args) (first, last score.FrameNum) {
	first, last = b.w.Current.Frame, score.FrameNum(b.w.Current.Movie.Score.Len())
	if a.Len() > 1 {
		first = b.frameNum(a.At(0))
	}
	if a.Len() > 0 {
		last = min(last, b.frameNum(a.At(a.Len()/2)))
	}
	return first, last
}

// eachInFrames visits once each member that some frames use.
func (b words) eachInFrames(first, last score.FrameNum, visit func(*world.Member)) {
	movie, seen := b.w.Current.Movie, map[score.CastNum]bool{}
	use := func(n score.CastNum) {
		if m := movie.Member(n); m != nil && !seen[n] {
			seen[n] = true
			visit(m)
		}
	}
	var frame score.Frame
	for n := max(1, first); n <= last && int(n) <= movie.Score.Len(); n++ {
		movie.Score.Load(n, &frame)
		use(frame.Sounds[0])
		use(frame.Sounds[1])
		for i := range frame.Sprites {
			if s := &frame.Sprites[i]; s.Kind != score.KindEmpty && !s.Kind.IsShape() {
				use(s.Member)
			}
		}
	}
}

// eachInCast visits all members, one, or a range, and gives the last one's number.
func (b words) eachInCast(a lingo.Args, visit func(*world.Member)) score.CastNum {
	movie := b.w.Current.Movie
	first, last := score.CastNum(1), movie.LastMember()
	if a.Len() > 0 {
		first, last = b.w.CastNum(a.At(0)), min(last, b.w.CastNum(a.At(a.Len()/2)))
	}
	var visited score.CastNum
	for n := max(1, first); n <= last; n++ {
		if m := movie.Member(n); m != nil {
			visit(m)
			visited = n
		}
	}
	return visited
}
