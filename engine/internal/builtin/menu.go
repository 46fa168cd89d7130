package builtin

import (
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/dialog"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/menu"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
)

// menuIndex finds a menu by its number or title, from 0.
func (b words) menuIndex(id lingo.Value) (int, error) {
	menus := b.w.Menu.Bar.Menus
	i := b.m.Int(id) - 1
	if isText(id) {
		i = slices.IndexFunc(menus, func(m desk.Menu) bool { return strings.EqualFold(m.Title, b.decoded(id)) })
	}
	if i < 0 || i >= len(menus) {
		return 0, fmt.Errorf("there is no menu %s", b.m.Show(id))
	}
	return i, nil
}

func (b words) decoded(v lingo.Value) string { return b.w.Charset().Decode(b.m.Text(v)) }

func (b words) encoded(text string) lingo.Value { return lingo.String(b.w.Charset().Encode(text)) }

// menuItem finds an item, and the place of its statement.
func (b words) menuItem(t lingo.Target) (*desk.Item, *string, error) {
	m, err := b.menuIndex(t.Menu)
	if err != nil {
		return nil, nil, err
	}
	items, i := b.w.Menu.Bar.Menus[m].Items, b.m.Int(t.ID)-1
	if isText(t.ID) {
		i = slices.IndexFunc(items, func(item desk.Item) bool { return strings.EqualFold(item.Text, b.decoded(t.ID)) })
	}
	if i < 0 || i >= len(items) {
		return nil, nil, fmt.Errorf("there is no menuItem %s", b.m.Show(t.ID))
	}
	return &items[i], &b.w.Menu.Scripts[m][i], nil
}

func (b words) ofMenuItem(name string, get func(*desk.Item, *string) lingo.Value, set func(*desk.Item, *string, lingo.Value)) {
	b.m.BindProperty(vocab.MenuItem, name, lingo.Property{
		Get: func(t lingo.Target) (lingo.Value, error) {
			item, script, err := b.menuItem(t)
			if err != nil {
				return lingo.Value{}, err
			}
			return get(item, script), nil
		},
		Set: func(t lingo.Target, v lingo.Value) error {
			item, script, err := b.menuItem(t)
			if err == nil {
				set(item, script, v)
			}
			return err
		},
	})
}

func (b words) ofMenu(name string, get func(desk.Menu) lingo.Value) {
	b.m.BindProperty(vocab.Menu, name, lingo.Property{Get: func(t lingo.Target) (lingo.Value, error) {
		i, err := b.menuIndex(t.ID)
		if err != nil {
			return lingo.Value{}, err
		}
		return get(b.w.Menu.Bar.Menus[i]), nil
	}})
}

func (b words) menus() {
	w := b.w
	b.command("installMenu", func(a lingo.Args) error {
		w.Menu = world.MenuBar{}
		w.Repaint()
		if text := a.Text(0); text == "" || text == "0" {
			return nil
		}
		m, err := w.Field(a.At(0))
		if err == nil {
			w.Menu = menu.Parse(media.Text(w, m).Chars, w.Charset())
		}
		return err
	})
	b.action("alert", func(a lingo.Args) { dialog.Alert(w, a.Text(0)) })
	b.reading("number of menus", func() lingo.Value { return lingo.Int(len(w.Menu.Bar.Menus)) })
	b.ofMenu("name", func(m desk.Menu) lingo.Value { return b.encoded(m.Title) })
	b.ofMenu("number of menuItems", func(m desk.Menu) lingo.Value { return lingo.Int(len(m.Items)) })
	b.ofMenuItem("name", func(item *desk.Item, _ *string) lingo.Value { return b.encoded(item.Text) },
		func(item *desk.Item, _ *string, v lingo.Value) { item.Text = b.decoded(v) })
	b.ofMenuItem("checkMark", func(item *desk.Item, _ *string) lingo.Value { return lingo.Bool(item.Checked) },
		func(item *desk.Item, _ *string, v lingo.Value) { item.Checked = b.truth(v) })
	b.ofMenuItem("enabled", func(item *desk.Item, _ *string) lingo.Value { return lingo.Bool(!item.Disabled) },
		func(item *desk.Item, _ *string, v lingo.Value) { item.Disabled = !b.truth(v) })
	b.ofMenuItem("script", func(_ *desk.Item, script *string) lingo.Value { return lingo.String(*script) },
		func(_ *desk.Item, script *string, v lingo.Value) { *script = b.m.Text(v) })
}
