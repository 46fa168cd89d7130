package mci

import (
	"errors"
	"strconv"

	"github.com/projectionist/projectionist/engine/internal/device"
	"github.com/projectionist/projectionist/engine/internal/world"
)

func status(w *world.World, d *world.Device, c command) (string, error) {
	at, tracks := device.Position(w, d), []device.Track{{Number: 1, End: device.End(w, d), Audio: true}}
	current := tracks[0]
	if d.Medium == world.CompactDisc {
		tracks, current = device.Tracks(w), device.TrackAt(w, at)
	}
	if n, ok := numbers([]string{c.value("track")}); ok {
		return trackStatus(w, d, c, tracks, n[0])
	}
	switch c.phrase() {
	case "mode":
		return [...]string{world.Stopped: "stopped", world.Playing: "playing", world.Paused: "paused"}[d.Mode], nil
	case "position":
		return spellPosition(w, d, at), nil
	case "start position", "position start":
		return spellPosition(w, d, tracks[0].Start), nil
	case "length":
		return spellLength(w, d, device.End(w, d)-tracks[0].Start), nil
	case "ready", "media present", "forward":
		return "true", nil
	case "time format":
		return d.TimeFormat, nil
	case "number of tracks":
		return strconv.Itoa(len(tracks)), nil
	case "current track":
		return strconv.Itoa(current.Number), nil
	case "volume":
		return strconv.Itoa(device.Volume(w, d) * 1000 / device.FullVolume), nil
	case "window handle":
		return "1", nil
	case "frame rate", "nominal frame rate": // in thousandths
		return strconv.Itoa(rateOf(w, d, frames).Count(1000 * world.Second)), nil
	}
	return "", errLacking
}

func trackStatus(w *world.World, d *world.Device, c command, tracks []device.Track, number int) (string, error) {
	for _, t := range tracks {
		switch {
		case t.Number != number:
		case c.has("position"):
			return spellPosition(w, d, t.Start), nil
		case c.has("length"):
			return spellLength(w, d, t.End-t.Start), nil
		case c.has("type") && t.Audio:
			return "audio", nil
		case c.has("type"):
			return "other", nil
		default:
			return "", errLacking
		}
	}
	return "", errors.New("there is no such track")
}

func capability(w *world.World, d *world.Device, c command) (string, error) {
	isDisc := d.Medium == world.CompactDisc
	switch c.phrase() {
	case "can play", "has audio":
		return "true", nil
	case "can record", "can save":
		return "false", nil
	case "can eject":
		return strconv.FormatBool(isDisc), nil
	case "has video":
		return strconv.FormatBool(d.Medium == world.Video), nil
	case "compound device", "uses files":
		return strconv.FormatBool(!isDisc), nil
	case "device type", "product":
		return [...]string{world.NoMedium: "other", world.Wave: "waveaudio", world.Video: "digitalvideo", world.CompactDisc: "cdaudio"}[d.Medium], nil
	case "file":
		if d.File == "" {
			return "", nil
		}
		return w.Title.Files.Spell(d.File), nil
	}
	return "", errLacking
}
