package world

import (
	"container/list"
	"fmt"
	"image"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Member is a cast member as the title has left it. Its record is its own copy.
type Member struct {
	cast.Member
	Home   *projector.Movie // whose file holds its media, fonts and script
	Origin score.CastNum    // its number there

	Text     *cast.Text   // nil until it is changed; never changed in place
	Picture  *cast.Pixels // likewise
	Hilite   bool
	Modified bool
	Relinked bool // to another file, so that its record's size and registration point no longer count
	Loaded   bool // the emulated drive has read it

	Compiled  *Script // nil until it is first needed
	Macros    *Script // in the text of a member of Director 2 or 3
	Rewritten bool    // Lingo set its scriptText

	Decoded Decoded
}

// Decoded is what has been made of a member's media. It can be dropped at any time.
type Decoded struct {
	Tried   bool
	Image   *render.Image
	Text    *cast.Text
	Box     *render.TextBox
	BoxKind cast.ButtonKind
	Sound   *audio.Sound
	Palette *cast.Palette
	Reel    *Reel
	Clip    *video.Clip

	Bytes int
	Use   *list.Element
}

// Reel is the frames of a film loop or a linked movie.
type Reel struct {
	Frames *score.Score
	Box    image.Rectangle // the part of their stage that shows
	Cast   *Cast           // a linked movie's own
}

func newMember(m *cast.Member, home *projector.Movie) *Member {
	return &Member{Member: CopyRecord(m), Home: home, Origin: m.Number}
}

// CopyRecord gives a record that shares only its media.
func CopyRecord(m *cast.Member) cast.Member {
	c := *m
	c.Bitmap, c.Field, c.Shape = clone(m.Bitmap), clone(m.Field), clone(m.Shape)
	c.Loop, c.Video = clone(m.Loop), clone(m.Video)
	return c
}

func clone[T cast.Bitmap | cast.Field | cast.Shape | cast.Loop | cast.Video](p *T) *T {
	if p == nil {
		return nil
	}
	c := *p
	return &c
}

// Copy gives a member that can be changed apart from this one.
func (m *Member) Copy() *Member {
	c := *m
	c.Member, c.Decoded, c.Modified = CopyRecord(&m.Member), Decoded{}, true
	return &c
}

func (m *Member) String() string {
	kind := "cast"
	if m.Type == cast.TypeScript {
		kind = "script"
	}
	if m.Name == "" {
		return fmt.Sprint(kind, " ", m.Number)
	}
	return fmt.Sprintf(`%s %d "%s"`, kind, m.Number, m.Name)
}

// Changed notes that Lingo or the user has changed a member, so that it is drawn anew.
func (w *World) Changed(m *Member) {
	m.Modified = true
	w.Cache.Drop(m)
	w.Restyled()
}

// Restyled notes that members look different, though their media are the same.
func (w *World) Restyled() {
	for win := range w.All() {
		win.Stale = true
	}
}

// Fetch has the emulated drive read a member, unless it has already. m may be nil.
func (w *World) Fetch(m *Member) {
	if m != nil && !m.Loaded {
		if m.Loaded = true; m.Media != nil {
			w.ReadFromDisc(m.Media.Size())
		}
	}
}
