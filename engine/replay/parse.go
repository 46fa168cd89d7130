package replay

import (
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/typed"
)

// maxTick is more than a year.
const maxTick = 1 << 31

// Parse reads a replay. An error begins with the number of the line that is wrong.
func Parse(data []byte) (*Replay, error) {
	p := parser{Replay: new(Replay)}
	for number, line := range typed.Lines(data) {
		if err := p.line(line); err != nil {
			return nil, fmt.Errorf("line %d: %w", number, err)
		}
	}
	return p.Replay, nil
}

type parser struct {
	*Replay
	tick         int64
	begun, ended bool
}

func (p *parser) line(line string) error {
	words := strings.Fields(line)
	word := strings.ToLower(words[0])
	if !p.begun && (p.Header != nil || word == "replay") && word[0] > '9' {
		return p.header(word, strings.TrimSpace(line[len(words[0]):]))
	}
	tick, err := strconv.ParseInt(word, 10, 64)
	switch {
	case err != nil || tick < 0 || tick > maxTick || len(words) < 2:
		return fmt.Errorf(`expected a tick and an event, such as "30 move 200 150", not %s`, brief(line))
	case p.ended:
		return errors.New("nothing may follow the end")
	case len(p.Events)+len(p.Checks) >= MaxLines && !strings.EqualFold(words[1], "end"):
		return fmt.Errorf("a replay may hold at most %d events and checkpoints", MaxLines)
	case tick < p.tick:
		return fmt.Errorf("tick %d comes after tick %d", tick, p.tick)
	}
	p.tick, p.begun = tick, true
	return p.event(strings.ToLower(words[1]), words[2:])
}

func brief(text string) string { return fmt.Sprintf("%.40q", text) }

func (p *parser) event(name string, args []string) error {
	var e event.Event
	var err error
	switch name {
	case "end":
		p.End, p.ended = p.tick, true
		return numbers(name, args)
	case "check":
		return p.check(args)
	case "move":
		e.Kind, err = event.Move, numbers(name, args, &e.At.X, &e.At.Y)
	case "down":
		e.Kind, err = event.Down, numbers(name, args)
	case "up":
		e.Kind, err = event.Up, numbers(name, args)
	case "disc":
		e.Kind, err = event.Disc, numbers(name, args, &e.Disc)
	case "keydown":
		e, err = keyEvent(event.KeyDown, args)
	case "keyup":
		e, err = keyEvent(event.KeyUp, args)
	default:
		return fmt.Errorf("%s is no event: there are move, down, up, keydown, keyup, disc, check and end", brief(name))
	}
	p.Events, p.End = append(p.Events, Timed{p.tick, e}), p.tick+1
	return err
}

func numbers(name string, args []string, places ...*int) error {
	if len(args) != len(places) {
		return fmt.Errorf("%s takes %s, not %d", name, [...]string{"no numbers", "one number", "two numbers"}[len(places)], len(args))
	}
	for i, arg := range args {
		n, err := strconv.ParseInt(arg, 10, 16)
		if err != nil {
			return fmt.Errorf("%s is no whole number from -32768 to 32767", brief(arg))
		}
		*places[i] = int(n)
	}
	return nil
}

func keyEvent(kind event.Kind, args []string) (event.Event, error) {
	if len(args) < 1 || len(args) > 2 {
		return event.Event{}, errors.New("expected the name of a key, such as a, space, return or left")
	}
	key, char, ok := event.KeyNamed(args[0])
	if !ok {
		return event.Event{}, fmt.Errorf("there is no key %s", brief(args[0]))
	}
	if len(args) == 2 {
		digits, isCode := strings.CutPrefix(strings.ToUpper(args[1]), "U+")
		code, err := strconv.ParseUint(digits, 16, 21)
		if chars := []rune(args[1]); len(chars) == 1 {
			char = chars[0]
		} else if char = rune(code); !isCode || err != nil {
			return event.Event{}, fmt.Errorf("%s is neither one character nor a code such as U+00E9", brief(args[1]))
		}
	}
	return event.Event{Kind: kind, Key: key, Char: char}, nil
}

func (p *parser) check(args []string) error {
	hash, err := hex.DecodeString(strings.Join(args, " "))
	if err != nil || len(hash) != len(Digest{}) {
		return fmt.Errorf("a checkpoint is %d hexadecimal digits", 2*len(Digest{}))
	}
	p.Checks, p.End = append(p.Checks, Check{p.tick, Digest(hash)}), max(p.End, p.tick)
	return nil
}
