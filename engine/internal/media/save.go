package media

import (
	"maps"
	"slices"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
)

// SaveMovie writes a movie with its changed members to the save folder, under a name or in its own place.
func SaveMovie(w *world.World, movie *world.Movie, name string) error {
	source := movie.Source
	path := source.Folder.Join(source.Name)
	if name != "" {
		var err error
		if path, err = w.Title.Files.Resolve(name, source.Folder); err != nil {
			return err
		}
	}
	out, changed := write.From(source), false
	for _, n := range slices.Sorted(maps.Keys(movie.Own.Touched)) {
		switch m := movie.Own.Touched[n]; {
		case m == nil:
			out.Members = slices.DeleteFunc(out.Members, func(m *cast.Member) bool { return m.Number == n })
			changed = true
		case m.Modified:
			saveMember(w, out, m)
			changed = true
		}
	}
	if !changed && name == "" {
		return nil
	}
	data, err := fileOf(out, path.Name())
	if err != nil {
		return err
	}
	return w.Title.Files.WriteFile(path, data)
}

func fileOf(out *write.Movie, name string) ([]byte, error) {
	if !out.Version.Old() || out.Platform == vfs.Windows {
		return out.Bytes()
	}
	file, err := out.MacFile(name)
	if err != nil {
		return nil, err
	}
	return file.MacBinary()
}

func saveMember(w *world.World, out *write.Movie, m *world.Member) {
	script := w.MemberScript(m)
	record := &m.Copy().Member
	record.ScriptIndex = 0
	out.Add(record)
	if m.Text != nil {
		out.SetText(record, m.Text)
	}
	if m.Picture != nil {
		out.SetPixels(record, m.Picture)
	}
	if script != nil {
		out.SetScript(record, m.ScriptText, script.Code.Bytecode())
	}
}
