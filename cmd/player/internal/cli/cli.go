// Package cli is the command line: its flags, subcommands, outputs and exit codes.
package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/crash"
	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/version"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
)

// The exit codes.
const (
	exitDone     = 0
	exitFile     = 1
	exitUsage    = 2
	exitLingo    = 3
	exitDiverged = 4
)

// failure is an error with its exit code. If err is nil, all has been said.
type failure struct {
	code int
	err  error
}

func (f failure) Error() string { return fmt.Sprint(f.err) }

func usagef(format string, args ...any) error { return failure{exitUsage, fmt.Errorf(format, args...)} }

// console is the process's three streams.
type console struct {
	in       io.Reader
	out, err io.Writer
}

// sayf writes one line to standard error. Whatever a title has put into it stays text.
func (c console) sayf(format string, args ...any) {
	line := strings.ReplaceAll(fmt.Sprintf(format, args...), "\n", "; ")
	_, _ = fmt.Fprintln(c.err, charset.Printable(line)) // there is nowhere else to tell of a failure
}

func (c console) warn(text string) { c.sayf("warning: %s", text) }

// printf writes a result to standard output.
func (c console) printf(format string, args ...any) {
	_, _ = fmt.Fprintf(c.out, format, args...) // a closed pipe is the reader's choice
}

// report passes on what a running title has to say.
func (c console) report(n engine.Notice) {
	switch n.Topic {
	case engine.Output:
		c.printf("%s\n", n.Text)
	case engine.Alert:
		c.sayf("alert: %s", n.Text)
	case engine.ScriptError:
		c.sayf("script error: %s", n.Text)
	case engine.Missing:
		c.sayf("missing: %s", n.Text)
	case engine.Warning:
		c.warn(n.Text)
	}
}

// Main runs the player with a command line and gives its exit code.
func Main(args []string, in io.Reader, out, errs io.Writer) int {
	c := console{in, out, errs}
	root := rootCommand(c)
	root.SetArgs(append([]string{}, args...))
	root.SetOut(out)
	root.SetErr(errs)
	ran := false
	root.PersistentPreRun = func(*cobra.Command, []string) { ran = true }
	command, scene := root, func() crash.Scene { return crash.Scene{About: "player " + strings.Join(args, " ")} }
	err := crash.Guard(home.User(), scene, func() (err error) {
		command, err = root.ExecuteC()
		return err
	})
	if err == nil {
		return exitDone
	}
	f := failure{exitFile, err}
	if diverged := (*session.Diverged)(nil); !errors.As(err, &f) && errors.As(err, &diverged) {
		f.code = exitDiverged
	} else if !ran {
		f.code = exitUsage
	}
	if f.err != nil {
		c.sayf("player: %v", f.err)
	}
	if f.code == exitUsage {
		c.sayf("See \"%s --help\".", command.CommandPath())
	}
	return f.code
}

func rootCommand(c console) *cobra.Command {
	cobra.MousetrapHelpText = "" // or a double-click on Windows is refused
	root := playCommand(c)
	root.Version, root.SilenceErrors, root.SilenceUsage = version.String(), true, true
	root.SetVersionTemplate("Projectionist {{.Version}}\n")
	root.AddCommand(infoCommand(c))
	root.AddCommand(checkCommand(c))
	root.AddCommand(lingoCommand(c))
	root.AddCommand(verifyCommand(c))
	root.AddCommand(debugCommand(c))
	root.AddCommand(extractCommand(c))
	root.AddCommand(buildCommand(c))
	root.AddCommand(disasmCommand(c))
	root.AddCommand(decompileCommand(c))
	root.AddCommand(packCommand(c), installCommand(c), uninstallCommand(c))
	playOwnTitle(root)
	addCompletions(root)
	return root
}
