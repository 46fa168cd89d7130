package engine_test

import (
	"bytes"
	"cmp"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/lingo/vocab"
)

//nolint:gochecknoglobals // a flag
var update = flag.Bool("update", false, "rewrite docs/lingo.md")

// remarks says, by name, where a word does less than in Director or nothing at all, and why.
func remarks() map[string]string {
	all := map[string]string{}
	for remark, names := range map[string]string{
		"keeps its value; a projector had no Message window to trace to": "trace traceLoad traceLogFile",
		"keeps its value; it tuned a machine that is not emulated":       "cpuHogTicks fullColorPermit imageDirect preLoadEventAbort preLoadRAM purgePriority",
		"keeps its value; chunks always count bytes":                     "romanLingo",
		"keeps its value; the movie's folder is always searched":         "searchCurrentFolder",
		"a fixed, ample figure":                                          "freeBlock freeBytes memorySize",
		"always 0: the player writes movies without gaps":                "movieFileFreeSize",
		"named and skipped: no Macintosh program is run":                 "openDA",
		"does nothing: no desk accessory is ever open":                   "closeDA",
		"does nothing: none of the player's XCMDs calls back":            "setCallBack",
		"**missing**, and reported: Accelerator documents are not read":  "playAccel",
		"ends the run, like quit":                                        "restart shutDown",
		"uses a clipboard that only the title sees":                      "copyToClipBoard pasteClipBoardInto",
		"saves each page as a PNG in the save folder":                    "printFrom",
		"writes to the save folder":                                      "saveMovie updateMovieEnabled",
	} {
		for name := range strings.FieldsSeq(names) {
			all[name] = remark
		}
	}
	return all
}

// byTheLanguage gives the part of the player that handles a word which is no row of a table, or "".
func byTheLanguage(w vocab.Word) string {
	switch {
	case w.Kind == vocab.Event:
		return "sent by the frame cycle"
	case w.Owner == vocab.Object:
		return "part of every object"
	case w.Kind < vocab.Command, w.Kind != vocab.Property && strings.Contains(w.Name, " "),
		slices.Contains([]string{"delete", "hilite", "last", "set"}, w.Name) && w.Kind != vocab.Property:
		return "compiled"
	}
	return ""
}

func TestEveryWordIsBoundAndTried(t *testing.T) {
	files, _ := filepath.Glob("testdata/lingo/*.lingo")
	var tried []byte
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		tried = append(tried, data...)
	}
	tried = regexp.MustCompile(`(?m)^(--|#|>|=) .*$`).ReplaceAll(bytes.ToLower(tried), nil)
	player := engine.New(fixture.New(t, nil).Open(), engine.Options{})
	for _, w := range vocab.Words() {
		if byTheLanguage(w) == "" && !player.Knows(w) {
			t.Errorf("%s %s of %s is not bound", w.Kind, w.Name, w.Owner)
		}
		use := `\b` + regexp.QuoteMeta(strings.ToLower(w.Name)) + `\b`
		if w.Kind == vocab.Property && w.Owner >= vocab.Sprite && w.Owner <= vocab.Sound {
			use += ` of (\w+ \d of )?` + strings.ToLower(w.Owner.String())
		}
		if w.Kind >= vocab.Constant && !regexp.MustCompile(use).Match(tried) {
			t.Errorf("no file of testdata/lingo tries %s %s of %s", w.Kind, w.Name, w.Owner)
		}
	}
}

// When the corpus is at hand, so is the list of Director's words that lies beside it.
func TestVocabularyIsWhole(t *testing.T) {
	table, err := os.ReadFile(filepath.Join(corpus.Path(t), "../reference/tables/vocabulary.tsv"))
	if err != nil {
		t.Skip("the corpus has no list of words beside it")
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(row, "\t")
		if !slices.ContainsFunc(vocab.Words(), func(w vocab.Word) bool {
			return w.Name == cells[0] && w.Kind.String() == cells[1] && (cells[2] == "" || w.Owner.String() == cells[2]) && w.Settable == (cells[4] == "yes")
		}) {
			t.Errorf("the vocabulary lacks %q", row)
		}
	}
}

func TestVocabularyPageIsCurrent(t *testing.T) {
	const page, marker = "../docs/lingo.md", "<!-- The rest is written by: go test ./engine -run VocabularyPage -update -->\n"
	old, err := os.ReadFile(page)
	head, _, found := strings.Cut(string(old), marker)
	if err != nil || !found {
		t.Fatal(err, found)
	}
	text, remarks := head+marker, remarks()
	cell := strings.NewReplacer("|", `\|`, "<", "&lt;").Replace
	for kind := vocab.Operator; kind <= vocab.Event; kind++ {
		text += fmt.Sprintf("\n### %s\n\n| word | arguments | meaning | state |\n|---|---|---|---|\n",
			[]string{"Operators", "Keywords", "Constants", "Commands", "Functions", "Properties", "Events"}[kind])
		words := slices.DeleteFunc(vocab.Words(), func(w vocab.Word) bool { return w.Kind != kind })
		slices.SortStableFunc(words, func(a, b vocab.Word) int { return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) })
		for _, w := range words {
			name, state := w.Name, cmp.Or(remarks[w.Name], byTheLanguage(w), "works")
			if kind == vocab.Property && w.Owner != vocab.Movie {
				name += " of " + w.Owner.String()
			}
			if kind == vocab.Property && !w.Settable {
				state += "; read only"
			}
			text += fmt.Sprintf("| `%s` | %s | %s | %s |\n", name, cell(w.Args), cell(w.Meaning), state)
		}
	}
	if *update {
		err = os.WriteFile(page, []byte(text), 0o644)
	} else if text != string(old) {
		err = errors.New("docs/lingo.md is out of date: see the line in it that says how it is written")
	}
	if err != nil {
		t.Error(err)
	}
}

func TestEveryWordSurvivesWrongArguments(t *testing.T) {
	values := []string{
		"unset", "0", "1", "3", "7", "11", "-1", "the maxInteger", "-the maxInteger - 1", "2.5", "power(10, 400)", "sqrt(-1.0)", "EMPTY", `"note"`,
		`"..\..\x"`, "#a", "[]", "[:]", "[1, 2]", "[#a: 1]", "point(1, 2)", "rect(9, 9, -99999, 99999)", "cast 3", `script "parent"`,
		`window "other"`, "the stage", "FileIO(mNew, \"write\", \"f\")", "the picture of cast 1",
	}
	title := fixture.New(t, map[string]string{"parent": "property a"})
	random, calls := rand.New(rand.NewPCG(1, 1)), 0
	some := func() string { return "(" + values[random.IntN(len(values))] + ")" }
	r := start(title.Open(), engine.Options{DismissAlerts: true, CancelDialogs: true, StayAtEnd: true}).until(1)
	_ = r.Eval("go 6", 1)
	fresh, _ := r.Save()
	for _, w := range vocab.Words() {
		if w.Kind < vocab.Command || w.Kind == vocab.Event || w.Owner == vocab.Object {
			continue
		}
		for range 24 {
			statement := w.Name + " " + strings.Join([]string{some(), some(), some(), some(), some()}[:max(0, min(5, w.MinArgs+random.IntN(4)-1))], ", ")
			if w.Kind == vocab.Property {
				target := "the " + w.Name + map[vocab.Owner]string{
					vocab.Movie: "", vocab.Sprite: " of sprite %s", vocab.Cast: " of cast %s", vocab.Field: " of field %s", vocab.Sound: " of sound %s",
					vocab.Menu: " of menu %s", vocab.MenuItem: " of menuItem %s of menu 1", vocab.Window: " of %s", vocab.Point: " of %s", vocab.Rect: " of %s",
				}[w.Owner]
				target = strings.Replace(target, "%s", some(), 1)
				statement = []string{"put " + target, "set " + target + " to " + some()}[random.IntN(2)]
			}
			if r.Eval(statement, 3) == nil {
				calls++
			}
		}
		future(r, 1, r.Tick()+5)
		state, err := r.Save()
		if err = cmp.Or(err, r.Load(state), r.Load(fresh)); err != nil {
			t.Fatalf("after %s: %v", w.Name, err)
		}
		r.notices = nil
	}
	if calls < 5000 {
		t.Errorf("only %d of the statements compiled", calls)
	}
}
