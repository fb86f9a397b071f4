package manifest

import (
	"fmt"
	"slices"

	"github.com/goccy/go-yaml/ast"
)

// mostRepeated is how many values all aliases of a file may stand for together.
// Aliases of aliases multiply, so that a few lines can describe billions.
const mostRepeated = 250_000

// An anchored node knows its size with all its aliases spelled out.
type anchored struct {
	node ast.Node
	size int
}

// A resolver finds the node that each alias stands for.
type resolver struct {
	*decoder
	anchors  map[string]anchored // the latest of each name
	repeated int
}

func (d *decoder) resolveAliases(body ast.Node) {
	d.aliases = map[*ast.AliasNode]ast.Node{}
	r := resolver{decoder: d, anchors: map[string]anchored{}}
	r.measure(body)
}

// measure goes through a node in the order of the file, and returns its size.
func (r *resolver) measure(node ast.Node) (size int) {
	const bytesPerValue = 64 // a long text counts as several
	switch node := node.(type) {
	case nil:
	case *ast.TagNode:
		size = r.measure(node.Value)
	case *ast.AnchorNode:
		size = r.measure(node.Value)
		r.anchors[node.Name.GetToken().Value] = anchored{node.Value, size}
	case *ast.AliasNode:
		size = r.resolve(node)
	case *ast.SequenceNode:
		size = 1
		for _, element := range node.Values {
			size += r.measure(element)
		}
	case *ast.MappingNode:
		size = 1
		for _, pair := range node.Values {
			size += r.measure(pair.Value)
		}
	default:
		size = 1 + len(scalarText(node))/bytesPerValue
	}
	return size
}

func (r *resolver) resolve(alias *ast.AliasNode) (size int) {
	target, ok := r.anchors[alias.Value.GetToken().Value]
	switch {
	case !ok:
		r.fail(alias, "no anchor of this name stands above")
		return 0
	case r.repeated > mostRepeated:
		return 0
	}
	if r.repeated += target.size; r.repeated > mostRepeated {
		r.fail(alias, fmt.Sprintf("the aliases up to here repeat more than the limit of %d values (nest fewer of them, or split the file)", mostRepeated))
	}
	r.aliases[alias] = target.node
	return target.size
}

// bare returns the node behind any tag, anchor or alias, or nil for null.
func (d *decoder) bare(node ast.Node) ast.Node {
	for {
		switch wrapper := node.(type) {
		case *ast.TagNode:
			node = wrapper.Value
		case *ast.AnchorNode:
			node = wrapper.Value
		case *ast.AliasNode:
			node = d.aliases[wrapper]
		case *ast.NullNode:
			return nil
		default:
			return node
		}
	}
}

// pairs returns those of a mapping together with those that "<<" merges into
// it. A mapping's own keys win wherever they stand, and then the earlier of a list.
func (d *decoder) pairs(mapping *ast.MappingNode) []*ast.MappingValueNode {
	if !slices.ContainsFunc(mapping.Values, isMerge) {
		return mapping.Values
	}
	pairs := slices.DeleteFunc(slices.Clone(mapping.Values), isMerge)
	taken := map[string]bool{}
	for _, pair := range pairs {
		taken[keyText(pair)] = true
	}
	for _, merged := range d.merged(mapping) {
		for _, pair := range d.pairs(merged) {
			if !taken[keyText(pair)] {
				taken[keyText(pair)] = true
				pairs = append(pairs, pair)
			}
		}
	}
	return pairs
}

// merged returns the mappings that a mapping takes keys from.
func (d *decoder) merged(mapping *ast.MappingNode) (sources []*ast.MappingNode) {
	for _, pair := range mapping.Values {
		if !isMerge(pair) {
			continue
		}
		listed := []ast.Node{pair.Value}
		if list, ok := d.bare(pair.Value).(*ast.SequenceNode); ok {
			listed = list.Values
		}
		for _, node := range listed {
			switch source := d.bare(node).(type) {
			case nil:
			case *ast.MappingNode:
				sources = append(sources, source)
			default:
				d.fail(node, "want keys with values to merge here")
			}
		}
	}
	return sources
}

func isMerge(pair *ast.MappingValueNode) bool { return pair.Key.IsMergeKey() }

func keyText(pair *ast.MappingValueNode) string { return pair.Key.GetToken().Value }
