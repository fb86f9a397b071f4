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
	d := decoder{file: name, anchors: map[string]reflect.Value{}}
	decoded, body := new(T), file.Docs[0].Body
	if format, _ := strconv.Atoi(nodeAt(body, "format").GetToken().Value); format > Format {
		return nil, fmt.Errorf("%s: format %d is newer than this catalogc, which reads format %d; upgrade it", name, format, Format)
	}
	if d.fill(reflect.ValueOf(decoded).Elem(), body); len(d.errs) > 0 {
		return nil, errors.Join(d.errs...)
	}
	return decoded, d.explain(body, structure().Struct(decoded))
}

func yamlError(name string, err error) error {
	if located, ok := errors.AsType[yaml.Error](err); ok && located.GetToken() != nil {
		at := located.GetToken().Position
		return Errorf(schema.Source{File: name, Row: at.Line, Column: at.Column}, "%s", located.GetMessage())
	}
	return fmt.Errorf("%s: %w", name, err)
}

// nodeAt follows a path such as "tables[2].sheet" as far as it leads.
func nodeAt(node ast.Node, path string) ast.Node {
	for step := range strings.FieldsFuncSeq(path, func(r rune) bool { return strings.ContainsRune(".[]", r) }) {
		if anchored, ok := node.(*ast.AnchorNode); ok {
			node = anchored.Value
		}
		var next ast.Node
		switch node := node.(type) {
		case *ast.MappingNode:
			for _, pair := range node.Values {
				if pair.Key.GetToken().Value == step {
					next = pair.Value
				}
			}
		case *ast.SequenceNode:
			if i, err := strconv.Atoi(step); err == nil && i < len(node.Values) {
				next = node.Values[i]
			}
		}
		if next == nil {
			break
		}
		node = next
	}
	return node
}

func keyOf(field reflect.StructField) string {
	key, _, _ := strings.Cut(field.Tag.Get("yaml"), ",")
	return key
}

var structure = sync.OnceValue(func() *validator.Validate {
	v := validator.New()
	v.RegisterTagNameFunc(keyOf)
	v.RegisterAlias("kind", "oneof="+strings.Join(Kinds(), " "))
	return v
})

// explain puts the validator's faults in words, each at its line.
func (d *decoder) explain(body ast.Node, err error) error {
	faults, ok := errors.AsType[validator.ValidationErrors](err)
	if !ok {
		return err
	}
	var errs []error
	for _, fault := range faults {
		_, path, _ := strings.Cut(fault.Namespace(), ".")
		problem := "is missing"
		switch fault.ActualTag() {
		case "oneof":
			problem = "must be " + strings.ReplaceAll(fault.Param(), " ", " or ")
		case "gte":
			problem = "must be at least " + fault.Param()
		case "semver":
			problem = "must be a semantic version such as 1.0.0"
		}
		errs = append(errs, Errorf(d.place(nodeAt(body, path)), "%s %s", fault.Field(), problem))
	}
	return errors.Join(errs...)
}
