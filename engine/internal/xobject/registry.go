package xobject

import "slices"

// classes gives every XObject that the player has.
func classes() []*class {
	return slices.Concat(
		[]*class{fileIO(), unitTest(), flushXObj(), movUtils(), popMenuClass(), dialogs(), colorCursor(), appleCD(), appleAudioCD()},
		backdrops(), stubs(), memoryClasses(), pointerClasses(), folderClasses(), driveClasses(), fileClasses(), iniClasses(), videoClasses(),
	)
}

// commands gives every XCMD and XFCN that the player has.
func commands() []command {
	return slices.Concat(soundCommands(), screenCommands(), driveCommands(), []command{
		{name: "FindFolder", run: findFolder},
		{name: "FileExists", run: fileExists},
		{name: "QTMovie", run: qtMovie},
		{name: "VMisOn", run: func(call) string { return "0" }},
	})
}
