// Package snapshot is the schema of a state: all of a world that decides its future.
// Each function here both writes and reads its part. The order of the fields is the format.
package snapshot

import (
	"math"
	"strings"
	"time"

	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// Version is that of the schema. A change to any function here needs a new one, with the old kept readable.
const Version = 1

// far bounds the clock at some thousand years.
const far world.Time = 1 << 55

// archive is a state that is being written from a world, or read into a new one.
type archive struct {
	*wire.Codec
	w     *world.World
	lingo *lingo.Archive
	home  Home
	// unfinished are the windows whose content is yet to be coded.
	unfinished []*world.Window
	// settle is what must wait until all is read.
	settle []func()
}

// Machine codes what must stand before a world can be made: the options that decide a run, and the disks.
func Machine(c *wire.Codec, title *projector.Title, o *world.Options) {
	date := o.Date.Unix()
	wire.Range(c, &date, -1<<37, 1<<38)
	o.Date = time.Unix(date, 0).UTC()
	wire.Int(c, &o.Seed)
	wire.Range(c, &o.CPU, 1, 1_000_000_000_000)
	wire.Range(c, &o.DiscSpeed, 0, math.MaxInt32)
	wire.Range(c, &o.MaxTempo, 0, math.MaxInt32)
	wire.Int(c, &o.Depth)
	c.Bool(&o.Japanese)
	Disks(c, title)
}

// Disks codes the title's saved files, the disc in the drive and the program that runs.
func Disks(c *wire.Codec, title *projector.Title) {
	files := title.Files
	var saves []vfs.Saved
	if !c.Loading() {
		var err error
		saves, err = files.Overlay().Content()
		c.Fail(err)
	}
	wire.Slice(c, &saves, func(s *vfs.Saved) {
		wire.Text(c, &s.Path)
		c.Bool(&s.IsFolder)
		c.Bytes(&s.Data)
		wire.Text(c, &s.Type, &s.Creator)
	})
	disc := files.Inserted()
	wire.Int(c, &disc)
	if c.Loading() && !c.Failed() {
		c.Fail(files.Overlay().SetContent(saves))
		c.Fail(files.Insert(disc))
	}
}

// Program codes the projector that runs, and starts it.
func Program(c *wire.Codec, title *projector.Title, home Home) {
	path := title.Program().Path
	if home.code(c, &path); c.Loading() && !c.Failed() && path != title.Program().Path {
		c.Fail(title.Launch(path))
	}
}

// Home is where a title lay on its disc when it was opened. A state's paths count from there,
// so that it still loads once the title has been renamed, zipped, or put into another folder.
type Home struct{ Program, Start, Folder vfs.Path }

// HomeOf gives the home of a title that has just been opened.
func HomeOf(title *projector.Title) Home {
	return Home{title.Program().Path, title.Start.Path, title.Start.Folder}
}

func (h Home) code(c *wire.Codec, place *vfs.Path) {
	bases := []vfs.Path{"", h.Start, h.Program, h.Folder}
	base, rest := 0, *place
	for i := len(bases) - 1; i > 0; i-- {
		if tail, ok := strings.CutPrefix(string(*place), string(bases[i])); ok && (tail == "" || tail[0] == ':') {
			base, rest = i, vfs.Path(tail)
		}
	}
	wire.Range(c, &base, 0, len(bases)-1)
	wire.Text(c, &rest)
	*place = bases[base] + rest
}

// World codes all the rest.
func World(c *wire.Codec, w *world.World, home Home) {
	a := &archive{Codec: c, w: w, home: home}
	a.moments(&w.Now)
	wire.Range(c, &w.Tick, 0, w.Now.Ticks()+1)
	wire.Range(c, &w.Work, 0, w.Options.CPU)
	c.Bool(&w.Begun)
	wire.Range(c, &w.Ending, world.Running, world.Failed)
	wire.Int(c, &w.Arrivals, &w.Turns)
	wire.Range(c, &w.Listed, 0, math.MaxInt32)
	wire.Int(c, &w.LastWindow)
	wire.Int(c, &w.Depth)
	c.Require(w.Depth == 8 || w.Depth == 16 || w.Depth == 32, "the stage has no depth")

	a.lingo = w.Lingo.Archive(c)
	a.lingo.Native = func(n *lingo.Native) { xobject.Code(c, w, n, a.path) }
	a.lingo.Picture = a.picture
	xobject.CodeLibraries(c, w, a.path)
	a.resources()
	a.settings(&w.Settings)
	a.palette(&w.Palette)
	a.sound(&w.Sound)
	a.menuBar(&w.Menu)
	a.member(&w.Clipboard)
	wire.Slice(c, &w.Projections, func(p **world.Projection) { wire.Optional(c, p, a.projection); a.need(*p != nil) })
	wire.Slice(c, &w.Devices, func(d **world.Device) { wire.Optional(c, d, a.device); a.need(*d != nil) })
	wire.Map(c, w.MenuChoices, func(item *int) { wire.Int(c, item) })
	a.input(&w.Input)
	a.windows()
	c.Drain()
	for _, finish := range a.settle {
		if !c.Failed() {
			finish()
		}
	}
}

// need notes a part that is missing, unless ok is set.
func (a *archive) need(ok bool) bool { return a.Require(ok, "a part is missing") }

// after does something once all has been read.
func (a *archive) after(finish func()) {
	if a.Loading() {
		a.settle = append(a.settle, finish)
	}
}

func (a *archive) path(place *vfs.Path) { a.home.code(a.Codec, place) }

func (a *archive) moments(places ...*world.Time) {
	for _, place := range places {
		wire.Range(a.Codec, place, 0, far)
	}
}

// past codes the moment at which something began.
func (a *archive) past(place *world.Time) { wire.Range(a.Codec, place, 0, a.w.Now) }

func (a *archive) channels(places ...*score.Channel) {
	for _, place := range places {
		wire.Range(a.Codec, place, 0, score.Channels)
	}
}

func (a *archive) settings(s *world.Settings) {
	c := a.Codec
	c.Bool(&s.BeepOn, &s.CenterStage, &s.FixStageSize, &s.SwitchColorDepth, &s.ExitLock,
		&s.TimeoutMouse, &s.TimeoutKeyDown, &s.TimeoutPlay, &s.SearchCurrentFolder, &s.UpdateMovieEnabled,
		&s.Trace, &s.FullColorPermit, &s.ImageDirect, &s.PreLoadEventAbort, &s.RomanLingo)
	wire.Int(c, &s.ButtonStyle, &s.CheckBoxAccess, &s.CheckBoxType, &s.TimeoutLength, &s.ColorDepth,
		&s.TraceLoad, &s.CPUHogTicks, &s.PreLoadRAM)
	wire.Int(c, &s.TimerFrom)
	wire.Text(c, &s.TraceLogFile)
	a.lingo.Value(&s.SearchPath)
	a.need(s.SearchPath.List() != nil)
}

func (a *archive) resources() {
	c, w := a.Codec, a.w
	wire.Slice(c, &w.ResourceFiles, func(f *world.ResourceFile) {
		if a.path(&f.Path); c.Loading() {
			f.Resources, _ = media.ReadResources(w, f.Path) // its damage was reported when it was opened
		}
	})
	wire.Slice(c, &w.FontFiles, a.path)
	c.Texts(&w.ExtraFonts)
	wire.Map(c, w.Cursors, func(cursor *render.Cursor) {
		for y := range cursor.Pixels {
			for x := range cursor.Pixels[y] {
				c.Color(&cursor.Pixels[y][x])
			}
		}
		c.Point(&cursor.HotSpot)
	})
}
