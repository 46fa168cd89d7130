package install

import "errors"

var errDrag = errors.New("on macOS, drag Projectionist.app into the Applications folder to install it, and out to remove it")

// Install is the Finder's work here.
func Install(string, Report) error { return errDrag }

// Uninstall is too.
func Uninstall(Report) error { return errDrag }
