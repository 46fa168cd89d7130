package session

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/cmd/player/internal/version"
	"github.com/projectionist/projectionist/engine"
	"github.com/projectionist/projectionist/engine/replay"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector"
)

func newHeader(title *projector.Title, options engine.Options) (*replay.Header, error) {
	saves, err := title.Files.Overlay().Content()
	if err != nil {
		return nil, fmt.Errorf("the title's saved files cannot be read: %w", err)
	}
	h := &replay.Header{
		Player: version.String(), Timing: engine.TimingRevision, Title: title.Digest(), Name: title.Name,
		Start: title.Program().Path.String(), Platform: title.Platform, Options: options, Saves: saves,
	}
	if options.Font != nil {
		h.FontDigest = fmt.Sprintf("%.8x", sha256.Sum256(options.Font))
	}
	h.Options.Font, h.Options.Strict, h.Options.Report = nil, false, nil
	return h, nil
}

// adopt makes a title stand as it did when a recording began, or says why it cannot.
func adopt(title *projector.Title, own, recorded *replay.Header) (*replay.Header, error) {
	switch {
	case recorded.Title != "" && !strings.EqualFold(recorded.Title, own.Title):
		return nil, fmt.Errorf("it is a run of another title, %s", charset.Printable(recorded.Name))
	case recorded.Timing > engine.TimingRevision:
		return nil, fmt.Errorf("it was made with timing revision %d, and this player has %d: use a newer player", recorded.Timing, engine.TimingRevision)
	case recorded.Platform != 0 && recorded.Platform != own.Platform:
		return nil, fmt.Errorf("it was made with --platform %s", recorded.Platform)
	case !strings.EqualFold(recorded.FontDigest, own.FontDigest):
		return nil, errors.New("it was made with another --font")
	}
	h := *recorded
	h.Player, h.Timing, h.Title, h.Platform, h.Aids = own.Player, own.Timing, own.Title, own.Platform, slices.Clone(h.Aids)
	return &h, title.Files.Overlay().SetContent(h.Saves)
}
