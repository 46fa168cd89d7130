package cli

import (
	"cmp"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// largestSource is far above any script that Director could hold.
const largestSource = 16 << 20

func lingoCommand(c console) *cobra.Command {
	var title titleFlags
	var machine machineFlags
	command := &cobra.Command{
		Use: "lingo [FILE]", Short: "Run a file of Lingo, or open a Message window", Args: cobra.MaximumNArgs(1),
		Long: "Runs a file of Lingo source as a movie script: its main handler if it has one, else its loose statements.\n" +
			"With no file, it is a Message window in the terminal.",
		RunE: func(_ *cobra.Command, files []string) error {
			opening, err := title.options()
			if err != nil {
				return err
			}
			options, err := machine.options()
			if err != nil {
				return err
			}
			empty, err := source.Empty(cmp.Or(opening.Platform, vfs.Mac))
			if err == nil && machine.saves != "" {
				err = keepSaves(empty.Title, machine.saves)
			}
			if err != nil {
				return err
			}
			defer empty.Close() //nolint:errcheck // every write is already on the disk
			options.DismissAlerts, options.CancelDialogs, options.StayAtEnd = true, true, true
			if len(files) == 0 {
				return messageWindow(c, empty.Title, options)
			}
			return runFile(c, empty.Title, options, files[0])
		},
	}
	command.Flags().StringVar(&title.platform, "platform", "", "the emulated machine, `mac|win` (default mac)")
	machine.add(command.Flags())
	return command
}

// startEmpty gives a player that stands in the first frame of a title.
func startEmpty(title *projector.Title, options engine.Options) *engine.Player {
	player := engine.New(title, options)
	player.StopAfter(1)
	player.Step(nil)
	return player
}

func runFile(c console, title *projector.Title, options engine.Options, name string) error {
	data, err := typed.ReadFile(name, largestSource)
	if err != nil {
		return err
	}
	text, set := typed.Text(data), charset.MacRoman
	if !utf8.ValidString(text) {
		text = set.Decode(text)
	}
	if title.Platform == vfs.Windows {
		set = charset.Windows1252
	}
	options.Strict = true
	options.Report = func(n engine.Notice) {
		if n.Topic == engine.ScriptError {
			c.sayf("%s", n.Text)
		} else {
			c.report(n)
		}
	}
	player := startEmpty(title, options)
	if err := player.RunScript(name, set.Encode(plainBlanks(text)), math.MaxInt64); err != nil {
		c.sayf("%v", err)
		return failure{code: exitLingo}
	}
	if player.Ending() == engine.Failed {
		return failure{code: exitLingo}
	}
	return nil
}

// plainBlanks turns the no-break spaces that web pages put into code into ordinary ones, outside its strings.
func plainBlanks(text string) string {
	quoted := false
	return strings.Map(func(r rune) rune {
		if quoted = quoted != (r == '"') && r != '\n'; r == '\u00A0' && !quoted {
			return ' '
		}
		return r
	}, text)
}
