package replay

import (
	"cmp"
	"encoding/base32"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/projectionist/projectionist/projector/vfs"
)

const dateLayout = "2006-01-02T15:04:05"

// setting is a line of the header that stands once.
type setting struct {
	name  string
	write func() string
	read  func(string) error
}

func text(name string, place *string) setting {
	return setting{name, func() string { return quote(*place) }, func(s string) (err error) { *place, err = unquote(s); return err }}
}

func number[N int | int64 | uint32](name string, place *N) setting {
	return setting{name, func() string { return fmt.Sprint(*place) }, func(s string) error {
		n, err := strconv.ParseInt(s, 10, 64)
		if *place = N(n); err != nil || n < 0 || int64(*place) != n {
			return fmt.Errorf("%s is no number that %s can be", brief(s), name)
		}
		return nil
	}}
}

func choice[T comparable](name string, place *T, values []T, words ...string) setting {
	return setting{name, func() string { return words[max(0, slices.Index(values, *place))] }, func(s string) error {
		i := slices.Index(words, strings.ToLower(s))
		if i < 0 {
			return fmt.Errorf("%s is one of %s", name, strings.Join(words, ", "))
		}
		*place = values[i]
		return nil
	}}
}

// quote keeps a title's text on its line, and out of the way of comments.
func quote(s string) string {
	return strings.NewReplacer("#", `\x23`, `\\`, `\\`, `\"`, `\x22`).Replace(strconv.Quote(s))
}

func unquote(s string) (string, error) {
	if !strings.HasPrefix(s, `"`) {
		return s, nil
	}
	plain, err := strconv.Unquote(s)
	if err != nil {
		return "", fmt.Errorf("the quotes of %s are not right", brief(s))
	}
	return plain, nil
}

func (h *Header) settings() []setting {
	o, no := &h.Options, []bool{false, true}
	return []setting{
		text("player", &h.Player), number("timing", &h.Timing),
		text("title", &h.Title), text("name", &h.Name), text("start", &h.Start),
		choice("platform", &h.Platform, []vfs.Platform{0, vfs.Mac, vfs.Windows}, "auto", "mac", "win"),
		number("seed", &o.Seed),
		{"date", func() string { return o.Date.Format(dateLayout) }, func(s string) (err error) {
			if o.Date, err = time.Parse(dateLayout, strings.ToUpper(s)); err != nil {
				return errors.New("a date is written as 1995-06-01T12:00:00")
			}
			return nil
		}},
		choice("depth", &o.Depth, []int{0, 8, 16, 32}, "auto", "8", "16", "32"),
		number("cpu", &o.CPU), number("disc-speed", &o.DiscSpeed), number("max-tempo", &o.MaxTempo),
		choice("japanese", &o.Japanese, no, "no", "yes"), text("font", &h.FontDigest),
		choice("read-only-disc", &h.Locked, no, "no", "yes"),
		choice("alerts", &o.DismissAlerts, no, "shown", "dismissed"),
		choice("dialogs", &o.CancelDialogs, no, "shown", "cancelled"),
		choice("last-frame", &o.StayAtEnd, no, "ends", "stays"),
		choice("race", &h.Race, no, "no", "yes"), number("rerecords", &h.Rerecords),
		{"aids", func() string { return cmp.Or(strings.Join(h.Aids, " "), "none") }, func(s string) error {
			if s = strings.ToLower(s); strings.Trim(s, "abcdefghijklmnopqrstuvwxyz- \t") != "" {
				return errors.New("aids are words such as rewind, or none")
			}
			h.Aids = slices.DeleteFunc(strings.Fields(s), func(aid string) bool { return aid == "none" })
			return nil
		}},
	}
}

func (p *parser) header(name, value string) error {
	h := p.Header
	switch name {
	case "replay":
		if version, err := strconv.Atoi(value); err != nil || version < 1 {
			return fmt.Errorf("%s is no version of the format", brief(value))
		} else if version > Version {
			return fmt.Errorf("it is in version %d of the format, and this player reads up to %d: use a newer player", version, Version)
		}
		p.Header = new(Header)
		return nil
	case "from": // for people: the state lines decide
		return nil
	case "state":
		return appendBytes(&h.State, value)
	case "file", "folder":
		return h.addSaved(name == "folder", value)
	case "data":
		if len(h.Saves) == 0 {
			return errors.New("data must follow a file")
		}
		return appendBytes(&h.Saves[len(h.Saves)-1].Data, value)
	}
	for _, s := range h.settings() {
		if s.name == name {
			return s.read(value)
		}
	}
	return fmt.Errorf("%s is no line of a header", brief(name))
}

// Bytes are written in base 32, which has no letter case to lose.
func appendBytes(to *[]byte, encoded string) (err error) {
	if *to, err = base32.StdEncoding.AppendDecode(*to, []byte(strings.ToUpper(encoded))); err != nil {
		return errors.New("its data are damaged")
	}
	return nil
}

func (h *Header) addSaved(isFolder bool, value string) error {
	saved, path := vfs.Saved{IsFolder: isFolder}, ""
	for _, place := range []*string{&path, &saved.Type, &saved.Creator} {
		quoted, err := strconv.QuotedPrefix(value)
		if err != nil {
			return errors.New("expected a path, a type and a creator, each in quotes")
		}
		*place, _ = strconv.Unquote(quoted) // it has just been read
		value = strings.TrimSpace(value[len(quoted):])
	}
	saved.Path = vfs.Path(path)
	h.Saves = append(h.Saves, saved)
	return nil
}

func (h *Header) append(out []byte) []byte {
	out = fmt.Appendf(out, "replay %d\n", Version)
	for _, s := range h.settings() {
		out = fmt.Appendf(out, "%s %s\n", s.name, s.write())
	}
	if h.State != nil {
		return appendLines(append(out, "from state\n"...), "state", h.State)
	}
	out = append(out, "from power-on\n"...)
	for _, saved := range h.Saves {
		kind := "file"
		if saved.IsFolder {
			kind = "folder"
		}
		out = fmt.Appendf(out, "%s %s %s %s\n", kind, quote(string(saved.Path)), quote(saved.Type), quote(saved.Creator))
		out = appendLines(out, "data", saved.Data)
	}
	return out
}

func appendLines(out []byte, name string, data []byte) []byte {
	const perLine = 70
	for line := range slices.Chunk(data, perLine) {
		out = append(base32.StdEncoding.AppendEncode(append(out, name+" "...), line), '\n')
	}
	return out
}
