package media

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// ReadResources lists the resources of a file of the emulated machine. With an error it gives those that are sound.
func ReadResources(w *world.World, path vfs.Path) (projector.Resources, error) {
	file, err := w.Title.Files.Open(path)
	if err != nil {
		return nil, err
	}
	return projector.ReadResources(file)
}

// OpenResourceFile makes a file's resources available to the title.
func OpenResourceFile(w *world.World, path vfs.Path) error {
	resources, err := ReadResources(w, path)
	w.ResourceFiles = append(w.ResourceFiles, world.ResourceFile{Path: path, Resources: resources})
	adoptFonts(w, path, resources)
	return err
}
