package manifest

import (
	"math"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/token"

	"github.com/catalogc/catalogc/schema"
)

// A decoder fills structs from the library's syntax tree. The library's own
// decoder would turn the text 0.010 into "0.01", stop at the first fault, and forget the lines.
type decoder struct {
	file    string
	aliases map[*ast.AliasNode]ast.Node
	errs    []error
	// reported keeps a fault in an anchor from being told once for each alias.
	reported map[complaint]bool
}

type complaint struct {
	node    ast.Node
	message string
}

func (d *decoder) place(node ast.Node) schema.Source {
	if mapping, ok := node.(*ast.MappingNode); ok && len(mapping.Values) > 0 {
		node = mapping.Values[0].Key
	}
	at := node.GetToken().Position
	return schema.Source{File: d.file, Row: at.Line, Column: at.Column}
}

func (d *decoder) fail(node ast.Node, message string) {
	if f := (complaint{node, message}); !d.reported[f] {
		d.reported[f] = true
		d.errs = append(d.errs, Errorf(d.place(node), "%s", message))
	}
}

func (d *decoder) fill(v reflect.Value, node ast.Node) {
	content := d.bare(node)
	if content == nil {
		return
	}
	if want := d.fillPlain(v, content); want != "" {
		d.fail(node, "want "+want+" here")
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
		text := scalarText(node)
		if node.GetToken().Type == token.StringType { // not quoted
			if space, found := swallowedComment(text); found {
				return "an ordinary space before the comment, not " + spaceName(space) + ","
			}
			text = strings.TrimFunc(text, isOddSpace)
		}
		return setScalar(v, text)
	}
	return ""
}

func scalarText(node ast.Node) string {
	if block, ok := node.(*ast.LiteralNode); ok {
		return block.Value.Value
	}
	return node.GetToken().Value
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
	keys := keysOf(v.Type())
	for _, pair := range d.pairs(mapping) {
		key := keyText(pair)
		if i, known := keys.index[key]; known {
			d.fill(v.Field(i), pair.Value)
		} else {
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
