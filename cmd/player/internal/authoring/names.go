package authoring

import (
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var deviceName = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$)`)

// safeName makes a title's text a file name that every system takes, and that is neither hidden nor an option.
func safeName(text string) string {
	const longest = 120 // bytes, which leaves room for what is added
	name := strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) || strings.ContainsRune(`<>:"/\|?*`, r) {
			return '_'
		}
		return r
	}, text)
	name = strings.TrimRight(strings.ToValidUTF8(name[:min(len(name), longest)], ""), ". ")
	if name == "" || strings.ContainsAny(name[:1], ".- ") || deviceName.MatchString(name) {
		name = "_" + name
	}
	return name
}

// memberName is what a member's files are called, without an extension. The number keeps it apart from all others.
func memberName(number int, name string) string {
	const longest = 40
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.TrimRight(fmt.Sprintf("%04d-%.*s", number, longest, strings.Join(words, "-")), "-")
}

// fold gives what the names of one file have in common on any system.
func fold(name string) string { return strings.ToLower(norm.NFC.String(name)) }

// taken hands out paths that differ even where case is ignored.
type taken map[string]bool

func (t taken) claim(name string) string {
	extension := path.Ext(name)
	stem := strings.TrimSuffix(name, extension)
	for n := 2; t[fold(name)]; n++ {
		name = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
	t[fold(name)] = true
	return name
}

// localPath checks a path that a sheet gives.
func localPath(text string) (string, error) {
	name := path.Clean(strings.ReplaceAll(text, `\`, "/"))
	if !fs.ValidPath(name) || name == "." || strings.Contains(name, ":") {
		return "", fmt.Errorf("%s is not a path inside the folder", shorten(text))
	}
	return name, nil
}
