package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// checked is what "check --json" prints for each PATH.
type checked struct {
	Path     string    `json:"path"`
	OK       bool      `json:"ok"`
	Movies   int       `json:"movies"`
	Problems []problem `json:"problems"`
}

type problem struct {
	// Kind is "unreadable" (the PATH itself), "title" (damaged or absent in it), "script" or "missing" (from the player).
	Kind string `json:"kind"`
	Text string `json:"text"`
}

const unreadable = "unreadable"

func checkCommand(c console) *cobra.Command {
	var flags titleFlags
	var asJSON bool
	command := &cobra.Command{
		Use: "check PATH...", Short: "List what will not work in some titles", Args: cobra.MinimumNArgs(1),
		Long: "Decodes every member and script of every movie, and lists what is damaged or missing.\n" +
			"The exit code is 0 if nothing is and 3 if anything is; 1 if no PATH can be opened at all.",
		RunE: func(_ *cobra.Command, paths []string) error {
			options, err := flags.options()
			if err != nil {
				return err
			}
			return check(c, paths, options, asJSON)
		},
	}
	flags.add(command.Flags())
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func check(c console, paths []string, options projector.Options, asJSON bool) error {
	const steps = 1000 // of the bar, for each title
	bar := c.progressBar(len(paths) * steps)
	var results []checked
	opened, clean := 0, 0
	for i, path := range paths {
		r := checkTitle(path, options, func(done, total int) { _ = bar.Set(i*steps + done*(steps-1)/total) })
		_ = bar.Clear() // a bar that cannot be drawn is no loss
		if results = append(results, r); r.OK {
			clean++
		}
		if r.OK || r.Problems[0].Kind != unreadable {
			opened++
		} else if len(paths) == 1 || asJSON {
			c.sayf("player: %s", r.Problems[0].Text)
			continue
		}
		if !asJSON {
			r.print(c)
		}
	}
	if asJSON {
		if err := c.jsonEncoder().Encode(results); err != nil {
			return err
		}
	}
	switch {
	case opened == 0:
		return failure{code: exitFile}
	case clean < len(paths):
		return failure{code: exitLingo}
	}
	return nil
}

func (r checked) print(c console) {
	verdict := "ok"
	if n := len(r.Problems); n == 1 {
		verdict = "1 problem"
	} else if n > 1 {
		verdict = fmt.Sprint(n, " problems")
	}
	c.printf("%s: %s\n", charset.Printable(r.Path), verdict)
	for _, p := range r.Problems {
		c.printf("  %s\n", charset.Printable(p.Text))
	}
}

func checkTitle(path string, options projector.Options, progress func(done, total int)) checked {
	r := checked{Path: path, Problems: []problem{}}
	s, err := source.Open(path, options)
	// Which of several starts is meant makes no difference to what is in the title.
	if choice := (*projector.ChoiceError)(nil); errors.As(err, &choice) && len(choice.Choices) > 0 && options.Start == "" {
		options.Start = choice.Choices[0]
		s, err = source.Open(path, options)
	}
	if err != nil {
		r.Problems = append(r.Problems, problem{unreadable, err.Error()})
		return r
	}
	defer s.Close() //nolint:errcheck // only read
	// What lies beside a single movie belongs to it only if its scripts name it.
	movies := []vfs.Path{s.Start.Path}
	if s.Clip == nil && (s.Program().IsProjector || !isOneMovie(path, s.Start)) {
		movies = s.Movies()
	}
	kinds := map[engine.Topic]string{engine.Warning: "title", engine.ScriptError: "script", engine.Missing: "missing"}
	for _, n := range engine.Check(s.Title, movies, func(done, total int) { r.Movies = total; progress(done, total) }) {
		r.Problems = append(r.Problems, problem{kinds[n.Topic], n.Text})
	}
	r.OK = len(r.Problems) == 0
	return r
}

func isOneMovie(path string, start *projector.Movie) bool {
	info, err := os.Stat(path)
	name := strings.ToLower(filepath.Base(path))
	return err == nil && !info.IsDir() && strings.HasPrefix(name, strings.ToLower(start.Name)) &&
		slices.Contains([]string{"", ".bin", ".hqx", ".rsrc"}, name[len(strings.ToLower(start.Name)):])
}

// progressBar draws on standard error, if that is a terminal.
func (c console) progressBar(steps int) *progressbar.ProgressBar {
	file, ok := c.err.(*os.File)
	return progressbar.NewOptions(steps,
		progressbar.OptionSetWriter(c.err), progressbar.OptionSetVisibility(ok && term.IsTerminal(int(file.Fd()))),
		progressbar.OptionSetDescription("checking"), progressbar.OptionThrottle(time.Second/10))
}
