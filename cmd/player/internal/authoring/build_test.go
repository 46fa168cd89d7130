package authoring

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/unicode/norm"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/score"
)

func TestTheSampleMeansWhatItSays(t *testing.T) {
	m := loadFrom(t, sampleMovie())
	proptest.Equal(t, "stage", m.Stage, image.Rect(10, 20, 74, 68))
	proptest.Equal(t, "author", m.CreatedBy, "Caf\x8E \"Zero\" #1")
	proptest.Equal(t, "labels", m.Labels, []score.Label{{Frame: 1, Name: "Start"}, {Frame: 6, Name: "Th\x8E end"}})
	frames := m.Score.Frames()
	proptest.Equal(t, "sprite", frames[2].Sprites[0], score.Sprite{
		Kind: score.KindBitmap, Member: 2, Loc: image.Pt(30, 20), Size: image.Pt(2, 2), Fore: 255, Ink: score.InkMatte,
	})
	proptest.Equal(t, "tempos", []score.Tempo{frames[0].Tempo, frames[1].Tempo, frames[2].Tempo, frames[3].Tempo}, []score.Tempo{30, 254, 138, 128})
	proptest.Equal(t, "transition", frames[1].Transition, score.Transition{Kind: 2, QuarterSeconds: 2, ChunkSize: 8, ChangingArea: true})
	ball := m.Cast.Member(2)
	proptest.Equal(t, "registration point", ball.Bitmap.RegPoint, image.Pt(6, 8))
	proptest.Equal(t, "indices, two of one colour", must(cast.DecodePixels(ball)).Index, []uint8{0, 1, 2, 3})
	text := must(cast.DecodeText(m.Cast.Member(3)))
	proptest.Equal(t, "second style", text.Chars[text.Runs[1].Start:], "la \xD2fin\xD3")
	ping := m.Cast.Member(6).Media
	proptest.Equal(t, "sound", must(audio.OpenResource(ping, ping.Size())).Format(),
		audio.Format{Rate: float64(0x56EE8BA3) / 0x10000, Channels: 1, Frames: 8, LoopStart: 2, LoopEnd: 6})
	proptest.Equal(t, "handler", compiled(m, m.Cast.Member(9)).Handlers[0].Name, "startMovie")
}

func TestTheSampleIsExtractedAsItIsWritten(t *testing.T) {
	built, again := t.TempDir(), t.TempDir()
	must(Build(sampleFolder, built, quietly()))
	title := must(projector.Open(built, projector.Options{}))
	defer title.Close() //nolint:errcheck // only read
	must(Extract(title, again, Options{Warn: func(text string) { t.Error(text) }}))
	want, got := snapshot(filepath.Join(sampleFolder, "Sample")), snapshot(filepath.Join(again, "SAMPLE"))
	proptest.Equal(t, "files", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
	for name, file := range want {
		if path.Ext(name) != ".png" { // whose bytes are the encoder's choice
			proptest.Equal(t, name, string(got[name].Data), string(file.Data))
		}
	}
	proptest.Equal(t, "linked file", string(snapshot(again)["linked/MEDIA/CLIP.MOV"].Data), "not a film\n")
}

func TestFilesAreTakenAsEditorsSaveThem(t *testing.T) {
	want, _, _ := buildFrom(sampleMovie())
	replace := func(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }
	anyText := map[string]func(string) string{
		"CRLF": replace("\n", "\r\n"), "CR": replace("\n", "\r"), "decomposed": norm.NFD.String,
		"byte-order mark":  func(s string) string { return "\uFEFF" + s },
		"no last line end": func(s string) string { return strings.TrimSuffix(s, "\n") },
		"UTF-16": func(s string) string {
			var out []byte
			for _, unit := range utf16.Encode([]rune("\uFEFF" + s)) {
				out = append(out, byte(unit), byte(unit>>8))
			}
			return string(out)
		},
	}
	sheets := map[string]func(string) string{
		"blanks and comments": replace("\n", " \t# note\n\n", "=", " = ", ",", ", ", "  ", "\t"),
		"letter case":         replace("channel", "CHANNEL", "matte", "Matte", "size", "Size", "0002-Ball", "0002-BALL", "projectionist", "Projectionist"),
		"backslashes":         replace("members/", `members\`),
	}
	for _, changes := range []map[string]func(string) string{anyText, sheets} {
		for what, change := range changes {
			files := sampleMovie()
			for name, file := range files {
				isText := slices.Contains([]string{".txt", ".lingo", ".gpl"}, path.Ext(name))
				if isText && (anyText[what] != nil || bytes.HasPrefix(file.Data, []byte("projectionist"))) {
					file.Data = []byte(change(string(file.Data)))
				}
			}
			if got, mistakes, _ := buildFrom(files); !bytes.Equal(got, want) {
				t.Errorf("%s: the movie differs: %v", what, mistakes)
			}
		}
	}
}

func TestPicturesGoByTheirColours(t *testing.T) {
	picture := image.NewNRGBA(image.Rect(0, 0, 4, 1))
	draw.Draw(picture, image.Rect(1, 0, 4, 1), image.Black, image.Point{}, draw.Src)
	picture.Set(1, 0, color.RGBA{R: 255, G: 128, A: 255})
	picture.Set(2, 0, color.RGBA{R: 240, G: 10, A: 255})
	var data bytes.Buffer
	must(0, png.Encode(&data, picture))
	files := sampleMovie()
	files["members/0002-Ball.png"].Data = data.Bytes()
	proptest.Equal(t, "clear, exact, near and black", must(cast.DecodePixels(loadFrom(t, files).Cast.Member(2))).Index, []uint8{0, 2, 1, 255})
	if _, _, warnings := buildFrom(files); len(warnings) != 1 || !strings.Contains(warnings[0], "lacks 1 of its colours") {
		t.Errorf("the warnings are %q", warnings)
	}
}

func TestMistakesNameTheirFileAndLine(t *testing.T) {
	for _, c := range []struct{ file, from, to, want string }{
		{"movie.txt", "movie 1", "movie 2", "movie.txt:1: this player reads version 1"},
		{"movie.txt", "64,48", "64,99999", `movie.txt:4: stage: "99999" is not a whole number from 0 to 4096`},
		{"movie.txt", "tempo 12", "speed 12", `movie.txt:8: "speed" is none of the settings here: platform,`},
		{"movie.txt", `"Warm"`, `"Cold"`, `movie.txt:9: palette: cast.txt has no member called "Cold"`},
		{"cast.txt", "projectionist cast 1\n", "", "cast.txt:1: the first line must be"},
		{"cast.txt", "4 button", "3 button", "cast.txt:7: line 4 already has member 3"},
		{"cast.txt", "4 button", "4 knob", `cast.txt:7: type: "knob" is none of bitmap,`},
		{"cast.txt", "0002-Ball.png", "Bell.png", "cast.txt:3: members/Bell.png: file does not exist"},
		{"cast.txt", "members/0002-Ball.png", "../Ball.png", `cast.txt:3: file: "../Ball.png" is not a path inside the folder`},
		{"cast.txt", "0002-Ball.png", "0004.txt", "cast.txt:3: members/0004.txt: "},
		{"cast.txt", " size=30,12", "", "cast.txt:7: it needs a size"},
		{"cast.txt", "border=1", "border", "cast.txt:4: border needs a value"},
		{"cast.txt", "border=1", "border=1 border=2", "cast.txt:4: border is set twice"},
		{"cast.txt", `"Dot"`, `"Dot`, "cast.txt:9: a quote is not closed"},
		{"cast.txt", `"Dot"`, `“Dot”`, "cast.txt:9: write straight quotes"},
		{"score.txt", "frames 6", "frames 5", "score.txt:24: frame 6 is past the end"},
		{"score.txt", "1-5", "1-6", "score.txt:28: line 27 has already filled frame 6 of channel 1"},
		{"score.txt", "channel 48", "channel 49", `score.txt:33: "channel 49" is none of the headings`},
		{"score.txt", "ink=matte", "ink=mat", `score.txt:27: ink: "mat" is none of copy,`},
		{"members/0001-Warm.gpl", "255 128", "256 128", `members/0001-Warm.gpl:5: "256" is not`},
		{"members/0003-Story.txt", "fin", "конец", "members/0003-Story.txt:2: U+043A 'к' is not in the movie's character set"},
		{"members/0006-Ping.wav", "WAVE", "WAVY", "cast.txt:10: members/0006-Ping.wav: not an AIFF or WAVE"},
		{"members/0007-Spin.score.txt", "Dot", "Dab", "members/0007-Spin.score.txt:5: member: cast.txt has no member"},
		{"members/0010-Hold.lingo", "the frame", "the frame +", "members/0010-Hold.lingo:2: expected a value"},
	} {
		files := sampleMovie()
		files[c.file].Data = bytes.Replace(files[c.file].Data, []byte(c.from), []byte(c.to), 1)
		data, mistakes, _ := buildFrom(files)
		if data != nil || !slices.ContainsFunc(mistakes, func(err error) bool { return strings.HasPrefix(filepath.ToSlash(err.Error()), c.want) }) {
			t.Errorf("with %q for %q the mistakes are\n%v\nwant %s", c.to, c.from, mistakes, c.want)
		}
	}
}

func FuzzBuild(f *testing.F) {
	sample := sampleMovie()
	names := slices.Sorted(maps.Keys(sample))
	for i, name := range names {
		f.Add(uint8(i), sample[name].Data)
	}
	f.Fuzz(func(t *testing.T, which uint8, content []byte) {
		files, name := maps.Clone(sample), names[int(which)%len(names)]
		files[name] = new(*files[name])
		files[name].Data = content
		data, mistakes, _ := buildFrom(files)
		if (data == nil) == (mistakes == nil) {
			t.Fatalf("%d bytes, with the mistakes %v", len(data), mistakes)
		}
		if data != nil && titleOf(data).Start.Damage != nil {
			t.Fatal(titleOf(data).Start.Damage)
		}
	})
}
