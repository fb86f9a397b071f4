package manifest

import (
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/go-playground/validator/v10"
	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/catalogc/catalogc/schema"
)

// Errorf returns an error that starts with its place, as a compiler's does.
func Errorf(at schema.Source, format string, args ...any) error {
	return fmt.Errorf("%s: %w", at, fmt.Errorf(format, args...))
}

// Decode reads the YAML file name, whose content is data. A struct's At field
// is set to the place where the struct is written.
func Decode[T any](name string, data []byte) (*T, error) {
	text, _, err := transform.String(unicode.BOMOverride(transform.Nop), string(data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	file, err := parser.ParseBytes([]byte(strings.ReplaceAll(text, "\r\n", "\n")), 0)
	if err != nil {
		return nil, yamlError(name, err)
	}
	if len(file.Docs) != 1 || file.Docs[0].Body == nil {
		return nil, fmt.Errorf("%s: want one YAML document that starts with \"format: %d\"", name, Format)
	}
	d := decoder{file: name, places: map[string]schema.Source{}}
	decoded := new(T)
	body := d.prepare(file.Docs[0].Body, reflect.TypeFor[T](), "")
	if d.format > Format {
		return nil, fmt.Errorf("%s: format %d is newer than this catalogc, which reads format %d; upgrade it", name, d.format, Format)
	}
	if len(d.errs) > 0 {
		return nil, errors.Join(d.errs...)
	}
	if err := yaml.NodeToValue(body, decoded, yaml.DisallowUnknownField()); err != nil {
		return nil, yamlError(name, err)
	}
	d.locate(reflect.ValueOf(decoded).Elem(), "")
	return decoded, d.explain(structure().Struct(decoded))
}

func yamlError(name string, err error) error {
	if located, ok := errors.AsType[yaml.Error](err); ok && located.GetToken() != nil {
		at := located.GetToken().Position
		return Errorf(schema.Source{File: name, Row: at.Line, Column: at.Column}, "%s", located.GetMessage())
	}
	return fmt.Errorf("%s: %w", name, err)
}

type decoder struct {
	file   string
	format int
	places map[string]schema.Source // by a path such as ".tables[2].sheet"
	errs   []error
}

// prepare notes where each node stands, reports every unknown key, and turns a
// scalar bound for a string into one, so that 0.010 keeps its last zero.
func (d *decoder) prepare(node ast.Node, t reflect.Type, path string) ast.Node {
	d.places[path] = d.place(node)
	switch node := node.(type) {
	case *ast.AnchorNode:
		node.Value = d.prepare(node.Value, t, path)
	case *ast.IntegerNode, *ast.FloatNode, *ast.InfinityNode, *ast.NanNode:
		if path == ".format" {
			d.format, _ = strconv.Atoi(node.GetToken().Value)
		}
		if t.Kind() == reflect.String {
			return ast.String(node.GetToken())
		}
	case *ast.SequenceNode:
		if t.Kind() == reflect.Slice {
			for i, element := range node.Values {
				node.Values[i] = d.prepare(element, t.Elem(), fmt.Sprintf("%s[%d]", path, i))
			}
		}
	case *ast.MappingNode:
		if t.Kind() == reflect.Struct {
			d.prepareKeys(node, t, path)
		}
	}
	return node
}

func (d *decoder) prepareKeys(node *ast.MappingNode, t reflect.Type, path string) {
	types := map[string]reflect.Type{}
	var known []string
	for field := range t.Fields() {
		if key := keyOf(field); key != "-" {
			types[key], known = field.Type, append(known, key)
		}
	}
	for _, pair := range node.Values {
		key := pair.Key.GetToken().Value
		if fieldType, ok := types[key]; ok {
			pair.Value = d.prepare(pair.Value, fieldType, path+"."+key)
		} else if !pair.Key.IsMergeKey() {
			d.errs = append(d.errs, Errorf(d.place(pair.Key), "unknown key %q; the keys here are %s", key, strings.Join(known, ", ")))
		}
	}
}

func (d *decoder) place(node ast.Node) schema.Source {
	if mapping, ok := node.(*ast.MappingNode); ok && len(mapping.Values) > 0 {
		node = mapping.Values[0].Key
	}
	at := node.GetToken().Position
	return schema.Source{File: d.file, Row: at.Line, Column: at.Column}
}

// placeOf falls back on the enclosing node, for a key that is missing or behind an alias.
func (d *decoder) placeOf(path string) schema.Source {
	for {
		if at, ok := d.places[path]; ok {
			return at
		}
		path = path[:max(strings.LastIndexAny(path, ".["), 0)]
	}
}

func (d *decoder) locate(v reflect.Value, path string) {
	switch v.Kind() {
	case reflect.Slice:
		for i := range v.Len() {
			d.locate(v.Index(i), fmt.Sprintf("%s[%d]", path, i))
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if field.Name == "At" {
				value.Set(reflect.ValueOf(d.placeOf(path)))
			} else if value.Kind() == reflect.Slice || value.Kind() == reflect.Struct {
				d.locate(value, path+"."+keyOf(field))
			}
		}
	}
}

func keyOf(field reflect.StructField) string {
	key, _, _ := strings.Cut(field.Tag.Get("yaml"), ",")
	return key
}

var structure = sync.OnceValue(func() *validator.Validate {
	v := validator.New()
	v.RegisterTagNameFunc(keyOf)
	return v
})

// explain puts the validator's faults in words, each at its line.
func (d *decoder) explain(err error) error {
	faults, ok := errors.AsType[validator.ValidationErrors](err)
	if !ok {
		return err
	}
	var errs []error
	for _, fault := range faults {
		_, path, _ := strings.Cut(fault.Namespace(), ".")
		problem := "is missing"
		switch fault.Tag() {
		case "oneof":
			problem = "must be " + strings.ReplaceAll(fault.Param(), " ", " or ")
		case "gte":
			problem = "must be at least " + fault.Param()
		case "semver":
			problem = "must be a semantic version such as 1.0.0"
		}
		errs = append(errs, Errorf(d.placeOf("."+path), "%s %s", fault.Field(), problem))
	}
	return errors.Join(errs...)
}
