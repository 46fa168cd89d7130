package event

import (
	"strconv"
	"strings"
)

// Key is a key's Macintosh number, which is "the keyCode" on Windows too.
type Key uint8

// The keys that the player itself gives a meaning.
const (
	KeyQ      Key = 12
	Return    Key = 36
	Period    Key = 47
	Tab       Key = 48
	Space     Key = 49
	Backspace Key = 51
	Escape    Key = 53
	Command   Key = 55
	Shift     Key = 56
	CapsLock  Key = 57
	Option    Key = 58
	Control   Key = 59
	Enter     Key = 76
	Home      Key = 115
	Delete    Key = 117
	End       Key = 119
	Left      Key = 123
	Right     Key = 124
	DownArrow Key = 125
	UpArrow   Key = 126
)

// Keys is one more than the highest Key.
const Keys = 128

// What the keys 0 to 50 type on a US keyboard. A blank stands where a key has a name instead.
const (
	plainRow   = "asdfhgzxcv bqweryt123465=97-80]ou[ip lj'k;\\,/nm.  `"
	shiftedRow = "ASDFHGZXCV BQWERYT!@#$^%+(&_*)}OU{IP LJ\"K:|<?NM>  ~"
)

type namedKey struct {
	name string
	key  Key
	char rune
}

//nolint:gochecknoglobals // read-only table; a key's first name is the one that is written
var namedKeys = []namedKey{
	{"return", Return, 13}, {"tab", Tab, 9}, {"space", Space, ' '}, {"backspace", Backspace, 8},
	{"escape", Escape, 27}, {"esc", Escape, 27}, {"enter", Enter, 3},
	{"command", Command, 0}, {"cmd", Command, 0}, {"shift", Shift, 0}, {"capslock", CapsLock, 0},
	{"option", Option, 0}, {"alt", Option, 0}, {"control", Control, 0}, {"ctrl", Control, 0},
	{"left", Left, 28}, {"right", Right, 29}, {"up", UpArrow, 30}, {"down", DownArrow, 31},
	{"help", 114, 5}, {"insert", 114, 5}, {"home", Home, 1}, {"pageup", 116, 11},
	{"delete", Delete, 127}, {"end", End, 4}, {"pagedown", 121, 12},
	{"kp.", 65, '.'}, {"kp*", 67, '*'}, {"kp+", 69, '+'}, {"clear", 71, 27}, {"kp/", 75, '/'},
	{"kp-", 78, '-'}, {"kp=", 81, '='}, {"kp0", 82, '0'}, {"kp1", 83, '1'}, {"kp2", 84, '2'},
	{"kp3", 85, '3'}, {"kp4", 86, '4'}, {"kp5", 87, '5'}, {"kp6", 88, '6'}, {"kp7", 89, '7'},
	{"kp8", 91, '8'}, {"kp9", 92, '9'},
	{"f1", 122, 16}, {"f2", 120, 16}, {"f3", 99, 16}, {"f4", 118, 16}, {"f5", 96, 16}, {"f6", 97, 16},
	{"f7", 98, 16}, {"f8", 100, 16}, {"f9", 101, 16}, {"f10", 109, 16}, {"f11", 103, 16}, {"f12", 111, 16},
}

// KeyNamed finds a key by its name or the character on it, in any letter case, or by "keyN".
// For a sign that needs Shift, it also gives the sign.
func KeyNamed(name string) (key Key, char rune, ok bool) {
	name = strings.ToLower(name)
	for _, k := range namedKeys {
		if k.name == name {
			return k.key, 0, true
		}
	}
	if digits, found := strings.CutPrefix(name, "key"); found {
		n, err := strconv.ParseUint(digits, 10, 7)
		return Key(n), 0, err == nil
	}
	if len(name) != 1 || name == " " {
		return 0, 0, false
	}
	if i := strings.Index(plainRow, name); i >= 0 {
		return Key(i), 0, true
	}
	i := strings.Index(shiftedRow, name)
	return Key(i), rune(name[0]), i >= 0
}

func (k Key) inRow() bool { return int(k) < len(plainRow) && plainRow[k] != ' ' }

func (k Key) named() namedKey {
	for _, named := range namedKeys {
		if named.key == k {
			return named
		}
	}
	return namedKey{name: "key" + strconv.Itoa(int(k))}
}

// String gives the name that KeyNamed reads.
func (k Key) String() string {
	if k.inRow() {
		return plainRow[k : k+1]
	}
	return k.named().name
}

// Char gives what the key types on a US keyboard, or 0.
func (k Key) Char(shift bool) rune {
	switch {
	case !k.inRow():
		return k.named().char
	case shift:
		return rune(shiftedRow[k])
	}
	return rune(plainRow[k])
}

// IsModifier reports whether the key only changes what others do.
func (k Key) IsModifier() bool { return k >= Command && k <= Control }
