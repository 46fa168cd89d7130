package xobject

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/lingo/vocab"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
)

// maxLibraries is far above what titles open.
const maxLibraries = 256

// baseName gives a path's last part in lower case, without an extension.
func baseName(name string) string {
	name = strings.ToLower(strings.TrimSpace(name[strings.LastIndexAny(name, `:\/`)+1:]))
	for _, extension := range []string{".dll", ".xobj", ".xob", ".obj", ".xlib", " xobj", " xobject", ".xcmd", " xcmd", ".xfcn", " xfcn"} {
		name = strings.TrimSuffix(name, extension)
	}
	return name
}

func answersTo(name, own string, others ...[]string) bool {
	return slices.ContainsFunc(append(slices.Concat(others...), own), func(known string) bool { return strings.EqualFold(known, baseName(name)) })
}

// Install defines the XObjects that need no opening: FileIO, and those inside the projector.
func Install(w *world.World) {
	w.Lingo.DefineXObject("FileIO", &Instance{w: w, class: fileIO()})
	defineExternals(w, new(world.Library), w.Title.Program().Resources.Externals())
}

// Adopt defines the XObjects and XCMDs inside a movie and its shared cast.
func Adopt(w *world.World, movie *world.Movie) {
	for _, c := range []*world.Cast{movie.Shared, movie.Own} {
		if c != nil {
			defineExternals(w, new(world.Library), c.Source.Resources.Externals())
		}
	}
}

// Open is openXlib. What the player has under the library's name is defined even if the file is missing,
// since installers used to put such files elsewhere.
func Open(w *world.World, name string) {
	base := baseName(name)
	if len(Libraries(w, name)) > 0 || len(w.Libraries) == maxLibraries {
		return
	}
	library := world.Library{Name: base}
	path, err := w.Title.Files.Find(name, vfs.Search{From: w.Folder(), Paths: w.SearchPaths(), Extensions: []string{".DLL"}, Anywhere: true})
	if err == nil {
		if file, err := w.Title.Files.Open(path); err == nil {
			externals, _ := projector.ReadExternals(file) // one that cannot be read goes by its name alone
			defineExternals(w, &library, externals)
		}
	}
	for _, c := range classes() {
		if answersTo(base, c.name, c.aliases, c.files) {
			for _, object := range append([]string{c.name}, c.aliases...) {
				define(w, &library, object, c)
			}
		}
	}
	for _, c := range commands() {
		if answersTo(base, c.name, c.files) {
			defineCommand(w, &library, c.name)
		}
	}
	if len(library.Objects)+len(library.Commands) == 0 {
		w.Lackf("the XObject library %s is missing from the player", name)
		define(w, &library, base, &class{name: base, unknown: true})
	}
	w.Libraries = append(w.Libraries, library)
}

func defineExternals(w *world.World, library *world.Library, externals []projector.External) {
	for _, external := range externals {
		if external.Kind != projector.XObject {
			defineCommand(w, library, external.Name)
			continue
		}
		c := recognise(external, library.Name)
		if c == nil {
			w.Lackf("the XObject %s is missing from the player", external.Name)
			c = &class{name: external.Name, unknown: true}
		}
		for _, m := range external.Methods {
			if _, has := find(c.methods, m.Name); !has && (c.unknown || !lingo.IsStandardMethod(strings.ToLower(m.Name))) {
				c.lacking = append(c.lacking, method{signature: string(m.Result) + m.Arguments, name: m.Name})
			}
		}
		define(w, library, external.Name, c)
	}
}

// recognise gives the class that a title's XObject is, or nil. Authors renamed XObjects, so one that
// has a method of the class which its library is named for counts too.
func recognise(external projector.External, library string) *class {
	all := classes()
	i := slices.IndexFunc(all, func(c *class) bool { return answersTo(external.Name, c.name, c.aliases, c.files) })
	if i < 0 {
		i = slices.IndexFunc(all, func(c *class) bool {
			return answersTo(library, c.name, c.aliases, c.files) && slices.ContainsFunc(external.Methods, func(m projector.Method) bool {
				_, has := find(c.methods, m.Name)
				return has && !lingo.IsStandardMethod(strings.ToLower(m.Name))
			})
		})
	}
	if i < 0 {
		return nil
	}
	return all[i]
}

// HasCommand reports whether the player has an XCMD or XFCN.
func HasCommand(name string) bool {
	return slices.ContainsFunc(commands(), func(c command) bool { return strings.EqualFold(c.name, name) })
}

func define(w *world.World, library *world.Library, name string, c *class) {
	if !slices.ContainsFunc(library.Objects, func(other string) bool { return strings.EqualFold(other, name) }) {
		library.Objects = append(library.Objects, name)
		w.Lingo.DefineXObject(name, &Instance{w: w, class: c})
	}
}

func defineCommand(w *world.World, library *world.Library, name string) {
	if w.Lingo.Knows(vocab.Word{Name: name, Kind: vocab.Command}) {
		return
	}
	run := func(call) string { w.Lackf("the XCMD %s is missing from the player", name); return "" }
	for _, c := range commands() {
		if strings.EqualFold(c.name, name) {
			run = c.run
		}
	}
	library.Commands, w.Commands = append(library.Commands, name), append(w.Commands, name)
	w.Lingo.Bind(name, func(a lingo.Args) (lingo.Value, error) {
		answer := lingo.String(run(call{Args: a, w: w}))
		w.Lingo.SetResult(answer)
		return answer, nil
	})
}

// Libraries gives the open libraries with a name, or all for an empty one.
func Libraries(w *world.World, name string) []world.Library {
	return slices.DeleteFunc(slices.Clone(w.Libraries), func(l world.Library) bool { return name != "" && l.Name != baseName(name) })
}

// Close is closeXlib. Instances that exist go on working.
func Close(w *world.World, name string) {
	for _, library := range Libraries(w, name) {
		for _, object := range library.Objects {
			w.Lingo.DefineXObject(object, nil)
		}
		for _, command := range library.Commands {
			w.Lingo.Unbind(command)
			w.Commands = slices.DeleteFunc(w.Commands, func(bound string) bool { return bound == command })
		}
		w.Libraries = slices.DeleteFunc(w.Libraries, func(l world.Library) bool { return l.Name == library.Name })
	}
	Install(w)
	Adopt(w, w.Current.Movie)
}
