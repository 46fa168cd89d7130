package shell

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
)

// change sets something now, and stores it: for the title if the user says so, if it describes
// the title's machine, or if the title's file has the last word on it already.
func (s *shell) change(name settings.Name, value string) bool {
	line := settings.Line{Name: name, Value: value}
	if err := s.settings.Set(line); err != nil {
		s.warn(err)
		return false
	}
	file := s.Request.Home.Settings()
	isGiven := func(l settings.Line) bool { return l.Name == name }
	if s.Request.Overrides = slices.DeleteFunc(slices.Clone(s.Request.Overrides), isGiven); s.playing != nil {
		s.run.Request.Overrides = slices.DeleteFunc(slices.Clone(s.run.Request.Overrides), isGiven)
		if own := s.run.Shelf.Settings(); s.forTitle || name.SuitsOneTitle() || settings.Holds(own, name) {
			file = own
		}
		if s.nameWindow(); name == settings.LiveSplit {
			s.run.ConnectLiveSplit()
		}
	}
	if err := settings.Store(file, line); err != nil {
		s.warn(fmt.Errorf("the change holds only for now: %w", err))
	}
	s.pages.Refresh()
	return true
}

func (s *shell) toggle(name settings.Name) {
	s.change(name, map[string]string{"yes": "no", "no": "yes"}[s.settings.Get(name)])
}

func (s *shell) switchRow(label string, name settings.Name) ui.Item {
	return ui.Item{Label: label, Value: map[string]string{"yes": "On", "no": "Off"}[s.settings.Get(name)], Adjust: func(int) { s.toggle(name) }}
}

// option is a value of a setting, and its words.
type option struct{ value, label string }

func (s *shell) choiceRow(label string, name settings.Name, options ...option) ui.Item {
	at := slices.IndexFunc(options, func(o option) bool { return o.value == s.settings.Get(name) })
	item := ui.Item{Label: label, Value: s.settings.Get(name), Adjust: func(by int) {
		s.change(name, options[(max(at, 0)+by+len(options))%len(options)].value)
	}}
	if at >= 0 {
		item.Value = options[at].label
	}
	return item
}

func numbered(zero, format string, numbers ...int) []option {
	options := []option{{"0", zero}}
	for _, n := range numbers {
		options = append(options, option{fmt.Sprint(n), fmt.Sprintf(format, n)})
	}
	return options
}

func (s *shell) textRow(label string, name settings.Name, help string) ui.Item {
	return s.link(label, cmp.Or(s.settings.Get(name), "None"), func() ui.Page {
		return ui.Page{Title: label, Hint: "Return keeps it  ·  Esc goes back", Items: []ui.Item{note(help), {
			Kind: ui.Field, Value: s.settings.Get(name), Enter: func(text string) {
				if s.change(name, text) {
					s.pages.Pop()
				}
			},
		}}}
	})
}

func (s *shell) volume() ui.Item {
	item := ui.Item{Label: "Volume", Value: fmt.Sprint(s.settings.Volume, "%"), Adjust: func(by int) {
		s.change(settings.Volume, fmt.Sprint(max(0, min(s.settings.Volume+10*by, 100))))
	}}
	if s.sound.failed {
		item.Label = "Volume (no sound device)"
	}
	return item
}

// scope is the row that says whom changes are for, if there is a title.
func (s *shell) scope() []ui.Item {
	if s.playing == nil {
		return nil
	}
	value := map[bool]string{true: "This title", false: "All titles"}[s.forTitle]
	return []ui.Item{{Label: "Changes are for", Value: value, Adjust: func(int) { s.forTitle = !s.forTitle }}}
}

func (s *shell) display() ui.Page {
	p := ui.Page{Title: "Display and controls", Items: append([]ui.Item{
		s.choiceRow("Scaling", settings.Scaling, option{"fit", "Fitted"}, option{"whole", "Whole numbers"}, option{"smooth", "Smooth"}),
		s.switchRow("Full screen", settings.FullScreen), s.switchRow("Pause when not in front", settings.PauseUnfocused),
		s.switchRow("Gamepad moves the pointer", settings.Gamepad), s.switchRow("Tell what a title is missing", settings.Problems),
	}, s.scope()...)}
	if s.playing == nil {
		p.Title, p.Subtitle = "Settings", s.Request.Home.Settings()
		p.Items = append(p.Items, s.volume(), s.link("Keys", "", s.keys))
	}
	return p
}

func (s *shell) machine() ui.Page {
	detailed := func(item ui.Item, detail string) ui.Item { item.Detail = detail; return item }
	font := ui.Item{Label: "Font for Japanese", Value: "None", Leads: true, Other: func() { s.change(settings.Font, "") }, Do: func() {
		depth := s.pages.Depth()
		s.browse(errand{title: "Choose a font", choose: func(path string) { s.pages.PopTo(depth); s.change(settings.Font, path) }})
	}}
	if s.settings.Font != "" {
		font.Value, font.Detail = filepath.Base(s.settings.Font), "Delete takes it away"
	}
	return ui.Page{Title: "Emulated machine", Subtitle: "For this title, from its next restart", Items: []ui.Item{
		detailed(s.choiceRow("Frames a second", settings.MaxTempo, numbered("No cap", "At most %d", 8, 10, 12, 15, 20, 30, 60)...), "Try 15 if the title runs too fast"),
		detailed(s.choiceRow("Processor", settings.CPU, option{"30000", "30,000"}, option{"100000", "100,000"}, option{"300000", "300,000"},
			option{"1000000", "1,000,000"}, option{"10000000", "10,000,000"}), "Lingo instructions in a second"),
		detailed(s.choiceRow("CD drive", settings.DiscSpeed, numbered("No delay", "%d×", 1, 2, 4, 8)...), "Some titles count on slow loading"),
		s.choiceRow("Colours", settings.Depth, option{"auto", "The title's"}, option{"8", "256"}, option{"16", "Thousands"}, option{"32", "Millions"}),
		s.textRow("Date", settings.Date, "The date at start-up, such as 1995-06-01T12:00, for a title that has expired. Or: now"),
		detailed(s.switchRow("Read-only disc", settings.ReadOnlyDisc), "For a title that cannot find its CD"),
		s.switchRow("Japanese text", settings.Japanese), font,
		button("Restart now", func() { s.pages.Push(s.askRestart) }),
	}}
}

func (s *shell) keys() ui.Page {
	p := ui.Page{Title: "Keys", Subtitle: "All other keys are the title's", Hint: "Return changes a key  ·  Delete gives it to the title  ·  Esc goes back"}
	for action := range settings.Actions {
		item := s.link(action.Label(), keyLabel(s.settings.Key(action)), func() ui.Page {
			return ui.Page{Title: action.Label(), Hint: "Esc goes back", Items: []ui.Item{note("Press the key that is to do this.")}, Key: func(key string) {
				s.pages.Pop()
				s.bind(action, key)
			}}
		})
		item.Leads, item.Other = false, func() { s.change(action.Setting(), "none") }
		p.Items = append(p.Items, item)
	}
	p.Items = append(p.Items, s.scope()...)
	return p
}

// bind gives a key to an action, and takes it from the one that had it.
func (s *shell) bind(action settings.Action, key string) {
	if slices.Contains(s.settings.TitleKeys, key) {
		s.warn(fmt.Errorf("%s belongs to the title: see title-keys in the settings file", keyLabel(key)))
		return
	}
	if other, taken := s.settings.Action(key, false); taken && other != action && action != settings.Reset {
		s.change(other.Setting(), "none")
	}
	s.change(action.Setting(), key)
}
