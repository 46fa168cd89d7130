package desktop

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// Greet closes the console that Windows made for a double-click. The player is a console program, so that a
// terminal waits for it and shows what it prints; there the shell shares the console, which then stays.
func Greet() {
	kernel := windows.NewLazySystemDLL("kernel32.dll")
	var processes [2]uint32
	count, _, _ := kernel.NewProc("GetConsoleProcessList").Call(uintptr(unsafe.Pointer(&processes)), uintptr(len(processes)))
	if count == 1 {
		_, _, _ = kernel.NewProc("FreeConsole").Call() // at worst it stays
	}
}
