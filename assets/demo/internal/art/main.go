// Art draws and plays the demo's pictures, palette and sounds into the folder that it is given.
package main

import (
	"log"
	"os"
	"path/filepath"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: art FOLDER")
	}
	if err := writeAll(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func writeAll(folder string) error {
	pictures, err := drawAll()
	if err != nil {
		return err
	}
	colors := choosePalette(pictures)
	files := sounds()
	files["START/dusk.gpl"], files["MEADOW/dusk.gpl"] = colors.text(), colors.text()
	for name, picture := range pictures {
		if files[name+".png"], err = colors.png(picture); err != nil {
			return err
		}
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o666); err != nil {
			return err
		}
	}
	return nil
}
