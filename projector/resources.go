package projector

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/resfork"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
)

// Resource is one resource of a Mac file. Its name is in the Mac's character set.
type Resource struct {
	Type string // four characters, such as "snd " or "CURS"
	ID   int
	Name string
	Data vfs.Data
}

// Resources is a resource fork, in order of type and id.
type Resources []Resource

// ReadResources lists the resources of a file, as openResFile needs them.
// With an error it gives those that are sound.
func ReadResources(f vfs.File) (Resources, error) {
	list, err := resfork.Read(resourceFork(f))
	if err != nil {
		err = fmt.Errorf("its resource fork: %w", err)
	}
	return resourcesOf(list), err
}

// resourceFork allows for a fork that was copied out as a file of its own.
func resourceFork(f vfs.File) span.Data {
	if resfork.Is(f.Data) && span.Len(f.Resource) == 0 {
		return f.Data
	}
	return f.Resource
}

func resourcesOf(list []resfork.Resource) Resources {
	var resources Resources
	for _, r := range list {
		resources = append(resources, Resource{r.Type, r.ID, r.Name, r.Data})
	}
	slices.SortStableFunc(resources, func(a, b Resource) int { return cmp.Or(cmp.Compare(a.Type, b.Type), a.ID-b.ID) })
	return resources
}

// OfType gives the resources of one type.
func (rs Resources) OfType(kind string) Resources {
	var found Resources
	for _, r := range rs {
		if r.Type == kind {
			found = append(found, r)
		}
	}
	return found
}

// ByID finds a resource by its number.
func (rs Resources) ByID(kind string, id int) (Resource, bool) {
	return rs.find(func(r Resource) bool { return r.ID == id && r.Type == kind })
}

// ByName finds a resource by its name, in any case.
func (rs Resources) ByName(kind, name string) (Resource, bool) {
	fold := func(name string) string { return filename.Fold(charset.MacRoman.Decode(name)) }
	name = fold(name)
	return rs.find(func(r Resource) bool { return r.Type == kind && fold(r.Name) == name })
}

func (rs Resources) find(wanted func(Resource) bool) (Resource, bool) {
	if i := slices.IndexFunc(rs, wanted); i >= 0 {
		return rs[i], true
	}
	return Resource{}, false
}

// Bytes reads the whole resource.
func (r Resource) Bytes() ([]byte, error) { return span.All(r.Data) }
