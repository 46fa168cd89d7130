package vfs

import (
	"strings"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
)

// maxSpelling is the longest path that is taken from a title.
const maxSpelling = 1024

func (m *Machine) charset() charset.Set {
	if m.platform == Windows {
		return charset.Windows1252
	}
	return charset.MacRoman
}

// SpellName gives a path's last name as the title sees it. Windows shows an 8.3 name in upper case.
func (m *Machine) SpellName(p Path) string { return m.spell(p.Name()) }

func (m *Machine) spell(name string) string {
	if m.platform == Windows && filename.IsShort(name) {
		return strings.ToUpper(name)
	}
	return filename.Encode(name, m.charset())
}

// SpellLabel gives Label as the title sees it.
func (m *Machine) SpellLabel(p Path) string { return m.spell(m.Label(p)) }

// Spell gives a full path as the title sees it: D:\DATA\INTRO.DIR or Label:Data:Intro.
func (m *Machine) Spell(p Path) string {
	if p == p.Volume() {
		return m.SpellFolder(p)
	}
	return m.SpellFolder(p.Folder()) + m.SpellName(p)
}

// SpellFolder is like Spell, but ends in a separator, as "the pathName" does.
func (m *Machine) SpellFolder(p Path) string {
	text, separator := m.SpellLabel(p)+":", ":"
	if m.platform == Windows {
		text, separator = string(p.Volume())+`:\`, `\`
	}
	for _, name := range p.Names() {
		text += m.spell(name) + separator
	}
	return text
}

// spelling is a path as a title gave it, taken apart.
type spelling struct {
	volume   string // a drive's letter or a Mac's first name
	drive    bool
	absolute bool
	names    []string // ".." goes up
}

func parse(text, separators string) spelling {
	var s spelling
	isSeparator := func(c byte) bool { return strings.IndexByte(separators, c) >= 0 }
	switch colon := strings.IndexByte(text, ':'); {
	case len(text) > 1 && text[0] == '@' && (isSeparator(text[1]) || text[1] == '/'):
		text = text[2:]
	case colon == 0:
		text = text[1:]
	case colon == 1 && text[0]|0x20 >= 'a' && text[0]|0x20 <= 'z':
		s, text = spelling{volume: strings.ToUpper(text[:1]), drive: true, absolute: true}, text[2:]
	case colon > 0 && !strings.Contains(text[:colon], `\`):
		s, text = spelling{volume: text[:colon], absolute: true}, text[colon+1:]
	case text != "" && isSeparator(text[0]):
		s.absolute = true
	}
	for afterColon := !s.drive; text != ""; {
		end := strings.IndexAny(text, separators)
		if end < 0 {
			end = len(text)
		}
		isColon := end < len(text) && text[end] == ':'
		if name := text[:end]; name == "" && isColon && afterColon {
			s.names = append(s.names, "..")
		} else if strings.Trim(name, " ") != "" && name != "." {
			s.names = append(s.names, name)
		}
		text, afterColon = text[min(end+1, len(text)):], isColon
	}
	return s
}

// spellings gives every way to read a title's path, the likeliest first.
// A slash is an ordinary character on a Mac.
func (m *Machine) spellings(name string) []spelling {
	var all []spelling
	for _, text := range filename.Readings(name, m.charset()) {
		plain := parse(text, `:\`)
		switch {
		case !strings.Contains(text, "/"):
			all = append(all, plain)
		case m.platform == Windows:
			all = append(all, parse(text, `:\/`), plain)
		default:
			all = append(all, plain, parse(text, `:\/`))
		}
	}
	return all
}

// Resolve gives the path that a title's name means from a folder, whether or not anything is there.
// It does not search. Every drive after C, and every volume that the machine lacks, is the disc.
func (m *Machine) Resolve(name string, from Path) (Path, error) {
	if len(name) > maxSpelling {
		return "", ErrBadName
	}
	var first Path
	for _, s := range m.spellings(name) {
		if s.drive && s.volume < string(HardDisk) && m.platform == Windows {
			return "", fail(m.charset().Decode(name), ErrNoDisk)
		}
		at := m.at(m.literal(s, from))
		if at.exists() {
			return at.path, nil
		}
		if first == "" {
			first = at.path
		}
	}
	if !first.valid() {
		return "", fail(m.charset().Decode(name), ErrBadName)
	}
	return first, nil
}

func (m *Machine) literal(s spelling, from Path) Path {
	p := from
	switch volume := filename.Fold(s.volume); {
	case !s.absolute:
	case volume == "":
		p = from.Volume()
	case volume == filename.Fold(m.Label(Disc)):
		p = Disc
	case volume == "c", volume == filename.Fold(m.Label(HardDisk)):
		p = HardDisk
	case !s.drive && m.at(from.Join(s.volume)).isFolder(): // a relative path that lacks its first colon
		p = from.Join(s.volume)
	default:
		p = Disc
	}
	for _, name := range s.names {
		if name == ".." {
			p = p.Folder()
		} else {
			p = p.Join(name)
		}
	}
	return p
}
