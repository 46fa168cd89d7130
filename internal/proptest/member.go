package proptest

import (
	"bytes"
	"image"

	"pgregory.net/rapid"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/score"
)

// Pixels draws a small picture of any depth, with runs of equal pixels.
func Pixels(t *rapid.T) *cast.Pixels {
	p := &cast.Pixels{
		Size:  image.Pt(number(t, 1, 150), number(t, 1, 3)),
		Depth: rapid.SampledFrom([]cast.Depth{1, 2, 4, 8, 16, 32}).Draw(t, "depth"),
	}
	for left := p.Size.X * p.Size.Y; left > 0; {
		value := rapid.Uint32Range(0, 0xFFFFFF).Draw(t, "pixel")
		if p.Depth == 16 {
			value = value&0xF8F8F8 | value>>5&0x070707
		}
		for run := min(left, number(t, 1, 140)); run > 0; run, left = run-1, left-1 {
			if p.Depth <= 8 {
				p.Index = append(p.Index, uint8(value&(1<<p.Depth-1)))
			} else {
				p.RGB = append(p.RGB, value)
			}
		}
	}
	return p
}

// Text draws styled text.
func Text(t *rapid.T) *cast.Text {
	text := &cast.Text{Chars: Bytes(t, 40)}
	for start := 0; start <= len(text.Chars); start += number(t, 1, 30) {
		text.Runs = append(text.Runs, cast.Run{
			Start: start, Height: number(t, 0, 99), Ascent: number(t, 0, 99), Font: number[cast.FontID](t, 0, 65535),
			Size: number(t, 1, 99), Style: number[cast.Style](t, 0, 127), Color: rgb(t),
		})
	}
	return text
}

// Member draws a member of any type that the version has, without a number.
func Member(t *rapid.T, version score.Version) *cast.Member {
	last := cast.TypeScript
	if version.Old() {
		last--
	}
	m := &cast.Member{Type: number(t, cast.TypeBitmap, last), Version: version, Info: cast.Info{
		Name: Bytes(t, 31), ScriptText: Bytes(t, 60), Linked: flip(t), Folder: Bytes(t, 20), File: Bytes(t, 12),
		AutoHilite: flip(t), PurgePriority: number[uint8](t, 0, 3),
	}}
	var media []byte
	switch m.Type {
	case cast.TypeBitmap:
		p := Pixels(t)
		m.Bitmap = &cast.Bitmap{
			Rect: image.Rectangle{Max: p.Size}.Add(point(t)), RegPoint: point(t),
			Depth: p.Depth, Pitch: cast.Pitch(p.Size.X, p.Depth), Palette: score.SystemMac,
		}
		if p.Depth > 1 {
			m.Bitmap.Palette = palette(t)
		}
		media = Must(cast.EncodePixels(p, version))
	case cast.TypeText, cast.TypeButton:
		m.Field, media = field(t, m.Type), Must(cast.EncodeText(Text(t)))
	case cast.TypeShape:
		m.Shape = &cast.Shape{
			Kind: number(t, cast.Rectangle, cast.Line), Rect: rect(t), Pattern: number[cast.Pattern](t, 1, 64),
			Fore: octet(t), Back: octet(t), Filled: flip(t), LineSize: number[uint8](t, 0, 15), Rising: flip(t),
		}
	case cast.TypeFilmLoop, cast.TypeMovie:
		m.Loop = &cast.Loop{Rect: rect(t), Center: flip(t), Crop: flip(t), Sound: flip(t), Loops: flip(t), Scripts: flip(t)}
		if m.Type == cast.TypeFilmLoop {
			media = Must(score.Encode(Frames(t, version, 3), version))
		}
	case cast.TypeDigitalVideo:
		m.Video = &cast.Video{
			Rect: rect(t), FrameRate: number(t, -2, 120), Center: flip(t), Crop: flip(t), Sound: flip(t), Loops: flip(t),
			DirectToStage: flip(t), Controller: flip(t), PausedAtStart: flip(t), Picture: flip(t), PreLoad: flip(t), AVI: flip(t),
		}
	case cast.TypeScript:
		m.Script = rapid.SampledFrom([]cast.ScriptKind{cast.ScoreScript, cast.MovieScript}).Draw(t, "script")
	default:
		m.Loops = m.Type == cast.TypeSound && !version.Old() && flip(t)
		media = []byte(Bytes(t, 50))
	}
	if len(media) > 0 {
		m.Media = bytes.NewReader(media)
	}
	return m
}

func field(t *rapid.T, kind cast.Type) *cast.Field {
	f := &cast.Field{
		Border: octet(t), Margin: octet(t), BoxShadow: octet(t), TextShadow: octet(t),
		Box: number(t, cast.AdjustToFit, cast.LimitToFieldSize), Align: number(t, cast.AlignRight, cast.AlignCenter),
		Back: rgb(t), Scroll: number(t, 0, 999), Rect: rect(t), BoxHeight: number(t, 0, 999), TextHeight: number(t, 0, 999),
		Editable: flip(t), AutoTab: flip(t), NoWrap: flip(t),
	}
	if kind == cast.TypeButton {
		f.Button = number(t, cast.PushButton, cast.RadioButton)
	}
	return f
}
