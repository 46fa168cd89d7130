package authoring

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/typed"
)

// paletteHead starts the palette files that GIMP, Krita, Inkscape and Aseprite read and write.
const paletteHead = "GIMP Palette"

func formatPalette(p *cast.Palette) []byte {
	out := []byte(paletteHead + "\nColumns: 16\n")
	for i, c := range p {
		out = fmt.Appendf(out, "%3d %3d %3d\t%d\n", c.R, c.G, c.B, i)
	}
	return out
}

// readPalette makes the colours that a file lacks black.
func readPalette(in input, name string) (*cast.Palette, error) {
	text, err := in.text(name)
	palette, count := &cast.Palette{}, -1
	for i := range palette {
		palette[i].A = 0xFF
	}
	for number, text := range typed.Lines([]byte(text)) {
		fields := strings.Fields(text)
		switch {
		case count < 0 && !strings.EqualFold(join(fields...), paletteHead):
			return nil, fmt.Errorf("the first line must be %q", paletteHead)
		case count < 0:
			count = 0
		case strings.HasSuffix(fields[0], ":"):
		case count == len(palette):
			in.check(name, number, fmt.Errorf("a palette has at most %d colours", len(palette)))
			return palette, nil
		default:
			in.check(name, number, parseColor(fields, &palette[count]))
			count++
		}
	}
	if err == nil && count < 1 {
		err = errors.New("it has no colours")
	}
	return palette, err
}

func parseColor(fields []string, c *color.RGBA) error {
	for i, part := range []*uint8{&c.R, &c.G, &c.B} {
		if i == len(fields) {
			return errors.New("a colour is three numbers: red, green and blue")
		}
		n, err := parseInt(fields[i], 0, math.MaxUint8)
		if err != nil {
			return err
		}
		*part = uint8(n)
	}
	return nil
}
