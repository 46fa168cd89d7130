package pict

// mode is how a source pixel combines with the picture's.
type mode uint16

const (
	srcCopy mode = 0
	srcOr   mode = 1
	srcXor  mode = 2
	srcBic  mode = 3
	notSrc  mode = 4 // added to those four
	patCopy mode = 8 // a pattern's modes are a source's, plus this
	patXor  mode = 10

	postScriptOnly mode = 23 // hides from QuickDraw what a printer should draw

	blend       mode = 32
	addPin      mode = 33
	addOver     mode = 34
	subPin      mode = 35
	transparent mode = 36
	addMax      mode = 37
	subOver     mode = 38
	addMin      mode = 39
	grayishText mode = 49
	hilite      mode = 50
	dither      mode = 64 // added to any

	defaultHilite = 0xCCCCFF
)

// transfer is a mode with the colours that it needs.
type transfer struct {
	mode                        mode
	fore, back, operand, hilite uint32
	// oneBit sources take the fore and back colours under the arithmetic modes too.
	oneBit bool
}

func (d *decoder) transfer(m mode, oneBit bool) transfer {
	switch m &^= dither; {
	case m == grayishText:
		m = srcOr
	case m != postScriptOnly:
		m &^= patCopy
	}
	if m == srcXor && d.hiliting {
		m = hilite
	}
	return transfer{m, d.fore, d.back, d.operand, d.hilite, oneBit}
}

// apply gives the pixel that results from drawing src on dst.
// Black in a source stands for the fore colour, and white for the back colour.
func (t *transfer) apply(dst, src uint32) uint32 {
	switch {
	case t.mode == postScriptOnly:
		return dst
	case t.mode >= blend:
		return t.arithmetic(dst, src)
	case t.mode&notSrc != 0:
		src ^= white
	}
	switch t.mode & srcBic {
	case srcOr:
		return t.fore&^src | dst&src
	case srcXor:
		return dst ^ src ^ white
	case srcBic:
		return t.back&^src | dst&src
	}
	return t.fore&^src | t.back&src
}

func (t *transfer) arithmetic(dst, src uint32) (result uint32) {
	if t.mode == hilite {
		if src != white && (dst == t.back || dst == t.hilite) {
			return dst ^ t.back ^ t.hilite
		}
		return dst
	}
	if t.oneBit {
		src = t.fore&^src | t.back&src
	}
	if t.mode == transparent && src == t.back {
		return dst
	}
	for shift := 0; shift < 24; shift += 8 {
		d, s, operand := int(dst>>shift&0xFF), int(src>>shift&0xFF), int(t.operand>>shift&0xFF)
		switch t.mode {
		case blend:
			s = (s*operand + d*(0xFF-operand)) / 0xFF
		case addPin:
			s = min(d+s, operand)
		case addOver:
			s += d
		case subPin:
			s = max(d-s, operand)
		case subOver:
			s = d - s
		case addMax:
			s = max(d, s)
		case addMin:
			s = min(d, s)
		}
		result |= uint32(s&0xFF) << shift
	}
	return result
}
