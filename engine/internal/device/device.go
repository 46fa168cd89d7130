// Package device plays the sounds, videos and CD tracks that mci and XObjects open, outside the score.
package device

import (
	"image"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/film"
	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/sprite"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// maxDevices bounds the decoders of a title that never closes what it opens. The oldest gives way.
const maxDevices = 32

// Find gives the device with an alias, or nil.
func Find(w *world.World, alias string) *world.Device {
	if i := slices.IndexFunc(w.Devices, func(d *world.Device) bool { return d.Alias == alias }); i >= 0 {
		settle(w, w.Devices[i])
		return w.Devices[i]
	}
	return nil
}

// Open makes a device, in place of any with that alias. If the file cannot be read, that is reported,
// and the device has no medium: scripts that wait for it to stop go on.
func Open(w *world.World, alias string, medium world.Medium, name string) *world.Device {
	if old := Find(w, alias); old != nil {
		Close(w, old)
	} else if len(w.Devices) >= maxDevices {
		Close(w, w.Devices[0])
	}
	d := &world.Device{Alias: alias}
	w.Devices = append(w.Devices, d)
	switch medium {
	case world.CompactDisc:
		d.Medium, d.Position = medium, Tracks(w)[0].Start
	case world.Wave:
		if locate(w, d, name, cast.TypeSound) && media.Sound(w, world.SoundSource{File: d.File}) != nil {
			d.Medium = medium
		}
	case world.Video:
		if locate(w, d, name, cast.TypeDigitalVideo) {
			project(w, d)
		}
	case world.NoMedium:
	}
	return d
}

func locate(w *world.World, d *world.Device, name string, kind cast.Type) bool {
	file, err := w.OpenMedia(name, kind)
	if err != nil {
		w.Warnf("%s cannot be played: %v", name, err)
		return false
	}
	d.File = file.Path
	return true
}

// project readies a video, hidden, in the middle of the stage.
func project(w *world.World, d *world.Device) {
	m := &world.Member{Home: w.Title.Start, Modified: true, Relinked: true}
	m.Type, m.Linked, m.File = cast.TypeDigitalVideo, true, w.Title.Files.Spell(d.File)
	m.Name = w.Title.Files.SpellName(d.File)
	m.Video = &cast.Video{Sound: true, Picture: true, DirectToStage: true, PausedAtStart: true}
	clip := media.Clip(w, m)
	if clip == nil {
		return
	}
	m.Video.Rect.Max = clip.Info().Size
	d.Medium = world.Video
	d.Window = m.Video.Rect.Add(w.Stage.Surface().Size.Sub(clip.Info().Size).Div(2))
	w.Projections = append(w.Projections, &world.Projection{Name: d.Alias, Film: film.Start(w, m), Rect: d.Window, Hidden: true})
}

// Film gives a device's video, or nil.
func Film(w *world.World, d *world.Device) *world.Film {
	if p := w.Projection(d.Alias); p != nil {
		return p.Film
	}
	return nil
}

// Size is that of a device's pictures.
func Size(w *world.World, d *world.Device) image.Point {
	if f := Film(w, d); f != nil {
		return f.Member.Video.Rect.Size()
	}
	return image.Point{}
}

// Place moves a device's video on the stage.
func Place(w *world.World, d *world.Device, at image.Rectangle) {
	if p := w.Projection(d.Alias); p != nil {
		p.Rect = image.Rect(sprite.Short(at.Min.X), sprite.Short(at.Min.Y), sprite.Short(at.Max.X), sprite.Short(at.Max.Y))
		if !p.Hidden {
			redraw(w)
		}
	}
}

// Show shows or hides a device's video.
func Show(w *world.World, d *world.Device, shown bool) {
	if p := w.Projection(d.Alias); p != nil && p.Hidden == shown {
		p.Hidden = !shown
		redraw(w)
	}
}

func redraw(w *world.World) {
	if w.Stage.Loaded() && w.Stage.Passing == nil {
		sprite.Refresh(w, w.Stage)
	}
}

// Close stops a device and forgets it.
func Close(w *world.World, d *world.Device) {
	Stop(w, d)
	Show(w, d, false)
	if f := Film(w, d); f != nil {
		w.Cache.Drop(f.Member)
	}
	w.Projections = slices.DeleteFunc(w.Projections, func(p *world.Projection) bool { return p.Name == d.Alias })
	w.Devices = slices.DeleteFunc(w.Devices, func(other *world.Device) bool { return other == d })
}

// Settle closes the devices that were opened for one play, once it is over. It runs once a tick.
func Settle(w *world.World) {
	for i := len(w.Devices) - 1; i >= 0; i-- {
		d := w.Devices[i]
		if settle(w, d); d.ClosesAtEnd && d.Mode == world.Stopped {
			Close(w, d)
		}
	}
}
