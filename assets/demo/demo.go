// Package demo holds the title that the player brings along: Firefly Cinema, a small game.
//
// Its movies are built from the folder source, whose pictures and sounds come from internal/art.
package demo

import (
	"embed"
	"io/fs"
)

//go:generate go run ./internal/art source
//go:generate go run ../../cmd/player build source -o movies --force

// The title's name, and the file that starts it.
const (
	Name  = "Projectionist demo"
	Start = "START.DIR"
)

//go:embed movies
var movies embed.FS

//go:embed splits.txt
var splits string

// Files gives the title's folder.
func Files() fs.FS {
	files, _ := fs.Sub(movies, "movies") // it fails only for a malformed name
	return files
}

// Splits gives the text of the splits file that times a run of the game.
func Splits() []byte { return []byte(splits) }
