package authoring

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"
)

// unset stands for a number that a line leaves out, where the default depends on other things.
const unset = math.MinInt32

// setting ties a name in a file to a field in memory.
type setting struct {
	name string
	get  func() string
	set  func(word) error
}

// format gives the settings that differ from their defaults, which are the same list for other fields.
func format(settings, defaults []setting) string {
	var parts []string
	for i, s := range settings {
		switch value := s.get(); value {
		case defaults[i].get():
		case "yes":
			parts = append(parts, s.name)
		default:
			parts = append(parts, s.name+"="+value)
		}
	}
	return join(parts...)
}

// apply sets what the words name. A name on its own means "yes".
func apply(words []word, settings []setting) error {
	var seen []string
	for _, w := range words {
		alone := w.key == ""
		if alone {
			w = word{key: strings.ToLower(w.text), text: "yes"}
		}
		i := slices.IndexFunc(settings, func(s setting) bool { return s.name == w.key })
		switch {
		case i < 0 && len(settings) == 0:
			return fmt.Errorf("the line should end before %s", shorten(w.key))
		case i < 0:
			names := make([]string, len(settings))
			for i, s := range settings {
				names[i] = s.name
			}
			return fmt.Errorf("%s is none of the settings here: %s", shorten(w.key), strings.Join(names, ", "))
		case slices.Contains(seen, w.key):
			return fmt.Errorf("%s is set twice", w.key)
		case alone && !slices.Contains([]string{"yes", "no"}, settings[i].get()):
			return fmt.Errorf("%s needs a value, as in %[1]s=…", w.key)
		}
		if err := settings[i].set(w); err != nil {
			return fmt.Errorf("%s: %w", w.key, err)
		}
		seen = append(seen, w.key)
	}
	return nil
}

// lead sets a value that starts a line without its name, and gives the words after it.
func lead(words []word, s setting) ([]word, error) {
	if len(words) == 0 || words[0].key != "" {
		return nil, fmt.Errorf("the %s is missing", s.name)
	}
	if err := s.set(words[0]); err != nil {
		return nil, fmt.Errorf("%s: %w", s.name, err)
	}
	return words[1:], nil
}

// parse reads a line of leading values followed by settings.
func parse(words []word, leading, settings []setting) (err error) {
	for _, s := range leading {
		if words, err = lead(words, s); err != nil {
			return err
		}
	}
	return apply(words, settings)
}

func flag(name string, p *bool) setting {
	return setting{name, func() string { return map[bool]string{true: "yes", false: "no"}[*p] }, func(w word) error {
		value, ok := map[string]bool{"yes": true, "true": true, "no": false, "false": false}[strings.ToLower(w.text)]
		if *p = value; !ok {
			return fmt.Errorf("%s is neither yes nor no", shorten(w.text))
		}
		return nil
	}}
}

type integer interface {
	~int | ~int8 | ~uint8 | ~uint16 | ~uint32
}

func parseInt(text string, low, high int) (int, error) {
	n, err := strconv.Atoi(strings.Replace(text, "−", "-", 1))
	if err != nil || n < low || n > high {
		return 0, fmt.Errorf("%s is not a whole number from %d to %d", shorten(text), low, high)
	}
	return n, nil
}

func number[T integer](name string, p *T, low, high int) setting {
	return setting{name, func() string { return strconv.Itoa(int(*p)) }, func(w word) error {
		n, err := parseInt(w.text, low, high)
		*p = T(n)
		return err
	}}
}

func octet[T ~uint8](name string, p *T) setting { return number(name, p, 0, math.MaxUint8) }

func short(name string, p *int) setting { return number(name, p, math.MinInt16, math.MaxInt16) }

// choice is one of the names in a list, which count from 0; "7:name" moves the count. Values without a name
// are written as numbers.
func choice[T integer](name string, p *T, list string, low, high int) setting {
	each := func(yield func(int, string) bool) {
		n := 0
		for item := range strings.FieldsSeq(list) {
			if at, rest, ok := strings.Cut(item, ":"); ok {
				n, _ = strconv.Atoi(at) // the lists are constants
				item = rest
			}
			if !yield(n, item) {
				return
			}
			n++
		}
	}
	plain := number(name, p, low, high)
	get := func() string {
		for n, item := range each {
			if n == int(*p) {
				return item
			}
		}
		return plain.get()
	}
	return setting{name, get, func(w word) error {
		var items []string
		for n, item := range each {
			if items = append(items, item); strings.EqualFold(item, w.text) {
				*p = T(n)
				return nil
			}
		}
		if plain.set(w) != nil {
			return fmt.Errorf("%s is none of %s", shorten(w.text), strings.Join(items, ", "))
		}
		return nil
	}}
}

// pair is two numbers with a comma between, or for a size an "x".
func pair(name string, p *image.Point, low, high int) setting {
	return setting{name, func() string { return fmt.Sprintf("%d,%d", p.X, p.Y) }, func(w word) (err error) {
		x, y, ok := strings.Cut(strings.NewReplacer("x", ",", "X", ",", "×", ",").Replace(w.text), ",")
		if !ok {
			return fmt.Errorf("%s is not two numbers, as in 320,240", shorten(w.text))
		}
		if p.X, err = parseInt(x, low, high); err == nil {
			p.Y, err = parseInt(y, low, high)
		}
		return err
	}}
}

func point(name string, p *image.Point) setting { return pair(name, p, math.MinInt16, math.MaxInt16) }

func rgb(name string, p *color.RGBA) setting {
	return setting{name, func() string { return fmt.Sprintf("%02x%02x%02x", p.R, p.G, p.B) }, func(w word) error {
		n, err := strconv.ParseUint(w.text, 16, 24)
		if err != nil || len(w.text) != len("RRGGBB") {
			return fmt.Errorf("%s is not a colour such as ff8800", shorten(w.text))
		}
		*p = color.RGBA{R: uint8(n >> 16), G: uint8(n >> 8), B: uint8(n), A: 0xFF}
		return nil
	}}
}

func hertz(name string, p *float64) setting {
	return setting{name, func() string { return strconv.FormatFloat(*p, 'f', -1, 64) }, func(w word) (err error) {
		if *p, err = strconv.ParseFloat(w.text, 64); err != nil || !(*p >= 1 && *p < 1<<16) {
			return errors.New("a rate is from 1 to 65535, with a point before any fraction")
		}
		return nil
	}}
}

// fileName is a path below the folder that is read, with either kind of slash.
func fileName(name string, p *string) setting {
	return setting{name, func() string { return quoteIfNeeded(*p) }, func(w word) (err error) {
		*p, err = localPath(w.text)
		return err
	}}
}
