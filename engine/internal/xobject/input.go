package xobject

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/input"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/render"
)

// eventMasks are the Toolbox's sets of events. The zero value flushes all of them.
type eventMasks struct {
	Spared uint16 // are not flushed
	Stop   uint16 // the first of these ends the flush
}

func (m eventMasks) flush(w *world.World) {
	bits := map[world.Event]uint16{world.MouseDown: 1 << 1, world.MouseUp: 1 << 2, world.KeyDown: 1 << 3, world.KeyUp: 1 << 4}
	stopped := false
	w.Input.Queue = slices.DeleteFunc(w.Input.Queue, func(q world.Queued) bool {
		stopped = stopped || bits[q.Event]&m.Stop != 0
		return !stopped && q.Choice == nil && bits[q.Event]&^m.Spared != 0
	})
}

func flushXObj() *class {
	return &class{name: "FlushXObj", aliases: []string{"Johnny"}, files: []string{"flushevents", "flush", "toilet"}, methods: []method{
		{"X", "mFlush", does(func(c call) { c.self.Masks.flush(c.w) })},
		{"XII", "mFlushEvents", does(func(c call) { eventMasks{^uint16(c.Int(0)), uint16(c.Int(1))}.flush(c.w) })},
		{"X", "mClearMask", does(func(c call) { c.self.Masks = eventMasks{Spared: 0xFFFF} })},
		{"XII", "mAddToMask", does(func(c call) {
			c.self.Masks.Spared &^= uint16(c.Int(0))
			c.self.Masks.Stop |= uint16(c.Int(1))
		})},
	}}
}

// pointerClasses take a place on the screen, not on the stage.
func pointerClasses() []*class {
	move := does(func(c call) {
		input.Apply(c.w, event.Event{Kind: event.Move, At: image.Pt(c.Int(0), c.Int(1)).Sub(c.w.Stage.Rect.Min)})
	})
	return []*class{
		{name: "MoveMouse", files: []string{"movewin"}, methods: []method{{"XII", "mSetMouseLoc", move}}},
		{name: "Putcurs", methods: []method{{"III", "mSet", move}}},
	}
}

// colorCursors lies above the ids of CURS resources, which have 16 bits.
const colorCursors render.CursorID = 1 << 17

func colorCursor() *class {
	return &class{name: "ColorCursor", aliases: []string{"ColorCursorXObj"}, files: []string{"ccursor"}, methods: []method{
		{"XI", "mGetSetCursor", does(setColorCursor)},
		{"X", "mReleaseCursor", does(func(c call) {
			if c.w.Current.Cursor.ID > colorCursors/2 {
				c.w.Current.Cursor = world.Cursor{}
			}
		})},
	}}
}

func setColorCursor(c call) {
	id := int(int16(c.Int(0)))
	resource, found := c.w.Resource(func(all projector.Resources) (projector.Resource, bool) { return all.ByID("crsr", id) })
	if !found {
		c.w.Warnf("the colour cursor %d was not found", id)
		return
	}
	var cursor render.Cursor
	data, err := resource.Bytes()
	if err == nil {
		cursor, err = render.ParseColorCursor(data)
	}
	if err != nil {
		c.w.Warnf("the colour cursor %d: %v", id, err)
		return
	}
	c.w.Current.Cursor = world.Cursor{ID: colorCursors + render.CursorID(id)}
	c.w.Cursors[c.w.Current.Cursor.ID] = cursor
}
