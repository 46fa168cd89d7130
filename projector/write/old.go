package write

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cast"
	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/projector"
	"github.com/projectionist/projectionist/score"
)

const usualBase = 1024

// isOwn tells the resources that make up a movie of Director 2 or 3 from those that it carries along.
func isOwn(r projector.Resource, loaded *projector.Movie) bool {
	if strings.HasPrefix(r.Type, "VW") || r.Type == "CFTC" {
		return true
	}
	return slices.ContainsFunc(loaded.Resources.OfType("VWCF"), func(settings projector.Resource) bool {
		n := score.CastNum(uint16(r.ID - settings.ID))
		member := loaded.Cast.Member(n)
		return n == 0 && r.Type == "STR " || member != nil && (r.Type == mediaTag(member.Type) || r.Type == "DIB ")
	})
}

// resources writes a movie of Director 2 or 3, numbered from a base. The name goes on its settings.
func (m *Movie) resources(base int, name string) (projector.Resources, error) {
	parts, err := m.parts()
	if err != nil {
		return nil, err
	}
	var all projector.Resources
	add := func(c chunk, n score.CastNum, name string) {
		all = append(all, projector.Resource{Type: c.tag, ID: int(int16(base + int(n))), Name: name, Data: bytes.NewReader(c.data)})
	}
	records := binwrite.Big()
	next, _ := span(parts)
	for _, p := range parts {
		record, info, err := cast.EncodeRecord(p.Member, m.Version)
		if err != nil {
			return nil, fmt.Errorf("cast member %d: %w", p.Number, err)
		}
		records.Zeros(int(p.Number) - next)
		records.PString(string(record))
		next = int(p.Number) + 1
		add(chunk{"VWCI", info}, p.Number, "")
		if p.media.tag != "" {
			add(p.media, p.Number, "")
		}
	}
	c := m.common(parts)
	c.add("VWCR")(records.Result())
	if len(m.ScoreScripts) > 0 {
		c.add("VWAC")(score.EncodeScripts(m.ScoreScripts))
	}
	if len(m.Fonts) > 0 {
		c.add("VWFM")(cast.EncodeOldFonts(m.Fonts))
	}
	if m.SoundFile != "" {
		w := binwrite.Big()
		w.PString(m.SoundFile)
		c.add("STR ")(w.Result())
	}
	for _, own := range c.chunks {
		add(own, 0, name)
		name = ""
	}
	return append(all, m.Resources...), c.err
}

// converted writes the RIFF file of Director 3 for Windows.
func converted(resources projector.Resources) ([]byte, error) {
	const tableAt, entrySize = 24, 16
	table, bodies := binwrite.Little(), binwrite.Little()
	bodiesAt := tableAt + entrySize*(len(resources)+1)
	for _, r := range resources {
		body := binwrite.Little()
		body.S32(r.ID)
		body.PString(r.Name)
		body.Align(2)
		body.Embed(r.Bytes())
		table.String(strings.ToUpper(r.Type))
		table.S32(body.Len(), r.ID, bodiesAt+bodies.Len())
		bodies.String(strings.ToUpper(r.Type))
		bodies.S32(body.Len())
		bodies.Embed(body.Result())
		bodies.Align(2)
	}
	table.Zeros(entrySize)
	w := binwrite.Little()
	w.String("RIFF")
	w.S32(bodiesAt + bodies.Len()) // Director counts these eight bytes too
	w.String("RMMPCFTC")
	w.S32(4+table.Len(), 0)
	w.Embed(table.Result())
	w.Embed(bodies.Result())
	return w.Result()
}
