// Package home says where the player keeps what belongs to its user.
package home

import (
	"path/filepath"
	"strconv"

	"github.com/adrg/xdg"
)

const product = "projectionist"

// Home is a user's two folders.
type Home struct {
	Data   string // all that the player stores
	Config string // what holds for all titles and may be edited
}

// User gives the folders of the user who runs the player.
func User() Home {
	return Home{filepath.Join(xdg.DataHome, product), filepath.Join(xdg.ConfigHome, product)}
}

// Settings is the file of the settings for all titles.
func (h Home) Settings() string { return filepath.Join(h.Config, "settings.txt") }

// Titles is the folder that holds a Shelf for each title.
func (h Home) Titles() string { return filepath.Join(h.Data, "titles") }

// Reports is the folder for reports of the player's own faults.
func (h Home) Reports() string { return filepath.Join(h.Data, "reports") }

// Shelf gives a title's own folder. It goes by the title's digest, and so follows the title when that is moved.
func (h Home) Shelf(digest string) Shelf { return Shelf(filepath.Join(h.Titles(), digest)) }

// Shelf is a title's own folder.
type Shelf string

func (s Shelf) in(names ...string) string { return filepath.Join(string(s), filepath.Join(names...)) }

// Saves is the folder of the title's own writes.
func (s Shelf) Saves() string { return s.in("saves") }

// Settings is the file of the title's settings.
func (s Shelf) Settings() string { return s.in("settings.txt") }

// Entry is the file that puts the title into the library.
func (s Shelf) Entry() string { return s.in("library.txt") }

// Picture is how the title last looked.
func (s Shelf) Picture() string { return s.in("picture.jpg") }

// Splits is the file of the timer's rules.
func (s Shelf) Splits() string { return s.in("splits.txt") }

// Record is the file of the runner's best times.
func (s Shelf) Record() string { return s.in("splits.lss") }

// State is the file of a slot.
func (s Shelf) State(slot Slot) string { return s.in("states", string(slot)+".state") }

// Runs is the folder of saved replays.
func (s Shelf) Runs() string { return s.in("runs") }

// Screenshots is the folder of screenshots.
func (s Shelf) Screenshots() string { return s.in("screenshots") }

// Slot is a place for a state.
type Slot string

// Resume is the slot that is written at exit.
const Resume Slot = "resume"

// Slots is how many numbered slots a title has.
const Slots = 10

// Numbered gives a slot from 1 to Slots.
func Numbered(n int) Slot { return Slot(strconv.Itoa(n)) }
