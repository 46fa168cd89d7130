package assets

import (
	_ "embed"
	"fmt"
	"image"
	"strings"
)

//go:embed cursors.txt
var cursors string

// The marks of a cursor's drawing. Any other is white.
const (
	CursorBlack = '#'
	CursorClear = '.'
)

// Cursor gives the 16 rows of a built-in cursor and its hot spot, or nil.
func Cursor(name string) (rows []string, hotSpot image.Point) {
	_, rest, _ := strings.Cut(cursors, "\n"+name+" ")
	fields := strings.Fields(rest)
	if _, err := fmt.Sscanf(rest, "%d,%d", &hotSpot.X, &hotSpot.Y); err != nil || len(fields) < 17 {
		return nil, image.Point{}
	}
	return fields[1:17], hotSpot
}
