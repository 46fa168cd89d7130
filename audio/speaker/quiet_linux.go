//go:build amd64 || arm64

package speaker

import "github.com/ebitengine/purego"

// quietSystemLibrary stops ALSA from printing a page of complaints when there is no
// sound card. Its error handler becomes a function of its own that ignores its arguments.
func quietSystemLibrary() {
	alsa, err := purego.Dlopen("libasound.so.2", purego.RTLD_NOW|purego.RTLD_GLOBAL)
	if err != nil {
		return
	}
	setHandler, err := purego.Dlsym(alsa, "snd_lib_error_set_handler")
	if err != nil {
		return
	}
	if harmless, err := purego.Dlsym(alsa, "snd_asoundlib_version"); err == nil {
		purego.SyscallN(setHandler, harmless)
	}
}
