// Package mci answers the command strings of Windows' Media Control Interface.
package mci

import "github.com/projectionist/projectionist/engine/internal/world"

// Send performs a command string and gives its answer.
func Send(w *world.World, command string) string {
	w.Lackf("the mci command %q is not supported", command)
	return ""
}
