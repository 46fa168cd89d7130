package shell

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cmd/player/internal/home"
	"github.com/projectionist/projectionist/cmd/player/internal/session"
	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/timer"
	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
)

func (s *shell) openMenu() {
	s.deck.LetGo()
	s.overlays.toasts = nil
	// Ending an aid is never refused.
	_, _ = s.deck.HoldRewind(false), s.deck.FastForward(false)
	s.pages.Push(s.menu)
}

func (s *shell) link(label, value string, page func() ui.Page) ui.Item {
	return ui.Item{Label: label, Value: value, Leads: true, Do: func() { s.pages.Push(page) }}
}

func button(label string, do func()) ui.Item { return ui.Item{Kind: ui.Button, Label: label, Do: do} }

func note(text string) ui.Item { return ui.Item{Kind: ui.Note, Label: text} }

func heading(text string) ui.Item { return ui.Item{Kind: ui.Heading, Label: text} }

// closing does something and goes back to the title.
func (s *shell) closing(action settings.Action) func() {
	return func() { s.pages.PopTo(0); s.act(action) }
}

func (s *shell) menu() ui.Page {
	run, d := s.run, s.deck
	p := ui.Page{Title: run.Title.Name, Subtitle: fmt.Sprintf("Paused in %s at %s", run.Player.Place().Movie, clock(timer.Ticks(run.Player.Tick())))}
	add := func(items ...ui.Item) { p.Items = append(p.Items, items...) }
	// Later on, a hasty Return must not throw the new game away. The state is still under States.
	if s.offered && run.Player.Tick() < 30*60 {
		add(ui.Item{Label: "Resume where you left off", Value: s.slot(home.Resume).summary, Do: s.resume})
	}
	add(ui.Item{Label: "Continue", Do: func() { s.pages.PopTo(0); s.warn(d.Pause(false)) }})
	if run.Following != nil {
		add(ui.Item{Label: "Take over from the replay", Do: s.closing(settings.TakeOver)})
	}
	states, speed := s.link("States", fmt.Sprint("Slot ", d.Slot), s.states), ui.Item{Label: "Speed", Value: speedLabel(d.Speed())}
	speed.Adjust = func(by int) { s.warn(d.SetSpeed(next([]float64{0.1, 0.25, 0.5, 0.75, 1, 2, 4, 8}, d.Speed(), by))) }
	if run.Racing() {
		p.Subtitle = "A race goes on while the menu is open"
		states, speed = ui.Item{Label: "States", Value: "Locked"}, ui.Item{Label: "Speed", Value: "Locked"}
	}
	add(states, speed, s.volume(), s.link("Display and controls", "", s.display), s.link("Timer and replay", "", s.timing))
	if discs := run.Title.Files.Discs(); len(discs) > 1 {
		add(s.link("Change disc", discs[run.Title.Files.Inserted()], s.discs))
	}
	missing := s.link("What this title is missing", "Nothing so far", s.missing)
	if n := len(run.Problems()); n > 0 {
		missing.Value, missing.Color = fmt.Sprint(n), ui.Red
	}
	add(s.link("Emulated machine", "", s.machine), s.link("Files", "", s.files), s.link("Keys", "", s.keys), missing)
	add(button("Restart", func() { s.pages.Push(s.askRestart) }), button("Library", func() { s.hasLibrary = true; s.end(nil) }),
		button("Quit", func() { s.done = true }))
	return p
}

// next gives the neighbour of a value in a list. It stops at the ends.
func next[T comparable](values []T, value T, by int) T {
	return values[max(0, min(slices.Index(values, value)+by, len(values)-1))]
}

func (s *shell) askRestart() ui.Page {
	return ui.Page{Title: "Restart " + s.run.Title.Name + "?", Focus: 1, Items: []ui.Item{
		note("It starts again from the beginning. Saved games and states stay, but the present moment is lost unless you save it."),
		button("Restart", s.restart), button("Cancel", s.pages.Pop),
	}}
}

func (s *shell) discs() ui.Page {
	files := s.run.Title.Files
	p := ui.Page{Title: "Change disc", Focus: files.Inserted()}
	for i, label := range files.Discs() {
		item := ui.Item{Label: fmt.Sprintf("%d: %s", i+1, label), Do: func() {
			s.pages.PopTo(0)
			s.deck.TakeOver()
			s.deck.Send(event.Event{Kind: event.Disc, Disc: i + 1})
			s.confirm(nil, "Disc %d is in the drive", i+1)
		}}
		if i == files.Inserted() {
			item.Value = "In the drive"
		}
		p.Items = append(p.Items, item)
	}
	return p
}

func topicName(topic engine.Topic) string {
	return cmp.Or(map[engine.Topic]string{engine.ScriptError: "Script error", engine.Missing: "The player lacks"}[topic], "Warning")
}

func (s *shell) missing() ui.Page {
	const most = 60 // of a kind
	p := ui.Page{Title: "What this title is missing", Subtitle: "All that has come up since it started", Wide: true}
	for _, kind := range []struct {
		topic         engine.Topic
		title, advice string
	}{
		{engine.Warning, "Files and other troubles", "If an installer made a missing file, add it under Files. If it is on another disc, open both discs together."},
		{engine.Missing, "What the player cannot do", "The title plays on without these."},
		{engine.ScriptError, "Script errors", "Each ended one event. Director would have shown it in an alert."},
	} {
		problems := slices.DeleteFunc(slices.Clone(s.run.Problems()), func(n engine.Notice) bool { return n.Topic != kind.topic })
		if len(problems) == 0 {
			continue
		}
		p.Items = append(p.Items, heading(kind.title), note(kind.advice))
		for _, n := range problems[:min(most, len(problems))] {
			p.Items = append(p.Items, ui.Item{Kind: ui.Note, Label: n.Text, Color: ui.Text})
		}
		if len(problems) > most {
			p.Items = append(p.Items, note(fmt.Sprintf("And %d more.", len(problems)-most)))
		}
	}
	if p.Hint = "Arrows scroll  ·  Esc goes back"; len(p.Items) == 0 {
		p.Items = append(p.Items, note("Nothing: every file, command and XObject that the title has asked for was there."))
	}
	return p
}

func (s *shell) timing() ui.Page {
	h := s.run.Recording.Header
	from := map[bool]string{true: "power-on", false: "a state"}[h.State == nil]
	return ui.Page{Title: "Timer and replay", Items: []ui.Item{
		s.switchRow("Show the timer", settings.Timer), s.switchRow("Show the mouse and keys", settings.Inputs),
		s.textRow("LiveSplit's server", settings.LiveSplit, "Its address, such as localhost or 192.168.1.5:16834. Start the TCP server in LiveSplit's Control menu. Leave this empty for none."),
		{Label: "Inspector", Value: keyLabel(s.settings.Key(settings.Inspect)), Do: s.closing(settings.Inspect)},
		s.textRow("Watch in the inspector", settings.Watch, "Globals or other Lingo expressions, with semicolons between them."),
		heading("This run"),
		note(fmt.Sprintf("From %s. Re-records: %d. Aids: %s.", from, h.Rerecords, cmp.Or(strings.Join(h.Aids, ", "), "none"))),
		note(session.Describe(h)),
		button("Save the run so far", s.saveRun), button("Screenshot", s.screenshot), button("Start a race", s.race),
	}}
}

// race opens the title again, with the aids locked.
func (s *shell) race() {
	was := s.Request.Race
	s.Request.Race = true
	s.open(s.run.Request.Place, false)
	s.Request.Race = was
}
