package mci_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/fixture"
)

// No run of commands panics, or leaves a state that cannot be loaded.
func FuzzCommands(f *testing.F) {
	f.Add("open clip.mov alias v;put v window at -9 -9 16000 16000;play v from 9 to 2147483647 repeat;step v reverse by 99;status v position")
	f.Add("open waveaudio!tone.wav alias a;set a time format samples;play a from 2147483647;pause a;open tone.wav alias a;resume a;close all")
	f.Add("set cdaudio time format tmsf;play cdaudio from 99:99:99:99 to 0;status cdaudio length track 7;where cdaudio window;'")
	title := fixture.New(f, nil).Open()
	f.Fuzz(func(t *testing.T, commands string) {
		p := engine.New(title, engine.Options{})
		p.Step(nil)
		for command := range strings.SplitSeq(commands[:min(len(commands), 400)], ";") {
			command = strings.NewReplacer(`"`, `" & QUOTE & "`, "\r", " ", "\n", " ", "¬", " ").Replace(command)
			if err := p.Eval(`mci "`+command+`"`, 5); errors.Is(err, engine.ErrEndless) {
				break
			}
			p.Step(nil)
		}
		state, err := p.Save()
		if err == nil {
			err = p.Load(state)
		}
		if err != nil {
			t.Fatal(err)
		}
	})
}
