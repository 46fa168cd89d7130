// Package install tells one user's desktop about the player: file types, "open with" and a menu entry.
// The program stays where it is.
package install

// Report hears what was done, a line at a time, and what could not be.
type Report struct {
	Done, Warn func(string)
}

const summary = "Play Macromedia Director titles" //nolint:unused,nolintlint // macOS has no entry to describe
