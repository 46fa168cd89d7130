package cli

import (
	"cmp"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/desktop"
	"github.com/projectionist/projectionist/cmd/player/internal/install"
	"github.com/projectionist/projectionist/cmd/player/internal/pack"
	"github.com/projectionist/projectionist/internal/charset"
)

// playOwnTitle makes the playing command take the title that is packed into the player or lies round it, if none is named.
func playOwnTitle(play *cobra.Command) {
	run := play.RunE
	play.RunE = func(command *cobra.Command, paths []string) error {
		if flags := command.Flags(); len(paths) == 0 && !flags.Changed("movie") && !flags.Changed("demo") {
			paths = desktop.OwnTitle()
		}
		return run(command, paths)
	}
}

func packCommand(c console) *cobra.Command {
	var flags titleFlags
	var out, player string
	command := &cobra.Command{
		Use: "pack PATH -o FILE", Short: "Make one executable that holds the player and a title", Args: cobra.ExactArgs(1),
		Long: "Make one executable that holds the player and a title. It starts the title, and takes all of the player's flags.\n" +
			"If PATH is a movie or a projector, everything in its folder is packed with it.",
		Example: "  player pack GAME/START.DXR -o game\n  player pack GAME.CUE --player windows/player.exe -o game.exe",
		RunE: func(command *cobra.Command, paths []string) error {
			if out == "" {
				return usagef("name the file to write with -o FILE")
			}
			options, err := flags.options()
			if err != nil {
				return err
			}
			self, err := desktop.Program()
			if err != nil && player == "" {
				return err
			}
			ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
			defer stop()
			result, err := pack.Write(ctx, pack.Request{Title: paths[0], Options: options, Player: cmp.Or(player, self), Out: out})
			if err == nil {
				c.printf("%s: the player and %d %s (%.1f MB) from %s\n", charset.Printable(out), result.Files,
					map[bool]string{true: "file", false: "files"}[result.Files == 1], float64(result.Bytes)/1e6, charset.Printable(result.Folder))
			}
			return err
		},
	}
	flags.add(command.Flags())
	command.Flags().StringVarP(&out, "output", "o", "", "the `FILE` to write")
	command.Flags().StringVar(&player, "player", "", "the player's `FILE` for another system (default: this one)")
	return command
}

func (c console) installReport() install.Report {
	return install.Report{Done: func(text string) { c.printf("%s\n", charset.Printable(text)) }, Warn: c.warn}
}

func installCommand(c console) *cobra.Command {
	return &cobra.Command{
		Use: "install", Short: "Let this user open titles with a double-click", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		Long: "Register this user's file types, \"open with\" choices and menu entry.\n" +
			"The player stays where it is: install again after moving it.",
		RunE: func(*cobra.Command, []string) error {
			self, err := desktop.Program()
			if err != nil {
				return err
			}
			if pack.Is(self) {
				return fmt.Errorf("%s: it is a packed title; install the plain player instead", self)
			}
			return install.Install(self, c.installReport())
		},
	}
}

func uninstallCommand(c console) *cobra.Command {
	return &cobra.Command{
		Use: "uninstall", Short: "Undo install; saves and settings stay", Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error {
			report, done := c.installReport(), false
			err := install.Uninstall(install.Report{Done: func(text string) { done = true; report.Done(text) }, Warn: report.Warn})
			if err == nil && !done {
				report.Done("nothing was installed")
			}
			return err
		},
	}
}
