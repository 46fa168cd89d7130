package authoring

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/projectionist/projectionist/score"
)

const labelsHeading = "labels"

// lane is one row of the score, under its heading in the sheet.
type lane struct {
	heading string
	// format describes the frames from the first on, as far as one line can. An empty cell gives no text.
	format func(frames []score.Frame) (text string, count int)
	parse  func(words []word, frames []score.Frame) error
}

func newLane[T comparable](heading string, c cell[T], in func(*score.Frame) *T) lane {
	return lane{heading, func(frames []score.Frame) (string, int) {
		var empty T
		value, count := *in(&frames[0]), 1
		for count < len(frames) && *in(&frames[count]) == value {
			count++
		}
		if value == empty {
			return "", count
		}
		return c.format(value), count
	}, func(words []word, frames []score.Frame) error {
		value, err := c.parse(words)
		for i := range frames {
			*in(&frames[i]) = value
		}
		return err
	}}
}

func spriteLane(channel int, c cell[moving]) lane {
	return lane{fmt.Sprint("channel ", channel+1), func(frames []score.Frame) (string, int) {
		value := c.usual(moving{})
		value.Sprite = frames[0].Sprites[channel]
		count := steady(frames, channel)
		if end := frames[count-1].Sprites[channel].Loc; end != value.Loc {
			value.to = end
		} else if value.Sprite == (score.Sprite{}) {
			return "", count
		}
		return c.format(value), count
	}, func(words []word, frames []score.Frame) error {
		value, err := c.parse(words)
		for i := range frames {
			frames[i].Sprites[channel] = value.at(i, len(frames))
		}
		return err
	}}
}

// steady counts the frames in which a sprite stands still, or else moves by equal steps at least twice.
func steady(frames []score.Frame, channel int) int {
	if len(frames) == 1 {
		return 1
	}
	next := frames[0].Sprites[channel]
	step, count := frames[1].Sprites[channel].Loc.Sub(next.Loc), 0
	for ; count < len(frames) && frames[count].Sprites[channel] == next; count++ {
		next.Loc = next.Loc.Add(step)
	}
	if count == 2 && (step.X != 0 || step.Y != 0) {
		return 1
	}
	return count
}

func (t *terms) lanes() []lane {
	sound := plainCell(func(p *score.CastNum) setting { return member(t, "sound", p) })
	script := plainCell(func(p *score.ScriptNum) setting { return member(t, "script", p) })
	lanes := []lane{
		newLane("tempo", plainCell(tempoSetting), func(f *score.Frame) *score.Tempo { return &f.Tempo }),
		newLane("palette", t.paletteCell(), func(f *score.Frame) *score.PaletteCell { return &f.Palette }),
		newLane("transition", transitionCell(), func(f *score.Frame) *score.Transition { return &f.Transition }),
		newLane("sound 1", sound, func(f *score.Frame) *score.CastNum { return &f.Sounds[0] }),
		newLane("sound 2", sound, func(f *score.Frame) *score.CastNum { return &f.Sounds[1] }),
		newLane("script", script, func(f *score.Frame) *score.ScriptNum { return &f.Script }),
	}
	for channel := range score.Channels {
		lanes = append(lanes, spriteLane(channel, t.spriteCell()))
	}
	return lanes
}

// formatScore writes a movie's or film loop's frames.
func (t *terms) formatScore(frames []score.Frame, labels []score.Label) []byte {
	s := newSheet("score")
	s.add("frames", fmt.Sprint(len(frames)))
	if len(labels) > 0 {
		s.add("\n" + labelsHeading)
	}
	for _, label := range labels {
		s.add(" ", fmt.Sprint(label.Frame), quote(t.show(label.Name)))
	}
	for _, l := range t.lanes() {
		headed := false
		for first := 0; first < len(frames); {
			text, count := l.format(frames[first:])
			if text != "" {
				if !headed {
					s.add("\n" + l.heading)
				}
				s.add(" ", (&span{first + 1, first + count}).setting().get(), text)
				headed = true
			}
			first += count
		}
	}
	return s.bytes()
}

// scoreReader gathers a score line by line.
type scoreReader struct {
	*terms
	lanes  []lane
	frames []score.Frame
	labels []score.Label

	heading string
	lost    bool             // the heading was a mistake, so its lines are passed over
	setBy   map[string][]int // for each heading, the line that filled each frame
}

func (t *terms) readScore(in input, name string) ([]score.Frame, []score.Label) {
	r := scoreReader{terms: t, lanes: t.lanes(), setBy: map[string][]int{}}
	in.sheet(name, "score", r.read)
	return r.frames, r.labels
}

func (r *scoreReader) read(l line) error {
	switch first := l.words[0]; {
	case first.is("frames") && r.frames == nil:
		count := 0
		err := parse(l.words[1:], []setting{number("number of frames", &count, 0, score.MaxFrames)}, nil)
		r.frames = make([]score.Frame, count)
		return err
	case r.frames == nil:
		r.frames = []score.Frame{}
		return errors.New(`the score's length must come first, as in "frames 30"`)
	case strings.IndexFunc(first.text, unicode.IsDigit) != 0:
		return r.readHeading(l.words)
	case r.lost:
		return nil
	case r.heading == labelsHeading:
		var label score.Label
		err := parse(l.words, []setting{number("frame", &label.Frame, 0, score.MaxFrames), r.text("label", &label.Name)}, nil)
		r.labels = append(r.labels, label)
		return err
	}
	return r.readSpan(l)
}

func (r *scoreReader) lane() int {
	return slices.IndexFunc(r.lanes, func(l lane) bool { return l.heading == r.heading })
}

func (r *scoreReader) readHeading(words []word) error {
	var texts []string
	for _, w := range words {
		texts = append(texts, w.key+strings.ToLower(w.text))
	}
	r.heading = join(texts...)
	if r.lost = r.heading != labelsHeading && r.lane() < 0; r.lost {
		return fmt.Errorf("%s is none of the headings: labels, tempo, palette, transition, sound 1, sound 2, script, channel 1 to %d",
			shorten(r.heading), score.Channels)
	}
	return nil
}

func (r *scoreReader) readSpan(l line) error {
	var s span
	words, err := lead(l.words, s.setting())
	switch {
	case err != nil:
		return err
	case r.heading == "":
		return errors.New(`a heading such as "channel 1" must come before its frames`)
	case s.last > len(r.frames):
		return fmt.Errorf("frame %d is past the end: the score has %d frames", s.last, len(r.frames))
	case r.setBy[r.heading] == nil:
		r.setBy[r.heading] = make([]int, len(r.frames))
	}
	setBy := r.setBy[r.heading]
	for frame := s.first; frame <= s.last; frame++ {
		if other := setBy[frame-1]; other != 0 {
			return fmt.Errorf("line %d has already filled frame %d of %s", other, frame, r.heading)
		}
		setBy[frame-1] = l.number
	}
	return r.lanes[r.lane()].parse(words, r.frames[s.first-1:s.last])
}
