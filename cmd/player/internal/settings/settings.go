// Package settings reads and changes the text files that hold the user's choices, for all titles and for each.
package settings

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/projectionist/projectionist/render/window"
)

// Name names a setting, in a file and as a flag.
type Name string

// The settings. Keys have names of their own: see Action.Setting.
const (
	Scaling        Name = "scaling"
	FullScreen     Name = "fullscreen"
	Volume         Name = "volume"
	PauseUnfocused Name = "pause-unfocused"
	Gamepad        Name = "gamepad"
	Problems       Name = "problems"
	Timer          Name = "timer"
	Inputs         Name = "inputs"
	LiveSplit      Name = "livesplit"
	Watch          Name = "watch"
	TitleKeys      Name = "title-keys"

	MaxTempo     Name = "max-tempo"
	CPU          Name = "cpu"
	DiscSpeed    Name = "disc-speed"
	Date         Name = "date"
	Depth        Name = "depth"
	Japanese     Name = "japanese"
	Font         Name = "font"
	ReadOnlyDisc Name = "read-only-disc"
)

// Settings are the user's choices.
type Settings struct {
	Scaling                             window.Scaling
	FullScreen, PauseUnfocused, Gamepad bool
	Volume                              int      // in percent
	Problems, Timer, Inputs             bool     // shown over the stage
	LiveSplit                           string   // an address
	Watches                             []string // Lingo expressions for the inspector
	Keys                                [Actions]string
	TitleKeys                           []string
	Machine
}

// Machine is the part that decides a run.
type Machine struct {
	MaxTempo, DiscSpeed, Depth int
	CPU                        int64
	Date                       time.Time // zero is the default
	Japanese, ReadOnlyDisc     bool
	Font                       string // a file's name
}

// Defaults gives the settings of a new user.
func Defaults() Settings {
	return Settings{Scaling: window.Fit, Gamepad: true, Problems: true, Volume: 100, Keys: defaultKeys(), Machine: Machine{CPU: 1_000_000}}
}

// Line is a setting as text.
type Line struct {
	Name  Name
	Value string
}

// field converts one setting from and to text.
type field struct {
	set func(string) error
	get func() string
}

func (s *Settings) fields() map[Name]field {
	fields := map[Name]field{
		Scaling: choice(&s.Scaling, []window.Scaling{window.Whole, window.Fit, window.Smooth}, "whole", "fit", "smooth"),
		Volume:  number(&s.Volume, 0, 100), FullScreen: flag(&s.FullScreen), PauseUnfocused: flag(&s.PauseUnfocused),
		Gamepad: flag(&s.Gamepad), Timer: flag(&s.Timer), Inputs: flag(&s.Inputs), LiveSplit: text(&s.LiveSplit),
		Problems: flag(&s.Problems), Watch: s.watches(), TitleKeys: s.titleKeys(),
		MaxTempo: number(&s.MaxTempo, 0, math.MaxInt32), CPU: number(&s.CPU, 1, math.MaxInt64),
		DiscSpeed: number(&s.DiscSpeed, 0, math.MaxInt32), Date: date(&s.Date),
		Depth:    choice(&s.Depth, []int{0, 8, 16, 32, 0}, "auto", "8", "16", "32", "0"),
		Japanese: flag(&s.Japanese), Font: text(&s.Font), ReadOnlyDisc: flag(&s.ReadOnlyDisc),
	}
	for action := range Actions {
		fields[action.Setting()] = s.key(action)
	}
	return fields
}

// Has reports whether there is such a setting.
func Has(name Name) bool { return new(Settings).fields()[name].set != nil }

// Set changes a setting. With an error, nothing has changed.
func (s *Settings) Set(line Line) error {
	f, ok := s.fields()[line.Name]
	if !ok {
		return fmt.Errorf("there is no setting %.40q", line.Name)
	}
	if err := f.set(line.Value); err != nil {
		return fmt.Errorf("%s: %w, not %.40q", line.Name, err, line.Value)
	}
	return nil
}

// Get gives a setting as Set reads it.
func (s *Settings) Get(name Name) string { return s.fields()[name].get() }

func choice[T comparable](place *T, values []T, words ...string) field {
	return field{func(text string) error {
		i := slices.Index(words, strings.ToLower(text))
		if i < 0 {
			return fmt.Errorf("expected one of %s", strings.Join(words, ", "))
		}
		*place = values[i]
		return nil
	}, func() string { return words[slices.Index(values, *place)] }}
}

func flag(place *bool) field {
	return choice(place, slices.Repeat([]bool{false, true}, 4), "no", "yes", "off", "on", "false", "true", "0", "1")
}

func number[N int | int64](place *N, least, most int64) field {
	return field{func(text string) error {
		n, err := strconv.ParseInt(text, 10, 64)
		if err != nil || n < least || n > most {
			if most < math.MaxInt32 {
				return fmt.Errorf("expected a whole number from %d to %d", least, most)
			}
			return fmt.Errorf("expected a whole number of at least %d", least)
		}
		*place = N(n)
		return nil
	}, func() string { return fmt.Sprint(*place) }}
}

func text(place *string) field {
	return field{func(text string) error { *place = text; return nil }, func() string { return *place }}
}

func date(place *time.Time) field {
	return field{func(text string) error {
		if text == "" || strings.EqualFold(text, "now") {
			*place = time.Time{}
			return nil
		}
		for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02T15:04", "2006-01-02"} {
			if date, err := time.Parse(layout, strings.Join(strings.Fields(strings.ToUpper(text)), "T")); err == nil {
				*place = date
				return nil
			}
		}
		return errors.New("expected a date such as 1995-06-01T12:00, or now")
	}, func() string {
		if place.IsZero() {
			return "now"
		}
		return strings.TrimSuffix(place.Format("2006-01-02T15:04:05"), ":00")
	}}
}

func (s *Settings) watches() field {
	return field{func(text string) error {
		s.Watches = nil
		for expression := range strings.SplitSeq(text, ";") {
			if expression = strings.TrimSpace(expression); expression != "" {
				s.Watches = append(s.Watches, expression)
			}
		}
		return nil
	}, func() string { return strings.Join(s.Watches, "; ") }}
}

// SuitsOneTitle reports whether a change in the menu is meant for the running title alone.
func (n Name) SuitsOneTitle() bool {
	return slices.Contains([]Name{MaxTempo, CPU, DiscSpeed, Date, Depth, Japanese, ReadOnlyDisc, Watch}, n)
}
