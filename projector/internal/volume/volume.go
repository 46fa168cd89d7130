// Package volume shows any folder, disc or archive as the Mac or PC saw it:
// names without case, and files with both forks, however the copy keeps them.
package volume

import (
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/wrapper"
)

// Node is a file or folder as its source stores it.
type Node struct {
	Name    string   // in UTF-8, without a colon
	Aliases []string // other names that find it
	File    wrapper.File
	List    func() ([]*Node, error) // nil for a file
	Link    bool                    // a folder that is also reached another way, which Walk leaves out
	// Costly says that reading even a file's first bytes takes long, or that it is not likely to be wrapped.
	Costly bool
}

// Volume is a read-only disc.
type Volume struct {
	Label  string
	Root   *Entry
	Tracks []Track // of a CD whose table of contents is known
	// Lacking is the number of bytes by which an image is shorter than its disc.
	Lacking int64

	located map[string][]string
}

// Track is one track of a CD.
type Track struct {
	Number int
	// Start and Length are in sectors, 75 to a second. The first track starts at 0.
	Start, Length int
	// Audio is 44,100 Hz 16-bit little-endian stereo, or nil for a data track.
	Audio span.Data
}

// New makes a volume of a tree.
func New(label string, root *Node) *Volume {
	return &Volume{Label: filename.Clean(label), Root: &Entry{node: root}}
}

// Sub makes a volume of one of a volume's folders.
func Sub(folder *Entry) *Volume { return &Volume{Label: folder.Name, Root: folder} }

// Entry is a file or folder of a volume.
type Entry struct {
	Name string

	node   *Node
	sides  []*Node // files that hold its resource fork or Finder record
	finder *Node
	shadow *Node // the twin of a folder under __MACOSX
	folder *folder
}

// IsFolder tells a folder from a file.
func (e *Entry) IsFolder() bool { return e.node.List != nil }

// StoredName is the name that its source gives it, which for a wrapper may not be Name.
func (e *Entry) StoredName() string { return e.node.Name }

// Stored is the file's bytes as its source has them, wrapper and all. It may be nil.
func (e *Entry) Stored() span.Data { return e.node.File.Data }

// HasFork reports whether a resource fork is stored apart from the file.
func (e *Entry) HasFork() bool { return len(e.sides) > 0 || span.Len(e.node.File.Resource) > 0 }

// Type is the Finder type, where it is known without reading the file.
func (e *Entry) Type() string { return e.node.File.Type }

// Open gives a file's forks, neither of them nil.
func (e *Entry) Open() wrapper.File {
	f := e.node.File
	if inner, ok := wrapper.Unwrap(f.Data); ok {
		f = inner
	}
	for _, side := range e.sides {
		found, wrapped := wrapper.Unwrap(side.File.Data)
		if !wrapped {
			found.Resource = side.File.Data
		}
		if span.Len(f.Resource) == 0 {
			f.Resource = found.Resource
		}
		if f.Type == "" {
			f.Type, f.Creator = found.Type, found.Creator
		}
	}
	if e.finder != nil && f.Type == "" {
		f.SetFinderInfo(span.Peek(e.finder.File.Data, 0, 8))
	}
	for _, fork := range []*span.Data{&f.Data, &f.Resource} {
		if *fork == nil {
			*fork = span.Of(nil)
		}
	}
	return f
}

// innerName is the name that the file's wrapper gives, if it has one.
func (e *Entry) innerName() string {
	inner, _ := wrapper.Unwrap(e.node.File.Data)
	return filename.Clean(filename.Decode(inner.Name, charset.MacRoman))
}
