package builtin

import (
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/mci"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
	"github.com/projectionist/projectionist/score"
)

func (b words) soundChannel(v lingo.Value) (*world.SoundChannel, error) {
	if c := b.w.Sound.Channel(b.m.Int(v)); c != nil {
		return c, nil
	}
	return nil, fmt.Errorf("there is no sound channel %s", b.m.Show(v))
}

func (b words) sounds() {
	w := b.w
	b.command("puppetSound", b.puppetSound)
	b.command("sound", b.sound)
	b.action("beep", func(a lingo.Args) { sound.Beep(w, a.Int(0)) })
	b.function("soundBusy", func(a lingo.Args) lingo.Value {
		c := w.Sound.Channel(a.Int(0))
		return lingo.Bool(c != nil && sound.Busy(w, c))
	})
	b.m.BindProperty(vocab.Sound, "volume", lingo.Property{
		Get: func(t lingo.Target) (lingo.Value, error) {
			c, err := b.soundChannel(t.ID)
			if err != nil {
				return lingo.Value{}, err
			}
			sound.Sync(w)
			return lingo.Int(c.Voice.Volume), nil
		},
		Set: func(t lingo.Target, v lingo.Value) error {
			c, err := b.soundChannel(t.ID)
			if err == nil {
				sound.SetVolume(w, c, b.m.Int(v))
			}
			return err
		},
	})
	b.setting("soundLevel", func() lingo.Value { return lingo.Int(w.Sound.Level) },
		func(v lingo.Value) error { sound.Sync(w); w.Sound.Level = b.within(v, 0, 7); return nil })
	b.setting("soundEnabled", func() lingo.Value { return lingo.Bool(!w.Sound.Muted) },
		func(v lingo.Value) error { sound.Sync(w); w.Sound.Muted = !b.truth(v); return nil })
	b.constant("multiSound", lingo.Bool(true))
	b.action("mci", func(a lingo.Args) { b.m.SetResult(lingo.String(mci.Send(w, a.Text(0)))) })
}

func (b words) puppetSound(a lingo.Args) error {
	w, n, id := b.w, 1, a.At(0)
	if a.Len() > 1 {
		if w.Current.Movie.Version.Old() {
			if source, found := media.Bank(w, w.Current.Movie, score.BankSound{Menu: a.Int(0), Item: a.Int(1)}); found {
				c := w.Sound.Channel(1)
				c.Puppet, c.Cued = true, &source
			}
			return nil
		}
		n, id = a.Int(0), a.At(1)
	}
	c, err := b.soundChannel(lingo.Int(n))
	if err != nil {
		return err
	}
	if b.m.Text(id) == "" || b.m.Text(id) == "0" {
		sound.Release(w, n)
		return nil
	}
	m, err := w.MemberOf(id, "a sound", func(m *cast.Member) bool { return m.Type == cast.TypeSound })
	if err != nil {
		w.Warnf("puppetSound: %v", err)
		return nil
	}
	w.Fetch(m)
	c.Puppet, c.Cued = true, &world.SoundSource{Member: m}
	if a.Len() > 1 {
		sound.Play(w, c, *c.Cued)
	}
	return nil
}

// sound is the commands "sound verb channel, …".
func (b words) sound(a lingo.Args) error {
	w := b.w
	c, err := b.soundChannel(a.At(1))
	if err != nil {
		return err
	}
	switch verb := strings.ToLower(a.Text(0)); verb {
	case "playfile":
		file, err := w.OpenMedia(a.Text(2), cast.TypeSound)
		if err != nil {
			w.Warnf("the sound file %s cannot be played: %v", a.Text(2), err)
			sound.Stop(w, c)
			return nil
		}
		sound.Play(w, c, world.SoundSource{File: file.Path})
	case "stop", "close":
		sound.Stop(w, c)
	case "fadein", "fadeout":
		sound.Fade(w, c, verb == "fadein", world.Ticks(a.IntOr(2, 15*60/w.Rate(w.Current))))
	default:
		return fmt.Errorf("there is no command sound %s", a.Text(0))
	}
	return nil
}
