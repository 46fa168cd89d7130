package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/authoring"
	"github.com/projectionist/projectionist/projector"
)

func disasmCommand(c console) *cobra.Command {
	return scriptsCommand(c, "disasm PATH", "Print the bytecode of every script", authoring.Disassemble)
}

func decompileCommand(c console) *cobra.Command {
	return scriptsCommand(c, "decompile PATH", "Print every script's Lingo, rebuilt from its bytecode", authoring.Decompile)
}

func scriptsCommand(c console, use, short string, write func(io.Writer, *projector.Title, authoring.Options) error) *cobra.Command {
	var flags titleFlags
	options := authoring.Options{Warn: c.warn}
	command := &cobra.Command{
		Use: use, Short: short, Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, paths []string) error {
			s, err := flags.openMovies(paths[0])
			if err != nil {
				return err
			}
			defer s.Close() //nolint:errcheck // only read
			return write(c.out, s.Title, options)
		},
	}
	flags.add(command.Flags())
	addReadingFlags(command, &options)
	return command
}
