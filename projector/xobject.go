package projector

import (
	"strings"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/projector/internal/ne"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/vfs"
)

// ExternalKind is a kind of native code, named as the Mac names its resource.
type ExternalKind string

// The kinds of native code.
const (
	XObject ExternalKind = "XCOD"
	XCMD    ExternalKind = "XCMD"
	XFCN    ExternalKind = "XFCN"
)

// External is a piece of native code that Lingo can call. Its text is in the title's character set.
type External struct {
	Kind ExternalKind
	Name string
	// Table is an XObject's own description, line by line, and Methods what can be read from it.
	Table   []string
	Methods []Method
}

// Method is a line of an XObject's table. The letters for its types are I integer,
// S string, X nothing, O object, P picture, L any value and V any arguments.
type Method struct {
	Name      string
	Result    byte
	Arguments string
	OfClass   bool
	Hidden    bool
}

const largestTable = 64 << 10

// ReadExternals lists what a library defines: a Windows DLL, or any Mac file.
func ReadExternals(f vfs.File) ([]External, error) {
	if !span.Has(f.Data, 0, "MZ") {
		resources, err := ReadResources(f)
		return resources.Externals(), inFile(f.Path.String(), err)
	}
	// The table is the raw resource XMETHTABLE. Some linkers keep resources' names
	// elsewhere, so it is known by its content.
	const maxTables = 16
	tables, err := ne.RawData(f.Data)
	var externals []External
	for _, table := range tables[:min(len(tables), maxTables)] {
		lines := strings.FieldsFunc(string(span.Peek(table, 0, largestTable)), func(r rune) bool { return r == 0 || r == '\r' || r == '\n' })
		if x := describe("", lines); x.Name != "" && len(x.Methods) > 0 {
			externals = append(externals, x)
		}
	}
	return externals, inFile(f.Path.String(), err)
}

// Externals lists the native code among the resources. Each is named after what it defines.
func (rs Resources) Externals() []External {
	const codeHeader, maxExternals = 12, 1024
	var externals []External
	for _, r := range rs {
		switch kind := ExternalKind(r.Type); {
		case r.Name == "" || len(externals) == maxExternals:
		case kind == XCMD || kind == XFCN:
			externals = append(externals, External{Kind: kind, Name: r.Name})
		case kind == XObject:
			var lines []string
			table := binread.Big(span.Peek(r.Data, codeHeader, largestTable))
			for line := table.PString(); line != ""; line = table.PString() {
				lines = append(lines, line)
			}
			externals = append(externals, describe(r.Name, lines))
		}
	}
	return externals
}

// describe reads a table. In one of Windows, the XObject's name is a line to itself.
func describe(name string, lines []string) External {
	x := External{Kind: XObject, Name: name, Table: lines}
	for _, line := range lines {
		line, _, _ = strings.Cut(line, "--")
		words := strings.FieldsFunc(line, func(r rune) bool { return r == ' ' || r == '\t' || r == ',' })
		if len(words) == 1 && x.Name == "" {
			x.Name = words[0]
		}
		if len(words) < 2 {
			continue
		}
		types, method := strings.TrimLeft(words[0], "+/"), strings.TrimLeft(words[1], "+/")
		marks := words[0][:len(words[0])-len(types)] + words[1][:len(words[1])-len(method)]
		if types != "" && method != "" && strings.Trim(types, "ISXOPLV") == "" {
			x.Methods = append(x.Methods, Method{method, types[0], types[1:], strings.Contains(marks, "+"), strings.Contains(marks, "/")})
		}
	}
	return x
}
