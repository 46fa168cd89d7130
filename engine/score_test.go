package engine_test

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/event"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/internal/fixture"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/render"
	"github.com/projectionist/projectionist/score"
)

// running is the fixture without the scripts that hold its head.
func running(t *testing.T) *fixture.Title { return fixture.New(t, map[string]string{"frame 1": ""}) }

// reaches gives the tick in which the stage first arrives at a frame.
func (r *run) reaches(t *testing.T, frame int) int64 {
	t.Helper()
	for r.Place().Frame != frame {
		if r.Step(nil); r.Tick() > 2000 || r.Ending() != engine.Running {
			t.Fatalf("frame %d was not reached: %v", frame, r.notices)
		}
	}
	return r.Tick() - 1
}

func TestTempoChannel(t *testing.T) {
	for name, c := range map[string]struct {
		frame   score.FrameNum
		tempo   score.Tempo
		options engine.Options
		want    int64 // the tick of the next frame
	}{
		"the movie's rate": {3, 0, engine.Options{}, 12},
		"a rate":           {3, 2, engine.Options{}, 8 + 30},
		"a capped rate":    {3, 60, engine.Options{MaxTempo: 5}, 36},
		"two seconds":      {3, 254, engine.Options{}, 8 + 120},
		"a sound":          {3, score.WaitForSound1, engine.Options{}, 8 + 30},
		"a silent channel": {3, score.WaitForSound2, engine.Options{}, 12},
		"a video":          {5, 135 + 7, engine.Options{}, 16 + 61},
	} {
		title := running(t)
		title.Main.Frame(c.frame).Tempo = c.tempo
		if got := start(title.Open(), c.options).reaches(t, int(c.frame)+1); got != c.want {
			t.Errorf("%s: left in tick %d, want %d", name, got, c.want)
		}
	}
}

func TestWaitForAClickSwallowsIt(t *testing.T) {
	title := fixture.New(t, map[string]string{"frame 1": "", "sprite": "on mouseUp\nput 1\nend"})
	title.Main.Frame(1).Tempo = score.WaitForClick
	r := start(title.Open(), engine.Options{}).until(100)
	waiting := r.Cursor()
	if arrow, _ := render.BuiltinCursor(render.ArrowCursor); r.Place().Frame != 1 || waiting == arrow {
		t.Errorf("at %v, or without the blinking cursor", r.Place())
	}
	if r.click(50, 50); r.Place().Frame != 2 || len(r.notices) != 0 {
		t.Errorf("at %v, with %v", r.Place(), r.notices)
	}
}

func TestSlowDiscTakesTime(t *testing.T) {
	title := running(t)
	single, double := start(title.Open(), engine.Options{DiscSpeed: 1}).reaches(t, 4), start(title.Open(), engine.Options{DiscSpeed: 2}).reaches(t, 4)
	if double <= 12 || single <= double {
		t.Errorf("ticks %d at single speed and %d at double", single, double)
	}
}

func TestPaletteChannel(t *testing.T) {
	const reds = 9
	// The colour of the box at each tick of a list, in the red and green of RRGG.
	for name, c := range map[string]struct {
		cell  score.PaletteCell
		ticks []int64
		want  string
	}{
		"fade":              {score.PaletteCell{ID: reds, Speed: 1}, []int64{4, 19, 40}, "FF00 ED00 DC00"},
		"through white":     {score.PaletteCell{ID: reds, Speed: 1, Fade: score.FadeToWhite}, []int64{4, 50, 110}, "FF00 FFFF DC00"},
		"through black":     {score.PaletteCell{ID: reds, Speed: 1, Fade: score.FadeToBlack}, []int64{4, 50, 110}, "FF00 0000 DC00"},
		"over time":         {score.PaletteCell{ID: reds, OverTime: true, Frames: 4}, []int64{4, 10, 18}, "FF00 ED00 DC00"},
		"cycling":           {score.PaletteCell{ID: reds, Cycle: true, First: 35, Last: 37, Speed: 6, Cycles: 1}, []int64{8, 18, 40}, "DA00 DB00 DC00"},
		"cycling over time": {score.PaletteCell{ID: reds, Cycle: true, OverTime: true, First: 35, Last: 37}, []int64{6, 10, 14}, "DA00 DB00 DC00"},
	} {
		title := running(t)
		title.Main.Frame(2).Palette = c.cell
		for frame := score.FrameNum(3); frame <= 5 && c.cell.OverTime; frame++ {
			title.Main.Frame(frame).Palette = c.cell
		}
		r := start(title.Open(), engine.Options{})
		var got []string
		for _, tick := range c.ticks {
			pixel := r.until(tick).Stage().RGBAAt(50, 50)
			got = append(got, fmt.Sprintf("%02X%02X", pixel.R, pixel.G))
		}
		if got := strings.Join(got, " "); got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestJumpTakesThePaletteOfASkippedFrame(t *testing.T) {
	title := fixture.New(t, map[string]string{"frame 1": "on exitFrame\ngo 6\nend"})
	title.Main.Frame(2).Palette = score.PaletteCell{ID: score.Grayscale, Speed: 1}
	if got := start(title.Open(), engine.Options{}).until(5).Stage().RGBAAt(50, 50); got != (color.RGBA{220, 220, 220, 255}) {
		t.Error(got)
	}
}

func TestTransitionChannel(t *testing.T) {
	title := fixture.New(t, map[string]string{
		"frame 1": "",
		"movie":   "on startMovie\nset the perFrameHook to Hook(mNew)\nend\nfactory Hook\nmethod mAtFrame frame, step\nif frame = 2 then put step\nend",
	})
	title.Main.Frame(2).Transition = score.Transition{Kind: 1, QuarterSeconds: 2, ChunkSize: 80}
	title.Main.Frame(2).Sprites = [score.Channels]score.Sprite{}
	r := start(title.Open(), engine.Options{}).until(4 + 16)
	if left, right := r.Stage().RGBAAt(50, 50), r.Stage().RGBAAt(220, 165); left.G != 255 || right.G != 0 {
		t.Errorf("half-way through a wipe, the left is %v and the right %v", left, right)
	}
	if got := r.reaches(t, 3); got != 4+30+4 || strings.Join(r.said(engine.Output), " ") != "-- 1 -- 2 -- 3 -- 4" {
		t.Errorf("left in tick %d, with %v", got, r.notices)
	}
}

func TestLoopingScoreSoundFinishesItsPass(t *testing.T) {
	title := fixture.New(t, map[string]string{"frame 1": "", "frame 2": "on exitFrame\ngo the frame\nend"})
	title.Main.Frame(1).Sounds[0], title.Main.Frame(1).Tempo = 8, 4 // a pass is 12 ticks, and the frame 15
	r := start(title.Open(), engine.Options{})
	if playing, over := r.until(23).value(t, "soundBusy(1)"), r.until(25).value(t, "soundBusy(1)"); playing != "1" || over != "0" {
		t.Error(playing, over)
	}
}

func TestEndings(t *testing.T) {
	title := fixture.New(t, map[string]string{"frame 1": "", "frame 6": "", "movie": "on stopMovie\nput the frame\nend"})
	if r := start(title.Open(), engine.Options{}).until(100); r.Ending() != engine.LastFrame || r.Tick() != 24 || !slices.Equal(r.said(engine.Output), []string{"-- 6"}) {
		t.Errorf("ending %d at tick %d, with %v", r.Ending(), r.Tick(), r.notices)
	}
	if r := start(title.Open(), engine.Options{StayAtEnd: true}).until(100); r.Ending() != engine.Running || r.Place().Frame != 6 {
		t.Errorf("ending %d at %v", r.Ending(), r.Place())
	}
	broken := fixture.New(t, map[string]string{"frame 1": "on exitFrame\nput 1 / 0\nend"})
	if r := start(broken.Open(), engine.Options{Strict: true}).until(100); r.Ending() != engine.Failed {
		t.Errorf("a strict run has ending %d", r.Ending())
	}
	const want = `MAIN.DIR: script 17 "frame 1", handler exitFrame, line 2: division by zero`
	if r := start(broken.Open(), engine.Options{}).until(100); r.Place().Frame != 6 || !slices.Equal(r.said(engine.ScriptError), []string{want}) {
		t.Errorf("at %v, with %v", r.Place(), r.notices)
	}
}

func TestDamagedMemberIsToldOnceAndLeftOut(t *testing.T) {
	title := running(t)
	title.Main.Member(7).Media = bytes.NewReader([]byte("no sound"))
	r := start(title.Open(), engine.Options{Strict: true}).until(60)
	if told := r.said(engine.Warning); r.Place().Frame != 6 || len(told) != 1 || !strings.Contains(told[0], `MAIN.DIR: cast 7 "tone"`) {
		t.Errorf("at %v, with %v", r.Place(), r.notices)
	}
}

func TestFilmLoopThatHoldsItself(t *testing.T) {
	title := running(t)
	frames := make([]score.Frame, 1)
	for i := range frames[0].Sprites {
		frames[0].Sprites[i] = score.Sprite{Kind: score.KindMember, Member: 40, Size: image.Pt(9, 9)}
	}
	frames[0].Sprites[0] = write.Sprite(title.Main.Member(1), 0, 0)
	loop := title.Main.AddLoop("ring", frames)
	loop.Number, loop.Loop.Sound = 40, true
	title.Main.Place(1, 6, 9, write.Sprite(loop, 100, 200))
	r := start(title.Open(), engine.Options{}).until(30)
	if told := r.said(engine.Warning); len(told) != 1 || r.Stage().RGBAAt(100, 200).G != 0 {
		t.Error(r.notices, r.Stage().RGBAAt(100, 200))
	}
}

func TestLoopingVideoKeepsInStepWithItsSound(t *testing.T) {
	title := fixture.New(t, map[string]string{"frame 1": "on enterFrame\ngo 6\nend"})
	title.Main.Member(11).Video.Loops = true
	r := start(title.Open(), engine.Options{Depth: 32})
	// The tone has 100 samples to a wave, and 441 waves to a pass.
	phase := func() int { r.Step(nil); return slices.Index(r.Samples(), slices.Max(r.Samples())) / 2 % 100 }
	early := r.until(33).value(t, "the movieTime of sprite 7")
	first := phase()
	late := r.until(33+36_000).value(t, "the movieTime of sprite 7")
	grey, last := r.Stage().RGBAAt(260, 40).R, phase()
	if late != early || grey != fixture.ClipGrey(5) || max(first-last, last-first) > 1 {
		t.Errorf("times %s and %s, grey %d, phases %d and %d", early, late, grey, first, last)
	}
}

func projectorOf(t *testing.T, title *fixture.Title, p write.Projector) *projector.Title {
	t.Helper()
	program, err := p.Mac("Game")
	data, wrapErr := program.MacBinary()
	files := title.FS()
	files["Game"] = &fstest.MapFile{Data: data}
	opened, openErr := projector.OpenFS(files, "Game", projector.Options{})
	if err = cmp.Or(err, wrapErr, openErr); err != nil {
		t.Fatal(err)
	}
	return opened
}

func TestProjectorPlaysItsList(t *testing.T) {
	for _, c := range []struct {
		version score.Version
		options projector.PlayOptions
		want    string
	}{
		{score.Director4, projector.PlayOptions{}, "ONE"},
		{score.Director4, projector.PlayOptions{PlayEveryMovie: true}, "ONE TWO"},
		{score.Director3, projector.PlayOptions{PlayEveryMovie: true, Repeat: true}, "ONE TWO ONE"},
	} {
		movie := write.New(10, 10)
		movie.Version, movie.Platform, movie.Frames = c.version, vfs.Mac, make([]score.Frame, 1)
		list := []write.Listed{{Name: "ONE", Movie: movie}, {Name: "TWO", Movie: movie}}
		r := start(projectorOf(t, fixture.New(t, nil), write.Projector{Version: c.version, Options: c.options, Movies: list}), engine.Options{StayAtEnd: true})
		var played []string
		for range 10 {
			r.Step(nil)
			for _, place := range r.Visited() {
				played = append(played, place.Movie)
			}
		}
		if got := strings.Join(played, " "); got != c.want || (r.Ending() == engine.Running) != c.options.Repeat {
			t.Errorf("played %s with ending %d, want %s", got, r.Ending(), c.want)
		}
	}
}

func TestProjectorWaitsForAClickBetweenMovies(t *testing.T) {
	movie := write.New(10, 10)
	movie.Version, movie.Platform, movie.Frames = score.Director3, vfs.Mac, make([]score.Frame, 1)
	r := start(projectorOf(t, fixture.New(t, nil), write.Projector{
		Version: score.Director3, Options: projector.PlayOptions{PlayEveryMovie: true, WaitForClick: true},
		Movies: []write.Listed{{Name: "ONE", Movie: movie}, {Name: "TWO", Movie: movie}},
	}), engine.Options{})
	before, after := r.until(100).Place().Movie, r.click(5, 5).Place().Movie
	if before != "ONE" || after != "TWO" || r.until(200).Ending() != engine.LastFrame {
		t.Errorf("played %s, then %s, with ending %d", before, after, r.Ending())
	}
}

func TestEscapeQuitsAProjectorUnlessLocked(t *testing.T) {
	for script, want := range map[string]engine.Ending{"": engine.Quitted, "on startMovie\nset the exitLock to TRUE\nend": engine.Running} {
		title := fixture.New(t, map[string]string{"movie": script})
		r := start(projectorOf(t, title, write.Projector{Movies: []write.Listed{{Name: "A.DIR", Movie: title.Main}}}), engine.Options{}).until(5)
		if r.Step([]event.Event{{Kind: event.KeyDown, Key: event.Escape}}); r.Ending() != want {
			t.Errorf("ending %d, want %d", r.Ending(), want)
		}
	}
}

func TestOpenStartsAnotherProjector(t *testing.T) {
	title := fixture.New(t, map[string]string{"frame 1": "global g\non exitFrame\nset g = 1\nopen \"second.exe\"\nquit\nend"})
	second, err := (&write.Projector{Movies: []write.Listed{{Name: "INNER.DIR", Movie: title.Other}}}).Windows()
	if err != nil {
		t.Fatal(err)
	}
	title.Files["SECOND.EXE"] = &fstest.MapFile{Data: second}
	r := start(title.Open(), engine.Options{}).until(30)
	if r.Place().Movie != "INNER.DIR" || r.value(t, "g") != "<Void>" || r.Ending() != engine.Running {
		t.Errorf("at %v with ending %d, %v", r.Place(), r.Ending(), r.notices)
	}
}

func TestDirector3Messages(t *testing.T) {
	m := write.New(100, 100)
	m.Version, m.OutdatedLingo = score.Director3, true
	m.MovieScript = "on stepMovie\rif the frame = 1 then greet\rend\ron mouseUp\rput #never\rend\ron enterFrame\rput #never\rend"
	m.AddText("macros", "-- macros\rmacro greet\rput A12", 10, 10)
	square := m.AddShape("square", cast.Rectangle, 20, 20)
	m.SetScript(square, "on mouseUp\rput #cast\rend", nil)
	for i, script := range []string{"", "put #sprite", "moveableSprite"} {
		s := write.Sprite(square, 30*i, 0)
		if script != "" {
			s.Script = m.AddScoreScript(script)
		}
		m.Place(1, 2, score.Channel(i+1), s)
	}
	m.Frame(1).Script, m.Frame(2).Script = m.AddScoreScript("this is (not Lingo"), m.AddScoreScript("go the frame")
	data, err := m.Bytes()
	title, openErr := projector.OpenFS(fstest.MapFS{"OLD.MMM": {Data: data}}, "OLD.MMM", projector.Options{})
	if err = cmp.Or(err, openErr); err != nil {
		t.Fatal(err)
	}
	r := start(title, engine.Options{}).until(10).click(5, 5).click(35, 5).click(5, 90)
	r.Step([]event.Event{{Kind: event.Move, At: image.Pt(65, 5)}, {Kind: event.Down}})
	r.Step([]event.Event{{Kind: event.Move, At: image.Pt(65, 55)}, {Kind: event.Up}})
	got := append(r.until(40).said(engine.Output), r.value(t, "the locV of sprite 3"))
	if want := []string{"-- 2", "-- #cast", "-- #sprite", "50"}; !slices.Equal(got, want) || len(r.said(engine.ScriptError)) != 1 {
		t.Errorf("got %v, want %v; %v", got, want, r.notices)
	}
}

func TestCheck(t *testing.T) {
	title := fixture.New(t, map[string]string{
		"movie":       "on a\ngo movie \"other\"\ngo movie \"lost\"\nopenXlib the pathName & \"Odd\"\nfly 1\nfromOther\nend",
		"other movie": "on fromOther\nsound playFile 1, \"LOST.AIF\"\nput the wings\nend",
	})
	delete(title.Files, "CLIP.MOV")
	opened := title.Open()
	problems := engine.Check(opened, []vfs.Path{opened.Start.Path}, nil)
	wanted := []string{"CLIP.MOV was not found", `"lost" was not found`, "Odd is missing", "the wings", "LOST.AIF", "unknown word: fly"}
	for _, want := range wanted {
		if !strings.Contains(fmt.Sprint(problems), want) || len(problems) != len(wanted) {
			t.Errorf("%q is not one of six in %v", want, problems)
		}
	}
	if clean := fixture.New(t, busyScripts()).Open(); len(engine.Check(clean, clean.Movies(), nil)) != 0 {
		t.Error(engine.Check(clean, clean.Movies(), nil))
	}
}

func TestLinkedMovieShowsAndSounds(t *testing.T) {
	title := fixture.New(t, nil)
	sound, err := audio.EncodeResource(title.Tone(audio.Rate), 16)
	if err != nil {
		t.Fatal(err)
	}
	title.Other.Frame(2).Sounds[1] = title.Other.AddSound("inner", sound).Number
	linked := title.Main.Add(&cast.Member{
		Type: cast.TypeMovie, Info: cast.Info{Linked: true, File: "OTHER.DIR"},
		Loop: &cast.Loop{Rect: image.Rect(10, 10, 40, 40), Sound: true, Loops: true},
	})
	title.Main.Place(1, 1, 9, write.Sprite(linked, 280, 200))
	r := start(title.Open(), engine.Options{})
	if before, during := r.until(2).value(t, "soundBusy(2)"), r.until(6).value(t, "soundBusy(2)"); before != "0" || during != "1" || r.Stage().RGBAAt(280, 200).R != 0 {
		t.Error(before, during, r.Stage().RGBAAt(280, 200), r.notices)
	}
}

func TestPuppetKeepsAllButItsScript(t *testing.T) {
	title := fixture.New(t, map[string]string{
		"movie": "on startMovie\npuppetSprite 1, TRUE\nend", "frame 1": "", "sprite": "on mouseUp\nput the frame\nend",
	})
	title.Main.Frame(1).Sprites[0].Script, title.Main.Frame(6).Sprites[0].Loc = 0, image.Pt(300, 200)
	if r := start(title.Open(), engine.Options{}).click(50, 50).until(30).click(50, 50); !slices.Equal(r.said(engine.Output), []string{"-- 6"}) {
		t.Error(r.notices)
	}
}

func TestClickThatJumpsAndPassesMeetsTheNewFrame(t *testing.T) {
	title := fixture.New(t, map[string]string{"sprite": "on mouseDown\ngo 6\npass\nend", "oval": "on mouseDown\nput the clickOn\nend"})
	title.Main.Frame(6).Sprites[4].Loc = image.Pt(30, 35)
	if r := start(title.Open(), engine.Options{}).until(1).click(50, 50); !slices.Equal(r.said(engine.Output), []string{"-- 1"}) {
		t.Error(r.notices)
	}
}

func TestJapaneseIsKnownByItsFont(t *testing.T) {
	title := fixture.New(t, map[string]string{"movie": "on startMovie\nput field 3\nend"})
	title.Main.Fonts = cast.Fonts{cast.PlainRun().Font: {Name: "Osaka"}}
	title.Main.SetText(title.Main.Member(3), &cast.Text{Chars: charset.ShiftJIS.Encode("日本語")})
	r := start(title.Open(), engine.Options{}).until(1)
	if missing := r.said(engine.Missing); !slices.Equal(r.said(engine.Output), []string{`-- "日本語"`}) || len(missing) != 1 || !strings.Contains(missing[0], "font") {
		t.Error(r.notices)
	}
}
