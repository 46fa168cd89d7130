package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"

	"github.com/tc-hib/winres"
	"github.com/tc-hib/winres/version"

	"github.com/projectionist/projectionist/internal/icon"
)

const noticesName = "THIRD-PARTY.txt"

// dress gives the player as a system likes it, with its icon, version and licences.
func (r release) dress(t target, player, notices []byte) ([]file, error) {
	files := []file{{name: noticesName, data: notices}}
	switch t.os {
	case "windows":
		player, err := r.withResources(player)
		return append(files, file{"player.exe", player, true}), err
	case "darwin":
		const contents = "Projectionist.app/Contents/"
		return append(files,
			file{contents + "MacOS/player", player, true},
			file{name: contents + "Info.plist", data: fmt.Appendf(nil, infoPlist, r.version)},
			file{name: contents + "Resources/player.icns", data: icns()},
			file{name: contents + "Resources/" + noticesName, data: notices},
		), nil
	}
	return append(files, file{"player", player, true}, file{name: "projectionist.png", data: icon.PNG(256)}), nil
}

// manifest asks Windows 11 to make no console for a double-click. Earlier versions make one, which the player closes.
const manifest = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<assembly xmlns="urn:schemas-microsoft-com:asm.v1" manifestVersion="1.0">
  <trustInfo xmlns="urn:schemas-microsoft-com:asm.v3">
    <security><requestedPrivileges><requestedExecutionLevel level="asInvoker" uiAccess="false"/></requestedPrivileges></security>
  </trustInfo>
  <application xmlns="urn:schemas-microsoft-com:asm.v3">
    <windowsSettings>
      <consoleAllocationPolicy xmlns="http://schemas.microsoft.com/SMI/2024/WindowsSettings">detached</consoleAllocationPolicy>
    </windowsSettings>
  </application>
</assembly>
`

func (r release) withResources(player []byte) ([]byte, error) {
	var pictures []image.Image
	for _, side := range []int{16, 24, 32, 48, 64, 256} {
		pictures = append(pictures, icon.Image(side))
	}
	group, err := winres.NewIconFromImages(pictures)
	if err != nil {
		return nil, err
	}
	var info version.Info
	for key, text := range map[string]string{version.ProductName: "Projectionist", version.FileDescription: "Projectionist", version.OriginalFilename: "player.exe"} {
		if err := info.Set(version.LangDefault, key, text); err != nil {
			return nil, err
		}
	}
	info.SetFileVersion(r.version)
	info.SetProductVersion(r.full)
	var resources winres.ResourceSet
	resources.SetVersionInfo(info)
	if err := resources.SetIcon(winres.ID(1), group); err != nil {
		return nil, err
	}
	if err := resources.Set(winres.RT_MANIFEST, winres.ID(1), winres.LCIDDefault, []byte(manifest)); err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = resources.WriteToEXE(&out, bytes.NewReader(player))
	return out.Bytes(), err
}

// icns gives an icon file of macOS: PNGs, each after its type and length.
func icns() []byte {
	chunk := func(kind string, data []byte) []byte {
		return append(binary.BigEndian.AppendUint32([]byte(kind), uint32(8+len(data))), data...)
	}
	var body []byte
	for i, side := range []int{32, 64, 128, 256, 512, 1024} {
		body = append(body, chunk([]string{"ic11", "ic12", "ic07", "ic08", "ic09", "ic10"}[i], icon.PNG(side))...)
	}
	return chunk("icns", body)
}

const infoPlist = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
  <key>CFBundleName</key><string>Projectionist</string>
  <key>CFBundleIdentifier</key><string>io.github.projectionist.projectionist</string>
  <key>CFBundleExecutable</key><string>player</string>
  <key>CFBundleIconFile</key><string>player.icns</string>
  <key>CFBundlePackageType</key><string>APPL</string>
  <key>CFBundleInfoDictionaryVersion</key><string>6.0</string>
  <key>CFBundleShortVersionString</key><string>%[1]s</string>
  <key>CFBundleVersion</key><string>%[1]s</string>
  <key>LSApplicationCategoryType</key><string>public.app-category.games</string>
  <key>NSHighResolutionCapable</key><true/>
  <key>CFBundleDocumentTypes</key>
  <array>
    <dict>
      <key>CFBundleTypeName</key><string>Director movie</string>
      <key>CFBundleTypeRole</key><string>Viewer</string>
      <key>LSHandlerRank</key><string>Default</string>
      <key>CFBundleTypeExtensions</key><array><string>dir</string><string>dxr</string><string>mmm</string></array>
    </dict>
    <dict>
      <key>CFBundleTypeName</key><string>Title</string>
      <key>CFBundleTypeRole</key><string>Viewer</string>
      <key>LSHandlerRank</key><string>None</string>
      <key>LSItemContentTypes</key><array><string>public.data</string><string>public.directory</string></array>
    </dict>
  </array>
</dict>
</plist>
`
