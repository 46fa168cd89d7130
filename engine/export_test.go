package engine

import "github.com/projectionist/projectionist/lingo/vocab"

// Unpacked gives a state's body without its compression, for a fuzzer to change.
func (p *Player) Unpacked(state []byte) ([]byte, error) { return p.unpack(state) }

// LoadUnpacked is Load of such a body.
func (p *Player) LoadUnpacked(body []byte) error {
	w, err := p.read(body)
	if err == nil {
		p.w = w
	}
	return err
}

// Knows reports whether a word of the vocabulary is bound.
func (p *Player) Knows(word vocab.Word) bool { return p.w.Lingo.Knows(word) }
