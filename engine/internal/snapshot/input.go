package snapshot

import (
	"slices"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/internal/wire"
)

func (a *archive) input(in *world.Input) {
	c := a.Codec
	c.Point(&in.Pointer, &in.ClickLoc)
	c.Bool(&in.Down, &in.DoubleClick)
	wire.Int(c, &in.Presses)
	a.window(&in.Holder)
	a.window(&in.Active)
	wire.Optional(c, &in.Drag, func(d *world.WindowDrag) {
		a.someWindow(&d.Window)
		wire.Int(c, &d.Part)
		c.Point(&d.From)
		c.Rect(&d.Rect, &d.Within)
	})
	for i := range in.Held {
		c.Bool(&in.Held[i])
	}
	wire.Optional(c, &in.Repeats, a.keystroke)
	wire.Slice(c, &in.Queue, func(q *world.Queued) {
		a.someWindow(&q.Window)
		wire.Range(c, &q.Event, world.MouseDown, world.Idle)
		c.Point(&q.Point)
		c.Bool(&q.Double)
		a.keystroke(&q.Key)
		a.lingo.Handler(&q.Choice)
	})
	a.channels(&in.ClickOn)
	a.keystroke(&in.Key)
	wire.Int(c, &in.RepeatAt, &in.LastClick, &in.LastKey, &in.LastRoll, &in.TimeoutFrom)
}

func (a *archive) keystroke(k *world.Keystroke) {
	wire.Range(a.Codec, &k.Key, 0, event.Keys-1)
	wire.Text(a.Codec, &k.Char)
	a.Bool(&k.Shift, &k.Command)
}

func (a *archive) menuBar(m *world.MenuBar) {
	c := a.Codec
	wire.Slice(c, &m.Bar.Menus, func(menu *desk.Menu) {
		wire.Text(c, &menu.Title)
		wire.Slice(c, &menu.Items, a.item)
	})
	wire.Slice(c, &m.Scripts, c.Texts)
	a.need(slices.EqualFunc(m.Bar.Menus, m.Scripts, func(menu desk.Menu, scripts []string) bool { return len(menu.Items) == len(scripts) }))
	items := 0
	if wire.Range(c, &m.Bar.Open, 0, len(m.Bar.Menus)); m.Bar.Open > 0 {
		items = len(m.Bar.Menus[m.Bar.Open-1].Items)
	}
	wire.Range(c, &m.Bar.Hilite, 0, items)
	c.Bool(&m.Sticky)
}

func (a *archive) item(item *desk.Item) {
	wire.Text(a.Codec, &item.Text)
	wire.Int(a.Codec, &item.Shortcut)
	wire.Int(a.Codec, &item.Style)
	a.Bool(&item.Checked, &item.Disabled, &item.Divider)
}

func (a *archive) dialog(d *world.Dialog) {
	c, choices := a.Codec, 1
	wire.Optional(c, &d.Alert, func(alert *desk.Alert) {
		wire.Text(c, &alert.Text)
		c.Texts(&alert.Buttons)
		wire.Int(c, &alert.Pressed)
		choices = max(1, len(alert.Buttons))
	})
	wire.Optional(c, &d.PopUp, func(menu *desk.PopUp) {
		wire.Slice(c, &menu.Items, a.item)
		choices = len(menu.Items)
		c.Point(&menu.At)
		wire.Int(c, &menu.AtItem)
		wire.Range(c, &menu.Hilite, 0, choices)
	})
	wire.Optional(c, &d.File, func(f *desk.FileDialog) {
		wire.Text(c, &f.Prompt, &f.Volume, &f.Folder, &f.Name)
		c.Bool(&f.Save, &f.NameSelected)
		wire.Slice(c, &f.Entries, func(e *desk.Entry) { wire.Text(c, &e.Name); c.Bool(&e.Folder, &e.Disabled) })
		wire.Range(c, &f.Selected, 0, len(f.Entries))
		wire.Range(c, &f.Scroll, 0, len(f.Entries))
		wire.Int(c, &f.Pressed)
	})
	a.path(&d.Folder)
	a.path(&d.Path)
	wire.Text(c, &d.Filter, &d.Mode)
	wire.Int(c, &d.LastClick)
	wire.Int(c, &d.MenuID)
	wire.Range(c, &d.Choice, 0, choices)
	wire.Range(c, &d.Wants, world.NoAnswer, world.OpenFile)
	c.Bool(&d.Sticky, &d.Done)
	a.need((d.Alert != nil || d.PopUp != nil || d.File != nil) && (d.Wants != world.ChoiceText || d.PopUp != nil || d.Alert != nil && len(d.Alert.Buttons) > 0))
}
