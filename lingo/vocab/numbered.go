package vocab

import "strings"

// bank is the properties that one operand of GetNumbered and SetNumbered reaches, by id.
type bank struct {
	owner Owner
	names []string
}

//nolint:gochecknoglobals // read-only table
var memberNames = []string{
	0x01: "name", "text", "textStyle", "textFont", "textHeight", "textAlign", "textSize", "picture",
	0x09: "hilite", "number", "size", "loop", "duration", "controller", "directToStage", "sound",
	0x11: "foreColor", "backColor",
}

//nolint:gochecknoglobals // read-only table
var banks = [...]bank{
	0x00: {Movie, []string{
		0x00: "floatPrecision", "mouseDownScript", "mouseUpScript", "keyDownScript", "keyUpScript", "timeoutScript",
		0x06: "short time", "abbr time", "long time", "short date", "abbr date", "long date",
	}},
	0x02: {Menu, []string{0x01: "name", "number of menuItems"}},
	0x03: {MenuItem, []string{0x01: "name", "checkMark", "enabled", "script"}},
	0x04: {Sound, []string{0x01: "volume"}},
	0x06: {Sprite, []string{
		0x01: "type", "backColor", "bottom", "castNum", "constraint", "cursor", "foreColor", "height",
		0x09: "immediate", "ink", "left", "lineSize", "locH", "locV", "movieRate", "movieTime",
		0x11: "pattern", "puppet", "right", "startTime", "stopTime", "stretch", "top", "trails",
		0x19: "visible", "volume", "width", "blend", "scriptNum", "moveableSprite", "editableText", "scoreColor",
		0x21: "loc", "rect",
	}},
	0x07: {Movie, []string{
		0x01: "beepOn", "buttonStyle", "centerStage", "checkBoxAccess", "checkBoxType", "colorDepth", "colorQD",
		0x08: "exitLock", "fixStageSize", "fullColorPermit", "imageDirect", "doubleClick", "key", "lastClick",
		0x0F: "lastEvent", "keyCode", "lastKey", "lastRoll", "timeoutLapsed", "multiSound", "pauseState",
		0x16: "quickTimePresent", "selEnd", "selStart", "soundEnabled", "soundLevel", "stageColor",
		0x1D: "switchColorDepth", "timeoutKeyDown", "timeoutLength", "timeoutMouse", "timeoutPlay", "timer",
		0x23: "preLoadRAM",
	}},
	0x08: {Movie, []string{0x01: "perFrameHook", "number of castMembers", "number of menus"}},
	0x09: {Cast, memberNames},
	0x0A: {Cast, memberNames}, // of a chunk
	0x0B: {Field, memberNames},
	0x0C: {Field, memberNames}, // of a chunk
	0x0D: {Cast, memberNames},  // digital video
}

// The bank and ids of a video's properties.
const (
	videoBank    = 0x0D
	firstVideoID = 0x0C
	lastVideoID  = 0x10
)

// Numbered names the property that bytecode reaches by bank and id. In banks 0A and 0C
// it is the property of a chunk of the member. Counting chunks (bank 01) and taking the
// last one (bank 00 from id 0C) are not properties.
func Numbered(bank, id int) (owner Owner, name string, ok bool) {
	if bank < 0 || bank >= len(banks) || id < 0 || id >= len(banks[bank].names) || banks[bank].names[id] == "" {
		return None, "", false
	}
	return banks[bank].owner, banks[bank].names[id], true
}

// Number is the inverse of Numbered, for a name in any case. For Cast and Field it
// gives the bank of the whole member.
func Number(owner Owner, name string) (bank, id int, ok bool) {
	for bank := range banks {
		if banks[bank].owner != owner {
			continue
		}
		for id, candidate := range banks[bank].names {
			if candidate == "" || len(candidate) != len(name) || !strings.EqualFold(candidate, name) {
				continue
			}
			if owner == Cast && firstVideoID <= id && id <= lastVideoID {
				return videoBank, id, true
			}
			return bank, id, true
		}
	}
	return 0, 0, false
}
