package settings

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"syscall"
	"unicode"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/internal/typed"
)

const (
	maxBytes    = 1 << 20
	versionName = "version"
)

// Read applies a file, if it exists. With an error, which names the file and the line, nothing has changed.
func (s *Settings) Read(name string) error {
	data, err := typed.ReadFile(name, maxBytes)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil
	} else if err != nil {
		return err
	}
	return typed.Named(name, s.parse(data))
}

func (s *Settings) parse(data []byte) error {
	changed := *s
	for number, text := range typed.Lines(data) {
		var err error
		if line := parseLine(text); line.Name != versionName {
			err = changed.Set(line)
		} else if line.Value != "1" {
			err = fmt.Errorf("this player reads version 1 of the format, not %.20q", line.Value)
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", number, err)
		}
	}
	*s = changed
	return nil
}

// parseLine reads "name value", with "=" or ":" between them if the user likes. Quotes round a value only
// keep "#" and spaces in it: a backslash is part of a Windows path.
func parseLine(text string) Line {
	end := strings.IndexFunc(text+" ", func(r rune) bool { return unicode.IsSpace(r) || r == '=' || r == ':' })
	name, value := strings.ReplaceAll(strings.ToLower(text[:end]), "_", "-"), strings.TrimSpace(text[end:])
	if value != "" && (value[0] == '=' || value[0] == ':') {
		value = strings.TrimSpace(value[1:])
	}
	if len(value) >= 2 && value[0] == '"' && value[len(value)-1] == '"' {
		value = value[1 : len(value)-1]
	}
	return Line{Name(name), value}
}

func (l Line) String() string {
	value := l.Value
	if strings.ContainsAny(value, "#=:\"") && l.Name != Date || strings.TrimSpace(value) != value {
		value = `"` + value + `"`
	}
	return strings.TrimSpace(string(l.Name) + " " + value)
}

// Store puts one setting into a file, and leaves the rest of it as the user wrote it. A broken file stays as it is.
func Store(name string, line Line) error {
	return home.Update(name, maxBytes, func(data []byte) ([]byte, error) {
		check := Defaults()
		if err := check.parse(data); err != nil {
			return nil, err
		}
		for _, text := range typed.Lines([]byte(line.String())) {
			if parseLine(text) != line {
				return nil, fmt.Errorf("%.40q cannot be written in one line", line.Value)
			}
		}
		text := cmp.Or(strings.TrimRight(typed.Text(data), "\n"), "# Projectionist settings: a name and a value in each line.\nversion 1")
		lines, stored := strings.Split(text, "\n"), false
		for number, old := range typed.Lines(data) {
			if parseLine(old).Name == line.Name {
				lines[number-1], stored = strings.Replace(lines[number-1], old, line.String(), 1), true
			}
		}
		if !stored {
			lines = append(lines, line.String())
		}
		return []byte(strings.Join(lines, "\n") + "\n"), nil
	})
}

// Holds reports whether a file has a line for a setting.
func Holds(file string, name Name) bool {
	data, _ := typed.ReadFile(file, maxBytes) // one that cannot be read holds nothing
	for _, text := range typed.Lines(data) {
		if parseLine(text).Name == name {
			return true
		}
	}
	return false
}
