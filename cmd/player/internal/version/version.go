// Package version says which player this is.
package version

import (
	"fmt"
	"runtime/debug"
)

// release is raised with each release.
const release = "0.1.0"

// String gives the release, with the commit if the build knows it.
func String() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s+%.7s", release, setting.Value)
			}
		}
	}
	return release
}
