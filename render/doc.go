// Package render turns sprites into stage pixels: inks, shapes, text, palettes and transitions.
//
// It knows nothing of time, Lingo or files. All its arithmetic is in integers, so a picture is
// the same on every processor. Images, text boxes and stages fill caches as they are used, and
// so belong to one goroutine; what a cache holds never changes a result.
package render
