package cli

import (
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// addCompletions lets a shell complete paths beside the subcommands, and each flag's value as its help names it.
func addCompletions(root *cobra.Command) {
	root.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
	isPath := regexp.MustCompile(`^(FILE|PATH|REPLAY)`)
	for _, command := range append(root.Commands(), root) {
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			complete := cobra.NoFileCompletions
			switch kind, _ := pflag.UnquoteUsage(flag); {
			case kind == "" || isPath.MatchString(kind):
				return
			case kind == "DIR":
				complete = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
			case strings.Contains(kind, "|"):
				complete = cobra.FixedCompletions(strings.Split(kind, "|"), cobra.ShellCompDirectiveNoFileComp)
			}
			_ = command.RegisterFlagCompletionFunc(flag.Name, complete) // one that has its own keeps it
		})
	}
}
