// Package projector leads from a path to a title and its movies, however they
// arrive: loose, in a projector, wrapped for the Mac, on a disc image or in an archive.
//
// Files stay where they are and are read on demand, until the Title is closed.
// Names that Lingo gives are bytes in the movie's character set.
package projector

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"io"
	"slices"

	"github.com/projectionist/projectionist/projector/internal/archive"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Title is a game or other work, on its emulated machine. One goroutine uses it at a time.
type Title struct {
	Name     string // for a window's title: UTF-8, without control characters
	Platform vfs.Platform
	Version  score.Version
	// Start is the first movie, as the disc has it.
	Start *Movie
	// Files starts with an empty overlay in memory.
	Files *vfs.Machine
	// Warnings tells of what the title will play without, such as a CD's missing audio tracks.
	Warnings []error

	program  *Program
	first    *Program
	discs    []*volume.Volume
	whole    bool // a folder, disc or archive was opened, not one file
	recent   []loaded
	closers  []io.Closer
	archives archive.Set
}

// Close closes the title's files and its overlay.
func (t *Title) Close() error {
	err := t.archives.Close()
	if t.Files != nil {
		err = errors.Join(err, t.Files.Overlay().Close())
	}
	for _, c := range slices.Backward(t.closers) {
		err = errors.Join(err, c.Close())
	}
	t.closers = nil
	return err
}

// Digest tells titles apart, in 32 hexadecimal digits. It covers the length and the start of
// each chunk of the first movie, and no name: so it is quick, and the same however the title is wrapped.
func (t *Title) Digest() string {
	const sample, mostParts = 4096, 4096
	hash := sha256.New()
	for i, part := range t.Start.parts {
		hash.Write(binary.BigEndian.AppendUint64(nil, uint64(span.Len(part))))
		if i < mostParts {
			hash.Write(span.Peek(part, 0, sample))
		}
	}
	return hex.EncodeToString(hash.Sum(nil)[:16])
}

// Movies gives the paths of all movies and shared casts, the first movie first. For a folder, disc or archive
// they are all that it holds; for one file, those in and beside it, and for a projector those in folders below.
func (t *Title) Movies() []vfs.Path {
	paths := []vfs.Path{t.Start.Path}
	seen := map[vfs.Path]bool{t.Start.Path: true}
	add := func(more ...vfs.Path) {
		for _, p := range more {
			if !seen[p] {
				paths, seen[p] = append(paths, p), true
			}
		}
	}
	add(t.first.Movies...)
	add(t.first.bundled...)
	for _, disc := range t.discs {
		for _, c := range survey(disc, t.depth(), everyFile).found {
			if !c.isProjector {
				add(c.path)
			} else if program, err := t.readProgram(c.path); err == nil && t.whole {
				add(program.bundled...)
			}
		}
	}
	return paths
}

// Loose reports whether one movie or projector was opened, so that the folder round it is the disc.
func (t *Title) Loose() bool { return !t.whole }

// depth is how far down the title's own files lie. A lone movie may lie among things of any kind.
func (t *Title) depth() int {
	if t.whole || t.first.IsProjector {
		return volume.MaxDepth
	}
	return 0
}

// FontFiles gives the fonts that came with the title for its installer to copy: TrueType and
// Windows font files, packed or not, and Mac suitcases, whose fonts ReadResources lists.
func (t *Title) FontFiles() []vfs.Path {
	const depth = 3 // every start pays for this search
	fontExtensions := []string{".ttf", ".ttc", ".otf", ".fon", ".fnt", ".tt_", ".fo_"}
	var paths []vfs.Path
	_ = t.discs[t.Files.Inserted()].Root.Walk(min(t.depth(), depth), func(names []string, e *volume.Entry) {
		kind, extension := e.Type(), filename.Extension(e.Name)
		inFontFolder := hasWord(vfs.Disc.Join(names...).String(), "font")
		if kind == "" && (e.HasFork() || inFontFolder) {
			kind = e.Open().Type
		}
		if slices.Contains([]string{"FFIL", "tfil", "ffil"}, kind) || slices.Contains(fontExtensions, extension) {
			paths = append(paths, vfs.Disc.Join(names...))
		}
	})
	return paths
}
