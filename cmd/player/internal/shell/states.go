package shell

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"io/fs"
	"os"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
)

// slotView is what a slot shows of its state.
type slotView struct {
	full    bool
	summary string
	picture image.Image
}

func (s *shell) slot(slot home.Slot) slotView {
	name := s.run.Shelf.State(slot)
	state, err := session.ReadState(name)
	info, statErr := os.Stat(name)
	if errors.Is(err, fs.ErrNotExist) || statErr != nil {
		return slotView{summary: "Empty"}
	} else if err != nil {
		return slotView{full: true, summary: "Cannot be read"}
	}
	return slotView{true, clock(timer.Ticks(state.Tick)) + " · " + when(info.ModTime()), thumbnail(state.Thumbnail)}
}

// thumbnail gives nil for anything but a small JPEG.
func thumbnail(data []byte) image.Image {
	const largest = 1024
	if size, err := jpeg.DecodeConfig(bytes.NewReader(data)); err != nil || max(size.Width, size.Height) > largest || size.Width*size.Height == 0 {
		return nil
	}
	if picture, err := jpeg.Decode(bytes.NewReader(data)); err == nil {
		return picture
	}
	return nil
}

func when(t time.Time) string {
	t = t.Local()
	switch now := time.Now(); {
	case t.Year() != now.Year():
		return t.Format("Jan 2006")
	case t.YearDay() != now.YearDay():
		return t.Format("2 Jan")
	}
	return t.Format("today 15:04")
}

func (s *shell) states() ui.Page {
	d := s.deck
	p := ui.Page{Title: "States", Wide: true, Focus: d.Slot - 1}
	p.Subtitle = fmt.Sprintf("While playing, %s saves in the marked slot and %s loads it",
		keyLabel(s.settings.Key(settings.SaveState)), keyLabel(s.settings.Key(settings.LoadState)))
	for n := 1; n <= home.Slots; n++ {
		view := s.slot(home.Numbered(n))
		card := ui.Item{Kind: ui.Card, Label: fmt.Sprint("Slot ", n), Detail: view.summary, Picture: view.picture, Do: func() {
			if d.Slot = n; view.full {
				s.pages.Push(s.fullSlot)
			} else {
				s.act(settings.SaveState)
			}
		}}
		if n == d.Slot {
			card.Value = keyLabel(s.settings.Key(settings.SaveState))
		}
		p.Items = append(p.Items, card)
	}
	undoLoad, undoSave := button("Undo load", nil), button("Undo save", nil)
	canLoad, canSave := d.CanUndo()
	if canLoad {
		undoLoad.Do = s.closing(settings.UndoLoad)
	}
	if canSave {
		undoSave.Do = func() { s.confirm(d.UndoSave(), "The save is undone") }
	}
	p.Items = append(p.Items, undoLoad, undoSave)
	if s.slot(home.Resume).full {
		p.Items = append(p.Items, button("Load the last exit", s.resume))
	}
	if s.slot(earlier).full {
		p.Items = append(p.Items, button("Load an earlier exit", func() { s.load(earlier, "Loaded an earlier exit") }))
	}
	p.Hint = "Return saves in an empty slot, or opens a full one  ·  Esc goes back"
	return p
}

func (s *shell) fullSlot() ui.Page {
	return ui.Page{Title: fmt.Sprint("Slot ", s.deck.Slot), Subtitle: s.slot(home.Numbered(s.deck.Slot)).summary, Items: []ui.Item{
		{Label: "Load this state", Do: func() { s.act(settings.LoadState) }},
		{Label: "Save over it", Do: func() { s.pages.Pop(); s.act(settings.SaveState) }},
	}}
}
