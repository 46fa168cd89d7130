package desktop

import (
	"os"
	"os/exec"

	"github.com/ebitengine/purego/objc"
)

// Greet makes the application take the files that are dropped on its icon or double-clicked.
// The Finder passes them in an Apple event, not as arguments, and ebiten's delegate has no method for it.
// Each such event starts another player. One that was launched only to get the event gives way to that.
func Greet() {
	self, err := Program()
	if _, inBundle := bundle(self); err != nil || !inBundle {
		return
	}
	name := objc.RegisterName
	launching := true
	openURLs := func(_ objc.ID, _ objc.SEL, _, urls objc.ID) {
		if launching && len(os.Args) > 1 { // AppKit takes the arguments for documents too
			return
		}
		var paths []string
		for i := range objc.Send[int](urls, name("count")) {
			paths = append(paths, objc.Send[string](urls.Send(name("objectAtIndex:"), i), name("fileSystemRepresentation")))
		}
		if player := exec.Command(self, paths...); player.Start() == nil {
			if launching {
				os.Exit(0)
			}
			go player.Wait() //nolint:errcheck // it shows its own errors
		}
	}
	observer, err := objc.RegisterClass("ProjectionistLaunch", objc.GetClass("NSObject"), nil, nil, []objc.MethodDef{
		{Cmd: name("willLaunch:"), Fn: func(_ objc.ID, _ objc.SEL, note objc.ID) {
			if delegate := note.Send(name("object")).Send(name("delegate")); delegate != 0 {
				delegate.Class().AddMethod(name("application:openURLs:"), objc.NewIMP(openURLs), "v@:@@")
			}
		}},
		{Cmd: name("didLaunch:"), Fn: func(objc.ID, objc.SEL, objc.ID) { launching = false }},
	})
	if err != nil {
		return
	}
	center, instance := objc.ID(objc.GetClass("NSNotificationCenter")).Send(name("defaultCenter")), objc.ID(observer).Send(name("new"))
	for method, notification := range map[string]string{
		"willLaunch:": "NSApplicationWillFinishLaunchingNotification", "didLaunch:": "NSApplicationDidFinishLaunchingNotification",
	} {
		text := objc.ID(objc.GetClass("NSString")).Send(name("alloc")).Send(name("initWithUTF8String:"), notification+"\x00")
		center.Send(name("addObserver:selector:name:object:"), instance, name(method), text, objc.ID(0))
	}
}
