package engine_test

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/projector"
)

// run is a player with all that it has said.
type run struct {
	*engine.Player
	title   *projector.Title
	notices []engine.Notice
}

func start(title *projector.Title, options engine.Options) *run {
	r := &run{title: title}
	options.Report = func(n engine.Notice) { r.notices = append(r.notices, n) }
	r.Player = engine.New(title, options)
	return r
}

func openCorpus(tb testing.TB, name string) *projector.Title {
	tb.Helper()
	title, err := projector.Open(corpus.Path(tb, name), projector.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = title.Close() })
	return title
}

// until steps until the clock reads a tick or the run ends.
func (r *run) until(tick int64) *run {
	for r.Tick() < tick && r.Ending() == engine.Running {
		r.Step(nil)
	}
	return r
}

func (r *run) click(x, y int) *run {
	r.Step([]event.Event{{Kind: event.Move, At: image.Pt(x, y)}, {Kind: event.Down}})
	r.Step([]event.Event{{Kind: event.Up}})
	return r
}

// said gives the texts of the notices on a topic.
func (r *run) said(topic engine.Topic) []string {
	var texts []string
	for _, n := range r.notices {
		if n.Topic == topic {
			texts = append(texts, n.Text)
		}
	}
	return texts
}

func (r *run) value(tb testing.TB, expression string) string {
	tb.Helper()
	v, err := r.Watch(expression)
	if err != nil {
		tb.Fatalf("%s: %v", expression, err)
	}
	return v.Text
}

// monkey gives the random events of one tick. They depend on the seed and the tick alone, and on where
// the sprites are, since most of a stage does nothing.
func monkey(p *engine.Player, seed uint64) []event.Event {
	random := rand.New(rand.NewPCG(seed, uint64(p.Tick())))
	switch n := random.IntN(40); {
	case n < 3:
		area := image.Rect(-10, -25, 650, 490)
		if targets := slices.DeleteFunc(p.Sprites(), func(s engine.Sprite) bool { return !s.Clickable || s.Rect.Empty() }); len(targets) > 0 && n > 0 {
			area = targets[random.IntN(len(targets))].Rect
		}
		return []event.Event{{Kind: event.Move, At: area.Min.Add(image.Pt(random.IntN(area.Dx()), random.IntN(area.Dy())))}}
	case n < 6:
		return []event.Event{{Kind: event.Down}}
	case n < 14:
		return []event.Event{{Kind: event.Up}}
	case n < 15:
		key := []event.Key{0, 1, 18, event.Return, event.Tab, event.Space, event.Backspace, event.Left, event.DownArrow, event.Shift}[random.IntN(10)]
		return []event.Event{{Kind: event.KeyDown, Key: key}, {Kind: event.KeyUp, Key: key}}
	}
	return nil
}

// busyScripts keep the fixture in every kind of wait, at random.
func busyScripts() map[string]string {
	return map[string]string{
		"movie": `global things, file, turns
on startMovie
  set things = [#list: [1, 2.5, "three"], #dog: birth(script "parent")]
  addProp things, #self, things
  add the actorList, getProp(things, #dog)
  installMenu cast "bar"
end
on act n
  set turns = turns + 1
  if n = 1 then
    puppetTransition random(52), 1, 8
    set the stageColor to random(255)
    updateStage
  else if n = 2 then
    startTimer
    repeat with x in [1, 2, 3]
      repeat while the timer < x * 2
        do "set turns = turns + x"
      end repeat
    end repeat
  else if n = 3 then
    puppetSound random(2) + 1, 6 + random(2)
    sound fadeOut 2, 20
  else if n = 4 then
    open window "other"
    tell window "other" to go random(3)
  else if n = 5 then
    set file = FileIO(mNew, "append", "log")
    file(mWriteString, string(turns))
  else if n = 6 then
    play frame 3
  else if n = 7 then
    play done
  else if n = 8 then
    puppetPalette "reds", 20
    puppetPalette 0
  else if n = 9 then
    go "finish"
  else if n = 10 then
    puppetSprite 1, TRUE
    set the trails of sprite 1 to TRUE
    set the loc of sprite 1 to point(random(300), random(200))
    put turns after field "note"
  else if n = 11 then
    alert "Turn" && turns
  else if n = 12 then
    set file = FileIO(mNew, "?read", "")
  else if n = 13 then
    zoomBox 1, 5
    forget window "other"
  else if n = 14 then
    set the picture of cast "dot" to the picture of cast "box"
    set the movieRate of sprite 7 to -1
  else if n = 15 and random(4) = 1 then
    go movie "main"
  end if
end`,
		"parent":        "property age\non stepFrame me\nset age = age + 1\nend",
		"frame 1":       "on exitFrame\ngo the frame\nact random(20)\nend",
		"frame 6":       "on exitFrame\nif random(9) = 1 then go 1\nelse go the frame\nact random(40)\nend",
		"sprite":        "on mouseDown\nrepeat while the stillDown\nupdateStage\nend repeat\nend",
		"other frame 2": "on exitFrame\ntell the stage to act random(3)\nend",
	}
}
