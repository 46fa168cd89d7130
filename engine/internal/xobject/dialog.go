package xobject

import (
	"image"
	"path"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/dialog"
	"github.com/projectionist/projectionist/engine/internal/menu"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Answer gives the value that a finished dialog returns to the method that opened it.
func Answer(w *world.World, d *world.Dialog) lingo.Value {
	if d.PopUp != nil && d.Choice != 0 {
		w.MenuChoices[d.MenuID] = d.Choice
	}
	switch {
	case d.Wants == world.ChoiceNumber:
		return lingo.Int(d.Choice)
	case d.Wants == world.ChoiceText && d.Choice != 0 && d.PopUp != nil:
		return lingo.String(w.Charset().Encode(d.PopUp.Items[d.Choice-1].Text))
	case d.Wants == world.ChoiceText && d.Choice != 0:
		return lingo.String(w.Charset().Encode(d.Alert.Buttons[d.Choice-1]))
	case d.Wants == world.PathText && d.Path != "":
		chosen := d.Path
		if d.File != nil && d.File.Save && w.OnWindows() && d.Filter != "" && path.Ext(chosen.Name()) == "" {
			chosen = chosen.Folder().Join(chosen.Name() + "." + d.Filter)
		}
		return lingo.String(w.Title.Files.Spell(chosen))
	case d.Wants == world.OpenFile && d.Path != "":
		return openFile(call{w: w, self: &Instance{class: fileIO()}}, d.Mode, d.Path)
	case d.Wants == world.OpenFile:
		return lingo.Int(vfs.ErrNotFound)
	}
	return lingo.String("")
}

func dialogs() *class {
	ask := func(save bool) func(call) lingo.Value {
		return does(func(c call) {
			dialog.AskFile(c.w, dialog.File{Save: save, Prompt: c.Text(0), Name: c.Text(1), Filter: c.Text(2), Wants: world.PathText})
		})
	}
	return &class{name: "Dialogs", files: []string{"shareque"}, methods: []method{{"SSSS", "mPutFile", ask(true)}, {"SSSS", "mGetFile", ask(false)}}}
}

// askButton takes a question and the texts of up to three buttons, from the left.
func askButton(c call) {
	alert := desk.Alert{Text: c.w.Charset().Decode(c.Text(0))}
	for i := 3; i > 0; i-- {
		if button := c.Text(i); button != "" {
			alert.Buttons = append(alert.Buttons, c.w.Charset().Decode(button))
		}
	}
	if alert.Buttons == nil {
		alert.Buttons = []string{"OK"}
	}
	dialog.Ask(c.w, alert)
}

// popMenu is a PopMenu's items, with the Menu Manager's special characters.
type popMenu struct {
	Items []string
	ID    int
	Smart bool // it opens at the last choice, and marks it
}

func (m *popMenu) add(list string) {
	const mostItems, longestList = 256, 16 << 10
	for item := range strings.SplitSeq(strings.ReplaceAll(list[:min(len(list), longestList)], "\r", ";"), ";") {
		if item != "" && len(m.Items) < mostItems {
			m.Items = append(m.Items, strings.Clone(item[:min(len(item), 255)]))
		}
	}
}

func popMenuClass() *class {
	onMenu := func(run func(call, *popMenu)) func(call) lingo.Value {
		return does(func(c call) { run(c, c.menu()) })
	}
	onItem := func(change func(c call, item string) string) func(call) lingo.Value {
		return onMenu(func(c call, m *popMenu) {
			if n := c.Int(0); n >= 1 && n <= len(m.Items) {
				m.Items[n-1] = change(c, m.Items[n-1])
			}
		})
	}
	return &class{name: "PopMenu", files: []string{"popup menu", "popupmenu"}, methods: slices.Concat([]method{
		{"XSI", "mNew", func(c call) lingo.Value {
			m := &popMenu{ID: int(int16(c.Int(1)))}
			m.add(c.Text(0))
			delete(c.w.MenuChoices, m.ID)
			return c.instance(State{Menu: m})
		}},
		{"XS", "mAppendMenu", onMenu(func(c call, m *popMenu) { m.add(c.Text(0)) })},
		{"XI", "mDisableItem", onItem(func(_ call, item string) string { return "(" + strings.TrimPrefix(item, "(") })},
		{"XI", "mEnableItem", onItem(func(_ call, item string) string { return strings.ReplaceAll(item, "(", "") })},
		{"XIS", "mSetItem", onItem(func(c call, _ string) string { return c.Text(1)[:min(len(c.Text(1)), 255)] })},
		{"SI", "mGetItem", givesText(func(c call) string {
			if n, items := c.Int(0), c.menu().Items; n >= 1 && n <= len(items) {
				return c.w.Charset().Encode(menu.Item(items[n-1], c.w.Charset()).Text)
			}
			return ""
		})},
		{"I", "mGetMenuID", givesInt(func(c call) int { return c.menu().ID })},
		{"XI", "mSmart", onMenu(func(c call, m *popMenu) { m.Smart = c.Bool(0) })},
		{"IIII", "mPopNum", onMenu(func(c call, m *popMenu) { m.pop(c, world.ChoiceNumber) })},
		{"SIII", "mPopText", onMenu(func(c call, m *popMenu) { m.pop(c, world.ChoiceText) })},
	}, alike(missing, "XI mSetItemMark  XII mSetItemIcon"))}
}

func (c call) menu() *popMenu {
	if c.self.Menu == nil { // the XObject itself was called, not an instance
		return new(popMenu)
	}
	return c.self.Menu
}

func (m *popMenu) pop(c call, wants world.Answer) {
	w := c.w
	popUp := desk.PopUp{At: image.Pt(sprite.Short(c.Int(0)), sprite.Short(c.Int(1))).Add(w.Current.Rect.Min).Sub(w.Stage.Rect.Min)}
	for i, label := range m.Items {
		item := menu.Item(label, w.Charset())
		last := m.Smart && w.MenuChoices[m.ID] == i+1
		if item.Checked = item.Checked || last; c.Int(2) == i+1 || c.Int(2) == 0 && last {
			popUp.AtItem = i + 1
		}
		popUp.Items = append(popUp.Items, item)
	}
	if len(popUp.Items) > 0 {
		dialog.PopUp(w, m.ID, popUp, wants)
	}
}
