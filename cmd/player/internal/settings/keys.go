package settings

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/event"
)

// Action is something that a key makes the player do.
type Action uint8

// The actions, and their number.
const (
	Menu Action = iota
	SaveState
	NextSlot
	LoadState
	Pause
	AdvanceTick
	AdvanceFrame
	Rewind
	FastForward
	Inspect
	ToggleFullScreen
	Screenshot
	Reset // works only in a race, where it may share the key of an aid
	SlowMotion
	UndoLoad
	TakeOver
	Actions
)

type actionRow struct{ name, key, label string }

func (a Action) row() actionRow {
	return [Actions]actionRow{
		{"menu", "f1", "Menu"}, {"save-state", "f2", "Save a state"}, {"next-slot", "f3", "Next slot"},
		{"load-state", "f4", "Load a state"}, {"pause", "f5", "Pause"}, {"advance-tick", "f6", "Advance one tick"},
		{"advance-frame", "f7", "Advance one frame"}, {"rewind", "f8", "Rewind (hold)"}, {"fast-forward", "f9", "Fast-forward (hold)"},
		{"inspector", "f10", "Inspector"}, {"fullscreen", "f11", "Full screen"}, {"screenshot", "f12", "Screenshot"},
		{"reset", "f4", "Reset a race"}, {"slow-motion", "", "Slow motion"}, {"undo-load", "", "Undo the last load"},
		{"take-over", "", "Take over from a replay"},
	}[a]
}

// Setting is the name of the action's key.
func (a Action) Setting() Name { return Name("key-" + a.row().name) }

// Label says what the action does.
func (a Action) Label() string { return a.row().label }

func defaultKeys() (keys [Actions]string) {
	for action := range Actions {
		keys[action] = action.row().key
	}
	return keys
}

// Key gives the key that does an action, or nothing if it has none or the title has been given that key.
func (s *Settings) Key(action Action) string {
	if slices.Contains(s.TitleKeys, s.Keys[action]) {
		return ""
	}
	return s.Keys[action]
}

// Action gives what a key does, if it is not the title's. A choice of the user goes before a default.
func (s *Settings) Action(key string, racing bool) (found Action, ok bool) {
	for action := range Actions {
		if key == "" || s.Key(action) != key || action == Reset && !racing {
			continue
		}
		if !ok || action == Reset || key != action.row().key {
			found, ok = action, true
		}
	}
	return found, ok
}

// keyName gives the name that the window has for a key.
func keyName(text string) (string, bool) {
	if strings.EqualFold(text, "pause") {
		return "pause", true
	} else if strings.EqualFold(text, "insert") {
		return "insert", true
	}
	key, _, ok := event.KeyNamed(text)
	return key.String(), ok
}

func (s *Settings) key(action Action) field {
	return field{func(text string) error {
		name, ok := keyName(text)
		switch {
		case strings.EqualFold(text, "none"):
			name = ""
		case !ok:
			return errors.New("expected a key such as f5, tab or r, or none")
		case name == "escape":
			return errors.New("expected any key but Esc, which is always the title's")
		}
		s.Keys[action] = name
		return nil
	}, func() string { return cmp.Or(s.Keys[action], "none") }}
}

func (s *Settings) titleKeys() field {
	return field{func(text string) error {
		var keys []string
		for word := range strings.FieldsSeq(text) {
			if len(word) > 1 {
				word = strings.TrimSuffix(word, ",")
			}
			name, ok := keyName(word)
			if !ok {
				return errors.New("expected keys such as f1 f5")
			}
			keys = append(keys, name)
		}
		s.TitleKeys = keys
		return nil
	}, func() string { return strings.Join(s.TitleKeys, " ") }}
}
