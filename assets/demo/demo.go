// Package demo holds the title that the player brings along.
package demo

import (
	"io/fs"
	"testing/fstest"
)

// The title's name, and the file that starts it.
const (
	Name  = "Projectionist demo"
	Start = "START.DIR"
)

// Files gives the title's folder.
func Files() fs.FS { return fstest.MapFS{} }
