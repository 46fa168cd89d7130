package shell

import (
	"testing"

	"github.com/projectionist/projectionist/cmd/player/internal/ui"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/proptest"
)

func TestATitlesProblemsNeverPileUp(t *testing.T) {
	var o overlays
	o.tell("The disk is full", ui.Red)
	o.tellProblems([]engine.Notice{{Topic: engine.ScriptError, Text: "one"}})
	o.tellProblems([]engine.Notice{{Topic: engine.Warning, Text: "two"}, {Topic: engine.Missing, Text: "three"}})
	var texts []string
	for _, m := range o.messages() {
		texts = append(texts, m.Text)
	}
	proptest.Equal(t, "the messages", texts, []string{"The disk is full", "Warning: two (and 1 more, in the menu)"})
}
