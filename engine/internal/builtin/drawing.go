package builtin

import (
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/palette"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/score"
)

// drawing binds the words that act on the stage as a whole.
func (b words) drawing() {
	w := b.w
	b.action("updateStage", func(lingo.Args) { stage.Update(w, w.Current) })
	b.action("puppetTransition", func(a lingo.Args) {
		w.Current.PuppetTransition = &score.Transition{
			Kind: score.TransitionKind(b.within(a.At(0), 0, 255)), QuarterSeconds: uint8(b.within(a.At(1), 0, 127)),
			ChunkSize: uint8(b.within(a.At(2), 1, 128)), ChangingArea: a.Bool(3),
		}
		if a.Int(0) == 0 {
			w.Current.PuppetTransition = nil
		}
	})
	b.command("puppetPalette", b.puppetPalette)
	b.action("zoomBox", b.zoomBox)
	b.command("printFrom", func(a lingo.Args) error {
		first := b.frameNum(a.At(0))
		last := first
		if a.Len() > 1 {
			last = b.frameNum(a.At(1))
		}
		return stage.Print(w, w.Current, first, last)
	})
	b.setting("stageColor", func() lingo.Value { return lingo.Int(w.Current.StageColor) },
		func(v lingo.Value) error {
			w.Current.StageColor = uint8(b.m.Int(v))
			return nil
		})
	b.setting("colorDepth", func() lingo.Value { return lingo.Int(w.Settings.ColorDepth) },
		func(v lingo.Value) error { stage.SetDepth(w, b.m.Int(v)); return nil })
	b.reading("stageLeft", func() lingo.Value { return lingo.Int(w.Stage.Rect.Min.X) })
	b.reading("stageTop", func() lingo.Value { return lingo.Int(w.Stage.Rect.Min.Y) })
	b.reading("stageRight", func() lingo.Value { return lingo.Int(w.Stage.Rect.Max.X) })
	b.reading("stageBottom", func() lingo.Value { return lingo.Int(w.Stage.Rect.Max.Y) })
	b.flag("centerStage", &w.Settings.CenterStage)
	b.flag("fixStageSize", &w.Settings.FixStageSize)
	b.flag("switchColorDepth", &w.Settings.SwitchColorDepth)
	b.flag("fullColorPermit", &w.Settings.FullColorPermit)
	b.flag("imageDirect", &w.Settings.ImageDirect)
}

// frameNum reads a frame's number or label.
func (b words) frameNum(v lingo.Value) score.FrameNum {
	if isText(v) {
		return b.w.Label(b.w.Current.Movie.Labels, b.m.Text(v))
	}
	return score.FrameNum(b.m.Int(v))
}

func (b words) puppetPalette(a lingo.Args) error {
	w, id := b.w, score.PaletteID(a.Int(0))
	if isText(a.At(0)) && a.Text(0) != "" {
		m, err := w.MemberOf(a.At(0), "a palette", func(m *cast.Member) bool { return m.Type == cast.TypePalette })
		if err == nil {
			id = score.PaletteID(m.Number)
		} else if id = b.builtinPalette(a.Text(0)); id == 0 {
			return err
		}
	}
	if id == 0 {
		w.Palette.Puppet = false
		return nil
	}
	colors, ok := media.Palette(w, w.Current.Movie, id)
	if !ok {
		return fmt.Errorf("there is no palette %d", id)
	}
	palette.Puppet(w, id, colors, a.Int(1), a.Int(2))
	return nil
}

func (b words) builtinPalette(name string) score.PaletteID {
	own := score.SystemMac
	if b.w.OnWindows() {
		own = score.SystemWin
	}
	return map[string]score.PaletteID{
		"system": own, "system - mac": score.SystemMac, "system - win": score.SystemWin, "rainbow": score.Rainbow,
		"grayscale": score.Grayscale, "pastels": score.Pastels, "vivid": score.Vivid, "ntsc": score.NTSC,
		"metallic": score.Metallic,
	}[strings.ToLower(name)]
}

// zoomBox looks for its second sprite in this frame, and then in the next.
func (b words) zoomBox(a lingo.Args) {
	w, win := b.w, b.w.Current
	from, to := win.Sprites.At(score.Channel(a.Int(0))), win.Sprites.At(score.Channel(a.Int(1)))
	if from == nil || to == nil {
		return
	}
	if to.Kind == score.KindEmpty {
		var next score.Frame
		win.Movie.Score.Load(win.Frame+1, &next)
		to = &world.Sprite{Sprite: next.Sprites[a.Int(1)-1]}
	}
	w.Await(&world.Zoom{
		Window: win, From: sprite.Rect(w, win, from), To: sprite.Rect(w, win, to),
		Began: w.Now, PerStep: world.Ticks(b.within(a.At(2), 1, 600)),
	})
}
