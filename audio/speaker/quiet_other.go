//go:build !linux || !(amd64 || arm64)

package speaker

func quietSystemLibrary() {}
