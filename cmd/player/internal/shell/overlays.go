package shell

import (
	"cmp"
	"fmt"
	"image"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/hud"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/cmd/player/internal/version"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/render/window"
)

// The window's layers, from back to front.
const (
	inspectorLayer = iota
	pointerLayer
	inputsLayer
	timerLayer
	statusLayer
	pageLayer
	bannerLayer
	toastLayer
)

// painter is plain data that can paint itself.
type painter interface{ Paint(*ui.Theme) *image.RGBA }

// overlays are what lies over the stage.
type overlays struct {
	shown  [window.Layers]painter
	toasts []toast
	cursor render.Cursor
}

type toast struct {
	hud.Message
	lasts time.Duration
	until time.Time // zero until it is first seen
	// ofTitle marks a problem of the title, which the menu also lists.
	ofTitle bool
}

// tell shows a message for long enough to read it. Good news replaces good news.
func (o *overlays) tell(text string, color ui.Color) {
	const most = 3
	o.toasts = slices.DeleteFunc(o.toasts, func(t toast) bool { return t.Text == text || t.Color != ui.Red })
	lasts := min(10*time.Second, time.Second+time.Duration(len(text))*70*time.Millisecond)
	o.toasts = append(o.toasts[max(0, len(o.toasts)-most+1):], toast{Message: hud.Message{Text: text, Color: color}, lasts: lasts})
}

// tellProblems shows the first of a title's new problems, in place of any earlier one: shipped titles have many
// that do no harm, and a pile of them would hide the game.
func (o *overlays) tellProblems(fresh []engine.Notice) {
	text := topicName(fresh[0].Topic) + ": " + fresh[0].Text
	if len(fresh) > 1 {
		text += fmt.Sprintf(" (and %d more, in the menu)", len(fresh)-1)
	}
	o.toasts = slices.DeleteFunc(o.toasts, func(t toast) bool { return t.ofTitle })
	o.tell(text, ui.Red)
	o.toasts[len(o.toasts)-1].ofTitle = true
}

func (o *overlays) messages() (messages hud.Messages) {
	o.toasts = slices.DeleteFunc(o.toasts, func(t toast) bool { return !t.until.IsZero() && time.Now().After(t.until) })
	for i := range o.toasts {
		t := &o.toasts[i]
		t.until, messages = cmp.Or(t.until, time.Now().Add(t.lasts)), append(messages, t.Message)
	}
	return messages
}

func (o *overlays) forget() { clear(o.shown[:]) }

func (o *overlays) arrow() render.Cursor {
	if o.cursor == (render.Cursor{}) {
		o.cursor, _ = render.BuiltinCursor(render.ArrowCursor)
	}
	return o.cursor
}

func (s *shell) showOverlays() {
	if s.pages.Changed() {
		s.win.SetLayer(pageLayer, s.pages.Paint())
	}
	var layers [window.Layers]painter
	if s.playing != nil && s.pages.Depth() == 0 {
		s.describeRun(&layers)
	}
	if s.playing != nil && s.run.Racing() {
		h := s.run.Recording.Header
		layers[bannerLayer] = hud.Banner(fmt.Sprintf("%s %s  ·  race  ·  timing %d  ·  %s", product, version.String(), h.Timing, session.Describe(h)))
	}
	if messages := s.overlays.messages(); messages != nil {
		layers[toastLayer] = messages
	}
	for i, now := range layers {
		if now == nil {
			now = hud.Status{} // which paints nothing
		}
		if i != pageLayer && !reflect.DeepEqual(now, s.overlays.shown[i]) {
			s.overlays.shown[i] = now
			s.win.SetLayer(i, now.Paint(&s.theme))
		}
	}
}

func (s *shell) describeRun(layers *[window.Layers]painter) {
	run, player := s.run, s.run.Player
	if status := s.status(); status.Text != "" {
		layers[statusLayer] = status
	}
	if s.settings.Timer || run.Racing() {
		layers[timerLayer] = hud.Timer{Progress: run.Timer.Progress, Segments: run.Timer.Segments(), Bests: run.Bests, Aided: !run.Fair()}
	}
	if s.settings.Inputs {
		layers[inputsLayer] = hud.Inputs{Held: player.Held(), Tick: player.Tick()}
	}
	if s.inspecting {
		layers[inspectorLayer] = hud.Inspect(player, s.view, s.at, s.settings.Watches)
	}
	if run.Following == nil {
		return
	}
	if held := player.Held(); held[0].At != (image.Point{}) {
		pixel := image.Rect(0, 0, 1, 1).Add(held[0].At)
		layers[pointerLayer] = hud.Pointer{At: s.view.ToWindow(pixel), Down: len(held) > 1 && held[1].Kind == event.Down}
	}
}

func (s *shell) status() hud.Status {
	d, tick := s.deck, timer.Ticks(s.run.Player.Tick())
	switch rate := s.rate(); {
	case d.Rewinding():
		return hud.Status{Icon: ui.RewindIcon, Text: tick.String()}
	case d.Player.Ending() != engine.Running:
		return hud.Status{Icon: ui.PauseIcon, Text: fmt.Sprintf("The title has ended. %s resets", keyLabel(s.settings.Key(settings.Reset)))}
	case rate == 0 || d.Paused():
		return hud.Status{Icon: ui.PauseIcon, Text: fmt.Sprintf("Paused at tick %d, frame %d", tick, d.Player.Place().Frame)}
	case rate > 1:
		return hud.Status{Icon: ui.FastIcon, Text: speedLabel(rate)}
	case rate < 1:
		return hud.Status{Icon: ui.PlayIcon, Text: speedLabel(rate)}
	case d.Following != nil && d.Following.Header != nil:
		return hud.Status{Icon: ui.PlayIcon, Text: fmt.Sprintf("Replay %s of %s", clock(tick), clock(timer.Ticks(d.Following.End)))}
	}
	return hud.Status{}
}

func speedLabel(speed float64) string { return fmt.Sprintf("%g%%", speed*100) }

// clock gives a time to the second.
func clock(t timer.Ticks) string { text, _, _ := strings.Cut(t.String(), "."); return text }
