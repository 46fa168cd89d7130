package write

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"fmt"

	"github.com/projectionist/projectionist/internal/binwrite"
	"github.com/projectionist/projectionist/projector/internal/wrapper"
)

// File is a Mac file, which other systems can hold only in a wrapper.
type File struct {
	Name           string
	Type, Creator  string
	Data, Resource []byte
}

const longestMacName = 63

func (f File) checkName() error {
	if f.Name == "" || len(f.Name) > longestMacName {
		return fmt.Errorf("a Mac file's name has 1 to %d characters, not %d", longestMacName, len(f.Name))
	}
	return nil
}

func (f File) codes() string { return (f.Type + "????")[:4] + (f.Creator + "????")[:4] }

// MacBinary wraps the file as MacBinary II.
func (f File) MacBinary() ([]byte, error) {
	const block, version = 128, 129
	if err := f.checkName(); err != nil {
		return nil, err
	}
	header := make([]byte, block)
	header[1] = byte(copy(header[2:], f.Name))
	copy(header[65:], f.codes())
	binary.BigEndian.PutUint32(header[83:], uint32(len(f.Data)))
	binary.BigEndian.PutUint32(header[87:], uint32(len(f.Resource)))
	header[122], header[123] = version, version
	binary.BigEndian.PutUint16(header[124:], wrapper.CRC(header[:124]))
	w := binwrite.Big()
	for _, part := range [][]byte{header, f.Data, f.Resource} {
		w.Bytes(part...)
		w.Align(block)
	}
	return w.Result()
}

// AppleSingle wraps the file with its name and both forks.
func (f File) AppleSingle() ([]byte, error) {
	return appleEntries(0x00051600, f.finderEntry(), entry{3, []byte(f.Name)}, entry{2, f.Resource}, entry{1, f.Data})
}

// AppleDouble gives the side file, ._NAME, that lies beside the data fork.
func (f File) AppleDouble() ([]byte, error) {
	return appleEntries(0x00051607, f.finderEntry(), entry{2, f.Resource})
}

type entry struct {
	kind int
	data []byte
}

func (f File) finderEntry() entry { return entry{9, append([]byte(f.codes()), make([]byte, 24)...)} }

func appleEntries(magic int, entries ...entry) ([]byte, error) {
	w := binwrite.Big()
	w.S32(magic, 2<<16, 0, 0, 0, 0)
	w.U16(len(entries))
	at := w.Len() + 12*len(entries)
	for _, e := range entries {
		w.S32(e.kind, at, len(e.data))
		at += len(e.data)
	}
	for _, e := range entries {
		w.Bytes(e.data...)
	}
	return w.Result()
}

// BinHex wraps the file as the text of BinHex 4.0.
func (f File) BinHex() ([]byte, error) {
	const lineLength = 64
	w := binwrite.Big()
	w.Embed(nil, f.checkName())
	w.PString(f.Name)
	w.String("\x00" + f.codes() + "\x00\x00")
	w.S32(len(f.Data), len(f.Resource))
	header, err := w.Result()
	if err != nil {
		return nil, err
	}
	var plain []byte
	for _, part := range [][]byte{header, f.Data, f.Resource} {
		plain = binary.BigEndian.AppendUint16(append(plain, part...), wrapper.CRC(part))
	}
	text := ":" + base64.NewEncoding(wrapper.Alphabet).WithPadding(base64.NoPadding).EncodeToString(packRuns(plain))
	out := bytes.NewBufferString("(This file must be converted with BinHex 4.0)\n")
	for ; len(text) > lineLength; text = text[lineLength:] {
		out.WriteString(text[:lineLength] + "\n")
	}
	out.WriteString(text + ":\n")
	return out.Bytes(), nil
}

func packRuns(plain []byte) []byte {
	const mark, longest = 0x90, 255
	var out []byte
	for len(plain) > 0 {
		if out = append(out, plain[0]); plain[0] == mark {
			out = append(out, 0)
		}
		n := 1
		for n < min(len(plain), longest) && plain[n] == plain[0] {
			n++
		}
		if n > 2 {
			out = append(out, mark, byte(n))
		} else {
			n = 1
		}
		plain = plain[n:]
	}
	return out
}
