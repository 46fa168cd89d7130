package projector_test

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/projectionist/projectionist/audio"
	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/corpus"
	"github.com/projectionist/projectionist/projector"
)

// extracted is what another extractor says of a member.
type extracted struct {
	Type                     string
	Width, Height, Depth     int
	PadX                     int `json:"w_padding"`
	PadY                     int `json:"h_padding"`
	Left, Top, Right, Bottom int
	Text, Alignment          string
	BackgroundColor          string
	BoxType, ButtonType      string
	ShapeType                string
	Pattern, Filled          int
	LineSize                 int
	Border, Margin           int
	BoxDropShadow            int
	DropShadow               int
	Editable, AutoTab        bool
	WordWrap, Loop           bool
	SampleRate               int
	Content                  struct {
		Name  string
		Basic struct {
			Purge string `json:"purge_priority"`
		}
	}
}

func TestCorpusMembersAgreeWithAnotherExtractor(t *testing.T) {
	types := map[string]cast.Type{
		"bitmap": cast.TypeBitmap, "field": cast.TypeText, "button": cast.TypeButton, "shape": cast.TypeShape, "sound": cast.TypeSound,
	}
	for _, kind := range []string{"bitmap", "text", "button", "shape", "sound"} {
		for _, path := range must(filepath.Glob(corpus.Path(t, "members", kind, "*", "*.DIR"))) {
			t.Run(filepath.Base(path), func(t *testing.T) {
				var want extracted
				equal(t, "data.json", json.Unmarshal(must(os.ReadFile(filepath.Join(filepath.Dir(path), "data.json"))), &want), nil)
				movie := open(t, path, projector.Options{}).Start
				members := movie.Cast.Members()
				m := members[slices.IndexFunc(members, func(m *cast.Member) bool { return m.Type == types[want.Type] })]
				equal(t, "name", m.Name, want.Content.Name)
				switch m.Type {
				case cast.TypeBitmap:
					sameBitmap(t, m, want, must(os.ReadFile(path[:len(path)-len("DIR")]+"bmp")))
				case cast.TypeShape:
					equal(t, "kind", []string{"", "rect", "roundRect", "oval", "line"}[m.Shape.Kind], want.ShapeType)
					equal(t, "rectangle", m.Shape.Rect, image.Rect(want.Left, want.Top, want.Right, want.Bottom))
					equal(t, "fill", fmt.Sprint(m.Shape.Pattern, m.Shape.Filled, m.Shape.LineSize), fmt.Sprint(want.Pattern, want.Filled == 1, want.LineSize+1))
				case cast.TypeSound:
					sameSound(t, m, want, must(os.ReadFile(filepath.Join(filepath.Dir(path), "sound.wav"))))
				default:
					sameField(t, movie, m, want)
				}
			})
		}
	}
}

func sameBitmap(t *testing.T, m *cast.Member, want extracted, bmp []byte) {
	p := must(cast.DecodePixels(m))
	equal(t, "size", fmt.Sprint(p.Size, p.Depth), fmt.Sprint(image.Pt(want.Width-want.PadX, want.Height-want.PadY), want.Depth))
	// That extractor pads its picture above and on the left.
	rows, pitch := bmp[binary.LittleEndian.Uint32(bmp[10:]):], (want.Width+3)&^3
	for y := range p.Size.Y {
		if !bytes.Equal(p.Index[y*p.Size.X:][:p.Size.X], rows[(p.Size.Y-1-y)*pitch+want.PadX:][:p.Size.X]) {
			t.Fatalf("row %d differs", y)
		}
	}
}

func sameSound(t *testing.T, m *cast.Member, want extracted, wave []byte) {
	samples := func(s *audio.Sound) []int16 {
		all := make([]int16, s.Format().Frames*int64(s.Format().Channels))
		equal(t, "reading", s.ReadFrames(all, 0), nil)
		return all
	}
	own := must(audio.OpenResource(m.Media, m.Media.Size()))
	equal(t, "format", fmt.Sprint(int(own.Format().Rate), m.Loops), fmt.Sprint(want.SampleRate, want.Loop))
	equal(t, "samples agree", slices.Equal(samples(own), samples(must(audio.OpenFile(bytes.NewReader(wave), int64(len(wave)))))), true)
}

func sameField(t *testing.T, movie *projector.Movie, m *cast.Member, want extracted) {
	f, text := m.Field, must(cast.DecodeText(m))
	equal(t, "text", text.Chars, want.Text)
	equal(t, "font", fmt.Sprint(movie.Fonts.Font(text.Runs[0].Font).Name, text.Runs[0].Size), "Arial12")
	equal(t, "alignment", []string{"right", "left", "center"}[f.Align+1], want.Alignment)
	equal(t, "background", fmt.Sprintf("#%02X%02X%02X", f.Back.R, f.Back.G, f.Back.B), want.BackgroundColor)
	equal(t, "button", []string{"", "pushButton", "checkBox", "radioButton"}[f.Button], want.ButtonType)
	if purge := want.Content.Basic.Purge; purge != "" {
		equal(t, "purge priority", []string{"Never", "Last", "Next", "Normal"}[m.PurgePriority], purge)
	}
	if m.Type == cast.TypeText {
		equal(t, "box", []string{"adjust", "scroll", "fixed", "limit"}[f.Box], want.BoxType)
		equal(t, "edges", fmt.Sprint(f.Border, f.Margin/2, f.BoxShadow/2, f.TextShadow), fmt.Sprint(want.Border, want.Margin, want.BoxDropShadow, want.DropShadow))
		equal(t, "switches", fmt.Sprint(f.Editable, f.AutoTab, !f.NoWrap), fmt.Sprint(want.Editable, want.AutoTab, want.WordWrap))
	}
}
