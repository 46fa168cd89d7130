// Player plays Macromedia Director 2, 3 and 4 titles. Run "player --help" for its use.
package main

import (
	"os"

	"github.com/projectionist/projectionist/cmd/player/internal/cli"
	"github.com/projectionist/projectionist/cmd/player/internal/desktop"
)

func main() {
	desktop.Greet()
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
