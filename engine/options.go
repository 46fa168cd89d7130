package engine

import (
	"time"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// TimingRevision numbers the costs in emulated time and the order of events. Replays and states name it.
const TimingRevision = 1

// Options is all that decides a run, besides the title, its saved files and the events.
// The zero value is a run that someone watches, with seed 0 on 1 June 1995.
type Options struct {
	Seed uint32    // of random
	Date time.Time // at start-up
	// CPU is the Lingo instructions in an emulated second; 0 is a million.
	CPU int64
	// DiscSpeed makes loads take as long as on a CD drive of that speed; with 0 they take no time.
	DiscSpeed int
	// MaxTempo caps the frames a second; 0 is no cap.
	MaxTempo int
	// Depth is the screen's bits a pixel: 8, 16 or 32. With 0 the title decides.
	Depth int
	// Japanese reads the title's text as Shift JIS, and Font is a font file to draw it with.
	Japanese bool
	Font     []byte

	// Strict ends the run at the first Lingo error or missing feature.
	Strict bool
	// DismissAlerts reports alerts instead of showing them, and CancelDialogs cancels file dialogs and pop-up menus.
	DismissAlerts, CancelDialogs bool
	// StayAtEnd keeps a movie on its last frame instead of ending the run. A projector ends all the same.
	StayAtEnd bool

	// Report, if it is not nil, hears what the title prints and what goes wrong.
	Report func(Notice)
}

// Topic says what a notice is about.
type Topic uint8

// The topics.
const (
	Output      = Topic(world.Output)      // a line of the Message window
	Alert       = Topic(world.Alert)       // that was dismissed unseen
	ScriptError = Topic(world.ScriptError) // which abandoned an event
	Missing     = Topic(world.Missing)     // something that the player lacks
	Warning     = Topic(world.Warning)     // something that the title lacks, or that is damaged in it
)

// Notice is something that the user should hear of. Its text is one line of printable UTF-8.
// Each problem is told once.
type Notice struct {
	Topic Topic
	Text  string
}

// Ending says why a run is over.
type Ending uint8

// The endings.
const (
	Running    = Ending(world.Running)
	Quitted    = Ending(world.Quitted)    // by Lingo, or by a projector's quit key
	LastFrame  = Ending(world.LastFrame)  // the movie ran out
	FrameLimit = Ending(world.FrameLimit) // see StopAfter
	Failed     = Ending(world.Failed)     // see Options.Strict
)

// WithDefaults gives the options with the values that their zeros stand for.
func (o Options) WithDefaults() Options {
	const defaultCPU, fastestCPU = 1_000_000, 1_000_000_000_000
	if o.CPU <= 0 {
		o.CPU = defaultCPU
	}
	o.CPU = min(o.CPU, fastestCPU)
	if o.Date.IsZero() {
		o.Date = time.Date(1995, time.June, 1, 12, 0, 0, 0, time.UTC)
	}
	return o
}

func (o Options) forWorld() world.Options {
	o = o.WithDefaults()
	options := world.Options{
		Seed: o.Seed, Date: o.Date, CPU: o.CPU, DiscSpeed: o.DiscSpeed, MaxTempo: o.MaxTempo, Depth: cast.Depth(o.Depth),
		Japanese: o.Japanese, Font: o.Font,
		Strict: o.Strict, DismissAlerts: o.DismissAlerts, CancelDialogs: o.CancelDialogs, StayAtEnd: o.StayAtEnd,
	}
	if o.Report != nil {
		options.Report = func(n world.Notice) { o.Report(Notice{Topic(n.Topic), n.Text}) }
	}
	return options
}
