package window

import (
	"cmp"
	"image"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"
)

// Action is a kind of input.
type Action uint8

// The actions.
const (
	Moved Action = iota + 1
	Pressed
	Released
	// MenuPressed is the right mouse button, which Director 4 has no use for, or a gamepad's Start.
	MenuPressed
	Scrolled
	KeyPressed
	KeyReleased
	// Typed is a character as a text field wants it: composed, and repeated while its key is held.
	Typed
	Dropped
)

// Input is one thing that the user did.
type Input struct {
	Action Action
	// At is where the pointer is, in the window's pixels: see View.
	At image.Point
	// Key is named by its place on a US keyboard: "a", "7", "/", "space", "left", "f1", "kp0", "shift".
	Key string
	// Char is what the key typed under the host's layout, or 0.
	Char rune
	// Lines is how far the wheel turned; down is positive.
	Lines float64
	// Paths are the host's files that were dropped.
	Paths []string
}

// reader turns ebiten's states into a list of changes.
type reader struct {
	at, mouse image.Point
	down      bool
	pad       gamepad
	held      map[ebiten.Key]bool
	keys      []ebiten.Key
	chars     []rune
}

func (r *reader) read(mouse image.Point, view View, usesGamepad bool) (input []Input) {
	at := r.at
	if mouse != r.mouse {
		r.mouse, at, r.pad.leads = mouse, mouse, false
	}
	pad := r.pad.poll(usesGamepad && view.Focused)
	if at = r.pad.steer(pad, at, view.Size); at != r.at {
		r.at, input = at, append(input, Input{Action: Moved})
	}
	input = r.pad.buttons(r.readKeys(r.readButtons(input, pad.held[padClick])), pad)
	if _, lines := ebiten.Wheel(); lines != 0 {
		input = append(input, Input{Action: Scrolled, Lines: -lines})
	}
	if paths := dropped(); len(paths) > 0 {
		input = append(input, Input{Action: Dropped, Paths: paths})
	}
	for i := range input {
		input[i].At = at
	}
	return input
}

func (r *reader) readButtons(input []Input, padDown bool) []Input {
	const left = ebiten.MouseButtonLeft
	clicked := inpututil.IsMouseButtonJustPressed(left)
	// A click that began and ended between two refreshes shows as pressed and released at once.
	down := padDown || ebiten.IsMouseButtonPressed(left) && !inpututil.IsMouseButtonJustReleased(left)
	if r.down && clicked {
		r.down, input = false, append(input, Input{Action: Released})
	}
	if !r.down && (clicked || down) {
		r.down, input = true, append(input, Input{Action: Pressed})
	}
	if r.down && !down {
		r.down, input = false, append(input, Input{Action: Released})
	}
	if inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonRight) {
		input = append(input, Input{Action: MenuPressed})
	}
	return input
}

func dropped() (paths []string) {
	files := ebiten.DroppedFiles()
	if files == nil {
		return nil
	}
	entries, _ := fs.ReadDir(files, ".") // what could be read is enough
	for _, entry := range entries {
		if file, ok := entry.(ebiten.AbsPather); ok {
			paths = append(paths, file.AbsPath())
		}
	}
	return paths
}

func (r *reader) readKeys(input []Input) []Input {
	if r.held == nil {
		r.held = map[ebiten.Key]bool{}
	}
	r.keys, r.chars = inpututil.AppendJustPressedKeys(r.keys[:0]), ebiten.AppendInputChars(r.chars[:0])
	chars := r.chars
	for _, char := range chars {
		input = append(input, Input{Action: Typed, Char: char})
	}
	slices.SortStableFunc(r.keys, func(a, b ebiten.Key) int { return cmp.Compare(rank(a), rank(b)) })
	for _, key := range r.keys {
		name := keyName(key)
		if name == "" {
			continue
		}
		in := Input{Action: KeyPressed, Key: name}
		if types := len(name) == 1 || name == "space" || strings.HasPrefix(name, "kp"); types && len(chars) > 0 {
			in.Char, chars = chars[0], chars[1:]
		}
		r.held[key], input = true, append(input, in)
	}
	for _, key := range slices.Backward(slices.SortedFunc(maps.Keys(r.held), func(a, b ebiten.Key) int { return cmp.Compare(rank(a), rank(b)) })) {
		// With no further event there may be no further frame, so a short tap must end in this one.
		if !ebiten.IsKeyPressed(key) || inpututil.IsKeyJustReleased(key) {
			delete(r.held, key)
			input = append(input, Input{Action: KeyReleased, Key: keyName(key)})
		}
	}
	return input
}

// rank puts modifiers before the keys that are pressed with them.
func rank(key ebiten.Key) int {
	if slices.Contains([]string{"shift", "control", "option", "command"}, keyName(key)) {
		return -int(key)
	}
	return int(key)
}

//nolint:gochecknoglobals // read-only table
var keyNames = map[ebiten.Key]string{
	ebiten.KeyEnter: "return", ebiten.KeyNumpadEnter: "enter", ebiten.KeyTab: "tab", ebiten.KeySpace: "space",
	ebiten.KeyBackspace: "backspace", ebiten.KeyEscape: "escape", ebiten.KeyInsert: "insert", ebiten.KeyDelete: "delete",
	ebiten.KeyHome: "home", ebiten.KeyEnd: "end", ebiten.KeyPageUp: "pageup", ebiten.KeyPageDown: "pagedown",
	ebiten.KeyArrowLeft: "left", ebiten.KeyArrowRight: "right", ebiten.KeyArrowUp: "up", ebiten.KeyArrowDown: "down",
	// Ebiten's keys for either side are never reported as just pressed.
	ebiten.KeyShiftLeft: "shift", ebiten.KeyControlLeft: "control", ebiten.KeyAltLeft: "option", ebiten.KeyMetaLeft: "command",
	ebiten.KeyShiftRight: "shift", ebiten.KeyControlRight: "control", ebiten.KeyAltRight: "option", ebiten.KeyMetaRight: "command",
	ebiten.KeyBackquote: "`", ebiten.KeyMinus: "-", ebiten.KeyEqual: "=", ebiten.KeyBracketLeft: "[", ebiten.KeyBracketRight: "]",
	ebiten.KeyBackslash: `\`, ebiten.KeySemicolon: ";", ebiten.KeyQuote: "'", ebiten.KeyComma: ",", ebiten.KeyPeriod: ".",
	ebiten.KeySlash: "/", ebiten.KeyIntlBackslash: "key10", ebiten.KeyNumpadAdd: "kp+", ebiten.KeyNumpadSubtract: "kp-",
	ebiten.KeyNumpadMultiply: "kp*", ebiten.KeyNumpadDivide: "kp/", ebiten.KeyNumpadDecimal: "kp.", ebiten.KeyNumpadEqual: "kp=",
	ebiten.KeyPause: "pause",
}

func keyName(key ebiten.Key) string {
	switch name := strings.ToLower(key.String()); {
	case keyNames[key] != "":
		return keyNames[key]
	case len(name) == 1, len(name) <= 3 && strings.HasPrefix(name, "f"):
		return name
	case strings.HasPrefix(name, "digit"):
		return name[len("digit"):]
	case strings.HasPrefix(name, "numpad") && len(name) == len("numpad0"):
		return "kp" + name[len("numpad"):]
	}
	return ""
}
