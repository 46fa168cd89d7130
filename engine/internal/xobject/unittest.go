package xobject

import (
	"image"
	"strings"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/input"
	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// unitTest is the library with which the director-tests movies click and take pictures.
func unitTest() *class {
	act := func(e func(call) event.Event) func(call) lingo.Value {
		return func(c call) lingo.Value { input.Apply(c.w, e(c)); return lingo.Int(0) }
	}
	return &class{name: "UnitTest", methods: []method{
		{"I", "mNew", nil},
		{"X", "mDispose", nil},
		{"I", "mIsRealDirector", nil},
		{"III", "mMoveMouse", act(func(c call) event.Event { return event.Event{Kind: event.Move, At: image.Pt(c.Int(0), c.Int(1))} })},
		{"I", "mLeftMouseDown", act(func(call) event.Event { return event.Event{Kind: event.Down} })},
		{"I", "mLeftMouseUp", act(func(call) event.Event { return event.Event{Kind: event.Up} })},
		{"IS", "mScreenshot", screenshot},
	}}
}

func screenshot(c call) lingo.Value {
	name := c.Text(0)
	name = c.w.Charset().Decode(name[strings.LastIndexAny(name, `:\/`)+1:]) + ".png"
	if err := stage.SavePicture(c.w, c.w.Stage.Surface(), vfs.HardDisk.Join(name)); err != nil {
		c.w.Warnf("the screenshot %s was not saved: %v", name, err)
	}
	return lingo.Int(0)
}
