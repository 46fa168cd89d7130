package builtin

import (
	"fmt"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
)

// events binds the words that steer messages.
func (b words) events() {
	w := b.w
	b.action("pass", func(lingo.Args) {
		if m := w.Handling(); m != nil {
			m.Passed, m.Stopped = true, false
		}
		b.m.Leave()
	})
	b.action("dontPassEvent", func(lingo.Args) {
		if m := w.Handling(); m != nil {
			m.Passed, m.Stopped = false, true
		}
	})
	for e := range world.TimeOut + 1 {
		name := e.String() + "Script"
		b.setting(name, func() lingo.Value { return lingo.String(w.Primary(w.Current, e).Source) },
			func(v lingo.Value) (err error) {
				source := b.m.Text(v)
				if v == lingo.Int(0) {
					source = ""
				}
				if primary := w.Primary(w.Current, e); primary.Source != source {
					*primary, err = w.Compile(source, "the "+name)
				}
				return err
			})
	}
	b.setting("perFrameHook", func() lingo.Value { return w.Current.PerFrameHook },
		func(v lingo.Value) error { w.Current.PerFrameHook = v; return nil })
	b.setting("actorList", func() lingo.Value { return w.Current.ActorList },
		func(v lingo.Value) error {
			if v.List() == nil {
				return b.m.Expected("a list", v)
			}
			w.Current.ActorList = v
			return nil
		})
	b.m.Bind("script", func(a lingo.Args) (lingo.Value, error) {
		if a.At(0).Object() != nil {
			return a.At(0), nil
		}
		m, err := w.MemberOf(a.At(0), "a script", func(m *cast.Member) bool { return m.Type == cast.TypeScript })
		if err != nil {
			m, _ = w.Member(a.At(0))
		}
		if script := w.MemberScript(m); script != nil {
			return script.Code.Value(), nil
		}
		return lingo.Value{}, fmt.Errorf("there is no script %s", b.m.Show(a.At(0)))
	})
}
