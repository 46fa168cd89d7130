package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/authoring"
	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/internal/charset"
)

// openMovies is like open, for the commands that have no use for a clip.
func (f *titleFlags) openMovies(path string) (*source.Source, error) {
	s, err := f.open(path)
	if err == nil && s.Clip != nil {
		return nil, errors.Join(fmt.Errorf("%s: it is a clip, not a Director movie", path), s.Close())
	}
	return s, err
}

func (c console) reportMovies(out string, count int) {
	c.printf("%s: %d %s\n", charset.Printable(out), count, map[bool]string{true: "movie", false: "movies"}[count == 1])
}

func addReadingFlags(command *cobra.Command, options *authoring.Options) {
	command.Flags().BoolVar(&options.Only, "only", false, "take only the movie that starts, not all of the title")
	command.Flags().BoolVar(&options.Japanese, "japanese", false, "read the title's text as Shift JIS")
}

func extractCommand(c console) *cobra.Command {
	var flags titleFlags
	var out string
	options := authoring.Options{Warn: c.warn}
	command := &cobra.Command{
		Use: "extract PATH -o DIR", Short: "Write each movie as a folder of ordinary files", Args: cobra.ExactArgs(1),
		Long: "Write each movie of a title as a folder of PNG, WAV, text and .lingo files, with its cast and score as text.\n" +
			"\"player build\" makes movies of them again.",
		RunE: func(_ *cobra.Command, paths []string) error {
			if out == "" {
				return usagef("name the folder to write with -o DIR")
			}
			s, err := flags.openMovies(paths[0])
			if err != nil {
				return err
			}
			defer s.Close() //nolint:errcheck // only read
			count, err := authoring.Extract(s.Title, out, options)
			if err == nil {
				c.reportMovies(out, count)
			}
			return err
		},
	}
	flags.add(command.Flags())
	command.Flags().StringVarP(&out, "output", "o", "", "the `DIR` to write")
	command.Flags().BoolVar(&options.Force, "force", false, "write into a folder that is not empty")
	addReadingFlags(command, &options)
	return command
}

func buildCommand(c console) *cobra.Command {
	var out string
	options := authoring.Options{Warn: c.warn}
	command := &cobra.Command{
		Use: "build DIR -o FILE.DIR", Short: "Make Director 4 movies of what extract wrote", Args: cobra.ExactArgs(1),
		Long: "Make a Director 4 movie of a folder such as \"player extract\" writes.\n" +
			"Given the folder of a whole title, and a folder for -o, it builds every movie and copies the linked files.",
		RunE: func(_ *cobra.Command, paths []string) error {
			if out == "" {
				return usagef("name the movie or folder to write with -o")
			}
			count, err := authoring.Build(paths[0], out, options)
			if mistakes := (authoring.Mistakes{}); errors.As(err, &mistakes) {
				for _, mistake := range mistakes {
					c.sayf("%v", mistake)
				}
				return failure{code: exitFile}
			}
			if err == nil {
				c.reportMovies(out, count)
			}
			return err
		},
	}
	command.Flags().StringVarP(&out, "output", "o", "", "the movie `FILE`, or the folder for a whole title")
	command.Flags().BoolVar(&options.Force, "force", false, "write into a folder that is not empty")
	return command
}
