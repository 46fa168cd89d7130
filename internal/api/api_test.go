package api

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/internal/proptest"
)

const (
	module = "github.com/projectionist/projectionist/"
	record = "api.txt"
)

var add = flag.Bool("add", false, "add new names to "+record) //nolint:gochecknoglobals // a flag

// A line of the record is a promise. The flag only ever adds lines.
func TestExportedNamesAreAsRecorded(t *testing.T) {
	recorded := strings.FieldsFunc(string(proptest.Must(os.ReadFile(record))), func(r rune) bool { return r == '\n' || r == '\r' })
	slices.Sort(recorded)
	present := surface(t)
	for _, line := range without(recorded, present) {
		t.Errorf("programs written against a release would break; this is gone or changed: %s", line)
	}
	added := without(present, recorded)
	if *add {
		text := strings.Join(slices.Sorted(slices.Values(append(recorded, added...))), "\n") + "\n"
		proptest.Equal(t, "writing", os.WriteFile(record, []byte(text), 0o644), nil)
		return
	}
	for _, line := range added {
		t.Errorf("make this internal, or promise it with go test ./internal/api -add: %s", line)
	}
}

func without(lines, sorted []string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
		_, found := slices.BinarySearch(sorted, line)
		return found
	})
}

// surface gives a line for each name that another module can use.
func surface(t *testing.T) (lines []string) {
	listing, err := exec.Command("go", "list", "-export", "-deps", "-f", "{{.ImportPath}}\t{{.Export}}", module+"...").Output()
	proptest.Equal(t, "go list", err, nil)
	exports := map[string]string{}
	for line := range strings.Lines(string(listing)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), "\t")
		exports[path] = file
	}
	imports := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	for path, file := range exports {
		short, ours := strings.CutPrefix(path, module)
		if !ours || file == "" || strings.HasPrefix(short, "cmd/") || slices.Contains(strings.Split(short, "/"), "internal") {
			continue
		}
		p := proptest.Must(imports.Import(path))
		for _, name := range p.Scope().Names() {
			if o := p.Scope().Lookup(name); o.Exported() {
				for _, rest := range describe(o) {
					lines = append(lines, short+"."+name+rest)
				}
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func describe(o types.Object) (lines []string) {
	switch o := o.(type) {
	case *types.Const:
		if strings.HasSuffix(o.Name(), "Revision") || o.Name() == "Version" { // these are meant to count up
			return []string{" const " + spell(o.Type())}
		}
		return []string{fmt.Sprintf(" const %s = %s", spell(o.Type()), o.Val().ExactString())}
	case *types.Var:
		return []string{" var " + spell(o.Type())}
	case *types.Func:
		return []string{" " + spell(o.Type())}
	}
	if fields, ok := o.Type().Underlying().(*types.Struct); ok {
		lines = append(lines, " struct")
		for field := range fields.Fields() {
			if field.Exported() {
				lines = append(lines, "."+field.Name()+" "+spell(field.Type()))
			}
		}
	} else {
		lines = append(lines, " type "+spell(o.Type().Underlying())) // an interface whole, since a further method is a break
	}
	ofValue := types.NewMethodSet(o.Type())
	for method := range types.NewMethodSet(types.NewPointer(o.Type())).Methods() {
		if f := method.Obj(); f.Exported() {
			receiver := map[bool]string{true: " pointer method ", false: " method "}[ofValue.Lookup(f.Pkg(), f.Name()) == nil]
			lines = append(lines, "."+f.Name()+receiver+spell(f.Type()))
		}
	}
	return lines
}

// spell leaves out the names of a function's parameters, which are no promise.
func spell(t types.Type) string {
	if s, ok := t.(*types.Signature); ok && s.TypeParams() == nil {
		t = types.NewSignatureType(nil, nil, nil, unnamed(s.Params()), unnamed(s.Results()), s.Variadic())
	}
	return types.TypeString(t, (*types.Package).Name)
}

func unnamed(tuple *types.Tuple) *types.Tuple {
	var all []*types.Var
	for v := range tuple.Variables() {
		all = append(all, types.NewParam(token.NoPos, nil, "", v.Type()))
	}
	return types.NewTuple(all...)
}
