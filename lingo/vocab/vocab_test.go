package vocab

import (
	"slices"
	"strings"
	"testing"
)

func TestWordsAreWellFormed(t *testing.T) {
	words := Words()
	if len(words) != 464 {
		t.Errorf("there are %d words", len(words))
	}
	seen := map[Word]bool{}
	for _, w := range words {
		key := Word{Name: strings.ToLower(w.Name), Kind: w.Kind, Owner: w.Owner}
		badCount := w.MinArgs > 9 || w.MaxArgs > 9 || w.MaxArgs != -1 && w.MaxArgs < w.MinArgs
		if seen[key] || badCount || w.Meaning == "" || w.Kind > Event || w.Kind == Property && w.Owner == None {
			t.Errorf("%+v is repeated or malformed", w)
		}
		seen[key] = true
	}
}

func TestRows(t *testing.T) {
	words := Words()
	for i := range words {
		words[i].Meaning = ""
	}
	for _, want := range []Word{
		{Name: "ilk", Kind: Function, Args: "value [, symbol]", MinArgs: 1, MaxArgs: 2},
		{Name: "birth", Kind: Function, Args: "script, arguments", MinArgs: 1, MaxArgs: -1},
		{Name: "enabled", Kind: Property, Owner: MenuItem, Args: "item, menu", MinArgs: 2, MaxArgs: 2, Settable: true},
		{Name: "ticks", Kind: Property, Owner: Movie},
	} {
		if !slices.Contains(words, want) {
			t.Errorf("%+v is missing", want)
		}
	}
}

func TestNumbered(t *testing.T) {
	for _, c := range []struct {
		bank, id int
		want     string
	}{
		{0, 0x0B, "movie long date"}, {6, 0x22, "sprite rect"}, {7, 0x1D, "movie switchColorDepth"},
		{8, 2, "movie number of castMembers"}, {0x0C, 4, "field textFont"}, {0x0D, 0x10, "cast sound"},
		{0, 0x0C, "none "}, {1, 1, "none "}, {7, 0x1C, "none "}, {-1, 0, "none "}, {14, 1, "none "},
	} {
		owner, name, ok := Numbered(c.bank, c.id)
		if got := owner.String() + " " + name; got != c.want || ok != (name != "") {
			t.Errorf("bank %X id %X is %q, want %q", c.bank, c.id, got, c.want)
		}
	}
}

func TestNumberedNamesAreWords(t *testing.T) {
	words := Words()
	for bank := range 16 {
		for id := range 64 {
			owner, name, ok := Numbered(bank, id)
			if !ok {
				continue
			}
			b, i, _ := Number(owner, strings.ToUpper(name))
			if o, n, _ := Numbered(b, i); o != owner || n != name {
				t.Errorf("%s of %s comes back as %s of %s", name, owner, n, o)
			}
			known := slices.ContainsFunc(words, func(w Word) bool { return w.Kind == Property && w.Name == name })
			if !known && (bank != 0 || id < 6) {
				t.Errorf("%s is not a word", name)
			}
		}
	}
}

func BenchmarkWords(b *testing.B) {
	for b.Loop() {
		Words()
	}
}
