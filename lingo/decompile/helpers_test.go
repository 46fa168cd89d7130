package decompile_test

import (
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/compile"
	"github.com/projectionist/projectionist/lingo/decompile"
)

// outline is a script's kind, declarations and code. Names keep the spelling that Director met first, so their case is left out.
func outline(s *bytecode.Script) []string {
	lines := []string{fmt.Sprintf("flags %x", s.Flags&(bytecode.GlobalHandlers|bytecode.UndeclaredGlobal))}
	for line := range strings.Lines(bytecode.Disassemble(s)) {
		if !strings.Contains(line, `"`) {
			line = bytecode.Fold(line)
		}
		lines = append(lines, line)
	}
	return lines
}

// roundTrip demands the very same instructions, which is more than the decompiler's own check does.
func roundTrip(s *bytecode.Script) (*decompile.Source, error) {
	source := decompile.Script(s)
	shown := strings.Join(source.Lines, "\n")
	again, err := compile.Script(source.Text()+"\r", source.Options)
	if err != nil {
		return source, fmt.Errorf("%w in\n%s", err, shown)
	}
	got, want := outline(again), outline(s)
	for i := range max(len(got), len(want)) {
		if i >= len(got) || i >= len(want) || got[i] != want[i] {
			around := func(lines []string) []string { return lines[max(i-2, 0):min(i+4, len(lines))] }
			return source, fmt.Errorf("got  %q\nwant %q\nin\n%.3000s", around(got), around(want), shown)
		}
	}
	return source, nil
}
