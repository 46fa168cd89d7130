package xobject

import (
	"bytes"
	"image"
	"slices"

	"golang.org/x/image/bmp"

	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
	"github.com/projectionist/projectionist/lingo"
	"github.com/projectionist/projectionist/projector/vfs"
)

func movUtils() *class {
	return &class{name: "MovUtils", aliases: []string{"MovieUtilities"}, files: []string{"movieutl"}, methods: slices.Concat([]method{
		{"SS", "mGetVolName", givesText(func(c call) string {
			p, err := c.path(0)
			if err != nil {
				p = c.w.Folder()
			}
			return c.w.Title.Files.SpellLabel(p)
		})},
		{"S", "mGetSystemPath", givesText(func(c call) string { return c.w.Title.Files.SpellFolder(windowsSystem(c)) })},
		{"S", "mGetWindowsPath", systemFolder},
		{"IS", "mGetNamedWindowHdl", number(1)}, // mci takes any handle for the stage's
		{"PL", "mStageToCast", stageToCast},
		{"ISL", "mStageToDIB", givesInt(func(c call) int { return vfs.Code(stageToDIB(c)) })},
		{"I", "mPrintLandscape", givesInt(func(c call) int {
			if !c.w.Stage.Loaded() {
				return int(vfs.ErrIO)
			}
			return vfs.Code(stage.Print(c.w, c.w.Stage, c.w.Stage.Frame, c.w.Stage.Frame))
		})},
	}, textMethods(), characterMethods(), bitMethods(), alike(missing, `IS mSetDefaultPath  SS mGetChildWindowNames
		XSLLII mDrawLine  ISLI mDrawOval  ISLI mDrawRect  ISLII mDrawRoundRect  ISLI mDrawPoly  ISLIII mDrawPie
		ISL mStageToPICT  III mGetMessage`))}
}

// stageArea gives the part of the stage that an argument names; what is no rectangle names all of it.
func stageArea(c call, i int) image.Rectangle {
	bounds := c.w.Stage.Surface().Bounds()
	if r, err := c.w.Lingo.Rect(c.At(i)); err == nil {
		return r.Intersect(bounds)
	}
	return bounds
}

func stageToCast(c call) lingo.Value {
	area := stageArea(c, 0)
	if area.Empty() {
		return lingo.Int(0)
	}
	return (&world.Picture{Pixels: c.w.Stage.Surface().Crop(area), RegPoint: area.Size().Div(2), Palette: c.w.Palette.ID}).Value()
}

func stageToDIB(c call) error {
	path, err := c.path(0)
	if err != nil {
		return err
	}
	var file bytes.Buffer
	if err := bmp.Encode(&file, c.w.Stage.Surface().RGBA(&c.w.Palette.Shown).SubImage(stageArea(c, 1))); err != nil {
		return err
	}
	return c.w.Title.Files.WriteFile(path, file.Bytes())
}

// bitMethods count bits from the lowest, which is 0.
func bitMethods() []method {
	bits := func(run func(a, b int32) int32) func(call) lingo.Value {
		return func(c call) lingo.Value { return lingo.Int(run(int32(c.Int(0)), int32(c.IntOr(1, 1)))) }
	}
	return []method{
		{"III", "mBitSet", bits(func(a, n int32) int32 { return a | 1<<uint32(n) })},
		{"III", "mBitTest", bits(func(a, n int32) int32 { return int32(uint32(a) >> uint32(n) & 1) })},
		{"III", "mBitClear", bits(func(a, n int32) int32 { return a &^ (1 << uint32(n)) })},
		{"II", "mBitShiftL", bits(func(a, n int32) int32 { return a << uint32(n) })},
		{"II", "mBitShiftR", bits(func(a, n int32) int32 { return a >> uint32(n) })},
		{"III", "mBitAnd", bits(func(a, b int32) int32 { return a & b })},
		{"III", "mBitOr", bits(func(a, b int32) int32 { return a | b })},
		{"III", "mBitXOr", bits(func(a, b int32) int32 { return a ^ b })},
		{"II", "mBitNot", bits(func(a, _ int32) int32 { return ^a })},
		{"IS", "mBitStringToNumber", func(c call) lingo.Value {
			var n int32
			for _, digit := range []byte(c.Text(0)) {
				if digit == '0' || digit == '1' {
					n = n<<1 | int32(digit&1)
				}
			}
			return lingo.Int(n)
		}},
	}
}
