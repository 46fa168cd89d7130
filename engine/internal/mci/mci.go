// Package mci answers the command strings of Windows' Media Control Interface.
package mci

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/device"
	"github.com/projectionist/projectionist/engine/internal/sound"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// prefix keeps mci's aliases apart from the devices of XObjects.
const prefix = "mci "

// errLacking is a command that Windows may have known and the player does not.
var errLacking = errors.New("is missing from the player")

// Send performs a command string and gives its answer, which is empty if it fails.
func Send(w *world.World, text string) string {
	if !w.OnWindows() {
		w.Warnf("mci commands do nothing on a Macintosh")
		return ""
	}
	if len(text) > maxCommand {
		w.Warnf("an mci command is longer than %d characters", maxCommand)
		return ""
	}
	c := parse(text)
	answer, err := perform(w, c)
	if errors.Is(err, errLacking) {
		w.Lackf(`the mci command "%s" %v`, strings.TrimSpace(c.verb+" "+c.phrase()), err)
	} else if err != nil {
		w.Warnf("mci %s %s: %v", c.verb, c.device, err)
	}
	return answer
}

func perform(w *world.World, c command) (string, error) {
	alias := prefix + lower(c.device)
	switch {
	case c.verb == "":
		return "", nil
	case c.verb == "open":
		open(w, c, prefix+cmp.Or(c.value("alias"), lower(c.device)))
		return strconv.Itoa(len(w.Devices)), nil
	case c.verb == "sound":
		sound.Beep(w, 1)
		return "", nil
	case c.verb == "sysinfo" || c.verb == "break":
		return "", errLacking
	case c.verb == "close" || lower(c.device) == "all": // titles close what may be open, to be sure
		for _, d := range slices.Clone(w.Devices) {
			if d.Alias == alias || lower(c.device) == "all" && strings.HasPrefix(d.Alias, prefix) {
				if _, err := operate(w, d, c); err != nil {
					return "", err
				}
			}
		}
		return "", nil
	}
	d := device.Find(w, alias)
	if d == nil {
		// A file or a device's type is opened for the one command.
		kind, file := identify(c)
		if file != "" && path.Ext(file) == "" && !strings.Contains(c.device, "!") {
			return "", errors.New("no device is open under that name")
		}
		d = open(w, c, alias)
		d.ClosesAtEnd = kind != "cdaudio"
	}
	return operate(w, d, c)
}

// identify gives the type of device that a command names, and the file, if any.
func identify(c command) (kind, file string) {
	kind, file = c.value("type"), c.device
	if before, after, found := strings.Cut(file, "!"); found && !strings.ContainsAny(before, `\:`) {
		return lower(before), strings.Trim(after, `"`)
	}
	if slices.Contains([]string{"cdaudio", "waveaudio", "avivideo", "qtwvideo", "sequencer"}, lower(file)) {
		return lower(file), ""
	}
	if c.verb != "open" {
		kind = ""
	}
	return cmp.Or(kind, map[string]string{
		".wav": "waveaudio", ".aif": "waveaudio", ".avi": "avivideo", ".mov": "qtwvideo", ".mid": "sequencer", ".rmi": "sequencer",
	}[lower(path.Ext(file))], "file"+lower(path.Ext(file))), file
}

func open(w *world.World, c command, alias string) *world.Device {
	kind, file := identify(c)
	medium, format := world.NoMedium, milliseconds
	switch kind {
	case "waveaudio":
		medium = world.Wave
	case "avivideo", "digitalvideo", "qtwvideo", "quicktime":
		medium, format = world.Video, frames
	case "cdaudio":
		medium, format = world.CompactDisc, msf
	case "sequencer":
		w.Lackf("mci's sequencer, which plays MIDI, is missing from the player")
	default:
		w.Lackf("the mci device %s is missing from the player", kind)
	}
	if file == "" && medium != world.CompactDisc { // opened only to be asked about
		medium = world.NoMedium
	}
	d := device.Open(w, alias, medium, file)
	if d.TimeFormat = format; c.has("parent") {
		moveWindow(w, d, d.Window.Sub(d.Window.Min))
	}
	return d
}

func operate(w *world.World, d *world.Device, c command) (string, error) {
	switch c.verb {
	case "close":
		device.Close(w, d)
	case "play":
		return "", play(w, d, c)
	case "stop":
		device.Stop(w, d)
	case "pause":
		device.Pause(w, d)
	case "resume":
		device.Resume(w, d)
	case "seek", "cue":
		to, err := position(w, d, c.value("to"), device.Position(w, d))
		if err == nil {
			device.Seek(w, d, to)
		}
		return "", err
	case "step":
		return "", step(w, d, c)
	case "status":
		return status(w, d, c)
	case "capability", "info":
		return capability(w, d, c)
	case "set", "setaudio", "setvideo":
		return "", set(w, d, c)
	case "put":
		return "", put(w, d, c)
	case "where":
		return where(w, d, c)
	case "window":
		window(w, d, c)
	case "realize", "update": // videos are always drawn, and in the stage's palette
	default:
		return "", errLacking
	}
	return "", nil
}

func play(w *world.World, d *world.Device, c command) error {
	if c.has("reverse") {
		return errLacking
	}
	from, badFrom := position(w, d, c.value("from"), device.Position(w, d))
	to, badTo := position(w, d, c.value("to"), device.End(w, d))
	if err := cmp.Or(badFrom, badTo); err != nil {
		return err
	}
	if c.has("fullscreen") {
		fillStage(w, d)
	}
	if device.Play(w, d, from, to, c.has("repeat")); c.has("wait") {
		device.Await(w, d)
	}
	return nil
}

func step(w *world.World, d *world.Device, c command) error {
	by, ok := numbers([]string{cmp.Or(c.value("by"), "1")})
	if !ok {
		return errors.New("the step is no number")
	}
	if c.has("reverse") {
		by[0] = -by[0]
	}
	rate := rateOf(w, d, frames)
	device.Seek(w, d, rate.Time(max(0, rate.Count(device.Position(w, d))+by[0])))
	return nil
}

func set(w *world.World, d *world.Device, c command) error {
	const fullScale = 1000
	switch volume, isNumber := numbers([]string{c.value("to")}); {
	case c.value("time") == "format":
		return setFormat(d, c.value("format"))
	case c.verb == "setaudio" && c.has("volume") && isNumber:
		device.SetVolume(w, d, (volume[0]*device.FullVolume+fullScale/2)/fullScale)
	case c.has("left") || c.has("right") || !c.has("on") && !c.has("off") && !c.has("door"):
		return errLacking
	case c.verb == "setaudio" || c.has("audio"):
		if device.SetVolume(w, d, device.FullVolume); c.has("off") {
			device.SetVolume(w, d, 0)
		}
	case c.verb == "setvideo" || c.has("video"):
		if f := device.Film(w, d); f != nil {
			f.Member.Video.Picture = c.has("on")
		}
	case c.has("door"):
		if c.has("open") {
			device.Stop(w, d)
		}
	case !c.has("exactly"): // seeks always are
		return errLacking
	}
	return nil
}
