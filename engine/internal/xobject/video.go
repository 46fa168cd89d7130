package xobject

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/device"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

// playVideo plays a file once, with its top left at a point of the stage.
func playVideo(c call, alias string) *world.Device {
	d := device.Open(c.w, alias, world.Video, c.Text(0))
	device.Place(c.w, d, image.Rectangle{Max: device.Size(c.w, d)}.Add(image.Pt(c.Int(1), c.Int(2))))
	device.Play(c.w, d, 0, device.End(c.w, d), false)
	d.ClosesAtEnd = true
	return d
}

func videoClasses() []*class {
	const moov = "moovXobj"
	onVideo := func(run func(call, *world.Device)) func(call) lingo.Value {
		return does(func(c call) {
			if d := device.Find(c.w, moov); d != nil {
				run(c, d)
			}
		})
	}
	playThrough := does(func(c call) { device.Await(c.w, playVideo(c, "QuickTime")) })
	return []*class{
		{name: "QuickTime", methods: alike(playThrough, "XSII mPlayStage  XSII mPlaySmall")},
		{name: moov, methods: slices.Concat([]method{
			{"ISII", "mPlayMovie", does(func(c call) { playVideo(c, moov) })},
			{"I", "mPauseMovie", onVideo(func(c call, d *world.Device) { togglePause(c.w, d) })},
			{"II", "mSoundMovie", onVideo(func(c call, d *world.Device) { device.SetVolume(c.w, d, min(1, c.Int(0))*device.FullVolume) })},
			// In spite of its name, titles take this as true until the video is done.
			{"I", "mMovieDone", givesBool(func(c call) bool { d := device.Find(c.w, moov); return d != nil && d.Mode != world.Stopped })},
		},
			alike(onVideo(func(c call, d *world.Device) { device.Close(c.w, d) }), "I mStopMovie  I mMovieKill  X mDispose"),
			alike(nil, "I mMovieInit  I mFondler"),
		)},
	}
}

func togglePause(w *world.World, d *world.Device) {
	if d.Mode == world.Paused {
		device.Resume(w, d)
	} else {
		device.Pause(w, d)
	}
}

// qtMovie is Apple's XCMD: "OpenMovie", a kind of window, a file, a place and options;
// or "Direct", the number that opening gave, and a message.
func qtMovie(c call) string {
	words := make([]string, max(c.Len(), 4))
	for i := range words {
		words[i] = strings.ToLower(strings.TrimSpace(c.Text(i)))
	}
	switch words[0] {
	case "openmovie":
		return qtOpen(c, words[1] == "direct", words[3], words[4:])
	case "direct":
		if d := device.Find(c.w, "QTMovie "+words[1]); d != nil {
			return qtMessage(c, d, words[2], words[3])
		}
		if words[2] == "idle" {
			return "true" // it has closed at its end
		}
	default:
		c.w.Lackf("QTMovie %s is missing from the player", c.Text(0))
	}
	return ""
}

// qtOpen lets a video in a window close at its end, since Lingo has no way to send to HyperCard's windows.
func qtOpen(c call, direct bool, place string, options []string) string {
	w, id := c.w, 1
	for device.Find(w, fmt.Sprint("QTMovie ", id)) != nil {
		id++
	}
	d := device.Open(w, fmt.Sprint("QTMovie ", id), world.Video, c.Text(2))
	var r image.Rectangle
	if n, _ := fmt.Sscanf(strings.ReplaceAll(place, ",", " "), "%d %d %d %d", &r.Min.X, &r.Min.Y, &r.Max.X, &r.Max.Y); n == 4 {
		device.Place(w, d, r)
	} else if n >= 2 {
		device.Place(w, d, image.Rectangle{Max: device.Size(w, d)}.Add(r.Min))
	}
	d.Repeats, d.To = slices.Contains(options, "loop"), device.End(w, d)
	if slices.Contains(options, "mute") {
		device.SetVolume(w, d, 0)
	}
	if !slices.Contains(options, "paused") {
		device.Play(w, d, 0, d.To, d.Repeats)
		d.ClosesAtEnd = !direct || slices.Contains(options, "closeonfinish")
	}
	device.Show(w, d, !slices.Contains(options, "invisible"))
	return strconv.Itoa(id)
}

func qtMessage(c call, d *world.Device, message, property string) string {
	const timeScale = 600
	w, rate := c.w, device.Rate{Units: timeScale, Span: world.Second}
	if message == "get" || message == "set" {
		message += " " + property
	}
	switch message {
	case "idle":
		return strconv.FormatBool(d.Mode == world.Stopped && d.Position >= d.To)
	case "play":
		device.Play(w, d, device.Position(w, d), device.End(w, d), d.Repeats)
	case "pause":
		device.Pause(w, d)
	case "dispose":
		device.Close(w, d)
	case "show", "hide":
		device.Show(w, d, message == "show")
	case "get timescale":
		return strconv.Itoa(timeScale)
	case "get duration":
		return strconv.Itoa(rate.Count(device.End(w, d)))
	case "get currtime":
		return strconv.Itoa(rate.Count(device.Position(w, d)))
	case "set currtime":
		device.Seek(w, d, rate.Time(c.Int(4)))
	default:
		w.Lackf("QTMovie's message %s is missing from the player", message)
	}
	return ""
}
