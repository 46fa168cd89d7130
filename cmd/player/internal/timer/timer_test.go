package timer

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/internal/proptest"
)

func sample(name string) []byte { return proptest.Must(os.ReadFile("testdata/" + name)) }

// scene is one tick of a made-up stage.
type scene struct {
	place  engine.Place
	holds  bool
	ending engine.Ending
}

func (s scene) Visited() []engine.Place { return []engine.Place{s.place} }
func (s scene) Ending() engine.Ending   { return s.ending }
func (s scene) Watch(expression string) (engine.Watched, error) {
	if expression != "gState = #won" {
		return engine.Watched{}, errors.New("no such thing")
	}
	return engine.Watched{True: s.holds}, nil
}

func at(movie string, frame int, label string) scene {
	return scene{place: engine.Place{Movie: movie, Frame: frame, Label: label}}
}

func run(t *Timer, scenes ...scene) string {
	for _, s := range scenes {
		t.Tick()
		t.Observe(s)
	}
	return fmt.Sprint(t.Started, t.Ended, int(t.Time), t.Splits)
}

func TestEachKindOfRuleFires(t *testing.T) {
	text := string(sample("version1.splits"))
	won := at("the cellar", 2, "")
	won.holds = true
	for _, form := range []string{text, "\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n\r\n"), strings.NewReplacer("split ", "SPLIT\t", "label", "Label", " = ", "\u00A0= ").Replace(text)} {
		timer := &Timer{Rules: proptest.Must(ParseRules([]byte(form)))}
		proptest.Equal(t, "before the start", run(timer, at("MENU.DXR", 12, "barn door")), "false false 0 []")
		got := run(timer, at("game.dxr", 1, ""), at("game.dxr", 5, "Barn Door"), at("game.dxr", 5, "Barn Door"), at("game.dxr", 12, ""),
			won, won, at("the cellar", 3, ""), won, won)
		proptest.Equal(t, "run", got, "true true 7 [{Barn #1 0:00.01} {Field 0:00.05} {Cellar 0:00.06} {Home 0:00.11}]")
	}
}

func TestWithoutRulesEachMovieIsASegment(t *testing.T) {
	quit := at("B.DIR", 2, "")
	quit.ending = engine.Quitted
	proptest.Equal(t, "run", run(new(Timer), at("A.DIR", 1, ""), at("A.DIR", 2, ""), at("B.DIR", 1, ""), quit), "true true 4 [{A 0:00.05} {B 0:00.06}]")
}

func TestAFailingExpressionIsToldOnce(t *testing.T) {
	var told []string
	timer := &Timer{Rules: proptest.Must(ParseRules([]byte("\nend \"x\" when other"))), Warn: func(text string) { told = append(told, text) }}
	run(timer, scene{}, scene{})
	proptest.Equal(t, "warnings", told, []string{"line 2: no such thing"})
}

func TestAWrongRuleIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"\nstop movie A": "line 2: a rule begins", "split Barn movie A": "line 1: expected a name in quotes", `split "A" frame x`: "not the number",
		`split "A" when 1 +`: "not a Lingo expression", `split "A" label`: "something must follow", "start frame 1\nstart frame 2": "already starts",
		"end \"A\" frame 1\nsplit \"B\" frame 2": "line 2: no split may follow", "version 2": "reads version 1", `end "A" sprite 3`: "expected movie",
	} {
		if _, err := ParseRules([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}

func TestARecordKeepsWhatIsBetterAndAllElse(t *testing.T) {
	r := proptest.Must(ParseRecord(sample("version1.7.lss")))
	proptest.Equal(t, "read", fmt.Sprint(r.Bests()), "[{One & only 10.5s 9s} {Two 30s 0s}]")
	r.Add(Progress{Splits: []Split{{"a", 8 * 60}}})
	proptest.Equal(t, "after a reset", fmt.Sprint(r.Bests()), "[{One & only 10.5s 8s} {Two 30s 0s}]")
	r.Add(Progress{Ended: true, Time: 40 * 60, Splits: []Split{{"a", 20 * 60}, {"b", 40 * 60}}})
	proptest.Equal(t, "after a slow run", fmt.Sprint(r.Bests()), "[{One & only 10.5s 8s} {Two 30s 20s}]")
	r.Add(Progress{Ended: true, Time: 29 * 60, Splits: []Split{{"a", 12 * 60}, {"b", 29 * 60}}})
	file := proptest.Must(r.Bytes())
	again := proptest.Must(ParseRecord(file))
	proptest.Equal(t, "after a best", fmt.Sprint(again.Bests()), "[{One & only 12s 8s} {Two 29s 17s}]")
	proptest.Equal(t, "written twice", string(proptest.Must(again.Bytes())), string(file))
	for _, kept := range []string{"aWNvbg==", "<AttemptCount>7<", `<Attempt id="1"`, "<RealTime>1.00:00:00<", "<GameTime>00:00:29.0000000<"} {
		if !bytes.Contains(file, []byte(kept)) {
			t.Errorf("%s is not in\n%s", kept, file)
		}
	}
}

func TestATitlesTextStaysTextInARecord(t *testing.T) {
	const name = `</Name><x a="`
	r := proptest.Must(ParseRecord(proptest.Must(NewRecord("<&\x00", []string{name}).Bytes())))
	proptest.Equal(t, "name", r.Bests()[0].Name, name)
}

func FuzzParseRules(f *testing.F) {
	f.Add(sample("version1.splits"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := ParseRules(data); err != nil && !strings.HasPrefix(err.Error(), "line ") {
			t.Errorf("no line is named: %v", err)
		}
	})
}

func FuzzParseRecord(f *testing.F) {
	f.Add(sample("version1.7.lss"))
	f.Fuzz(func(t *testing.T, data []byte) {
		r, err := ParseRecord(data)
		if err != nil {
			return
		}
		r.Add(Progress{Ended: true, Time: 9, Splits: []Split{{"a", 9}}})
		if best := r.Bests()[0].Segment; best <= 0 || best > Ticks(9).Duration() {
			t.Errorf("the best segment is %v", best)
		}
	})
}
