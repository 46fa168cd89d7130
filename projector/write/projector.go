package write

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/score"
)

// Projector is a projector in the making. It gets no machine code: only a player can run it.
type Projector struct {
	Version score.Version // 0 is Director 4
	Options projector.PlayOptions
	Movies  []Listed
	// Resources join the projector's own. Director 3 for Windows has no place for them.
	Resources projector.Resources
}

// Listed is an entry of a projector's play list.
type Listed struct {
	Name string // a file's name or a path
	// Movie goes inside the projector. Before Director 4 all may be nil, to be played from their own files.
	Movie *Movie
}

// external reports whether the movies stay outside.
func (p *Projector) external() (bool, error) {
	if len(p.Movies) == 0 {
		return false, errors.New("a projector needs a movie")
	}
	external := p.Movies[0].Movie == nil && p.Version.Old()
	for _, listed := range p.Movies {
		if (listed.Movie == nil) != external {
			return false, errors.New("a projector holds all of its movies, or before Director 4 none")
		}
		if !external && listed.Movie.Version.Old() != p.Version.Old() {
			return false, fmt.Errorf("%s is not of the projector's version", listed.Name)
		}
	}
	return external, nil
}

// Windows gives the projector as an .EXE file.
func (p *Projector) Windows() ([]byte, error) {
	external, err := p.external()
	if err != nil {
		return nil, err
	}
	w := binwrite.Little()
	w.Embed(executable("PROJECTR", nil))
	headerAt := w.Len()
	if p.Version.Old() {
		p.windows3(w, external)
	} else {
		p.windows4(w)
	}
	w.S32(headerAt)
	return w.Result()
}

func (p *Projector) windows4(w *binwrite.Writer) {
	const headerSize = 40
	flag, o := binwrite.Flag, p.Options
	fork, err := Fork(p.Resources)
	forkAt := w.Len() + headerSize
	end := forkAt + len(fork)
	w.String("PJ93")
	w.S32(end, forkAt, forkAt, forkAt, end, end) // the font table, system resources and drivers are empty
	w.S32(flag(o.PlayEveryMovie, 0x01)|flag(o.AnimateInBackground, 0x02)|flag(o.ResizeStage, 0x04)|
		flag(o.FullScreen, 0x08)|flag(o.TitleBar, 0x10), 0)
	w.U16(640, 480)
	w.Embed(fork, err)
	w.Embed(p.bundle(end, true))
}

func (p *Projector) windows3(w *binwrite.Writer, external bool) {
	flag := binwrite.Flag
	count := len(p.Movies)
	sum := 0
	for _, b := range []int{count & 0xFF, count >> 8, flag(!p.Options.FullScreen, 1), flag(p.Options.Repeat, 1), 0, flag(external, 1)} {
		w.U8(b)
		sum += b
	}
	w.Bytes(byte(-sum))
	for _, listed := range p.Movies {
		var data []byte
		var err error
		if !external {
			var resources projector.Resources
			if resources, err = listed.Movie.resources(usualBase, ""); err == nil {
				data, err = converted(resources)
			}
		}
		w.S32(len(data))
		w.PString(listed.Name)
		w.PString(`C:\`)
		w.Embed(data, err)
	}
}

// bundle writes the movies of Director 4 for an offset of the projector's file.
func (p *Projector) bundle(start int, littleEndian bool) ([]byte, error) {
	const firstFile = firstID + 2
	list := ordered(littleEndian)
	layout.RecordsHeader(list, len(p.Movies), 20, 4)
	var names []layout.Name
	for i, listed := range p.Movies {
		list.S32(firstFile + i)
		names = append(names, layout.Name{Text: listed.Name, Value: uint32(i)})
	}
	c := &collector{}
	c.add("List")(list.Result())
	c.add("Dict")(layout.EncodeNames(names))
	at := start + mapAt + chunkHeader + mapSize(2+len(p.Movies)) + c.chunks[0].stored() + c.chunks[1].stored()
	for _, listed := range p.Movies {
		data, err := listed.Movie.chunked(at)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", listed.Name, err)
		}
		c.add("File")(data, nil)
		at += len(data)
	}
	if c.err != nil {
		return nil, c.err
	}
	return container("APPL", c.chunks, start, littleEndian)
}

// Mac gives the projector as a Mac program.
func (p *Projector) Mac(name string) (File, error) {
	external, err := p.external()
	if err != nil {
		return File{}, err
	}
	f := File{Name: name, Type: "APPL", Creator: "PJ93"}
	var resources projector.Resources
	if p.Version.Old() {
		f.Creator = "MMPB"
		resources, err = p.mac3(external)
	} else {
		f.Data, resources, err = p.mac4()
	}
	if err == nil {
		f.Resource, err = Fork(append(resources, p.Resources...))
	}
	return f, err
}

func resource(kind string, data ...byte) projector.Resource {
	return projector.Resource{Type: kind, Data: bytes.NewReader(data)}
}

func bit(on bool, bits int) byte { return byte(binwrite.Flag(on, bits)) }

func (p *Projector) mac4() ([]byte, projector.Resources, error) {
	const bundleAt, both68kAndPowerPC = 8, 3
	o := p.Options
	w := binwrite.Big()
	w.String("39JP")
	w.S32(bundleAt)
	w.Embed(p.bundle(bundleAt, false))
	data, err := w.Result()
	return data, projector.Resources{
		resource("PJ93", 0),
		resource("PJst", 0, 0, bit(o.AnimateInBackground, 1), bit(o.PlayEveryMovie, 1), 0, 0, 0, both68kAndPowerPC,
			0, bit(o.CenterStage, 1), bit(o.SwitchDepth, 0x40), bit(o.ResizeStage, 1)),
	}, err
}

func (p *Projector) mac3(external bool) (projector.Resources, error) {
	const step, playerBase = 1024, 31900
	o, count := p.Options, len(p.Movies)
	resources := projector.Resources{resource("VWst", 0, bit(o.Repeat, 1), bit(o.ResizeStage, 1), bit(o.SwitchDepth, 1),
		bit(external, 1), bit(!o.WaitForClick, 1), byte(count>>8), byte(count), 0, 0, 0, 0)}
	names := binwrite.Big()
	names.U16(count)
	for i, listed := range p.Movies {
		names.PString(listed.Name)
		if external {
			continue
		}
		base := usualBase + i*step
		if base+step > playerBase {
			return nil, errors.New("a Mac projector of Director 3 holds at most 30 movies")
		}
		own, err := listed.Movie.resources(base, listed.Name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", listed.Name, err)
		}
		resources = append(resources, own...)
	}
	list, err := names.Result()
	return append(resources, resource("STR#", list...)), err
}
