package pict

import "image"

type opcode uint16

const (
	opClip          opcode = 0x01
	opBackPattern   opcode = 0x02
	opTextFont      opcode = 0x03
	opTextFace      opcode = 0x04
	opTextMode      opcode = 0x05
	opSpaceExtra    opcode = 0x06
	opPenSize       opcode = 0x07
	opPenMode       opcode = 0x08
	opPenPattern    opcode = 0x09
	opFillPattern   opcode = 0x0A
	opOvalSize      opcode = 0x0B
	opOrigin        opcode = 0x0C
	opTextSize      opcode = 0x0D
	opOldFore       opcode = 0x0E
	opOldBack       opcode = 0x0F
	opTextRatio     opcode = 0x10
	opVersion       opcode = 0x11
	opBackPixels    opcode = 0x12
	opPenPixels     opcode = 0x13
	opFillPixels    opcode = 0x14
	opPenFraction   opcode = 0x15
	opCharExtra     opcode = 0x16
	opFore          opcode = 0x1A
	opBack          opcode = 0x1B
	opHiliteMode    opcode = 0x1C
	opHiliteColor   opcode = 0x1D
	opDefaultHilite opcode = 0x1E
	opOperand       opcode = 0x1F
	opLine          opcode = 0x20
	opLineFrom      opcode = 0x21
	opShortLine     opcode = 0x22
	opShortLineFrom opcode = 0x23
	opText          opcode = 0x28
	opTextRight     opcode = 0x29
	opTextDown      opcode = 0x2A
	opTextMoved     opcode = 0x2B
	opFontName      opcode = 0x2C
	opFirstShape    opcode = 0x30
	opBits          opcode = 0x90
	opPackedBits    opcode = 0x98
	opDirectBits    opcode = 0x9A
	opShortComment  opcode = 0xA0
	opLongComment   opcode = 0xA1
	opEnd           opcode = 0xFF
	opHeader        opcode = 0x0C00
	opCompressed    opcode = 0x8200

	withMask opcode = 1 // added to the three kinds of bits
)

func (d *decoder) do(op opcode) {
	switch bits := op &^ withMask; {
	case op < opLine:
		d.setState(op)
		return
	case op <= opShortLineFrom:
		d.drawLine(op)
	case op >= opText && op <= opTextMoved:
		d.drawText(op)
	case op == opFontName:
		d.nameFont()
	case op >= opFirstShape && op < opBits:
		d.drawShape(op)
	case bits == opBits || bits == opPackedBits || bits == opDirectBits:
		d.drawBits(bits, op&withMask != 0)
	case op == opHeader:
		d.readHeader()
	case op == opCompressed:
		d.drawCompressed()
	default:
		d.skip(op)
		return
	}
	d.hiliting = false
}

// skip passes over an opcode that draws nothing, by the lengths that Apple reserved.
func (d *decoder) skip(op opcode) {
	switch r := d.r; {
	case op == opShortComment:
		r.Skip(2)
	case op == opLongComment:
		r.Skip(2)
		r.Skip(int(r.U16()))
	case op < 0xB0:
		r.Skip(int(r.U16()))
	case op < 0xD0, op >= 0x8000 && op < 0x8100:
	case op < 0x100, op >= 0x8100:
		r.Skip(r.S32())
	default:
		r.Skip(int(op>>8) * 2)
	}
}

// readHeader takes the coordinates of a picture that was made at another resolution than the screen's.
func (d *decoder) readHeader() {
	const extended = -2
	version := d.r.S16()
	d.r.Skip(10)
	if source := d.r.Rect(); version == extended && !source.Empty() {
		d.source = source
	}
	d.r.Skip(4)
}

func (d *decoder) setState(op opcode) {
	switch r := d.r; op {
	case opClip:
		d.clipData = d.sizedData()
		d.clip = d.mapRegion(d.clipData)
	case opOrigin:
		right := r.S16()
		d.source = d.source.Add(image.Pt(right, r.S16()))
		if d.clip != nil {
			d.clip = d.mapRegion(d.clipData)
		}
	case opVersion:
		if d.wide = r.U8() == 2; d.wide {
			r.Skip(1)
		}
	case opBackPattern, opBackPixels:
		d.erase = d.readPattern(op == opBackPixels)
	case opPenPattern, opPenPixels:
		d.pen.pattern = d.readPattern(op == opPenPixels)
	case opFillPattern, opFillPixels:
		d.fill = d.readPattern(op == opFillPixels)
	case opPenSize:
		d.pen.size = r.Point()
	case opPenMode:
		d.pen.mode = mode(r.U16())
	case opOvalSize:
		d.corner = r.Point()
	case opPenFraction, opCharExtra:
		r.Skip(2)
	case opTextFont, opTextFace, opTextMode, opTextSize, opTextRatio, opSpaceExtra:
		d.setTextState(op)
	default:
		d.setColor(op)
	}
}

func (d *decoder) setColor(op opcode) {
	switch op {
	case opOldFore:
		d.fore = oldColor(d.r.U32())
	case opOldBack:
		d.back = oldColor(d.r.U32())
	case opFore:
		d.fore = d.readRGB()
	case opBack:
		d.back = d.readRGB()
	case opOperand:
		d.operand = d.readRGB()
	case opHiliteColor:
		d.hilite = d.readRGB()
	case opDefaultHilite:
		d.hilite = defaultHilite
	case opHiliteMode:
		d.hiliting = true
	}
}

func (d *decoder) readRGB() uint32 {
	return uint32(d.r.U16()>>8)<<16 | uint32(d.r.U16()>>8)<<8 | uint32(d.r.U16()>>8)
}

// oldColor gives one of the eight colours of the first QuickDraw, which were those of a printer's ribbon.
func oldColor(code uint32) uint32 {
	switch code {
	case 30:
		return white
	case 205:
		return 0xDD0806
	case 341:
		return 0x008011
	case 409:
		return 0x0000D4
	case 273:
		return 0x02ABEA
	case 137:
		return 0xF20884
	case 69:
		return 0xFCF305
	}
	return black
}

// sizedData reads a region or polygon, whose length counts itself.
func (d *decoder) sizedData() []byte { return d.r.Bytes(max(int(d.r.U16())-2, 0)) }
