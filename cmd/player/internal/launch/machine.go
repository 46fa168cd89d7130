package launch

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"path"
	"strings"
	"time"

	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
)

func readReplay(name string) (*replay.Replay, error) {
	if name == "" {
		return nil, nil
	}
	data, err := typed.ReadFile(name, replay.MaxBytes)
	if err != nil {
		return nil, err
	}
	r, err := replay.Parse(data)
	return r, typed.Named(name, err)
}

// openTitle lets a recording say which machine to emulate, and where on the disc to start.
func openTitle(q Request, following *replay.Replay) (*source.Source, error) {
	options, recorded := projector.Options{Start: q.Start, Platform: q.Platform}, new(replay.Header)
	if following != nil && following.Header != nil {
		recorded = following.Header
	}
	if options.Platform = cmp.Or(options.Platform, recorded.Platform); q.Demo {
		return source.Demo(options)
	}
	options.MoreDiscs = q.Paths[1:]
	title, err := source.Open(q.Paths[0], options)
	if q.Start != "" || recorded.Start == "" || err == nil && strings.EqualFold(title.Digest(), recorded.Title) {
		return title, err
	}
	for _, options.Start = range []string{recorded.Start, path.Base(recorded.Start)} {
		if other, otherErr := source.Open(q.Paths[0], options); otherErr == nil {
			if err == nil {
				_ = title.Close() // only read
			}
			return other, nil
		}
	}
	return title, err
}

// machine reads the settings, and gives the machine that they describe.
// A run without a window depends on its flags alone, and so does the machine of a replay.
func (r *Run) machine(replaying bool) (o engine.Options, err error) {
	const largestFont = 64 << 20
	q, s := r.Request, &r.Settings
	if *s = settings.Defaults(); !q.Headless {
		for _, name := range []string{q.Home.Settings(), r.Shelf.Settings()} {
			if err := s.Read(name); err != nil {
				r.warn(fmt.Sprintf("%v; the file is kept, and not used until it is corrected", err))
			}
		}
	}
	if replaying {
		s.Machine = settings.Machine{Font: s.Font}
	}
	for _, line := range q.Overrides {
		if err := s.Set(line); err != nil {
			return o, err
		}
	}
	o = engine.Options{
		Date: s.Date, CPU: s.CPU, DiscSpeed: s.DiscSpeed, MaxTempo: s.MaxTempo, Depth: s.Depth, Japanese: s.Japanese,
		Strict: q.Strict, DismissAlerts: q.Headless, CancelDialogs: q.Headless && !replaying, StayAtEnd: !q.Headless, Report: r.report,
	}
	if now := time.Now(); !q.Headless && !replaying {
		o.Seed = rand.Uint32()
		o.Date = cmp.Or(o.Date, time.Date(now.Year(), now.Month(), now.Day(), now.Hour(), now.Minute(), now.Second(), 0, time.UTC))
	}
	if q.Seed != nil {
		o.Seed = *q.Seed
	}
	if r.source.Files.Locked = s.ReadOnlyDisc; s.Font != "" {
		if o.Font, err = typed.ReadFile(s.Font, largestFont); err != nil && !q.Headless {
			r.warn(fmt.Sprint("playing without the font ", err))
			o.Font, err = nil, nil
		}
	}
	return o, err
}
