package xobject

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/engine/internal/stage"
	"github.com/projectionist/projectionist/engine/internal/world"
)

// backdrops gives the XObjects that hide the desktop, which the player's window never shows.
func backdrops() []*class {
	return []*class{
		{name: "RearWindow", files: []string{"rw", "winxobj", "rearwin"}, methods: append(
			alike(nil, `II mPatToWindow  II mIndexColorToWindow  IIII mRGBColorToWindow  ISII mPICTToWindow  IPII mCastToWindow
				I mGetMemoryNeeded  I mGetScreenLeft  I mGetScreenTop`),
			method{"I", "mGetScreenRight", givesInt(func(c call) int { return stage.Screen(c.w).Max.X })},
			method{"I", "mGetScreenBottom", givesInt(func(c call) int { return stage.Screen(c.w).Max.Y })},
			method{"S", "mGetAppName", givesText(func(c call) string { return c.w.Title.Files.SpellName(c.w.Title.Program().Path) })},
		)},
		{name: "Backdrop", methods: alike(nil, `X mShow  X mHide  X mPaint  V mSetColor  V mSetBgColor  V mSetPattern  XI mSetPPat
			V mSetPicture  XI mHideInBack  XI mHideMessages  XS mRegister`)},
	}
}

func screenCommands() []command {
	nothing := func(call) string { return "" }
	gamma, bleed := []string{"fadegamma", "gammafade"}, []string{"openbleedwindow"}
	return []command{
		{name: "DarkenScreen", run: nothing},
		{name: "OpenBleedWindow", run: nothing},
		{name: "CloseBleedWindow", files: bleed, run: nothing},
		{name: "GetScreenSize", run: func(c call) string { r := stage.Screen(c.w); return fmt.Sprintf("%d,%d", r.Dx(), r.Dy()) }},
		{name: "GetScreenRects", run: func(c call) string { r := stage.Screen(c.w); return fmt.Sprintf("0,0,%d,%d", r.Dx(), r.Dy()) }},
		{name: "FadeGammaDown", files: gamma, run: func(c call) string { return fade(c, black, 0) }},
		{name: "FadeGammaUp", files: gamma, run: func(c call) string { return fade(c, 0, 0) }},
		{name: "FadeGamma", files: gamma, run: fadeGamma},
	}
}

const black = 255

// fadeGamma has no manual that could be found. Arguments that it cannot read leave the screen lit.
func fadeGamma(c call) string {
	switch way := strings.ToLower(c.Text(0)); {
	case slices.Contains([]string{"down", "out", "0"}, way):
		return fade(c, black, 1)
	case !slices.Contains([]string{"up", "in", "100"}, way):
		c.w.Lackf("FadeGamma %s is missing from the player", c.Text(0))
	}
	return fade(c, 0, 1)
}

// fade takes its length in ticks from an argument.
func fade(c call, dimmed uint8, argument int) string {
	const usual, longest = 30, 300
	length, err := strconv.Atoi(c.Text(argument))
	if err != nil {
		length = usual
	}
	if from := c.w.Palette.Dimmed; from != dimmed {
		c.w.Await(&world.Gamma{From: from, To: dimmed, Began: c.w.Now, Length: world.Ticks(max(0, min(length, longest))).Time()})
	}
	return ""
}
