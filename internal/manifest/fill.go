package manifest

import (
	"math"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/goccy/go-yaml/ast"

	"github.com/catalogc/catalogc/schema"
)

// A decoder fills structs from the library's syntax tree. The library's own
// decoder would turn the text 0.010 into "0.01", stop at the first fault, and forget the lines.
type decoder struct {
	file string
	// anchors keep what their nodes were decoded to, so that aliases of aliases cost nothing.
	anchors map[string]reflect.Value
	errs    []error
}

func (d *decoder) place(node ast.Node) schema.Source {
	if mapping, ok := node.(*ast.MappingNode); ok && len(mapping.Values) > 0 {
		node = mapping.Values[0].Key
	}
	at := node.GetToken().Position
	return schema.Source{File: d.file, Row: at.Line, Column: at.Column}
}

func (d *decoder) fail(node ast.Node, message string) {
	d.errs = append(d.errs, Errorf(d.place(node), "%s", message))
}

func (d *decoder) fill(v reflect.Value, node ast.Node) {
	switch node := node.(type) {
	case nil, *ast.NullNode:
	case *ast.TagNode:
		d.fill(v, node.Value)
	case *ast.AnchorNode:
		d.fill(v, node.Value)
		d.anchors[node.Name.GetToken().Value] = v
	case *ast.AliasNode:
		if value, ok := d.anchors[node.Value.GetToken().Value]; ok && value.Type() == v.Type() {
			v.Set(value)
		} else {
			d.fail(node, "no anchor of this name and kind stands above")
		}
	default:
		if want := d.fillPlain(v, node); want != "" {
			d.fail(node, "want "+want+" here")
		}
	}
}

// fillPlain returns what the node should have been, or "" if it fits.
func (d *decoder) fillPlain(v reflect.Value, node ast.Node) (want string) {
	mapping, isMapping := node.(*ast.MappingNode)
	sequence, isSequence := node.(*ast.SequenceNode)
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		return d.fillPlain(v.Elem(), node)
	case reflect.Struct:
		if !isMapping {
			return "keys with values"
		}
		d.fillStruct(v, mapping)
	case reflect.Slice:
		if !isSequence {
			return "a list, such as [a, b],"
		}
		v.Set(reflect.MakeSlice(v.Type(), len(sequence.Values), len(sequence.Values)))
		for i, element := range sequence.Values {
			d.fill(v.Index(i), element)
		}
	default:
		if isMapping || isSequence {
			return "one value"
		}
		if block, ok := node.(*ast.LiteralNode); ok {
			return setScalar(v, block.Value.Value)
		}
		return setScalar(v, node.GetToken().Value)
	}
	return ""
}

func setScalar(v reflect.Value, text string) (want string) {
	switch v.Kind() {
	case reflect.Bool:
		truth, err := strconv.ParseBool(text)
		if v.SetBool(truth); err != nil {
			return "true or false"
		}
	case reflect.Int:
		n, err := strconv.ParseInt(text, 10, 32)
		if v.SetInt(n); err != nil {
			return "a whole number"
		}
	case reflect.Float64:
		x, err := strconv.ParseFloat(text, 64)
		if v.SetFloat(x); err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
			return "a number"
		}
	default:
		v.SetString(text)
	}
	return ""
}

func (d *decoder) fillStruct(v reflect.Value, mapping *ast.MappingNode) {
	// Merged keys go first, as a mapping's own override them wherever they stand.
	for _, pair := range mapping.Values {
		if pair.Key.IsMergeKey() {
			d.fill(v, pair.Value)
		}
	}
	keys := keysOf(v.Type())
	for _, pair := range mapping.Values {
		key := pair.Key.GetToken().Value
		if i, known := keys.index[key]; known {
			d.fill(v.Field(i), pair.Value)
		} else if !pair.Key.IsMergeKey() {
			d.fail(pair.Key, "unknown key "+strconv.Quote(key)+"; the keys here are "+strings.Join(keys.names, ", "))
		}
	}
	if keys.at >= 0 {
		v.Field(keys.at).Set(reflect.ValueOf(d.place(mapping)))
	}
}

// structKeys are the keys of a struct, with their field numbers and that of At, or -1.
type structKeys struct {
	names []string
	index map[string]int
	at    int
}

var keysByType sync.Map

func keysOf(t reflect.Type) *structKeys {
	if keys, ok := keysByType.Load(t); ok {
		return keys.(*structKeys)
	}
	keys := &structKeys{index: map[string]int{}, at: -1}
	for field := range t.Fields() {
		if field.Name == "At" {
			keys.at = field.Index[0]
		} else if key := keyOf(field); key != "-" {
			keys.names, keys.index[key] = append(keys.names, key), field.Index[0]
		}
	}
	keysByType.Store(t, keys)
	return keys
}
