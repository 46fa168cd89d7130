package assets

// Pattern is 8 by 8 bits: the top row is the high byte, and its left pixel the high bit.
type Pattern uint64

// row gives the bits of row y, repeating for ever.
func (p Pattern) row(y int) uint8 { return uint8(p >> (56 - 8*(y&7))) }

// At reports whether the pixel is set, repeating for ever.
func (p Pattern) At(x, y int) bool { return p.row(y)<<(x&7)&0x80 != 0 }

// ShapePattern gives one of the fills 1 to 56. Any other number is solid.
func ShapePattern(number int) Pattern {
	if number < 1 || number > len(shapePatterns) {
		number = 1
	}
	return shapePatterns[number-1]
}

// DissolveSteps is the last step of DissolvePattern.
const DissolveSteps = 64

// DissolvePattern gives the pixels that the pattern dissolve has changed after some steps.
func DissolvePattern(step int) Pattern { return dissolvePatterns[min(max(step, 0), DissolveSteps)] }

//nolint:gochecknoglobals // read-only table
var shapePatterns = [...]Pattern{
	0xffffffffffffffff, 0xddff77ffddff77ff, 0xdd77dd77dd77dd77, 0xeeddbb77eeddbb77,
	0xffaaffaaffaaffaa, 0xaa55aa55aa55aa55, 0x5555555555555555, 0x1122448811224488,
	0xaa00aa00aa00aa00, 0x8822882288228822, 0x0022008800220088, 0x1020408001020408,
	0x8000000008000000, 0x0020000000000000, 0x0000000000000000, 0x8888888888888888,
	0x58df00dfdf585858, 0xb1360660631b1881, 0x08ff010101ff0808, 0x00ff000000ff0000,
	0x808080ff80808080, 0x8010024004200900, 0x8001824438102040, 0xff00ff00ff00ff00,
	0x22ff222222ff2222, 0x0008142a552a1408, 0x81aa140808aa4180, 0x3e1d88d1e3c5885c,
	0xaa00800088008000, 0x0011824428110055, 0x7c101028c7010182, 0xee31f1f1ee131f1f,
	0x0040201000010204, 0x000040a000040a00, 0x2060900906814020, 0x007f435f5f5f7f7f,
	0x010245aaff204080, 0x00440a1111115124, 0x0f0f0f0ff0f0f0f0, 0xf8fcfafcfa542a00,
	0x42c33c3c3c3cc342, 0x10387cfe7d3a1408, 0x0103070f1f3f7fff, 0xcccccccccccccccc,
	0xffff0000ffff0000, 0xbbddae77eeddab77, 0x8040402020180601, 0x0182442810284482,
	0xc0c0c0c0c0c0ffff, 0xe0e0e0e0e0ffffff, 0x1f1f1f1f1f000000, 0xc3870f1e3c78f0e1,
	0xf0f00f0f0ff0f0f0, 0xffffe7c381183c7e, 0x1f8fc7e3c78f1f3e, 0xff2affc8ff65ff9d,
}

//nolint:gochecknoglobals // read-only table
var dissolvePatterns = [DissolveSteps + 1]Pattern{
	0x0000000000000000, 0x8000000000000000, 0x8000000008000000, 0x8800000008000000,
	0x8800000088000000, 0x8800200088000000, 0x8800200088000200, 0x8800220088000200,
	0x8800220088002200, 0xa800220088002200, 0xa80022008a002200, 0xaa0022008a002200,
	0xaa002200aa002200, 0xaa00a200aa002200, 0xaa00a200aa002a00, 0xaa00aa00aa002a00,
	0xaa00aa00aa00aa00, 0xaa40aa00aa00aa00, 0xaa40aa00aa04aa00, 0xaa44aa00aa04aa00,
	0xaa44aa00aa44aa00, 0xaa44aa10aa44aa00, 0xaa44aa10aa44aa01, 0xaa44aa11aa44aa01,
	0xaa44aa11aa44aa11, 0xaa54aa11aa44aa11, 0xaa54aa11aa45aa11, 0xaa55aa11aa45aa11,
	0xaa55aa11aa55aa11, 0xaa55aa51aa55aa11, 0xaa55aa51aa55aa15, 0xaa55aa55aa55aa15,
	0xaa55aa55aa55aa55, 0xea55aa55aa55aa55, 0xea55aa55ae55aa55, 0xee55aa55ae55aa55,
	0xee55aa55ee55aa55, 0xee55ba55ee55aa55, 0xee55ba55ee55ab55, 0xee55bb55ee55ab55,
	0xee55bb55ee55bb55, 0xfe55bb55ee55bb55, 0xfe55bb55ef55bb55, 0xff55bb55ef55bb55,
	0xff55bb55ff55bb55, 0xff55fb55ff55bb55, 0xff55fb55ff55bf55, 0xff55ff55ff55bf55,
	0xff55ff55ff55ff55, 0xffd5ff55ff55ff55, 0xffd5ff55ff5dff55, 0xffddff55ff5dff55,
	0xffddff55ffddff55, 0xffddff75ffddff55, 0xffddff75ffddff57, 0xffddff77ffddff57,
	0xffddff77ffddff77, 0xfffdff77ffddff77, 0xfffdff77ffdfff77, 0xffffff77ffdfff77,
	0xffffff77ffffff77, 0xfffffff7ffffff77, 0xfffffff7ffffff7f, 0xffffffffffffff7f,
	0xffffffffffffffff,
}
