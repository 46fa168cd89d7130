package xobject

import (
	"cmp"
	"slices"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/internal/wire"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Code writes an XObject or an instance to a state, or reads it. path codes a path of the emulated machine.
func Code(c *wire.Codec, w *world.World, place *lingo.Native, path func(*vfs.Path)) {
	x, ok := (*place).(*Instance)
	if !ok {
		x = &Instance{w: w, class: new(class)}
		*place = x
	}
	wire.Text(c, &x.class.name)
	if c.Bool(&x.class.unknown); c.Loading() && !x.class.unknown {
		all := classes()
		if i := slices.IndexFunc(all, func(known *class) bool { return known.name == x.class.name }); c.Require(i >= 0, "an XObject is unknown") {
			x.class = all[i]
		}
	}
	wire.Slice(c, &x.class.lacking, func(m *method) { wire.Text(c, &m.signature, &m.name) })
	codeFile(c, &x.File, path)
	wire.Optional(c, &x.Menu, func(m *popMenu) {
		c.Texts(&m.Items)
		wire.Int(c, &m.ID)
		c.Bool(&m.Smart)
	})
	wire.Int(c, &x.Masks.Spared, &x.Masks.Stop)
	wire.Int(c, &x.Segment.In, &x.Segment.Out, &x.Segment.Value)
	wire.Int(c, &x.FirstDrive)
}

func codeFile(c *wire.Codec, place **File, path func(*vfs.Path)) {
	wire.Shared(c, place, func(f *File) *File {
		f = cmp.Or(f, new(File))
		path(&f.Path)
		c.Bytes(&f.Data)
		wire.Range(c, &f.Position, 0, len(f.Data))
		wire.Int(c, &f.Status)
		c.Bool(&f.Writable, &f.Replaces, &f.Dirty)
		return f
	})
}

// CodeLibraries does the same for the open libraries, the XCMDs and the files that are not written back.
func CodeLibraries(c *wire.Codec, w *world.World, path func(*vfs.Path)) {
	wire.Slice(c, &w.Libraries, func(l *world.Library) {
		wire.Text(c, &l.Name)
		c.Texts(&l.Objects)
		c.Texts(&l.Commands)
	})
	names := w.Commands
	if c.Texts(&names); c.Loading() {
		for _, name := range names {
			defineCommand(w, new(world.Library), name)
		}
	}
	wire.Slice(c, &w.Unflushed, func(place *world.Flusher) {
		f, _ := (*place).(*File)
		codeFile(c, &f, path)
		c.Require(f != nil, "a file is missing")
		*place = f
	})
}
