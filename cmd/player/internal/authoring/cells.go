package authoring

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

const (
	inkNames = "copy transparent reverse ghost not-copy not-transparent not-reverse not-ghost matte mask " +
		"32:blend add-pin add subtract-pin background-transparent lightest subtract darkest"
	kindNames = "empty bitmap rectangle round-rect oval line-down line-up text button check-box radio-button picture " +
		"outlined-rectangle outlined-round-rect outlined-oval thick-line member"
	transitionNames = `1:wipe-right wipe-left wipe-down wipe-up center-out-horizontal edges-in-horizontal center-out-vertical
		edges-in-vertical center-out-square edges-in-square push-left push-right push-down push-up
		reveal-up reveal-up-right reveal-right reveal-down-right reveal-down reveal-down-left reveal-left reveal-up-left
		dissolve-pixels-fast dissolve-boxy-rectangles dissolve-boxy-squares dissolve-patterns random-rows random-columns
		cover-down cover-down-left cover-down-right cover-left cover-right cover-up cover-up-left cover-up-right
		venetian-blinds checkerboard strips-bottom-left strips-bottom-right strips-left-down strips-left-up
		strips-right-down strips-right-up strips-top-left strips-top-right zoom-open zoom-close vertical-blinds
		dissolve-bits-fast dissolve-pixels dissolve-bits`
)

// cell describes a cell of the score as a leading value and settings.
type cell[T comparable] struct {
	settings func(*T) (lead setting, rest []setting)
	// usual gives the defaults that go with a cell's leading value.
	usual func(T) T
}

func (c cell[T]) format(value T) string {
	usual := c.usual(value)
	first, rest := c.settings(&value)
	_, defaults := c.settings(&usual)
	return join(first.get(), format(rest, defaults))
}

func (c cell[T]) parse(words []word) (value T, err error) {
	first, rest := c.settings(&value)
	if words, err = lead(words, first); err != nil {
		return value, err
	}
	value = c.usual(value)
	err = apply(words, rest)
	return value, err
}

func plainCell[T comparable](only func(*T) setting) cell[T] {
	return cell[T]{func(p *T) (setting, []setting) { return only(p), nil }, func(value T) T { return value }}
}

// longestWait is in seconds, in Director 4.
const longestWait = 60

func tempoSetting(p *score.Tempo) setting {
	named := choice("tempo", p, "128:wait-click 134:wait-sound-2 wait-sound-1", 1, math.MaxUint8)
	get := func() string {
		if seconds, ok := p.Seconds(score.Director4); ok {
			return fmt.Sprint("wait-seconds-", seconds)
		}
		if channel, ok := p.Video(score.Director4); ok {
			return fmt.Sprint("wait-video-", channel)
		}
		return named.get()
	}
	return setting{named.name, get, func(w word) error {
		if text, ok := strings.CutPrefix(strings.ToLower(w.text), "wait-seconds-"); ok {
			n, err := parseInt(text, 1, longestWait)
			*p = score.Tempo(-n)
			return err
		}
		if text, ok := strings.CutPrefix(strings.ToLower(w.text), "wait-video-"); ok {
			n, err := parseInt(text, 1, score.Channels)
			*p = score.WaitForSound1 + score.Tempo(n)
			return err
		}
		if err := named.set(w); err != nil {
			return fmt.Errorf("%w, wait-seconds-N, wait-video-N, or frames a second", err)
		}
		return nil
	}}
}

func transitionCell() cell[score.Transition] {
	return cell[score.Transition]{func(t *score.Transition) (setting, []setting) {
		return choice("transition", &t.Kind, transitionNames, 1, math.MaxUint8), []setting{
			number("quarter-seconds", &t.QuarterSeconds, 0, math.MaxInt8), octet("chunk", &t.ChunkSize), flag("changing-area", &t.ChangingArea),
		}
	}, func(t score.Transition) score.Transition {
		return score.Transition{Kind: t.Kind, QuarterSeconds: 4, ChunkSize: 1}
	}}
}

func (t *terms) paletteCell() cell[score.PaletteCell] {
	return cell[score.PaletteCell]{func(p *score.PaletteCell) (setting, []setting) {
		return t.palette("palette", &p.ID), []setting{
			choice("fade", &p.Fade, "direct white black", 0, int(score.FadeToBlack)), octet("speed", &p.Speed),
			flag("over-time", &p.OverTime), number("frames", &p.Frames, 0, math.MaxUint16),
			flag("cycle", &p.Cycle), octet("first", &p.First), octet("last", &p.Last),
			number("cycles", &p.Cycles, 0, math.MaxUint16), flag("auto-reverse", &p.AutoReverse),
		}
	}, func(p score.PaletteCell) score.PaletteCell {
		return score.PaletteCell{ID: p.ID, Speed: 30, Frames: 1, Cycles: 1}
	}}
}

// moving is a sprite over a span of frames, in the last of which it has reached a place.
type moving struct {
	score.Sprite
	to image.Point
}

func (m moving) at(frame, frames int) score.Sprite {
	if m.to.X != unset && frames > 1 {
		m.Loc = m.Loc.Add(m.to.Sub(m.Loc).Mul(frame).Div(frames - 1))
	}
	return m.Sprite
}

func (t *terms) spriteCell() cell[moving] {
	const nibble, lastInk = 15, 63
	return cell[moving]{func(s *moving) (setting, []setting) {
		return member(t, "member", &s.Member), []setting{
			point("at", &s.Loc), point("to", &s.to), point("size", &s.Size), flag("stretch", &s.Stretch),
			choice("ink", &s.Ink, inkNames, 0, lastInk), octet("transparency", &s.Blend), flag("blended", &s.HasBlend),
			octet("fore", &s.Fore), octet("back", &s.Back), member(t, "script", &s.Script),
			flag("trails", &s.Trails), flag("moveable", &s.Moveable), flag("editable", &s.Editable),
			choice("type", &s.Kind, kindNames, 0, math.MaxUint8), number("line", &s.LineSize, 0, nibble),
			number("score-color", &s.ScoreColor, 0, nibble),
		}
	}, func(s moving) moving {
		usual := score.Sprite{Kind: score.KindMember, Member: s.Member, Fore: math.MaxUint8}
		if m := t.members[s.Member]; m != nil {
			usual = write.Sprite(m, 0, 0)
		} else if s.Member == 0 {
			usual = score.Sprite{}
		}
		return moving{usual, image.Pt(unset, unset)}
	}}
}

// span is a stretch of frames, both ends included.
type span struct{ first, last int }

func (s *span) setting() setting {
	get := func() string {
		if s.first == s.last {
			return strconv.Itoa(s.first)
		}
		return fmt.Sprintf("%d-%d", s.first, s.last)
	}
	return setting{"frames", get, func(w word) (err error) {
		first, last, ranged := strings.Cut(strings.Replace(w.text, "–", "-", 1), "-")
		if ranged && last == "" {
			return errors.New("write a span without blanks, as in 1-20")
		}
		if s.first, err = parseInt(first, 1, score.MaxFrames); err == nil {
			s.last, err = parseInt(cmp.Or(last, first), s.first, score.MaxFrames)
		}
		return err
	}}
}
