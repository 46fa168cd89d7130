package hud

import (
	"fmt"
	"image"
	"strings"
	"testing"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/render/window"
)

func TestSplitsAreComparedWithTheBest(t *testing.T) {
	const s = time.Second
	tm := Timer{
		Progress: timer.Progress{Started: true, Time: 50 * 60, Splits: []timer.Split{{Time: 9 * 60}, {Time: 31 * 60}, {Time: 36 * 60}}},
		Segments: []string{"ahead", "behind", "gold", "late", "next"},
		Bests:    []timer.Best{{Split: 10 * s, Segment: 8 * s}, {Split: 20 * s, Segment: 9 * s}, {Split: 30 * s, Segment: 6 * s}, {Split: 45 * s}, {Split: 70 * s}},
	}
	for i, want := range []splitRow{
		{"ahead", "−1.00", "0:09.00", ui.Green}, {"behind", "+11.00", "0:31.00", ui.Red}, {"gold", "+6.00", "0:36.00", ui.Amber},
		{"late", "+5.00", "0:45.00", ui.Red}, {"next", "", "1:10.00", 0},
	} {
		proptest.Equal(t, "row", tm.row(i), want)
	}
}

func TestTheInspectorTellsOfTheStageAndChangesNothing(t *testing.T) {
	player := engine.New(fixture.New(t, map[string]string{"sprite": "on mouseUp\nend"}).Open(), engine.Options{})
	player.Step(nil)
	before := proptest.Must(player.Save())
	in := Inspect(player, window.View{Size: image.Pt(640, 480)}, player.Sprites()[0].Rect.Min, []string{"the frame + 1", "random(5)"})
	text := fmt.Sprint(in.lines())
	for _, want := range []string{"MAIN.DIR", "1  “start”", "1  “box”", "score script", "[the frame + 1 2]", "[random(5) ("} {
		if !strings.Contains(text, want) {
			t.Errorf("%s is not in %s", want, text)
		}
	}
	proptest.Equal(t, "state", proptest.Must(player.Save()), before)
}
