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
	"github.com/projectionist/projectionist/projector/vfs"
)

func newHeader(title *projector.Title, options engine.Options) (*replay.Header, error) {
	saves, err := title.Files.Overlay().Content()
	if err != nil {
		return nil, fmt.Errorf("the title's saved files cannot be read: %w", err)
	}
	h := &replay.Header{
		Player: version.String(), Timing: engine.TimingRevision, Title: title.Digest(), Name: title.Name,
		Start: title.Program().Path.String(), Platform: title.Platform, Options: options, Saves: saves,
		Locked: title.Files.Locked,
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
	// A new overlay is in memory, so nothing that the replay does can reach the user's saved games.
	overlay := vfs.NewOverlay()
	if err := overlay.SetContent(h.Saves); err != nil {
		return nil, err
	}
	old := title.Files.Overlay()
	title.Files.SetOverlay(overlay)
	title.Files.Locked = h.Locked
	return &h, old.Close()
}

// adoptManner gives a state's header what the state itself cannot set in a player,
// and reports whether it was the same already. If not, one header cannot describe the whole run.
func adoptManner(h, own *replay.Header) (same bool) {
	before := *h
	o, manner := &h.Options, own.Options
	o.DismissAlerts, o.CancelDialogs, o.StayAtEnd = manner.DismissAlerts, manner.CancelDialogs, manner.StayAtEnd
	h.FontDigest, h.Timing = own.FontDigest, own.Timing
	was := before.Options
	return was.DismissAlerts == o.DismissAlerts && was.CancelDialogs == o.CancelDialogs && was.StayAtEnd == o.StayAtEnd &&
		before.FontDigest == h.FontDigest && before.Timing == h.Timing
}

// Describe gives the options of a recording in one line, for people.
func Describe(h *replay.Header) string {
	o := h.Options.WithDefaults()
	text := fmt.Sprintf("%s, seed %d, cpu %d, %s", h.Platform, o.Seed, o.CPU, o.Date.Format("2006-01-02T15:04:05"))
	for _, extra := range []struct {
		holds bool
		text  string
	}{
		{o.Depth != 0, fmt.Sprint("depth ", o.Depth)}, {o.DiscSpeed != 0, fmt.Sprint("disc-speed ", o.DiscSpeed)},
		{o.MaxTempo != 0, fmt.Sprint("max-tempo ", o.MaxTempo)}, {o.Japanese, "japanese"}, {h.Locked, "read-only-disc"},
		{o.DismissAlerts, "alerts dismissed"}, {o.CancelDialogs, "dialogs cancelled"},
	} {
		if extra.holds {
			text += ", " + extra.text
		}
	}
	return text
}
