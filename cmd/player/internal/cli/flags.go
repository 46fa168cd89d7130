package cli

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/projectionist/projectionist/cmd/player/internal/settings"
	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/typed"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// titleFlags say which title is meant, and are common to all commands that take a PATH.
type titleFlags struct {
	start    string
	platform string
}

func (f *titleFlags) add(set *pflag.FlagSet) {
	set.StringVar(&f.start, "start", "", "the `NAME` of the movie or projector that starts, where PATH has several")
	set.StringVar(&f.platform, "platform", "", "the emulated machine, `mac|win` (default: what the title was made for)")
}

func (f *titleFlags) options() (projector.Options, error) {
	platform, ok := map[string]vfs.Platform{"": 0, "mac": vfs.Mac, "win": vfs.Windows}[strings.ToLower(f.platform)]
	if !ok {
		return projector.Options{}, usagef("--platform is mac or win, not %q", f.platform)
	}
	return projector.Options{Start: f.start, Platform: platform}, nil
}

// open opens a title. Further paths are its other discs.
func (f *titleFlags) open(paths ...string) (*source.Source, error) {
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	options.MoreDiscs = paths[1:]
	return source.Open(paths[0], options)
}

// machineFlags describe the emulated machine.
type machineFlags struct {
	seed                       int64
	cpu                        int64
	depth, discSpeed, maxTempo int
	date, font, saves          string
	japanese, strict           bool
}

func (f *machineFlags) add(set *pflag.FlagSet) {
	set.StringVar(&f.saves, "saves", "", "the `DIR` for the title's own writes (default: a folder per title; in memory when headless or replaying)")
	set.Int64Var(&f.seed, "seed", 0, "the seed `N` of random (default: fresh in a window, 0 headless)")
	set.IntVar(&f.depth, "depth", 0, "the screen's bits a pixel, `8|16|32` (default: what the title was made for)")
	set.Int64Var(&f.cpu, "cpu", 1_000_000, "run `N` Lingo instructions in an emulated second")
	set.IntVar(&f.discSpeed, "disc-speed", 0, "loads take as long as on an `N`x CD drive (default: no time)")
	set.IntVar(&f.maxTempo, "max-tempo", 0, "play at most `N` frames a second")
	set.StringVar(&f.date, "date", "", "the emulated `DATE` at start-up (default: now in a window, 1995-06-01T12:00 headless)")
	set.BoolVar(&f.japanese, "japanese", false, "read the title's text as Shift JIS")
	set.StringVar(&f.font, "font", "", "a font `FILE` for Japanese text")
	set.BoolVar(&f.strict, "strict", false, "end with exit code 3 at the first Lingo error or missing feature")
}

func (f *machineFlags) options() (engine.Options, error) {
	const largestFont = 64 << 20
	o := engine.Options{
		Seed: uint32(f.seed), CPU: f.cpu, Depth: f.depth, DiscSpeed: f.discSpeed, MaxTempo: f.maxTempo,
		Japanese: f.japanese, Strict: f.strict,
	}
	switch {
	case !slices.Contains([]int{0, 8, 16, 32}, f.depth):
		return o, usagef("--depth is 8, 16 or 32, not %d", f.depth)
	case f.cpu < 1:
		return o, usagef("--cpu must be at least 1")
	case f.discSpeed < 0 || f.maxTempo < 0:
		return o, usagef("--disc-speed and --max-tempo cannot be negative")
	}
	var err error
	if o.Date, err = parseDate(f.date); err == nil && f.font != "" {
		o.Font, err = typed.ReadFile(f.font, largestFont)
	}
	return o, err
}

func parseDate(text string) (time.Time, error) {
	var s settings.Settings
	if s.Set(settings.Line{Name: settings.Date, Value: text}) != nil {
		return time.Time{}, usagef("--date is written as 1995-06-01T12:00, not %q", text)
	}
	return s.Date, nil
}

// keepSaves puts a title's writes into a host folder.
func keepSaves(title *projector.Title, folder string) error {
	overlay, err := vfs.OpenOverlay(folder)
	if err == nil {
		title.Files.SetOverlay(overlay)
	}
	return err
}

// runFlags are those of replays, states and the timer.
type runFlags struct {
	replay, record, loadState string
	splits, lss               string
	race                      bool
}

func (f *runFlags) add(set *pflag.FlagSet) {
	set.StringVar(&f.replay, "replay", "", "play the events of a replay `FILE`")
	set.StringVar(&f.record, "record", "", "write the run to a replay `FILE` as it goes")
	set.StringVar(&f.loadState, "load-state", "", "start from a state `FILE`")
	set.BoolVar(&f.race, "race", false, "start at power-on with no saved files, with the timer shown and all aids locked")
	set.StringVar(&f.splits, "splits", "", "the `FILE` of the timer's rules (default: splits.txt in the title's folder)")
	set.StringVar(&f.lss, "lss", "", "read and write best times in this LiveSplit `FILE`")
	set.String(string(settings.LiveSplit), "", "drive LiveSplit's server at `HOST[:PORT]`")
}

// addWindowFlags adds flags that are only settings.
func addWindowFlags(set *pflag.FlagSet) {
	set.Bool(string(settings.ReadOnlyDisc), false, "make the title's writes to its disc fail, as on a real CD")
	set.Bool(string(settings.FullScreen), false, "fill the screen")
	set.String(string(settings.Scaling), "fit", "how the stage fills the window, `fit|whole|smooth`")
	set.Int(string(settings.Volume), 100, "the loudness in `PERCENT`")
	set.Bool(string(settings.PauseUnfocused), false, "pause while the window is not in front")
	set.Bool(string(settings.Problems), true, "tell over the stage what the title is missing")
	set.Bool(string(settings.Timer), false, "show the timer")
	set.Bool(string(settings.Inputs), false, "show the mouse and keys")
	set.String(string(settings.Watch), "", "Lingo `EXPRESSIONS` for the inspector, with semicolons between them")
}

// overrides gives the flags that were given and have a setting's name.
func overrides(set *pflag.FlagSet) (lines []settings.Line, err error) {
	if set.Changed("splits") || set.Changed("lss") {
		lines = append(lines, settings.Line{Name: settings.Timer, Value: "yes"})
	}
	check := settings.Defaults()
	set.Visit(func(flag *pflag.Flag) {
		if line := (settings.Line{Name: settings.Name(flag.Name), Value: flag.Value.String()}); settings.Has(line.Name) {
			lines, err = append(lines, line), cmp.Or(err, check.Set(line))
		}
	})
	if err != nil {
		return nil, usagef("--%v", err)
	}
	return lines, nil
}
