package source

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing/fstest"

	"github.com/projectionist/projectionist/cast/video"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

// holderName is the movie that shows a clip.
const holderName = "Clip holder.dir"

func looksLikeClip(path string) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close() //nolint:errcheck // only read
	head := make([]byte, 12)
	_, err = io.ReadFull(f, head)
	return err == nil && video.Sniff(head)
}

// openClip makes a movie that shows a clip and waits for its end. The clip is opened on the emulated
// machine like any linked file, so that its wrappers and side files work.
func openClip(path string) (*Source, error) {
	probe, err := holder(path, image.Pt(1, 1), "")
	if err != nil {
		return nil, err
	}
	defer probe.Close() //nolint:errcheck // only read
	clip, name, err := findClip(probe)
	if err != nil {
		return nil, err
	}
	size := clip.Info().Size
	if size.X == 0 || size.Y == 0 {
		size = image.Pt(320, 240) // it has only sound
	}
	title, err := holder(path, size, name)
	if err != nil {
		return nil, err
	}
	title.Name = charset.Printable(filepath.Base(path))
	if clip, _, err = findClip(title); err != nil {
		return nil, errors.Join(err, title.Close())
	}
	return &Source{title, clip}, nil
}

func findClip(title *projector.Title) (*video.Clip, string, error) {
	entries, err := title.Files.List(vfs.Disc)
	for _, e := range entries {
		if e.IsFolder || e.Path.Name() == holderName {
			continue
		}
		file, err := title.Files.Open(e.Path)
		if err != nil {
			return nil, "", err
		}
		clip, err := projector.ReadClip(file)
		return clip, title.Files.SpellName(e.Path), err
	}
	return nil, "", cmp.Or(err, projector.ErrNotDirector)
}

func holder(path string, size image.Point, file string) (*projector.Title, error) {
	const waitForChannel1 score.Tempo = 136
	movie := write.New(size.X, size.Y)
	movie.Depth, movie.Rate, movie.StageColor = 32, 60, 255
	member := movie.AddVideo("", file, size.X, size.Y)
	member.Video.DirectToStage = true
	movie.Place(1, 1, 1, write.Sprite(member, size.X/2, size.Y/2))
	movie.Frame(1).Tempo = waitForChannel1
	data, err := movie.Bytes()
	if err != nil {
		return nil, err
	}
	folder := clipFolder{MapFS: fstest.MapFS{holderName: {Data: data}}, host: map[string]string{}}
	for name, hostName := range map[string]string{"Clip": "%s", "._Clip": "._%s", "Clip.rsrc": "%s.rsrc"} {
		hostPath := filepath.Join(filepath.Dir(path), fmt.Sprintf(hostName, filepath.Base(path)))
		if info, err := os.Stat(hostPath); err == nil && info.Mode().IsRegular() {
			folder.host[name] = hostPath
		}
	}
	return projector.OpenFS(folder, holderName, projector.Options{})
}

// clipFolder holds the movie, and the clip with its side files under plain names.
type clipFolder struct {
	MapFS fstest.MapFS
	host  map[string]string
}

func (c clipFolder) Open(name string) (fs.File, error) {
	if path, ok := c.host[name]; ok {
		return os.Open(path)
	}
	return c.MapFS.Open(name)
}

func (c clipFolder) ReadDir(name string) ([]fs.DirEntry, error) {
	entries, err := c.MapFS.ReadDir(name)
	for _, plain := range slices.Sorted(maps.Keys(c.host)) {
		if info, err := os.Stat(c.host[plain]); err == nil && name == "." {
			entries = append(entries, fs.FileInfoToDirEntry(renamed{info, plain}))
		}
	}
	return entries, err
}

type renamed struct {
	fs.FileInfo
	name string
}

func (r renamed) Name() string { return r.name }
