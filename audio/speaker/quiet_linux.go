//go:build amd64 || arm64

package speaker

import "github.com/ebitengine/purego"

// quietSystemLibrary stops ALSA, and the JACK client that it loads, from printing a page of
// complaints when there is no sound card. Their handlers become a function of ALSA's own
// that ignores its arguments.
func quietSystemLibrary() {
	const alsa, jack = "libasound.so.2", "libjack.so.0"
	harmless := find(alsa, "snd_asoundlib_version")
	if harmless == 0 {
		return
	}
	for _, setHandler := range []uintptr{
		find(alsa, "snd_lib_error_set_handler"), find(jack, "jack_set_error_function"), find(jack, "jack_set_info_function"),
	} {
		if setHandler != 0 {
			purego.SyscallN(setHandler, harmless)
		}
	}
}

// find gives 0 for what is not installed. The library stays loaded, and so keeps its handlers.
func find(library, function string) uintptr {
	handle, err := purego.Dlopen(library, purego.RTLD_NOW|purego.RTLD_GLOBAL)
	if err != nil {
		return 0
	}
	address, _ := purego.Dlsym(handle, function)
	return address
}
