package media

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// OpenResourceFile makes a file's resources available to the title.
func OpenResourceFile(w *world.World, path vfs.Path) error {
	file, err := w.Title.Files.Open(path)
	if err != nil {
		return err
	}
	resources, err := projector.ReadResources(file)
	w.ResourceFiles = append(w.ResourceFiles, world.ResourceFile{Path: path, Resources: resources})
	addFonts(w, resources)
	return err
}
