package engine

import (
	"image"

	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// Place is where the stage's head is.
type Place struct {
	Movie string // the name of its file
	Frame int
	Label string // of the marker at that frame, if there is one
}

// Place says where the stage's head is.
func (p *Player) Place() Place {
	w := p.w
	label, _ := w.Stage.FrameLabel()
	return Place{w.Stage.Movie.Name, int(w.Stage.Frame), w.Charset().Decode(label)}
}

// Visited gives the places at which the stage arrived during the last Step. It holds until the next.
func (p *Player) Visited() []Place {
	var places []Place
	for _, v := range p.w.Visits {
		places = append(places, Place{v.Movie, int(v.Frame), p.w.Charset().Decode(v.Label)})
	}
	return places
}

// Watched is the value of an expression.
type Watched struct {
	Text string // as put would show it, in UTF-8
	True bool
}

// Watch evaluates a Lingo expression over globals and the stage's properties, and changes nothing.
// It cannot call handlers, or functions such as random.
func (p *Player) Watch(expression string) (Watched, error) {
	w := p.w
	defer func(current *world.Window) {
		if w.Enter(current); w.Running != nil && w.Turn.Level().Top() == world.Record(w.Running) {
			w.Resume(w.Running)
		}
	}(w.Current)
	w.Enter(w.Stage)
	v, err := w.Lingo.Watch(w.Charset().Encode(expression))
	if err != nil {
		return Watched{}, err
	}
	return Watched{w.Charset().Decode(w.Lingo.Show(v)), w.Lingo.Int(v) != 0}, nil
}

// Held gives the mouse and keys as the title sees them, as the events that would bring them about:
// a Move, a Down if the button is held, and a KeyDown for each key.
func (p *Player) Held() []event.Event {
	in := &p.w.Input
	events := []event.Event{{Kind: event.Move, At: in.Pointer}}
	if in.Down {
		events = append(events, event.Event{Kind: event.Down})
	}
	for key, held := range in.Held {
		if held {
			events = append(events, event.Event{Kind: event.KeyDown, Key: event.Key(key)})
		}
	}
	return events
}

// Sprite describes a channel of the stage that shows something.
type Sprite struct {
	Channel    int
	Rect       image.Rectangle
	Member     int
	MemberName string
	Ink        int
	Script     int // the number of its score script, or 0
	CastScript bool
	Puppet     bool
	Clickable  bool
}

// Sprites describes the stage's channels, from back to front. It changes nothing.
func (p *Player) Sprites() []Sprite {
	w, win := p.w, p.w.Stage
	var sprites []Sprite
	w.Lingo.Unseen(func() {
		for i := range win.Sprites {
			s := &win.Sprites[i]
			if !s.Shows() {
				continue
			}
			m := sprite.Member(win, s)
			described := Sprite{
				Channel: i + 1, Rect: sprite.Rect(w, win, s), Ink: int(s.Ink), Script: int(s.Script),
				Puppet: s.Puppet, Clickable: sprite.Responds(w, win, s, m), CastScript: w.CastScript(m) != nil,
			}
			if m != nil {
				described.Member, described.MemberName = int(m.Number), w.Charset().Decode(m.Name)
			}
			sprites = append(sprites, described)
		}
	})
	return sprites
}
