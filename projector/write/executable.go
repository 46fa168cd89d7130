package write

import (
	"strings"

	"github.com/projectionist/projectionist/internal/binwrite"
)

// XObjectLibrary gives a Windows DLL without code, whose table of methods has the given lines.
// By custom the first is a comment, and the second the XObject's name.
func XObjectLibrary(module string, table ...string) ([]byte, error) {
	return executable(module, []byte(strings.Join(table, "\x00")+"\x00\x00"))
}

// executable writes the headers of a 16-bit Windows program, with a resource XMETHTABLE if there are methods.
func executable(module string, methods []byte) ([]byte, error) {
	const headerAt, headerSize, unitShift, rawData, tableAt = 64, 64, 4, 0x800A, 512
	resources := binwrite.Little()
	resources.U16(unitShift)
	if methods != nil {
		resources.U16(rawData, 1, 0, 0)
		resources.U16(tableAt>>unitShift, (len(methods)+15)>>unitShift, 0, 24, 0, 0)
	}
	resources.U16(0)
	if methods != nil {
		resources.PString("XMETHTABLE")
	}
	resources.U8(0)

	w := binwrite.Little()
	w.String("MZ")
	w.Zeros(22)
	w.U16(headerAt)
	w.Zeros(34)
	w.S32(headerAt)
	w.String("NE")
	w.Zeros(32)
	w.U16(headerSize, headerSize, headerSize+resources.Len()) // segments, resources, resident names
	w.Zeros(headerAt + headerSize - w.Len())
	w.Embed(resources.Result())
	w.PString(module)
	w.Align(tableAt)
	w.Bytes(methods...)
	w.Align(1 << unitShift)
	return w.Result()
}
