package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// licences gives the licences of all that a target's player embeds or links: the fonts, Go, and each module,
// with those that lie beside its packages. It fails for a module that has none.
func licences(t target) ([]byte, error) {
	list, err := output(t, "go", "list", "-deps", "-f", `{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}	{{.Dir}}	{{$.Dir}}{{end}}{{end}}`, program)
	if err != nil {
		return nil, err
	}
	root, err := output(t, "go", "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	goRoot := strings.TrimSpace(string(root))
	paths := map[string]string{} // by heading
	for line := range strings.Lines(string(list) + "Go\t" + goRoot + "\t" + goRoot) {
		parts := strings.Split(strings.TrimSpace(line), "\t")
		if len(parts) != 3 {
			continue
		}
		found := licenceFiles(parts[1], parts[2])
		if len(found) == 0 {
			return nil, fmt.Errorf("%s has no licence file", parts[0])
		}
		for _, path := range found {
			paths[parts[0]+": "+filepath.ToSlash(path[len(parts[1])+1:])] = path
		}
	}
	embedded, _ := filepath.Glob("assets/licenses/*") // the pattern is well formed
	for _, path := range embedded {
		paths["Embedded: "+filepath.Base(path)] = path
	}
	text := bytes.NewBufferString("Projectionist contains the work of others, under these licences.\n")
	for _, heading := range slices.Sorted(maps.Keys(paths)) {
		data, err := os.ReadFile(paths[heading])
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(text, "\n%s\n%s\n%[1]s\n\n%[3]s\n", strings.Repeat("=", 78), heading, bytes.TrimSpace(data))
	}
	return text.Bytes(), nil
}

// licenceFiles looks from a package's folder up to its module's.
func licenceFiles(module, folder string) []string {
	isLicence := regexp.MustCompile(`(?i)^(licen[sc]e|copying|notice|patents|unlicense)`)
	var found []string
	for ; strings.HasPrefix(folder, module); folder = filepath.Dir(folder) {
		entries, _ := os.ReadDir(folder) // the caller reports a lack
		for _, e := range entries {
			if !e.IsDir() && isLicence.MatchString(e.Name()) && filepath.Ext(e.Name()) != ".go" {
				found = append(found, filepath.Join(folder, e.Name()))
			}
		}
	}
	return found
}
