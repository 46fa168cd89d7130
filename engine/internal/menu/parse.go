// Package menu is the menu bar of installMenu.
package menu

import (
	"strings"
	"unicode"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/desk"
)

// The limits, above what a menu bar could show.
const (
	maxMenus = 32
	maxItems = 256
)

// The signs that a menu's text has, in the Macintosh's character set, which Windows movies keep.
const (
	scriptSign = "\xC5"
	checkSign  = "\xC3"
	appleSign  = "\x14"
)

// Parse reads the text of a menu field.
func Parse(text string, set charset.Set) world.MenuBar {
	var m world.MenuBar
	for line := range strings.SplitSeq(text, "\r") {
		line = strings.TrimSpace(line)
		last := len(m.Bar.Menus) - 1
		switch title, isMenu := menuTitle(line); {
		case isMenu && last+1 == maxMenus:
			return m
		case isMenu:
			if title == appleSign {
				title = "@"
			}
			m.Bar.Menus, m.Scripts = append(m.Bar.Menus, desk.Menu{Title: set.Decode(title)}), append(m.Scripts, nil)
		case line != "" && last >= 0 && len(m.Scripts[last]) < maxItems:
			label, script, found := strings.Cut(line, scriptSign)
			if !found {
				label, script, _ = strings.Cut(line, "|")
			}
			m.Bar.Menus[last].Items = append(m.Bar.Menus[last].Items, Item(label, set))
			m.Scripts[last] = append(m.Scripts[last], strings.TrimSpace(script))
		}
	}
	return m
}

func menuTitle(line string) (string, bool) {
	word, title, found := strings.Cut(line, ":")
	return strings.TrimSpace(title), found && strings.EqualFold(strings.TrimSpace(word), "menu")
}

// Item reads the text of one item, with the Menu Manager's special characters.
func Item(label string, set charset.Set) desk.Item {
	var item desk.Item
	var text []byte
	for i := 0; i < len(label); i++ {
		c, hasNext := label[i], i+1 < len(label)
		switch style := styleAfter(label[i:]); {
		case c == '(':
			item.Disabled = true
		case c == '/' && hasNext:
			i++
			item.Shortcut = unicode.ToUpper(rune(label[i]))
		case c == '!' && hasNext && (label[i+1] >= 0x80 || label[i+1] < ' '):
			i++
			item.Checked = true
		case label[i:i+1] == checkSign && len(text) == 0 && set != charset.ShiftJIS:
			item.Checked = true
		case style != 0:
			i++
			item.Style |= style
		default:
			text = append(text, c)
		}
	}
	item.Text = set.Decode(strings.TrimSpace(string(text)))
	item.Divider = strings.HasPrefix(item.Text, "-")
	return item
}

func styleAfter(text string) cast.Style {
	if len(text) < 2 || text[0] != '<' {
		return 0
	}
	if i := strings.IndexByte("BIUOS", text[1]&^0x20); i >= 0 {
		return 1 << i
	}
	return 0
}
