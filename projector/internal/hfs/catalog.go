package hfs

import (
	"errors"
	"slices"

	"github.com/projectionist/projectionist/internal/binread"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector/internal/filename"
	"github.com/projectionist/projectionist/projector/internal/span"
	"github.com/projectionist/projectionist/projector/internal/volume"
)

// entry is a record of the catalogue.
type entry struct {
	node   volume.Node
	folder fileID // 0 for a file
}

func (k *disk) readCatalog(tree span.Data) error {
	const folderRecord, fileRecord = 1, 2
	k.folders = map[fileID][]entry{}
	return eachRecord(tree, func(key, value *binread.Reader) {
		parent := fileID(key.At(1).U32())
		e := entry{node: volume.Node{Name: filename.Clean(filename.Decode(key.PString(), charset.MacRoman)), Costly: true}}
		switch value.U8() {
		case folderRecord:
			e.folder = fileID(value.At(6).U32())
		case fileRecord:
			f := &e.node.File
			f.SetFinderInfo(value.At(4).Bytes(8))
			id := fileID(value.At(20).U32())
			f.Data = k.fork(forkID{id, false}, value.At(26).U32(), value.At(74).Bytes(12))
			f.Resource = k.fork(forkID{id, true}, value.At(36).U32(), value.At(86).Bytes(12))
		default:
			return
		}
		if key.Err() == nil && value.Err() == nil {
			k.folders[parent] = append(k.folders[parent], e)
		}
	})
}

// lister lists the last folder of a path.
func (k *disk) lister(path []fileID) func() ([]*volume.Node, error) {
	return func() ([]*volume.Node, error) {
		id := path[len(path)-1]
		if slices.Index(path, id) < len(path)-1 {
			return nil, volume.ErrLoop
		}
		nodes := make([]*volume.Node, len(k.folders[id]))
		for i := range nodes {
			e := &k.folders[id][i]
			if nodes[i] = &e.node; e.folder != 0 {
				nodes[i] = &volume.Node{Name: e.node.Name, List: k.lister(append(slices.Clip(path), e.folder))}
			}
		}
		return nodes, nil
	}
}

// eachRecord follows the chain of a B-tree's leaves. The readers hold only until visit returns.
func eachRecord(tree span.Data, visit func(key, value *binread.Reader)) error {
	const nodeSize, descriptorSize, firstLeafAt, leaf, maxNodes = 512, 14, 24, 0xFF, 1 << 17
	header, err := span.Read(tree, 0, nodeSize)
	if err != nil {
		return err
	}
	seen := map[uint32]bool{}
	for next := binread.Big(header).At(firstLeafAt).U32(); next != 0; {
		if seen[next] {
			return volume.ErrLoop
		}
		seen[next] = true
		node, err := span.Read(tree, int64(next)*nodeSize, nodeSize)
		if err != nil {
			return err
		}
		r := binread.Big(node)
		next = r.U32()
		kind, count := r.At(8).U8(), int(r.At(10).U16())
		if kind != leaf || count > nodeSize/descriptorSize || len(seen) > maxNodes {
			return errors.New("it is damaged")
		}
		for i := range count {
			at := int(r.At(nodeSize - 2*(i+1)).U16())
			key := r.Bytes(int(r.At(at).U8()))
			if r.At((r.Offset() + 1) &^ 1); r.Err() != nil {
				return errors.New("it is damaged")
			}
			if len(key) > 0 {
				visit(binread.Big(key), binread.Big(node[r.Offset():]))
			}
		}
	}
	return nil
}
