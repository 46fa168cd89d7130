package builtin

import (
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// system binds what tells a title about its machine.
func (b words) system() {
	const quadra800, windowsPC = 35, 256
	w, s := b.w, &b.w.Settings
	machine := quadra800
	if w.OnWindows() {
		machine = windowsPC
	}
	b.m.SetGlobal("version", lingo.String(map[score.Version]string{
		score.Director2: "2.0", score.Director3: "3.1.1", score.Director4: "4.0.4",
	}[w.Title.Version]))
	b.constant("machineType", lingo.Int(machine))
	b.constant("colorQD", lingo.Bool(true))
	b.flag("romanLingo", &s.RomanLingo)
	b.number("cpuHogTicks", &s.CPUHogTicks)
	b.flag("trace", &s.Trace)
	b.number("traceLoad", &s.TraceLoad)
	b.setting("traceLogFile", func() lingo.Value { return lingo.String(s.TraceLogFile) },
		func(v lingo.Value) error { s.TraceLogFile = b.m.Text(v); return nil })
	b.action("openDA", func(a lingo.Args) { w.Warnf("the desk accessory %s is not opened", a.Text(0)) })
	b.action("closeDA", func(lingo.Args) {}) // none is ever open
}

// launch is "open" of a program. Another projector of the title takes over; nothing else is ever run.
func (b words) launch(name string) {
	w := b.w
	path, err := w.Title.Files.Find(name, vfs.Search{From: w.Folder(), Paths: w.SearchPaths(), Extensions: []string{".EXE"}})
	if err == nil {
		_, err = w.Title.Load(path)
	}
	if err != nil {
		w.Warnf("the program %s is not opened: it is no projector of this title", name)
		return
	}
	w.Await(&world.Quit{Ending: world.Quitted, Next: path})
}
