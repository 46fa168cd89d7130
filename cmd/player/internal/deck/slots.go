package deck

import (
	"errors"
	"io/fs"
	"os"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/internal/typed"
)

// ErrEmpty is a slot without a state.
var ErrEmpty = errors.New("the slot is empty")

// overwritten is what a slot held before the last save: nothing, if data is nil.
type overwritten struct {
	name string
	data []byte
}

// SaveSlot writes the present moment to a slot, whole or not at all.
func (d *Deck) SaveSlot(slot home.Slot) error {
	if d.Racing() {
		return session.ErrRace
	}
	state, err := d.Save()
	if err != nil {
		return err
	}
	return d.swap(d.shelf.State(slot), state.Bytes())
}

func (d *Deck) swap(name string, data []byte) error {
	old, err := typed.ReadFile(name, session.MaxStateBytes)
	if err != nil {
		old = nil
	}
	if data == nil {
		err = typed.Named(name, os.Remove(name))
	} else {
		err = home.Write(name, data)
	}
	if err == nil {
		d.beforeSave = &overwritten{name, old}
	}
	return err
}

// LoadSlot goes to the state in a slot, and takes over from a replay. With an error, nothing has changed.
func (d *Deck) LoadSlot(slot home.Slot) error {
	if d.Racing() {
		return session.ErrRace
	}
	name := d.shelf.State(slot)
	state, err := session.ReadState(name)
	if errors.Is(err, fs.ErrNotExist) {
		return ErrEmpty
	} else if err != nil {
		return err
	}
	return typed.Named(name, d.LoadState(state))
}

// LoadState is like LoadSlot for a state from anywhere.
func (d *Deck) LoadState(state *session.State) error {
	before, _ := d.Save() // a moment that cannot be saved can still be left
	if err := d.Load(state); err != nil {
		return err
	}
	d.TakeOver()
	d.Resync()
	d.beforeLoad, d.advance = before, nil
	return nil
}

// CanUndo reports what there is to undo.
func (d *Deck) CanUndo() (load, save bool) { return d.beforeLoad != nil, d.beforeSave != nil }

// UndoLoad goes back to where the last load was made. A second one undoes the first.
func (d *Deck) UndoLoad() error {
	if d.beforeLoad == nil {
		return errors.New("no state has been loaded")
	}
	return d.LoadState(d.beforeLoad)
}

// UndoSave gives the last slot that was written its old content. A second one undoes the first.
func (d *Deck) UndoSave() error {
	if d.beforeSave == nil {
		return errors.New("no state has been saved")
	}
	return d.swap(d.beforeSave.name, d.beforeSave.data)
}
