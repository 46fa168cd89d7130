package debugger

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
)

const terminalHelp = `break HANDLER | SCRIPT:LINE | frame N | frame LABEL | movie NAME
                 stop there; SCRIPT is a member's number or name, or a handler's
watch GLOBAL     stop when it changes; any expression over globals and properties will do
breakpoints      list them            delete [N]   remove one, or all
continue, c      go on; Ctrl-C stops  tick         go on to the next tick
step, s          one line, into calls next, n      one line, over calls
out              to the caller
back             one line backwards   reverse      backwards to the last breakpoint that was hit
stack            the handlers under way, and with "stack N" choose one
list, locals, globals, sprites
quit
Anything else is run as Lingo, with the chosen handler's variables. "!" before a line makes it Lingo in any case.`

// terminal is the front that a person types at.
type terminal struct {
	*Debugger
	out  io.Writer
	call int // the chosen one, 0 being the innermost
}

// Terminal takes commands until the run is over or read fails. It is for a goroutine of its own.
func (d *Debugger) Terminal(read func(prompt string) (string, error), out io.Writer) {
	t := &terminal{Debugger: d, out: out}
	for reason := range d.stops {
		t.call = 0
		d.do(func() { t.announce(reason) })
		for stays := true; stays; {
			line, err := read("(debug) ")
			if err != nil {
				line = "quit"
			}
			stays = d.do(func() { t.command(strings.TrimSpace(line)); stays = d.order == stay }) && stays
		}
	}
}

func (t *terminal) printf(format string, args ...any) {
	_, _ = fmt.Fprintln(t.out, charset.Printable(fmt.Sprintf(format, args...))) // a closed pipe is the reader's choice
}

func (t *terminal) announce(reason string) {
	player := t.session.Player
	why := map[string]string{atBreakpoint: " at " + t.points.hit, atEntry: " at the beginning"}[reason]
	if place := player.Place(); place.Movie == "" {
		t.printf(`stopped%s; "help" lists the commands`, why)
	} else if reason != atStep || t.at == nil {
		t.printf("stopped%s: tick %d, %s, frame %d", why, player.Tick(), place.Movie, place.Frame)
	}
	if t.at != nil {
		t.show(0, &t.at.Calls()[0])
	}
}

func (t *terminal) show(number int, c *engine.Call) {
	text := t.sources.of(c)
	t.printf("#%d %s in %s, line %d: %s", number, cmp.Or(c.Handler, "loose code"), text.name, text.lineOf(c), strings.TrimSpace(text.text(text.lineOf(c))))
}

func (t *terminal) command(line string) {
	word, rest, _ := strings.Cut(line, " ")
	word = strings.ToLower(word)
	var err error
	if how, ok := map[string]order{
		"continue": run, "c": run, "step": stepIn, "s": stepIn, "next": stepOver, "n": stepOver, "out": stepOut,
		"tick": stepTick, "back": stepBack, "reverse": runBack, "quit": quit,
	}[word]; ok && rest == "" {
		t.order = how
	} else if !t.manage(word, rest) && !t.look(word, rest) {
		_, err = t.evaluate(t.call, strings.TrimPrefix(line, "!"), false)
	}
	if err != nil {
		t.printf("error: %v", err)
	}
}

// manage does a command about breakpoints, and reports whether it was one.
func (t *terminal) manage(word, rest string) bool {
	id, notNumber := strconv.Atoi(rest)
	switch {
	case word == "watch" || word == "break" || word == "b":
		if word == "watch" {
			rest = "watch " + rest
		}
		b, err := parseBreakpoint(rest)
		if err == nil {
			id, err = t.points.add(b, t.session.Player)
		}
		if err != nil {
			t.printf("error: %v", err)
		} else {
			t.printf("breakpoint %d: %s", id, b)
		}
	case word == "breakpoints":
		for _, b := range t.points.all {
			t.printf("breakpoint %d: %s", b.id, b)
		}
	case word == "delete" && (rest == "" || notNumber == nil): // or else it is Lingo's
		t.points.remove(func(b breakpoint) bool { return rest == "" || b.id == id })
	default:
		return false
	}
	return true
}

// look does a command that only shows something, and reports whether it was one.
func (t *terminal) look(word, rest string) bool {
	switch word {
	case "":
	case "help":
		_, _ = fmt.Fprintln(t.out, terminalHelp) // as in printf
	case "globals":
		t.variables(t.session.Player.Globals())
	case "sprites":
		for _, s := range t.session.Player.Sprites() {
			t.printf("sprite %d: %s", s.Channel, describeSprite(s))
		}
	case "stack", "list", "locals":
		if t.at == nil {
			t.printf("no handler is running")
		} else {
			t.lookAtCalls(word, rest, t.at.Calls())
		}
	default:
		return false
	}
	return true
}

func (t *terminal) lookAtCalls(word, rest string, calls []engine.Call) {
	const around = 5
	if n, err := strconv.Atoi(rest); err == nil && word == "stack" {
		t.call = max(0, min(n, len(calls)-1))
		t.show(t.call, &calls[t.call])
		return
	}
	switch chosen := &calls[t.call]; word {
	case "stack":
		for i := range calls {
			t.show(i, &calls[i])
		}
	case "locals":
		t.variables(chosen.Variables)
	default:
		text := t.sources.of(chosen)
		here := text.lineOf(chosen)
		for line := max(1, here-around); line <= min(len(text.lines), here+around); line++ {
			t.printf("%1s %3d  %s", map[int]string{here: ">"}[line], line, text.text(line))
		}
	}
}

func (t *terminal) variables(all []engine.Variable) {
	for _, v := range all {
		t.printf("%s = %s", v.Name, v.Value)
	}
}

func describeSprite(s engine.Sprite) string {
	text := fmt.Sprintf("cast %d %q, rect(%d, %d, %d, %d), ink %d", s.Member, s.MemberName, s.Rect.Min.X, s.Rect.Min.Y, s.Rect.Max.X, s.Rect.Max.Y, s.Ink)
	if s.Script != 0 {
		text += fmt.Sprint(", script ", s.Script)
	}
	if s.Puppet {
		text += ", puppet"
	}
	return text
}
