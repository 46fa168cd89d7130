package vfs

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// escape makes a name that is an ordinary, visible file on every host, and harmless on a terminal.
func escape(name string) string {
	var out strings.Builder
	for i := 0; i < len(name); {
		r, size := utf8.DecodeRuneInString(name[i:])
		first, last := i == 0, i+size == len(name)
		if !unicode.IsPrint(r) || r == utf8.RuneError || strings.ContainsRune(`%/\:*?"<>|`, r) ||
			(first || last) && (r == '.' || r == ' ') || first && (r == '-' || isDevice(name)) {
			for _, b := range []byte(name[i : i+size]) {
				fmt.Fprintf(&out, "%%%02X", b)
			}
		} else {
			out.WriteRune(r)
		}
		i += size
	}
	return out.String()
}

// isDevice knows the names that Windows reserves, with any extension.
func isDevice(name string) bool {
	stem, _, _ := strings.Cut(strings.ToUpper(name), ".")
	stem = strings.TrimRight(stem, " 0123456789¹²³")
	return slices.Contains([]string{"CON", "PRN", "AUX", "NUL", "COM", "LPT", "CONIN$", "CONOUT$"}, stem)
}

func unescape(hostName string) string {
	if name, err := url.PathUnescape(hostName); err == nil {
		return name
	}
	return hostName
}
