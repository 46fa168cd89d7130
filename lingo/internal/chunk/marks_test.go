package chunk

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/internal/proptest"
)

func TestMarksChangeNoResult(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		var texts [2]string
		for i := range texts {
			texts[i] = strings.Join(rapid.SliceOfN(rapid.SampledFrom([]string{"ab", "c", " ", "  ", ",", "\r"}), 200, 400).Draw(t, "text"), "")
		}
		var marks Marks
		for range 40 {
			chars, unit := texts[rapid.IntRange(0, 1).Draw(t, "which")], Unit(rapid.IntRange(0, 3).Draw(t, "unit"))
			var e Expr
			e[unit] = Range{rapid.IntRange(1, 90).Draw(t, "first"), rapid.IntRange(0, 90).Draw(t, "last")}
			plain, marked := Text{chars, ',', nil}, Text{chars, ',', &marks}
			proptest.Equal(t, "the place", marked.Find(e), plain.Find(e))
			proptest.Equal(t, "the count", marked.Count(unit), plain.Count(unit))
		}
	})
}

func TestChunksJoinUpToTheText(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		text := Text{Chars: rapid.StringOfN(rapid.RuneFrom([]rune("ab ,\r")), 0, 30, -1).Draw(t, "text"), ItemDelimiter: ','}
		for unit, want := range map[Unit][]string{
			Word: strings.Fields(text.Chars), Item: strings.Split(text.Chars, ","), Line: strings.Split(text.Chars, "\r"),
		} {
			got := []string{}
			for n := 1; n <= text.Count(unit); n++ {
				var e Expr
				e[unit].First = n
				got = append(got, text.Get(e))
			}
			proptest.Equal(t, "the chunks", got, want)
		}
	})
}
