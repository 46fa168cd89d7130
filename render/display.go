package render

import "github.com/projectionist/projectionist/render/internal/ink"

// display is what differs between an 8-bit stage and a deeper one.
type display[P pixel] interface {
	// white is the blank pixel, and black is white^inverter.
	white() P
	inverter() P
	color(rgb uint32) P
	// table gives the stage pixel for each value of an indexed image, or nil if they are the same.
	table(m *Image) *[256]P
	// fromIndices and fromRGB give a row of an image as stage pixels, in buffer if they need one.
	fromIndices(buffer []P, row []uint8, table *[256]P) []P
	fromRGB(buffer []P, row []uint32) []P
	ink(rule *ink.Rule, dst, src []P)
	blend(rule *ink.Rule, dst, src []P, transparency uint8)
}

func lookUp[P pixel](buffer []P, row []uint8, table *[256]P) []P {
	buffer = buffer[:len(row)]
	_ = table[0]
	out := buffer
	for ; len(row) >= 4 && len(out) >= 4; row, out = row[4:], out[4:] {
		out[0], out[1], out[2], out[3] = table[row[0]], table[row[1]], table[row[2]], table[row[3]]
	}
	for i, value := range row {
		out[i] = table[value]
	}
	return buffer
}

type indexedDisplay struct{ stage *Stage }

func (indexedDisplay) white() uint8    { return ink.WhiteIndex }
func (indexedDisplay) inverter() uint8 { return ink.BlackIndex }
func (d indexedDisplay) color(rgb uint32) uint8 {
	switch rgb {
	case ink.WhiteRGB:
		return ink.WhiteIndex
	case ink.BlackRGB:
		return ink.BlackIndex
	}
	return d.stage.palette.Match(rgb)
}

func (d indexedDisplay) table(m *Image) *[256]uint8 {
	return m.stageIndices(d.stage.palette, d.stage.remap)
}

func (indexedDisplay) fromIndices(buffer, row []uint8, table *[256]uint8) []uint8 {
	if table == nil {
		return row
	}
	return lookUp(buffer, row, table)
}

func (d indexedDisplay) fromRGB(buffer []uint8, row []uint32) []uint8 {
	d.stage.palette.NearRow(buffer, row)
	return buffer[:len(row)]
}

func (d indexedDisplay) ink(rule *ink.Rule, dst, src []uint8) {
	rule.Indexed(dst, src, d.stage.palette.Colors)
}

func (d indexedDisplay) blend(rule *ink.Rule, dst, src []uint8, transparency uint8) {
	rule.BlendIndexed(dst, src, transparency, d.stage.palette.Colors)
}

type directDisplay struct{ stage *Stage }

func (directDisplay) white() uint32                 { return ink.WhiteRGB }
func (directDisplay) inverter() uint32              { return ink.WhiteRGB }
func (directDisplay) color(rgb uint32) uint32       { return rgb }
func (d directDisplay) table(m *Image) *[256]uint32 { return m.colors(d.stage.palette) }

func (directDisplay) fromIndices(buffer []uint32, row []uint8, table *[256]uint32) []uint32 {
	return lookUp(buffer, row, table)
}

func (directDisplay) fromRGB(_, row []uint32) []uint32 { return row }

func (d directDisplay) ink(rule *ink.Rule, dst, src []uint32) {
	rule.Direct(dst, src)
	d.narrow(dst)
}

func (d directDisplay) blend(_ *ink.Rule, dst, src []uint32, transparency uint8) {
	ink.BlendDirect(dst, src, transparency)
	d.narrow(dst)
}

func (d directDisplay) narrow(row []uint32) {
	if d.stage.surface.Depth == 16 {
		for i, rgb := range row {
			row[i] = ink.To16(rgb)
		}
	}
}
