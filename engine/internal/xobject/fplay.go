package xobject

import (
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
)

func soundCommands() []command {
	files := []string{"fplay", "fplayxobj"}
	return []command{{name: "FPlay", files: files, run: fPlay}, {name: "FSound", files: files, run: fSound}}
}

// fPlay plays sounds in turn. One that "continuous" follows is the last, and repeats.
func fPlay(c call) string {
	var sources []world.SoundSource
	repeats := false
	for i := 0; i < c.Len() && !repeats && !strings.EqualFold(c.Text(i), "stop"); i++ {
		name := c.Text(i)
		if repeats = strings.EqualFold(name, "continuous"); !repeats && name != "" {
			sources = append(sources, namedSound(c.w, name))
		}
	}
	sound.PlayAll(c.w, c.w.Sound.Channel(1), sources, repeats)
	return ""
}

// namedSound falls back on the cast, whose sounds were resources too until Director 4.
func namedSound(w *world.World, name string) world.SoundSource {
	if _, found := w.Resource(func(all projector.Resources) (projector.Resource, bool) { return all.ByName("snd ", name) }); !found {
		if m, err := w.Member(lingo.String(name)); err == nil && m != nil && m.Type == cast.TypeSound {
			return world.SoundSource{Member: m}
		}
	}
	return world.SoundSource{Resource: name}
}

func fSound(c call) string {
	switch channel := c.w.Sound.Channel(1); {
	case !sound.Busy(c.w, channel):
		return "done"
	case channel.Playing.Member != nil:
		return channel.Playing.Member.Name
	default:
		return channel.Playing.Resource
	}
}
