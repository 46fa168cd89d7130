package mci

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/device"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// The time formats. The last two are minutes:seconds:frames on a CD, and the same within a track.
const (
	milliseconds = "milliseconds"
	frames       = "frames"
	samples      = "samples"
	msf          = "msf"
	tmsf         = "tmsf"
)

func setFormat(d *world.Device, format string) error {
	switch {
	case format == "ms" || format == milliseconds:
		d.TimeFormat = milliseconds
	case d.Medium == world.NoMedium:
	case format == frames && d.Medium == world.Video, format == samples && d.Medium == world.Wave,
		(format == msf || format == tmsf) && d.Medium == world.CompactDisc:
		d.TimeFormat = format
	default:
		return errLacking
	}
	return nil
}

func rateOf(w *world.World, d *world.Device, format string) device.Rate {
	switch {
	case format == frames && d.Medium == world.Video:
		if clip := media.Clip(w, device.Film(w, d).Member); clip != nil && clip.Info().Frames > 0 {
			return device.Rate{Units: int64(clip.Info().Frames), Span: world.Time(clip.Info().Microseconds)}
		}
	case format == samples && d.Medium == world.Wave:
		if s := media.Sound(w, world.SoundSource{File: d.File}); s != nil {
			return device.Rate{Units: s.Format().Frames, Span: world.Time(s.Microseconds())}
		}
	}
	return device.Rate{Units: 1000, Span: world.Second}
}

// position reads one in the device's format.
func position(w *world.World, d *world.Device, text string, otherwise world.Time) (world.Time, error) {
	n, ok := numbers(strings.Split(text, ":"))
	switch {
	case text == "":
		return otherwise, nil
	case text == "start" && d.Medium == world.CompactDisc:
		return device.TrackStart(w, 1), nil
	case text == "start":
		return 0, nil
	case text == "end":
		return device.End(w, d), nil
	case !ok || min(n[0], n[1], n[2], n[3]) < 0:
		return 0, fmt.Errorf("%s is no position", text)
	case d.TimeFormat == msf:
		return device.FromMSF(n[0], n[1], n[2]), nil
	case d.TimeFormat == tmsf:
		return device.TrackStart(w, n[0]) + device.FromMSF(n[1], n[2], n[3]), nil
	}
	return rateOf(w, d, d.TimeFormat).Time(n[0]), nil
}

func spellPosition(w *world.World, d *world.Device, at world.Time) string {
	if d.TimeFormat == tmsf {
		track := device.TrackAt(w, at)
		return fmt.Sprintf("%02d:%s", track.Number, device.MSF(max(0, at-track.Start)))
	}
	return spellLength(w, d, at)
}

func spellLength(w *world.World, d *world.Device, length world.Time) string {
	if d.TimeFormat == msf || d.TimeFormat == tmsf {
		return device.MSF(length)
	}
	return strconv.Itoa(rateOf(w, d, d.TimeFormat).Count(length))
}
