package projector

import (
	"fmt"
	"image"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/layout"
	"github.com/projectionist/projectionist/projector/vfs"
	"github.com/projectionist/projectionist/score"
)

// Config is a movie's settings.
type Config struct {
	Version    score.Version
	Platform   vfs.Platform    // that it was last saved on
	Stage      image.Rectangle // on the author's screen
	StageColor uint8
	Depth      cast.Depth // of the author's screen
	Rate       int        // frames a second, until the score sets a tempo
	Palette    score.PaletteID

	Protected     bool
	OutdatedLingo bool // always set before Director 4
	RemapPalettes bool

	CreatedBy, ChangedBy string
	AuthorFolder         string // where it lay on the author's machine
}

// MaxStage is the greatest width and height of a stage.
const MaxStage = 4096

// The first version code of each Director.
const (
	director3Code = 0x404
	director4Code = 0x459
	director5Code = 0x4B1
	director6Code = 0x4C2

	protectedCode = 0x163C
)

const (
	infoRemap    = 0x40
	infoOutdated = 0x100
	defaultRate  = 15
)

// decodeConfig reads a VWCF chunk, which also gives the number of the cast's first slot.
func decodeConfig(data []byte) (Config, score.CastNum, error) {
	r := binread.Big(data)
	code := r.At(2).U16()
	c := Config{Protected: code == protectedCode, Stage: r.Rect(), Platform: vfs.Mac, Palette: score.SystemMac, Rate: defaultRate}
	first := score.CastNum(r.S16())
	if ticks := 16 - int(int8(r.At(16).U8())); ticks > 0 {
		c.Rate = max(1, (60+ticks/2)/ticks)
	}
	c.StageColor, c.Depth = uint8(r.At(26).U16()), cast.Depth(r.U16())
	if r.Err() != nil {
		return c, 0, fmt.Errorf("its settings are damaged: %w", r.Err())
	}
	if len(data) >= 38 {
		code = r.At(36).U16()
	}
	switch {
	case code >= director6Code:
		return c, 0, tooNew("a movie of Director 6 or later")
	case code >= director5Code:
		return c, 0, tooNew("a Director 5 movie")
	case code >= director4Code:
		c.Version = score.Director4
	case code >= director3Code:
		c.Version = score.Director3
	default:
		c.Version = score.Director2
	}
	c.OutdatedLingo = c.Version.Old()
	if !c.Version.Old() && len(data) >= 72 {
		if rate := r.At(54).S16(); rate > 0 {
			c.Rate = rate
		}
		if vfs.Platform(r.U16()) == vfs.Windows {
			c.Platform = vfs.Windows
		}
		c.Palette = cast.PaletteFromFile(r.At(70).S16())
	}
	if size := c.Stage.Size(); size.X < 0 || size.Y < 0 || size.X > MaxStage || size.Y > MaxStage {
		return c, 0, fmt.Errorf("its stage of %d × %d is damaged, or past the limit of %d × %[3]d", size.X, size.Y, MaxStage)
	}
	return c, first, nil
}

func (c *Config) setInfo(info layout.Items) {
	c.RemapPalettes = info.Flags&infoRemap != 0
	c.OutdatedLingo = c.OutdatedLingo || info.Flags&infoOutdated != 0
	c.CreatedBy, c.ChangedBy, c.AuthorFolder = info.PString(1), info.PString(2), info.PString(3)
}
