package score

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/binwrite"
)

// DecodeLabels reads a VWLB chunk, in order of frame.
// With an error it gives the labels before the damage.
func DecodeLabels(data []byte) ([]Label, error) {
	labels, err := decodeTexts(data)
	for i := range labels {
		labels[i].Name, _, _ = strings.Cut(labels[i].Name, "\r") // further lines are a comment
	}
	slices.SortStableFunc(labels, byFrame)
	return labels, err
}

// EncodeLabels writes a VWLB chunk.
func EncodeLabels(labels []Label) ([]byte, error) {
	return encodeTexts(slices.SortedStableFunc(slices.Values(labels), byFrame))
}

// DecodeScripts reads the score scripts of Director 2 and 3, a VWAC chunk.
// ScriptNum n is at n-1. With an error it gives the scripts before the damage.
func DecodeScripts(data []byte) ([]string, error) {
	entries, err := decodeTexts(data)
	var scripts []string
	for _, entry := range entries {
		scripts = append(scripts, entry.Name)
	}
	return scripts, err
}

// EncodeScripts writes a VWAC chunk.
func EncodeScripts(scripts []string) ([]byte, error) {
	entries := make([]Label, len(scripts))
	for i, text := range scripts {
		entries[i] = Label{FrameNum(i+1) << 8, text} // the editor's own number for the script
	}
	return encodeTexts(entries)
}

func byFrame(a, b Label) int { return cmp.Compare(a.Frame, b.Frame) }

func decodeTexts(data []byte) ([]Label, error) {
	if len(data) == 0 {
		return nil, nil
	}
	r := binread.Big(data)
	count := int(r.U16())
	if count == 0 || !r.Fits(count+1, 4) {
		return nil, r.Err()
	}
	text := data[2+4*(count+1):]
	var entries []Label
	number, start := r.U16(), int(r.U16())
	for i := range count {
		next, end := r.U16(), int(r.U16())
		if end < start || end > len(text) {
			return entries, fmt.Errorf("entry %d lies outside the %d bytes of text", i+1, len(text))
		}
		entries = append(entries, Label{FrameNum(number), string(text[start:end])})
		number, start = next, end
	}
	return entries, nil
}

func encodeTexts(entries []Label) ([]byte, error) {
	w := binwrite.Big()
	w.U16(len(entries))
	var text strings.Builder
	for _, entry := range entries {
		w.U16(int(entry.Frame), text.Len())
		text.WriteString(entry.Name)
	}
	w.U16(0, text.Len())
	w.String(text.String())
	return w.Result()
}
