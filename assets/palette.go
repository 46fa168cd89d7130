// Package assets holds what the binary embeds: palettes, patterns, tiles, cursors and fonts.
package assets

import (
	_ "embed"
	"encoding/hex"
	"fmt"
	"image/color"
	"strings"
)

//go:embed palettes.txt
var palettes string

// Palette gives a built-in palette by the score's number and its depth in bits, or nil.
func Palette(id, depth int) []color.RGBA {
	_, rest, found := strings.Cut(palettes, fmt.Sprintf("\n%d/%d ", id, depth))
	if !found {
		return nil
	}
	rgb, err := hex.DecodeString(rest[:6<<depth])
	if err != nil {
		return nil
	}
	colors := make([]color.RGBA, 1<<depth)
	for i := range colors {
		colors[i] = color.RGBA{R: rgb[3*i], G: rgb[3*i+1], B: rgb[3*i+2], A: 0xFF}
	}
	return colors
}
