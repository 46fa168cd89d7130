package shell

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"time"

	"github.com/projectionist/projectionist/assets/demo"
	"github.com/projectionist/projectionist/cmd/player/internal/library"
	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
)

func (s *shell) showLibrary() {
	s.hasLibrary = true
	s.win.Show(nil)
	s.readSettings()
	s.pages.PopTo(0)
	entries, problems := library.List(s.Request.Home)
	for _, problem := range problems {
		s.warn(fmt.Errorf("%w; the file is kept, and its title left out", problem))
	}
	p := ui.Page{Title: product, Subtitle: "Plays Macromedia Director 2, 3 and 4 titles", Full: true}
	p.Hint = "Drop a folder, disc image, archive or movie on this window"
	p.Items = []ui.Item{
		{Kind: ui.Button, Label: "Open a title…", Color: ui.Amber, Do: s.browseTitles},
		button("Settings", func() { s.pages.Push(s.display) }), button("Quit", func() { s.done = true }),
	}
	if len(entries) > 0 {
		p.Items = append(p.Items, heading("Your titles"))
		p.Focus, p.Hint = len(p.Items), p.Hint+"  ·  Right-click a title, or press Delete, for more"
	} else {
		p.Items = append(p.Items, heading("Welcome"),
			note("Open the folder that holds a title's GAME.EXE or its movies, or a disc image or archive as it is. Nothing is installed, and the title's own files are never changed."))
	}
	for _, e := range entries {
		p.Items = append(p.Items, s.card(e))
	}
	if !slices.ContainsFunc(entries, func(e library.Entry) bool { return e.Demo }) {
		p.Items = append(p.Items, ui.Item{
			Kind: ui.Card, Label: demo.Name, Detail: "A small game to start with", Value: "Play", Icon: ui.ReelIcon, Picture: demoPicture(),
			Do: func() { s.open(library.Place{Demo: true}, false) },
		})
	}
	s.pages.Push(func() ui.Page { return p })
}

func (s *shell) browseTitles() {
	s.browse(errand{title: "Open a title", folders: true, choose: func(path string) { s.open(library.Place{Paths: []string{path}}, false) }})
}

// demoPicture plays the demo's first seconds unseen.
func demoPicture() image.Image {
	const ticks = 180
	title, err := source.Demo(projector.Options{})
	if err != nil {
		return nil
	}
	defer title.Close() //nolint:errcheck // all is in memory
	player := engine.New(title.Title, engine.Options{StayAtEnd: true})
	for range ticks {
		player.Step(nil)
	}
	return player.Stage()
}

func (s *shell) card(e library.Entry) ui.Item {
	const largestPicture = 1 << 20
	picture, _ := typed.ReadFile(e.Shelf.Picture(), largestPicture) // an icon does instead
	card := ui.Item{
		Kind: ui.Card, Label: e.Name, Detail: playedFor(e.Played) + " · " + when(e.Last), Icon: ui.ReelIcon, Picture: thumbnail(picture),
		Do: func() { s.open(e.Place, true) }, Other: func() { s.pages.Push(func() ui.Page { return s.entry(e) }) },
	}
	if e.Moved() {
		card.Value, card.Color, card.Do = "Moved", ui.Red, card.Other
	} else if e.Resumable() {
		card.Value = "Resume"
	}
	return card
}

func playedFor(d time.Duration) string {
	switch minutes := int(d / time.Minute); {
	case minutes == 0:
		return fmt.Sprintf("%d s", d/time.Second)
	case minutes < 60:
		return fmt.Sprintf("%d min", minutes)
	default:
		return fmt.Sprintf("%d h %d min", minutes/60, minutes%60)
	}
}

func (s *shell) entry(e library.Entry) ui.Page {
	p := ui.Page{Title: e.Name, Subtitle: strings.Join(e.Paths, ", ")}
	if e.Moved() {
		p.Items = []ui.Item{
			note("It is no longer there. Put its disc in, or open it where it is now: its saved games and states will follow."),
			{Label: "Find it", Leads: true, Do: s.browseTitles},
		}
	} else {
		if e.Resumable() {
			p.Items = append(p.Items, ui.Item{Label: "Resume", Do: func() { s.open(e.Place, true) }})
		}
		p.Items = append(p.Items, ui.Item{Label: "Start from the beginning", Do: func() { s.open(e.Place, false) }})
	}
	p.Items = append(p.Items, ui.Item{Label: "Open its saves and states", Do: func() { s.reveal(string(e.Shelf)) }},
		ui.Item{Label: "Take it out of the library", Detail: "Its saved games and states stay", Do: func() {
			s.warn(library.Forget(e.Shelf))
			s.showLibrary()
		}})
	return p
}
