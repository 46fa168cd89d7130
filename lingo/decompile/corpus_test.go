package decompile_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/projector"
)

func TestMoviesCompileToTheSameCode(t *testing.T) {
	facts, err := os.ReadFile(corpus.Path(t, "facts.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	var scripts, handlers, protected int
	for _, row := range strings.Split(strings.TrimSpace(string(facts)), "\n")[1:] {
		file, _, _ := strings.Cut(row, "\t")
		title, err := projector.Open(corpus.Path(t, file), projector.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for i, s := range title.Start.Scripts.Scripts {
			if s == nil || s.Factory != "" {
				continue
			}
			source, err := roundTrip(s)
			if err != nil {
				t.Errorf("%s, script %d: %v", file, i+1, err)
			}
			if scripts, handlers = scripts+1, handlers+len(source.Handlers); title.Start.Protected {
				protected++
			}
		}
		if err := title.Close(); err != nil {
			t.Error(err)
		}
	}
	if t.Logf("%d scripts with %d handlers; %d scripts are of protected movies", scripts, handlers, protected); protected == 0 {
		t.Error("no protected movie has a script")
	}
}

func TestBareChunksCompileToTheSameCode(t *testing.T) {
	files, err := filepath.Glob(corpus.Path(t, "scripts", "*.Lscr"))
	if err != nil || len(files) == 0 {
		t.Fatal("no chunks", err)
	}
	for _, file := range files {
		lscr, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		var lnam []byte
		for stem := file; lnam == nil && stem != ""; stem = stem[:len(stem)-1] { // factory0 and factory1 share factory.Lnam
			lnam, _ = os.ReadFile(stem + ".Lnam")
		}
		s, err := bytecode.ReadScript(lscr, lnam)
		if err == nil && s.Factory != "" {
			s = &bytecode.Script{Flags: bytecode.GlobalHandlers | bytecode.DefinesFactories, Factories: []*bytecode.Script{s}}
		}
		if err == nil {
			_, err = roundTrip(s)
		}
		if err != nil {
			t.Errorf("%s: %v", filepath.Base(file), err)
		}
	}
	t.Logf("%d chunks", len(files))
}
