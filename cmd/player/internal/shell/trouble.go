package shell

import (
	"errors"
	"io/fs"
	"path/filepath"

	"github.com/projectionist/projectionist/cmd/player/internal/crash"
	"github.com/projectionist/projectionist/cmd/player/internal/launch"
	"github.com/projectionist/projectionist/cmd/player/internal/library"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/projector"
)

// refused shows why a title does not play, and what to do next.
func (s *shell) refused(q launch.Request, err error) {
	if choice := (*projector.ChoiceError)(nil); errors.As(err, &choice) && len(q.Paths) > 0 {
		s.pages.Push(func() ui.Page { return s.chooser(q.Place, choice.Choices) })
		return
	}
	title, advice := explain(err)
	p := ui.Page{Title: title, Focus: 2, Items: []ui.Item{{Kind: ui.Note, Label: err.Error(), Color: ui.Text}, note(advice)}}
	if s.pages.Depth() > 0 || s.playing != nil {
		p.Items = append(p.Items, button("Back", s.pages.Pop))
	} else {
		p.Hint = "Or drop a title on this window"
		p.Items = append(p.Items, button("Open another title…", func() { s.showLibrary(); s.browseTitles() }),
			button("Library", s.showLibrary), button("Quit", func() { s.done = true }))
	}
	s.pages.Push(func() ui.Page { return p })
}

func (s *shell) scene() crash.Scene {
	if s.playing == nil {
		return crash.Scene{About: "no title"}
	}
	return s.run.Scene()
}

// faulted ends the title after a panic. Without a title the fault is the shell's, which then cannot show it.
func (s *shell) faulted(err error) {
	if s.playing == nil {
		s.result, s.done = err, true
		return
	}
	s.overlays.toasts = nil
	s.end(err)
}

func explain(err error) (title, advice string) {
	diverged := (*session.Diverged)(nil)
	switch {
	case launch.Faulted(err):
		return "The player has failed", "Your saved games and states are as they were. The replay beside the report leads to the fault, so send in both."
	case errors.Is(err, projector.ErrTooNew):
		return "This title is too new", "It was made with Director 5 or later. ScummVM plays some of those."
	case errors.Is(err, projector.ErrNotDirector):
		return "This is not a Director title", "Try the folder that it is in, or the whole disc. If it is an installer, the title may be packed inside it: install it elsewhere first."
	case errors.Is(err, projector.ErrNoMovie):
		return "There is nothing to play here", "Look for a folder with files that end in .DIR, .DXR or .MMM, or with the title's own program."
	case errors.Is(err, fs.ErrNotExist):
		return "A file is not there", "If it is on a disc or a drive, put that in and try again."
	case errors.Is(err, fs.ErrPermission):
		return "A file is locked", "Check that you may read the title, and write to the folder that is named above."
	case errors.As(err, &diverged):
		return "The replay went another way", "It was changed, or made with another edition of the title."
	}
	return "That did not work", "If the file is damaged, copy it again from its disc, or fetch it again."
}

func (s *shell) chooser(place library.Place, starts []string) ui.Page {
	p := ui.Page{Title: "Where should it start?", Subtitle: filepath.Base(place.Paths[0]) + " has several programs or movies"}
	for i, start := range starts {
		item := ui.Item{Label: start, Icon: ui.ReelIcon, Do: func() { s.open(library.Place{Paths: place.Paths, Start: start}, false) }}
		if i == 0 {
			item.Value, item.Color = "Likeliest", ui.Amber
		}
		p.Items = append(p.Items, item)
	}
	return p
}
