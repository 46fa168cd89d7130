package world

import (
	"github.com/projectionist/projectionist/internal/desk"
	"github.com/projectionist/projectionist/projector/vfs"
)

// MenuBar is the menus of installMenu.
type MenuBar struct {
	Bar     desk.MenuBar
	Scripts [][]string // by menu and item, in the title's character set
	Sticky  bool       // a click has dropped a menu, which stays until the next
}

// Dialog is an alert, a pop-up menu or a file dialog. It takes all input until it is done.
type Dialog struct {
	Alert *desk.Alert
	PopUp *desk.PopUp
	File  *desk.FileDialog

	Folder    vfs.Path
	Filter    string // a file type, or an extension
	Sticky    bool   // the release of the click that opened a pop-up has passed
	LastClick Ticks

	Done   bool
	Choice int      // the button or item, or 0
	Path   vfs.Path // empty if it was cancelled

	Wants  Answer
	Mode   string // FileIO's
	MenuID int    // PopMenu's
}

// Answer is what the handler that opened a dialog gets from it.
type Answer uint8

// The answers.
const (
	NoAnswer Answer = iota
	ChoiceNumber
	ChoiceText
	PathText
	OpenFile // an instance of FileIO
)

// Dialog gives the dialog that is open, or nil.
func (w *World) Dialog() *Dialog {
	if d, ok := w.Turn.Level().Top().(*Dialog); ok && !d.Done {
		return d
	}
	return nil
}
