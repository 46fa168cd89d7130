package xobject

import (
	"image"
	"strings"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/input"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/lingo"
)

// unitTest is the library with which the director-tests movies click and take pictures.
func unitTest() *class {
	return &class{name: "UnitTest", methods: []method{
		{"I", "mNew", nil},
		{"X", "mDispose", nil},
		{"I", "mIsRealDirector", nil},
		{"III", "mMoveMouse", func(c call) lingo.Value {
			input.Apply(c.w, event.Event{Kind: event.Move, At: image.Pt(c.Int(0), c.Int(1))})
			return lingo.Int(0)
		}},
		{"I", "mLeftMouseDown", func(c call) lingo.Value { input.Click(c.w, true); return lingo.Int(0) }},
		{"I", "mLeftMouseUp", func(c call) lingo.Value { input.Click(c.w, false); return lingo.Int(0) }},
		{"IS", "mScreenshot", screenshot},
	}}
}

func screenshot(c call) lingo.Value {
	name := c.Text(0)
	name = c.w.Charset().Decode(name[strings.LastIndexAny(name, `:\/`)+1:])
	if err := c.w.Title.Files.Overlay().KeepPicture(name, stage.PNG(c.w, c.w.Stage.Surface())); err != nil {
		c.w.Warnf("the screenshot %s was not saved: %v", name, err)
	}
	return lingo.Int(0)
}
