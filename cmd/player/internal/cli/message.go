package cli

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
)

// lineReader gives the next line that the user types after a prompt.
type lineReader func(prompt string) (string, error)

// messageWindow runs statements as they are typed. At a terminal it has line editing and history;
// from a pipe it prints no prompts, and ends with exit code 3 if any statement failed.
func messageWindow(c console, title *projector.Title, options engine.Options) error {
	read, interactive := c.lines()
	failed := false
	options.Report = func(n engine.Notice) {
		failed = failed || n.Topic == engine.ScriptError
		c.report(n)
	}
	player := startEmpty(title, options)
	var pending, handlers string
	var err error
	for player.Ending() != engine.Quitted && player.Ending() != engine.Failed {
		prompt := "> "
		if pending != "" {
			prompt = "  "
		}
		line, readErr := read(prompt)
		if readErr != nil {
			break
		}
		pending += line + "\n"
		if !definesHandler(pending) {
			err = player.Eval(pending, unattendedTicks)
		} else if err = engine.ErrIncomplete; endsHandler(line) {
			// The newest stands first, and so wins over an earlier one of its name.
			if err = player.Define(pending + handlers); err == nil {
				handlers = pending + handlers
			}
		}
		if !errors.Is(err, engine.ErrIncomplete) {
			if pending = ""; err != nil {
				c.sayf("script error: %v", err)
				failed, err = true, nil
			}
		}
	}
	if err != nil {
		c.sayf("script error: %v", err)
	}
	if (failed || err != nil) && !interactive {
		return failure{code: exitLingo}
	}
	return nil
}

func definesHandler(text string) bool {
	words := strings.Fields(text)
	return len(words) > 1 && strings.EqualFold(words[0], "on")
}

func endsHandler(line string) bool {
	words := append(strings.Fields(strings.ToLower(line)), "", "")
	return words[0] == "end" && !slices.Contains([]string{"if", "repeat", "tell"}, words[1])
}

// lines gives the way to read the user's lines.
func (c console) lines() (read lineReader, interactive bool) {
	if in, ok := c.in.(*os.File); ok && term.IsTerminal(int(in.Fd())) {
		editor := term.NewTerminal(struct {
			io.Reader
			io.Writer
		}{in, c.out}, "")
		return func(prompt string) (string, error) {
			// The terminal is raw only while a line is typed, so that Ctrl-C stops a statement that runs on.
			state, err := term.MakeRaw(int(in.Fd()))
			if err != nil {
				return "", err
			}
			defer term.Restore(int(in.Fd()), state) //nolint:errcheck // nothing more could be done
			editor.SetPrompt(prompt)
			return editor.ReadLine()
		}, true
	}
	scanner := bufio.NewScanner(c.in)
	scanner.Buffer(nil, largestSource)
	return func(string) (string, error) {
		if !scanner.Scan() {
			return "", cmp.Or(scanner.Err(), io.EOF)
		}
		return typed.Text(scanner.Bytes()), nil
	}, false
}
