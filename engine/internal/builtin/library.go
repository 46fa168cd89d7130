package builtin

import (
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/media"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/engine/internal/xobject"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

// libraries binds the words that open XObject libraries and resource files.
func (b words) libraries() {
	w := b.w
	b.action("openXlib", func(a lingo.Args) { xobject.Open(w, a.Text(0)) })
	b.action("closeXlib", func(a lingo.Args) { xobject.Close(w, a.Text(0)) })
	b.function("xFactoryList", func(a lingo.Args) lingo.Value {
		var names strings.Builder
		for _, library := range xobject.Libraries(w, a.Text(0)) {
			for _, name := range library.Objects {
				names.WriteString(name + "\r")
			}
		}
		return lingo.String(names.String())
	})
	b.action("showXlib", func(a lingo.Args) {
		for _, library := range xobject.Libraries(w, a.Text(0)) {
			w.Print("-- " + library.Name + ": " + strings.Join(slices.Concat(library.Objects, library.Commands), ", "))
		}
	})
	b.action("setCallBack", func(lingo.Args) {}) // none of the player's XCMDs calls back
	b.action("openResFile", b.openResFile)
	b.action("closeResFile", func(a lingo.Args) {
		w.ResourceFiles = slices.DeleteFunc(w.ResourceFiles, b.isResFile(a.Text(0)))
	})
	b.action("showResFile", func(a lingo.Args) {
		for _, file := range w.ResourceFiles {
			if a.Len() == 0 {
				w.Print("-- " + w.Title.Files.Spell(file.Path))
			} else if b.isResFile(a.Text(0))(file) {
				for _, r := range file.Resources {
					w.Print(fmt.Sprint("-- ", r.Type, " ", r.ID, " ", r.Name))
				}
			}
		}
	})
}

func (b words) findResFile(name string) (vfs.Path, error) {
	return b.w.Title.Files.Find(name, vfs.Search{From: b.w.Folder(), Paths: b.w.SearchPaths(), Anywhere: true})
}

// isResFile gives a test for the file with a name, or for all if the name is empty.
func (b words) isResFile(name string) func(world.ResourceFile) bool {
	path, _ := b.findResFile(name) // a file that is not there is not open either
	return func(file world.ResourceFile) bool { return name == "" || file.Path == path }
}

func (b words) openResFile(a lingo.Args) {
	w := b.w
	path, err := b.findResFile(a.Text(0))
	if err == nil && !slices.ContainsFunc(w.ResourceFiles, func(f world.ResourceFile) bool { return f.Path == path }) {
		err = media.OpenResourceFile(w, path)
	}
	if err != nil && !w.OnWindows() { // Windows ignored the command
		w.Warnf("the resource file %s cannot be opened: %v", a.Text(0), err)
	}
}
