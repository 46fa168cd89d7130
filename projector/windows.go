package projector

import (
	"bytes"
	"errors"
	"slices"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/resfork"
	"github.com/projectionist/projectionist/projector/internal/riff"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
)

// windowsProjector follows the last four bytes of a program to what Director added to it.
func windowsProjector(f vfs.File) (*content, error) {
	d := f.Data
	for _, at := range trailerOffsets(d) {
		head := binread.Little(span.Peek(d, at, 12))
		switch string(head.Bytes(4)) {
		case "PJ93", "39JP":
			return windows4(d, at, int64(head.U32()), int64(head.U32()))
		case "PJ95", "59JP":
			if head.At(8).U32()&0x10 != 0 {
				return nil, tooNew("a Director 5 projector")
			}
			return nil, tooNew("a Director 6 projector")
		case "PJ97", "79JP", "PJ00", "00JP", "PJ01", "10JP":
			return nil, tooNew("a projector of Director 7 or later")
		}
		if c := windows3(d, at); c != nil {
			return c, nil
		}
	}
	if isInstallerName(f.Path.Name()) {
		return nil, errInstaller
	}
	return nil, foreign("it is a Windows program without a movie: an installer, say, or a projector that was cut short")
}

// trailerOffsets allows for the padding that a transfer or a disc's last sector may have added.
func trailerOffsets(d span.Data) []int64 {
	const padding = 2048
	tail := span.Peek(d, max(0, d.Size()-padding-4), padding+4)
	ends := []int{len(tail)}
	trimmed := len(bytes.TrimRight(tail, "\x00\x1A"))
	for end := trimmed; end < min(trimmed+4, len(tail)); end++ {
		ends = append(ends, end)
	}
	var offsets []int64
	for _, end := range ends {
		if at := int64(binread.Little(tail).At(end - 4).U32()); at > 0 && !slices.Contains(offsets, at) {
			offsets = append(offsets, at)
		}
	}
	return offsets
}

func windows4(d span.Data, headerAt, bundleAt, fontsAt int64) (*content, error) {
	const playerFork, optionsSize, shortHeader, longHeader = 16, 12, 28, 64
	c := &content{isProjector: true, platform: vfs.Windows}
	// The header's length varies with its list of drivers. The font table follows it.
	optionsAt := fontsAt - optionsSize
	if optionsAt < headerAt+shortHeader || optionsAt > headerAt+longHeader {
		optionsAt = headerAt + shortHeader
	}
	bits := binread.Little(span.Peek(d, optionsAt, 4)).U32()
	c.options = PlayOptions{
		PlayEveryMovie: bits&0x01 != 0, AnimateInBackground: bits&0x02 != 0, ResizeStage: bits&0x04 != 0,
		FullScreen: bits&0x08 != 0, TitleBar: bits&0x10 != 0, CenterStage: true,
	}
	c.resources = tileResources(d, int64(binread.Little(span.Peek(d, headerAt+playerFork, 4)).U32()))
	var err error
	c.movies, err = readBundle(d, bundleAt)
	return c, err
}

// tileResources takes the cast of tiles out of the Mac fork that a Windows projector carries.
func tileResources(d span.Data, at int64) Resources {
	list, _ := resfork.Read(span.Clip(d, at, d.Size()-at)) // without it, stand-ins are drawn
	return slices.DeleteFunc(resourcesOf(list), func(r Resource) bool { return r.Type != "VWCR" && r.Type != "BITD" })
}

const (
	header3Size = 7
	maxListed   = 4096
)

// windows3 gives nil if no header of Director 3 is there. Having no tag, it is known by its sum and its entries.
func windows3(d span.Data, at int64) *content {
	head := span.Peek(d, at, header3Size)
	var sum byte
	for _, b := range head {
		sum += b
	}
	count := int(binread.Little(head).U16())
	if len(head) < header3Size || count == 0 || count > maxListed {
		return nil
	}
	c := &content{isProjector: true, platform: vfs.Windows, options: PlayOptions{
		PlayEveryMovie: true, CenterStage: true, FullScreen: head[2]&1 == 0, Repeat: head[3]&1 != 0,
	}}
	external := head[5]&1 != 0
	at += header3Size
	embed := func(i int, size int64) {
		movie := span.Clip(d, at, size)
		c.movies[i].read = func() (*Movie, error) { return readConverted(movie) }
		at += size
	}
	var sizes []int64
	for i := range count {
		r := binread.Little(span.Peek(d, at, 4+2*256))
		size, name := int64(r.U32()), r.PString()
		if r.PString(); r.Err() != nil || name == "" || bytes.ContainsFunc([]byte(name), func(r rune) bool { return r < ' ' }) {
			return nil
		}
		at += int64(r.Offset())
		c.movies, sizes = append(c.movies, slot{name: name}), append(sizes, size)
		// Accounts differ: each movie follows its own entry, or all follow the last.
		if (i == 0 || c.movies[0].read != nil) && riff.Is(d, at) {
			embed(i, size)
		}
	}
	for i := range c.movies {
		if c.movies[i].read == nil && riff.Is(d, at) {
			embed(i, sizes[i])
		}
	}
	switch {
	case c.movies[0].read != nil: // a movie is better proof than the sum
	case sum != 0:
		return nil
	case !external:
		c.movies[0].read = func() (*Movie, error) {
			return nil, errors.New("the movie inside the projector is missing or damaged")
		}
	}
	return c
}
