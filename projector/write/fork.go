package write

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/projector"
)

// Fork writes a Mac resource fork.
func Fork(resources projector.Resources) ([]byte, error) {
	const dataAt, mapHeader, noName, largest = 256, 28, 0xFFFF, 1 << 24
	resources = slices.Clone(resources)
	slices.SortStableFunc(resources, func(a, b projector.Resource) int { return cmp.Or(cmp.Compare(a.Type, b.Type), a.ID-b.ID) })
	kinds := slices.CompactFunc(slices.Clone(resources), func(a, b projector.Resource) bool { return a.Type == b.Type })

	types, references, names, bodies := binwrite.Big(), binwrite.Big(), binwrite.Big(), binwrite.Big()
	types.S16(len(kinds) - 1)
	for _, kind := range kinds {
		if len(kind.Type) != 4 {
			return nil, fmt.Errorf("the resource type %q does not have four characters", kind.Type)
		}
		same := resources.OfType(kind.Type)
		types.String(kind.Type)
		types.U16(len(same)-1, 2+8*len(kinds)+references.Len())
		for i, r := range same {
			if i > 0 && same[i-1].ID == r.ID {
				return nil, fmt.Errorf("two resources are %q %d", r.Type, r.ID)
			}
			references.S16(r.ID)
			if r.Name == "" {
				references.U16(noName)
			} else {
				references.U16(names.Len())
				names.PString(r.Name)
			}
			if bodies.Len() >= largest {
				return nil, errors.New("a resource fork holds at most 16 MB")
			}
			references.S32(bodies.Len(), 0)
			data, err := r.Bytes()
			bodies.S32(len(data))
			bodies.Embed(data, err)
		}
	}
	namesAt := mapHeader + types.Len() + references.Len()
	w := binwrite.Big()
	header := func() { w.S32(dataAt, dataAt+bodies.Len(), bodies.Len(), namesAt+names.Len()) }
	header()
	w.Align(dataAt)
	w.Embed(bodies.Result())
	header()
	w.Zeros(8)
	w.U16(mapHeader, namesAt)
	w.Embed(types.Result())
	w.Embed(references.Result())
	w.Embed(names.Result())
	return w.Result()
}
