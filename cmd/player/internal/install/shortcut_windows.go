package install

import (
	"fmt"
	"runtime"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

// object is one of COM, which begins with the address of its table of methods.
type object struct{ methods *[32]uintptr }

// The places of methods in the tables of IUnknown, IShellLinkW and IPersistFile.
const (
	queryInterface = 0
	release        = 2
	setDescription = 7
	setPath        = 20
	save           = 6
)

func (o *object) call(method int, first, second unsafe.Pointer) error {
	result, _, _ := syscall.SyscallN(o.methods[method], uintptr(unsafe.Pointer(o)), uintptr(first), uintptr(second))
	return failed(result)
}

func (o *object) callWithText(method int, text string) error {
	wide, err := windows.UTF16PtrFromString(text)
	if err != nil {
		return err
	}
	return o.call(method, unsafe.Pointer(wide), nil)
}

func failed(result uintptr) error {
	if int32(result) < 0 {
		return fmt.Errorf("the shell gave the error %#x", uint32(result))
	}
	return nil
}

func shellGUID(n uint32) *windows.GUID {
	return &windows.GUID{Data1: n, Data4: [8]byte{0xC0, 0, 0, 0, 0, 0, 0, 0x46}}
}

func writeShortcut(path, program string) error {
	const shellLink, iShellLinkW, iPersistFile, alreadyStarted = 0x21401, 0x214F9, 0x10B, syscall.Errno(1)
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if err := windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED); err != nil && err != alreadyStarted { //nolint:errorlint // it is never wrapped
		return err
	}
	defer windows.CoUninitialize()
	var link, file *object
	result, _, _ := windows.NewLazySystemDLL("ole32.dll").NewProc("CoCreateInstance").Call(uintptr(unsafe.Pointer(shellGUID(shellLink))),
		0, windows.CLSCTX_INPROC_SERVER, uintptr(unsafe.Pointer(shellGUID(iShellLinkW))), uintptr(unsafe.Pointer(&link)))
	if err := failed(result); err != nil {
		return err
	}
	defer link.call(release, nil, nil) //nolint:errcheck // it gives a count
	if err := link.callWithText(setPath, program); err != nil {
		return err
	}
	if err := link.callWithText(setDescription, summary); err != nil {
		return err
	}
	if err := link.call(queryInterface, unsafe.Pointer(shellGUID(iPersistFile)), unsafe.Pointer(&file)); err != nil {
		return err
	}
	defer file.call(release, nil, nil) //nolint:errcheck // it gives a count
	return file.callWithText(save, path)
}
