// Package corpus gives tests the real movies, which are not part of the project.
package corpus

import (
	"os"
	"path/filepath"
	"testing"
)

// Path names a file or folder of the corpus, and skips the test if there is none.
func Path(tb testing.TB, parts ...string) string {
	tb.Helper()
	root := os.Getenv("DIRECTOR_CORPUS")
	if root == "" {
		tb.Skip("needs real movies: set DIRECTOR_CORPUS")
	}
	return filepath.Join(append([]string{root}, parts...)...)
}
