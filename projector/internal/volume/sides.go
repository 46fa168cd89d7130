package volume

import (
	"slices"
	"strings"

	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
)

// gathering joins the nodes of one folder that are parts of one Mac file.
type gathering struct {
	entries []*Entry
	byName  map[string]*Entry
}

func gather(nodes []*Node, shadow *Node) []*Entry {
	nodes = slices.Clone(nodes)
	sortByName(nodes, func(n *Node) string { return n.Name })
	g := gathering{byName: map[string]*Entry{}}
	var doubles, suffixed, hidden []*Node
	for _, n := range nodes {
		switch name := strings.ToLower(n.Name); {
		case strings.Trim(name, " ") == "", name == ".", name == "..", name == ".ds_store":
		case n.List != nil && name == "__macosx":
			shadow = n
		case n.List != nil && slices.Contains([]string{".rsrc", ".finf", ".appledouble", ".resource", "resource.frk"}, name):
			hidden = append(hidden, n)
		case n.List == nil && strings.HasPrefix(name, "._"):
			doubles = append(doubles, n)
		case n.List == nil && len(name) > len(".rsrc") && span.Len(n.File.Resource) == 0 &&
			(strings.HasSuffix(name, ".rsrc") || strings.HasSuffix(name, ".finf")):
			suffixed = append(suffixed, n)
		default:
			g.add(n)
		}
	}
	for _, n := range listed(shadow) {
		if n.List == nil && strings.HasPrefix(n.Name, "._") {
			doubles = append(doubles, n)
		} else if twin := g.find(n.Name); twin != nil && n.List != nil {
			twin.shadow = n
		}
	}
	for _, n := range doubles {
		g.attach(filename.FromHost(n.Name[len("._"):], 0), n, false)
	}
	for _, folder := range hidden {
		for _, n := range listed(folder) {
			if n.List == nil && !strings.HasPrefix(n.Name, ".") {
				g.attach(n.Name, n, strings.EqualFold(folder.Name, ".finf"))
			}
		}
	}
	for _, n := range suffixed {
		g.attachSuffixed(n)
	}
	return g.entries
}

func listed(folder *Node) []*Node {
	if folder == nil {
		return nil
	}
	nodes, _ := folder.List()
	nodes = slices.Clone(nodes)
	sortByName(nodes, func(n *Node) string { return n.Name })
	return nodes
}

func (g *gathering) add(n *Node) *Entry {
	e := &Entry{Name: n.Name, node: n}
	g.entries = append(g.entries, e)
	g.byName[exact(n.Name)] = e
	if key := filename.Fold(n.Name); g.byName[key] == nil {
		g.byName[key] = e
	}
	return e
}

func (g *gathering) find(name string) *Entry {
	if e := g.byName[exact(name)]; e != nil {
		return e
	}
	return g.byName[filename.Fold(name)]
}

// attach makes the file if need be: copying often drops an empty data fork.
func (g *gathering) attach(name string, side *Node, finderInfo bool) {
	e := g.find(name)
	if e == nil {
		if finderInfo || strings.Trim(name, ". ") == "" {
			return
		}
		e = g.add(&Node{Name: name, Costly: side.Costly})
	}
	if finderInfo {
		e.finder = side
	} else {
		e.sides = append(e.sides, side)
	}
}

func (g *gathering) attachSuffixed(n *Node) {
	// With a side file of its own, X.rsrc is a Mac file of that very name.
	if e := g.byName[exact(n.Name)]; e != nil {
		e.node = n
		return
	}
	cut := len(n.Name) - len(".rsrc")
	name, finderInfo := filename.FromHost(n.Name[:cut], 0), strings.EqualFold(n.Name[cut:], ".finf")
	switch e := g.find(name); {
	case e != nil && e.IsFolder():
		g.add(n)
	case e == nil && strings.Trim(name, ". ") != "":
		g.add(&Node{Name: name, Costly: n.Costly})
		fallthrough
	default:
		g.attach(name, n, finderInfo)
	}
}
