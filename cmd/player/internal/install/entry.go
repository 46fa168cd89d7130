//go:build !windows && !darwin

package install

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	movieType     = "application/x-director"
	projectorType = "application/x-director-projector"
)

// mimeTypes tells a projector from other programs by the description in its header. It shares their pattern,
// since desktops look inside a file only when its name fits several types; with less weight, so that
// a guess from the name alone is never a projector.
const mimeTypes = `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="` + movieType + `">
    <comment>Director movie</comment>
    <icon name="projectionist"/>
    <glob pattern="*.dir"/>
    <glob pattern="*.dxr"/>
    <glob pattern="*.mmm"/>
    <magic priority="60">
      <match type="string" offset="0" value="XFIR"><match type="string" offset="8" value="39VM"/></match>
      <match type="string" offset="0" value="RIFX"><match type="string" offset="8" value="MV93"/></match>
      <match type="string" offset="0" value="RIFF"><match type="string" offset="8" value="RMMP"/></match>
    </magic>
  </mime-type>
  <mime-type type="` + projectorType + `">
    <comment>Director projector</comment>
    <icon name="projectionist"/>
    <glob pattern="*.exe" weight="40"/>
    <magic priority="80">
      <match type="string" offset="0" value="MZ"><match type="string" offset="64:4000" value="Director for Windows"/></match>
    </magic>
  </mime-type>
</mime-info>
`

func desktopEntry(program string) (string, error) {
	if !utf8.ValidString(program) || strings.ContainsFunc(program, func(r rune) bool { return unicode.IsControl(r) && !strings.ContainsRune("\n\r\t", r) }) {
		return "", errors.New("a desktop entry cannot hold this path; move the player")
	}
	command := program
	if strings.ContainsFunc(program, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("/._-+", r)
	}) {
		// Desktops look for the first word before they have undone its escapes, so such a path is an argument.
		command = `/bin/sh -c ` + quote(`exec "$0" "$@"`) + " " + quote(program)
	}
	escape := strings.NewReplacer(`\`, `\\`, "\n", `\n`, "\r", `\r`, "\t", `\t`).Replace
	return `[Desktop Entry]
Type=Application
Name=Projectionist
GenericName=Director player
Comment=` + summary + `
Exec=` + escape(command) + ` %f
TryExec=` + escape(program) + `
Icon=projectionist
Terminal=false
Categories=Game;Emulator;
Keywords=Macromedia;Director;CD-ROM;
MimeType=` + movieType + `;` + projectorType + `;application/x-cd-image;application/vnd.efi.iso;application/x-cue;
`, nil
}

func quote(argument string) string {
	return `"` + strings.NewReplacer(`"`, `\"`, "`", "\\`", `$`, `\$`, `\`, `\\`, `%`, `%%`).Replace(argument) + `"`
}
