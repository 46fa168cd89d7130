package write_test

import (
	"bytes"
	"fmt"
	"image"
	"testing"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/proptest"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/wrapper"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/projector/write"
	"github.com/projectionist/projectionist/score"
)

func drawMovie(t *rapid.T, version score.Version) *write.Movie {
	number := func(lowest, highest int) int { return rapid.IntRange(lowest, highest).Draw(t, "number") }
	flip := func() bool { return rapid.Bool().Draw(t, "flag") }
	m := write.New(number(1, 1024), number(1, 768))
	m.Stage = m.Stage.Add(image.Pt(number(-100, 100), number(-100, 100)))
	m.Version, m.Platform, m.LittleEndian = version, vfs.Platform(number(1, 2)), flip()
	m.StageColor, m.Rate = uint8(number(0, 255)), 60/number(1, 6)
	m.Frames, m.Fonts = proptest.Frames(t, version, 6), cast.Fonts{cast.FontID(number(0, 2000)): {Name: "Font"}}
	m.Labels = []score.Label{{Frame: score.FrameNum(number(1, 9)), Name: "label"}}
	if version != score.Director2 {
		m.RemapPalettes, m.CreatedBy, m.AuthorFolder = flip(), proptest.Bytes(t, 9), proptest.Bytes(t, 30)
	}
	if m.OutdatedLingo = version.Old() || flip(); version.Old() {
		m.MovieScript, m.ScoreScripts, m.SoundFile = proptest.Bytes(t, 30), []string{proptest.Bytes(t, 30)}, proptest.Bytes(t, 9)
	} else {
		m.Rate, m.Palette, m.FontMap = number(1, 120), score.SystemWin, proptest.Bytes(t, 30)
	}
	for n := number(1, 300); n < 512 && number(0, 5) > 0; n += number(1, 40) {
		member := proptest.Member(t, version)
		member.Number = score.CastNum(n)
		m.Add(member)
	}
	return m
}

func sameMovie(t *rapid.T, got *projector.Movie, want *write.Movie) {
	equal(t, "damage", got.Damage, nil)
	equal(t, "settings", got.Config, want.Config)
	equal(t, "frames", got.Score.Frames(), want.Frames)
	equal(t, "labels", got.Labels, want.Labels)
	equal(t, "fonts", got.Fonts, want.Fonts)
	equal(t, "texts", append([]string{got.FontMap.Source, got.MovieScript, got.SoundFile}, got.ScoreScripts...),
		append([]string{want.FontMap, want.MovieScript, want.SoundFile}, want.ScoreScripts...))
	equal(t, "members", got.Cast.Len(), len(want.Members))
	for _, member := range want.Members {
		sameMember(t, got.Cast.Member(member.Number), member)
	}
}

func TestMoviesReadBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		want := drawMovie(t, proptest.Version(t))
		bare := open(t, "movie", must(want.Bytes()))
		wrapped := open(t, "movie", must(must(want.MacFile("Movie")).MacBinary()))
		sameMovie(t, bare.Start, want)
		sameMovie(t, wrapped.Start, want)
		equal(t, "digest", wrapped.Digest(), bare.Digest())
	})
}

func TestProjectorsReadBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		flip := func() bool { return rapid.Bool().Draw(t, "flag") }
		p := &write.Projector{Version: proptest.Version(t)}
		platform := vfs.Platform(rapid.IntRange(1, 2).Draw(t, "platform"))
		for i := range rapid.IntRange(1, 3).Draw(t, "movies") {
			m := drawMovie(t, p.Version)
			m.Platform = platform
			p.Movies = append(p.Movies, write.Listed{Name: fmt.Sprintf(`C:\WORK\PART%d`, i), Movie: m})
		}
		var data []byte
		switch o := &p.Options; {
		case platform == vfs.Windows && p.Version.Old():
			*o = projector.PlayOptions{PlayEveryMovie: true, CenterStage: true, FullScreen: flip(), Repeat: flip()}
		case platform == vfs.Windows:
			*o = projector.PlayOptions{
				PlayEveryMovie: flip(), CenterStage: true, FullScreen: flip(), TitleBar: flip(), ResizeStage: flip(), AnimateInBackground: flip(),
			}
		case p.Version.Old():
			*o = projector.PlayOptions{PlayEveryMovie: true, CenterStage: true, Repeat: flip(), ResizeStage: flip(), SwitchDepth: flip(), WaitForClick: flip()}
		default:
			*o = projector.PlayOptions{PlayEveryMovie: flip(), CenterStage: flip(), ResizeStage: flip(), SwitchDepth: flip(), AnimateInBackground: flip()}
		}
		if platform == vfs.Windows {
			data = must(p.Windows())
		} else {
			data = must(must(p.Mac("Game")).MacBinary())
		}
		title := open(t, "game", data)
		equal(t, "platform", title.Platform, platform)
		equal(t, "options", title.Program().Options, p.Options)
		equal(t, "movies", len(title.Program().Movies), len(p.Movies))
		for i, path := range title.Program().Movies {
			equal(t, "found", must(title.FindMovie(fmt.Sprintf("part%d.dir", i), vfs.Disc)), path)
			sameMovie(t, must(title.Load(path)), p.Movies[i].Movie)
		}
	})
}

func TestWrappersReadBackEqual(t *testing.T) {
	proptest.Check(t, func(t *rapid.T) {
		fork := func() []byte {
			run := bytes.Repeat([]byte{rapid.SampledFrom([]byte{0, 0x90}).Draw(t, "byte")}, rapid.IntRange(0, 600).Draw(t, "run"))
			return append(append([]byte(proptest.Bytes(t, 50)), run...), proptest.Bytes(t, 50)...)
		}
		want := write.File{Name: "N" + proptest.Bytes(t, 30), Type: "MV93", Creator: "MD93", Data: fork(), Resource: fork()}
		for name, data := range map[string][]byte{"MacBinary": must(want.MacBinary()), "AppleSingle": must(want.AppleSingle()), "BinHex": must(want.BinHex())} {
			got, _ := wrapper.Unwrap(span.Of(data))
			equal(t, name, write.File{
				Name: got.Name, Type: got.Type, Creator: got.Creator, Data: must(span.All(got.Data)), Resource: must(span.All(got.Resource)),
			}, want)
		}
	})
}
