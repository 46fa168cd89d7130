// Player plays Macromedia Director 2, 3 and 4 titles. Run "player --help" for its use.
package main

import (
	"os"
	"runtime/debug"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/cmd/player/internal/desktop"
)

func main() {
	// What a title may hold is limited. This keeps the garbage around it from doubling that.
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(640 << 20)
	}
	desktop.Greet()
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
