package xobject

import (
	"slices"
	"strings"
)

// profile is the lines of an INI file. A change keeps all other lines as they were.
type profile []string

func parseProfile(data string) profile {
	data = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimRight(data, "\x1a"))
	if data == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(data, "\n"), "\n")
}

func (p profile) String() string { return strings.Join(p, "\r\n") + "\r\n" }

func trim(s string) string { return strings.Trim(s, " \t") }

// sameName ignores the case of ASCII letters only, since the text is not UTF-8.
func sameName(a, b string) bool {
	return mapBytes(trim(a), asciiLower) == mapBytes(trim(b), asciiLower)
}

// locate gives the line of an entry. Failing that it gives where the entry belongs, or -1 if there is no such section.
func (p profile) locate(section, key string) (line int, found bool) {
	line, inside := -1, false
	for i, text := range p {
		text = trim(text)
		if header, ok := strings.CutPrefix(text, "["); ok {
			if inside {
				break
			}
			name, _, _ := strings.Cut(header, "]")
			inside = sameName(name, section)
		} else if name, _, ok := strings.Cut(text, "="); ok && inside && text[0] != ';' && sameName(name, key) {
			return i, true
		}
		if inside && text != "" {
			line = i + 1
		}
	}
	return line, false
}

func (p profile) get(section, key string) (string, bool) {
	line, found := p.locate(section, key)
	if !found {
		return "", false
	}
	_, value, _ := strings.Cut(p[line], "=")
	if value = trim(value); len(value) > 1 && value[0] == value[len(value)-1] && strings.ContainsAny(value[:1], `"'`) {
		value = value[1 : len(value)-1]
	}
	return value, true
}

// set fails for a name that could not be read back.
func (p profile) set(section, key, value string) (profile, bool) {
	if key = trim(key); key == "" || strings.ContainsAny(key, "=\r\n") || strings.ContainsAny(key[:1], "[;") || strings.ContainsAny(section, "]\r\n") {
		return p, false
	}
	entry := key + "=" + strings.NewReplacer("\r", " ", "\n", " ").Replace(value)
	switch line, found := p.locate(section, key); {
	case found:
		p[line] = entry
	case line >= 0:
		p = slices.Insert(p, line, entry)
	default:
		p = append(p, "["+trim(section)+"]", entry)
	}
	return p, true
}
